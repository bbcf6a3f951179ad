package org.tkfx.core.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Locales;
import org.tkfx.core.value.ValueType;

class ValueFormatTest {
    private static ValueFormat format(ValueType type, String pattern, String locale) {
        return ValueFormat.of(type, pattern == null ? "" : pattern, Locales.parse(locale), "", "");
    }

    private static ValueFormat between(ValueType type, String min, String max) {
        return ValueFormat.of(type, "", Locale.GERMANY, min, max);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            DECIMAL | #,##0.00             | en    | 1234.5         | 1234.50      | 1,234.50
            DECIMAL | #,##0.00             | de    | 1,5            | 1.50         | 1,50
            DECIMAL | #,##0.00             | de    | -1.234.567,8   | -1234567.80  | -1.234.567,80
            DECIMAL | #,##0.00             | en    | .5             | 0.50         | 0.50
            DECIMAL | 0.00                 | en    | " 1,234 "      | 1234.00      | 1234.00
            DECIMAL | 0.00                 | fr    | 1 234,5        | 1234.50      | 1234,50
            DECIMAL | 0.00                 | de-CH | 1'234.5        | 1234.50      | 1234.50
            DECIMAL | 0.00                 | en-IN | 12,34,567      | 1234567.00   | 1234567.00
            DECIMAL | 0.00                 | ja    | －１２．５     | -12.50       | -12.50
            DECIMAL | 0.00                 | ar-EG | 12.5           | 12.50        | ١٢٫٥٠
            DECIMAL | 0.00                 | sv    | -3             | -3.00        | −3,00
            DECIMAL | 0.0#                 | en    | 2.10           | 2.1          | 2.1
            DECIMAL |                      | de    | 0,10           | 0.10         | 0,10
            DECIMAL | 0.00                 | en    | 90071992547409931.01 | 90071992547409931.01 | 90071992547409931.01
            DECIMAL | 0.0%                 | en    | 19             | 0.190        | 19.0%
            DECIMAL | 0.0 %                | de    | 7,5%           | 0.075        | 7,5 %
            DECIMAL | ¤#,##0.00            | en-US | $-5            | -5.00        | -$5.00
            DECIMAL | 0.00;(0.00)          | en    | -5             | -5.00        | (5.00)
            DECIMAL | 0.00;(0.00)          | en    | (5)            | -5.00        | (5.00)
            INTEGER |                      | en    | +007           | 7            | 7
            INTEGER | #,##0                | de    | 5000000000     | 5000000000   | 5.000.000.000
            INTEGER | 0000                 | en    | 42             | 42           | 0042
            DATE    |                      | de    | 1.2.2026       | 2026-02-01   | 01.02.2026
            DATE    |                      | en-US | 2/29/2024      | 2024-02-29   | 2/29/2024
            DATE    |                      | en-GB | 1/2/26         | 2026-02-01   | 01/02/2026
            DATE    |                      | ar-EG | 1/2/2026       | 2026-02-01   | ١/٢/٢٠٢٦
            DATE    |                      | hu    | 2026.2.1       | 2026-02-01   | 2026. 02. 01.
            DATE    | ddMMyyyy             | en    | 01022026       | 2026-02-01   | 01022026
            DATE    | d MMM yyyy           | en    | 1 FEB 2026     | 2026-02-01   | 1 Feb 2026
            DATE    | d 'de' MMMM 'de' y   | es    | 1 de mayo de 2026 | 2026-05-01 | 1 de mayo de 2026
            DATE    | dd.MM.yy             | de    | 1.2.1930       | 1930-02-01   | 01.02.30
            TIME    |                      | de    | 9:05           | 09:05        | 09:05
            TIME    | h:mm a               | en    | 5:30pm         | 17:30        | 5:30 PM
            TIME    | HH:mm:ss             | en    | 0:00:59        | 00:00:59     | 00:00:59
            """)
    void readsWhatAUserWritesAndWritesItProperly(
            ValueType type, String pattern, String locale, String text, String value, String shown) {
        ValueFormat format = format(type, pattern, locale);
        Reading reading = format.read(text);
        assertThat(reading.complaint()).isNull();
        assertThat(reading.value()).hasToString(value);
        assertThat(format.write(reading.value())).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INTEGER |          | en | 12abc       | INTEGER
            INTEGER |          | en | 1.000       | INTEGER
            INTEGER |          | de | 1,5         | INTEGER
            INTEGER |          | en | 1,5         | INTEGER
            INTEGER |          | en | 1e3         | INTEGER
            INTEGER |          | en | 0x10        | INTEGER
            INTEGER |          | en | -           | INTEGER
            INTEGER | 0.00     | en | 1.50        | INTEGER
            INTEGER |          | en | 9223372036854775808 | MAX
            DECIMAL | #,##0.00 | de | 1.5         | DECIMAL
            DECIMAL | #,##0.00 | de | 0.500       | DECIMAL
            DECIMAL | #,##0.00 | de | 1,234.50    | DECIMAL
            DECIMAL | #,##0.00 | en | 1,2345      | DECIMAL
            DECIMAL | #,##0.00 | en | 12,34,567   | DECIMAL
            DECIMAL | #,##0.00 | en | 1 5         | DECIMAL
            DECIMAL | #,##0.00 | en | 1.2.3       | DECIMAL
            DECIMAL | #,##0.00 | en | --1         | DECIMAL
            DECIMAL | #,##0.00 | en | 1-          | DECIMAL
            DECIMAL | #,##0.00 | en | .           | DECIMAL
            DECIMAL | #,##0.00 | en | NaN         | DECIMAL
            DECIMAL | #,##0.00 | fr | 1.5         | DECIMAL
            DECIMAL | #,##0.00 | en | 1.005       | PLACES
            DECIMAL | #,##0.00 | en | 1.000       | PLACES
            DECIMAL | ¤0.00    | en-US | €5       | DECIMAL
            DATE    |          | de | 31.02.2026  | DATE
            DATE    |          | de | 29.02.2026  | DATE
            DATE    |          | de | 31.04.2026  | DATE
            DATE    |          | de | 1.13.2026   | DATE
            DATE    |          | de | 1.2.202     | DATE
            DATE    |          | de | 1.2.20266   | DATE
            DATE    |          | de | 1.2.2026x   | DATE
            DATE    | ddMMyyyy | de | 1122026     | DATE
            DATE    | E d.M.y  | en | Mon 24.12.2026 | DATE
            TIME    |          | de | 24:00       | TIME
            TIME    |          | de | 12:60       | TIME
            TIME    |          | en-US | 5:30     | TIME
            TIME    |          | en-US | 10:30    | TIME
            TIME    | h:mm a   | en | 13:00 PM    | TIME
            """)
    void refusesWhatWouldBeAnotherValue(
            ValueType type, String pattern, String locale, String text, Complaint.Kind kind) {
        assertThat(format(type, pattern, locale).read(text).complaint().kind()).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            DECIMAL | 0.0.0
            DECIMAL | abc
            DECIMAL | #,##0.00'
            DECIMAL | 0.##E0
            DECIMAL | 0#
            INTEGER | HH:mm
            DATE    | dd.mm.yyyy
            DATE    | YYYY-MM-dd
            DATE    | DD.MM.yyyy
            DATE    | MM/yyyy
            DATE    | #,##0.00
            DATE    | dd.MM.yyyy HH:mm
            DATE    | d MMMMM y
            DATE    | dd.MM.yyyy'
            TIME    | hh:mm
            TIME    | HH:MM
            TEXT    | 0.0.0
            """)
    void aBadPatternIsQuoted(ValueType type, String pattern) {
        assertThatThrownBy(() -> format(type, pattern, "en"))
                .isInstanceOf(TkException.class)
                .hasMessageStartingWith("bad format \"" + pattern + "\"");
    }

    @ParameterizedTest
    @CsvSource({
        "INTEGER,5,4",
        "INTEGER,1.5,",
        "DECIMAL,'1,5',",
        "DECIMAL,,1e999999999",
        "DATE,31.12.2026,",
        "DATE,2026-02-31,",
        "DATE,2026-02-02,2026-02-01",
        "TIME,,25:00",
        "TEXT,5,4",
        "TEXT,x,"
    })
    void aBadRangeIsRefused(ValueType type, String min, String max) {
        assertThatThrownBy(() -> between(type, Objects.toString(min, ""), Objects.toString(max, "")))
                .isInstanceOf(TkException.class);
    }

    @Test
    void aComplaintNamesTheLimitsAsTheUserWritesThem() {
        assertThat(between(ValueType.DECIMAL, "0.5", "9.5").read("10").complaint())
                .isEqualTo(new Complaint(Complaint.Kind.BETWEEN, List.of("0,5", "9,5")));
        assertThat(between(ValueType.DATE, "2026-02-01", "").read("31.1.2026").complaint())
                .isEqualTo(new Complaint(Complaint.Kind.EARLIEST, List.of("01.02.2026")));
        assertThat(between(ValueType.INTEGER, "0", "")
                        .limitedTo(Integer.class)
                        .limitedTo(Long.class)
                        .read("2147483648")
                        .complaint())
                .isEqualTo(new Complaint(Complaint.Kind.MAX, List.of("2147483647")));
        assertThat(between(ValueType.DECIMAL, "0.5", "9.5").read("9,50").isGood())
                .isTrue();
    }

    @Test
    void stepsStopAtTheLimits() {
        ValueFormat numbers = between(ValueType.INTEGER, "3", "5");
        assertThat(List.of(numbers.step(null, 1), numbers.step(4L, 1), numbers.step(5L, 1), numbers.step(9L, -1)))
                .containsExactly(3L, 5L, 5L, 5L);
        assertThat(between(ValueType.INTEGER, "", "").step(Long.MAX_VALUE, 1)).isEqualTo(Long.MAX_VALUE);
        assertThat(format(ValueType.DECIMAL, "0%", "en").step(new BigDecimal("0.19"), 1))
                .hasToString("0.20");
        assertThat(between(ValueType.DATE, "", "").step(LocalDate.of(2024, 2, 28), 1))
                .hasToString("2024-02-29");
        assertThat(between(ValueType.TIME, "", "").step(LocalTime.of(23, 59), 1))
                .hasToString("23:59");
        assertThat(between(ValueType.TIME, "", "").step(LocalTime.of(9, 0), -1)).hasToString("08:59");
    }

    @Test
    void aProgramsNumberIsTakenAsItPrints() {
        ValueFormat money = format(ValueType.DECIMAL, "0.00", "de");
        assertThat(money.adopt(0.1)).isEqualTo(new BigDecimal("0.1"));
        assertThat(money.adopt("1.500")).isEqualTo(new BigDecimal("1.500"));
        assertThat(money.adopt(Double.NaN)).isNull();
        assertThat(money.write(new BigDecimal("2.345"))).isEqualTo("2,35");
        assertThat(money.write(new BigDecimal("-0.001"))).isEqualTo("0,00");
        for (Object bad : List.of(Double.POSITIVE_INFINITY, LocalDate.EPOCH, "1,5", new BigDecimal("1e999999999"))) {
            assertThatThrownBy(() -> money.adopt(bad)).isInstanceOf(TkException.class);
        }
    }

    @Test
    void aVeryLongTextIsRefused() {
        assertThat(format(ValueType.DECIMAL, "", "en")
                        .read("9".repeat(1_000_000))
                        .isGood())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"german", "de--", "de DE", "x"})
    void aBadLocaleIsRefused(String tag) {
        assertThatThrownBy(() -> Locales.parse(tag))
                .isInstanceOf(TkException.class)
                .hasMessageContaining(tag);
    }

    @Test
    void aTwelveHourClockAlsoReadsTimesThatCanMeanNothingElse() {
        ValueFormat clock = format(ValueType.TIME, "", "en-US");
        assertThat(Stream.of("17:30", "05:30").map(text -> clock.read(text).value()))
                .containsExactly(LocalTime.of(17, 30), LocalTime.of(5, 30));
    }
}
