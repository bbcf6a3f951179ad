package org.tkfx.samples.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.value.SortKey;

class CsvOrderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "950|1,200|3,400.50|15,000.75|1,000,000",
                "9,5|950|1.200|1.200,50|15.000|1.000.000",
                "950,5|1 200,50|2\u00A0000|3\u202F000,25|4\u2009000",
                "950.5|1'200.50|2’000|10'000",
                "99,999|1,20,000|12,34,567.50|1,00,00,000",
                "$5|€ 7|9 £|US$10|11 EUR|CHF 12.–|13,- kr.|R$ 14|Rs.500|$600 USD|700円|800 zł",
                "(1,200.50)|($900)|$(800)|-$700|$-600|− 500|400-|300,50- €|–2|0|+1",
                "-5%|2‰|0.5 %|0.1|12,5%|%50|1|150%",
                "-1e3|1.5E-3|.5|1,5e1|99|1.200e3|1.3e+3|1E10",
                "٩|١٢٫٥|١٬٢٠٠|\u200F2,000\u00A0ر.س.\u200F",
                "9007199254740992.1|9007199254740992.2|9007199254740993",
                "1.000 001|1.000 01|2",
            })
    void amountsSortBySize(String ascending) {
        assertSorts(ascending);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,200|2,5|950",
                "2.5|950|1,200",
                "1.200|2.5|950",
                "2,5|950|1.200",
                "0,125|1,200|2",
                "5|20|1,200",
                "950|1.200|15.000",
                "1.125|2|2.375|3",
                "5 €|1.200 €",
                "1,250|3|2 000",
                "3|1.200,50|1,300|3,400.50|4,000.25",
            })
    void theColumnDecidesWhatThreeDigitsAfterAMarkAre(String ascending) {
        assertSorts(ascending);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7|1.2.2024|12,34,5|2024-01-05|3 apples|5-6|n/a",
                "apple|Äpple|banana|Cherry|éclair|Zebra",
                "A1|BOX-7|PEN-12|R2|X9",
            })
    void whatIsNoAmountSortsAsInADictionary(String ascending) {
        assertSorts(ascending);
    }

    @Test
    void eachDirectionHasAmountsThenTextThenBlanksAndKeepsTies() {
        List<String> column = List.of("", "b", "1.0", " ", "2", "a", "1", "\u00A0");
        assertThat(sorted(column, false)).containsExactly("1.0", "1", "2", "a", "b", "", " ", "\u00A0");
        assertThat(sorted(column, true)).containsExactly("2", "1.0", "1", "b", "a", "", " ", "\u00A0");
    }

    @Test
    void laterKeysSettleTheTies() {
        List<Row> rows = Stream.of("b 1", "a 1", "b 2", "a 2")
                .map(text -> new Row(0, Row.Origin.FILE, List.of(text.split(" "))))
                .toList();
        assertThat(RowOrder.sorted(rows, List.of(new SortKey(1, false), new SortKey(2, true)), share -> {}))
                .map(row -> String.join(" ", row.values()))
                .containsExactly("a 2", "a 1", "b 2", "b 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "en-US", "en-IN", "en-ZA", "de-DE", "de-CH", "de-AT", "fr-FR", "fr-CA", "fr-CH", "es-ES", "pt-BR",
                "nl-NL", "sv-SE", "da-DK", "nb-NO", "pl-PL", "cs-CZ", "hu-HU", "ru-RU", "tr-TR", "ja-JP", "zh-CN",
                "ko-KR", "id-ID", "he-IL", "ar-EG", "hi-IN", "th-TH", "vi-VN"
            })
    void whatALocaleWritesSortsBySize(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        Random random = new Random(7);
        List<BigDecimal> sizes = IntStream.range(0, 60)
                .mapToObj(i -> BigDecimal.valueOf((long) (random.nextGaussian() * Math.pow(10, 3 + i % 7)), 2))
                .sorted()
                .toList();
        for (NumberFormat format : List.of(
                NumberFormat.getNumberInstance(locale),
                NumberFormat.getIntegerInstance(locale),
                NumberFormat.getCurrencyInstance(locale),
                NumberFormat.getPercentInstance(locale))) {
            assertSorts(sizes.stream().map(format::format).distinct().toList());
        }
    }

    private static void assertSorts(String ascending) {
        assertSorts(List.of(ascending.split("\\|")));
    }

    private static void assertSorts(List<String> ascending) {
        List<String> reversed = new ArrayList<>(ascending);
        Collections.reverse(reversed);
        assertThat(sorted(reversed, false)).isEqualTo(ascending);
    }

    private static List<String> sorted(List<String> column, boolean descending) {
        List<Row> rows = column.stream()
                .map(text -> new Row(0, Row.Origin.FILE, List.of(text)))
                .toList();
        return RowOrder.sorted(rows, List.of(new SortKey(1, descending)), share -> {}).stream()
                .map(row -> row.text(1))
                .toList();
    }
}
