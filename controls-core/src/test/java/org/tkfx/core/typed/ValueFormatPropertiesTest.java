package org.tkfx.core.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Locales;
import org.tkfx.core.value.ValueType;

/** Holds the formats to what the JDK writes and to plain arithmetic, in every locale that the JDK has. */
class ValueFormatPropertiesTest {
    private static final List<Locale> LOCALES = Stream.of(Locale.getAvailableLocales())
            .sorted(Comparator.comparing(Locale::toString))
            .toList();

    private final Random random = new Random(1224);

    private BigDecimal anyAmount() {
        return new BigDecimal(new BigInteger(1 + random.nextInt(90), random), 2)
                .multiply(BigDecimal.valueOf(random.nextBoolean() ? 1 : -1));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void whatIsWrittenReadsAsTheSameValue() {
        for (Locale locale : LOCALES) {
            String pattern = any(List.of("", "#,##0.00", "0.00", "¤#,##0.00;(¤#,##0.00)", "#,##0.00 ¤", "#,##0%"));
            roundTrip(ValueType.DECIMAL, pattern, locale, anyAmount());
            roundTrip(
                    ValueType.INTEGER,
                    any(List.of("", "#,##0", "0,000")),
                    locale,
                    random.nextLong() >> random.nextInt(64));
            LocalDate date = LocalDate.ofEpochDay(random.nextInt(80_000) - 40_000);
            roundTrip(ValueType.DATE, "", locale, date);
            roundTrip(ValueType.DATE, any(List.of("yyyy-MM-dd", "ddMMyyyy", "d MMMM yyyy")), locale, date);
            roundTrip(
                    ValueType.TIME,
                    any(List.of("", "", "h:mm a")),
                    locale,
                    LocalTime.ofSecondOfDay(60L * random.nextInt(1440)));
        }
    }

    private static void roundTrip(ValueType type, String pattern, Locale locale, Object value) {
        ValueFormat format =
                assertDoesNotThrow(() -> ValueFormat.of(type, pattern, locale, "", ""), locale + " " + pattern);
        String text = format.write(value);
        assertThat(format.read(text)).as("%s in %s", text, locale).isEqualTo(Reading.of(value));
    }

    @Test
    void aJumbleOfDigitsAndSeparatorsIsANumberOnlyIfItsGroupsAreWhole() {
        int numbers = 0;
        for (String tag : List.of("en-US", "de-DE", "fr-FR", "de-CH", "pt-BR", "sv-SE", "ja-JP")) {
            DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locales.parse(tag));
            char point = symbols.getDecimalSeparator();
            char comma = symbols.getGroupingSeparator();
            ValueFormat format = ValueFormat.of(ValueType.DECIMAL, "#,##0.00", Locales.parse(tag), "", "");
            for (int i = 0; i < 3000; i++) {
                String text = "" + random.nextInt(10)
                        + Stream.generate(() -> any(List.of("0", "1", "5", "25", "000", ".", ",", "" + comma, "x")))
                                .limit(random.nextInt(6))
                                .collect(Collectors.joining())
                        + random.nextInt(10);
                BigDecimal expected = byHand(text, point, comma);
                assertThat(format.read(text).value()).as("%s in %s", text, tag).isEqualTo(expected);
                numbers += expected == null ? 0 : 1;
            }
        }
        assertThat(numbers).isBetween(5000, 15_000);
    }

    private static BigDecimal byHand(String text, char point, char comma) {
        String[] halves = text.split(Pattern.quote("" + point), -1);
        String[] groups = halves[0].split(Pattern.quote("" + comma), -1);
        String fraction = halves.length > 1 ? halves[1] : "";
        String digits = String.join("", groups) + fraction;
        boolean grouped = groups.length == 1
                || (groups[0].length() <= 3
                        && !groups[0].startsWith("0")
                        && Stream.of(groups).skip(1).allMatch(group -> group.length() == 3));
        boolean good = halves.length <= 2
                && fraction.length() <= 2
                && grouped
                && digits.chars().allMatch(Character::isDigit);
        return good ? new BigDecimal(new BigInteger(digits), fraction.length()).setScale(2) : null;
    }

    @Test
    void aDayAMonthAndAYearAreADateOnlyIfTheCalendarHasIt() {
        Map.of(
                        "de-DE",
                        "%1$d.%2$d.%3$d",
                        "en-US",
                        "%2$d/%1$d/%3$d",
                        "ja-JP",
                        "%3$d/%2$d/%1$d",
                        "sv-SE",
                        "%3$d-%2$02d-%1$02d")
                .forEach((tag, layout) -> {
                    ValueFormat format = ValueFormat.of(ValueType.DATE, "", Locales.parse(tag), "", "");
                    for (int year : List.of(1900, 2000, 2024, 2026)) {
                        for (int month = 0; month <= 13; month++) {
                            for (int day = 0; day <= 32; day++) {
                                boolean real = month >= 1
                                        && month <= 12
                                        && YearMonth.of(year, month).isValidDay(day);
                                assertThat(format.read(String.format(Locale.ROOT, layout, day, month, year))
                                                .value())
                                        .isEqualTo(real ? LocalDate.of(year, month, day) : null);
                            }
                        }
                    }
                });
    }

    @Test
    void anyPatternIsRefusedOrServes() {
        List<String> pieces = List.of(("0 # #,##0 .00 .## % ‰ ¤ ; - ( ) E0 ' '' 'x' 1"
                        + " d dd M MM MMM y yy u G E D HH h a mm ss S n [ ] { p . / : \uD83D")
                .split(" "));
        Map<ValueType, Object> values = Map.of(
                ValueType.INTEGER,
                -7L,
                ValueType.DECIMAL,
                new BigDecimal("0.125"),
                ValueType.DATE,
                LocalDate.MAX,
                ValueType.TIME,
                LocalTime.MAX);
        int accepted = 0;
        for (int i = 0; i < 20_000; i++) {
            String pattern = Stream.generate(() -> any(pieces))
                    .limit(1 + random.nextInt(5))
                    .collect(Collectors.joining(any(List.of("", " "))));
            ValueType type = ValueType.values()[1 + random.nextInt(4)];
            try {
                ValueFormat format = ValueFormat.of(type, pattern, Locale.GERMANY, "", "");
                assertDoesNotThrow(() -> format.read(format.write(format.step(values.get(type), 1))), pattern);
                assertDoesNotThrow(() -> format.read(pattern), pattern);
                accepted++;
            } catch (TkException refused) {
                assertThat(refused).hasMessageStartingWith("bad format");
            }
        }
        assertThat(accepted).isGreaterThan(500);
    }
}
