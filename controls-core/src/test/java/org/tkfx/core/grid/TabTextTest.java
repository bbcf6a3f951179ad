package org.tkfx.core.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabTextTest {
    @Test
    void anyValuesComeBackAsTheyWere() {
        Random random = new Random(5);
        Supplier<String> value = () -> random.ints(random.nextInt(4), 0, 6)
                .mapToObj(i -> "a\"\t\n\r ".substring(i, i + 1))
                .collect(Collectors.joining());
        for (int i = 0; i < 2000; i++) {
            List<List<String>> rows = Stream.generate(() ->
                            Stream.generate(value).limit(1 + random.nextInt(3)).toList())
                    .limit(1 + random.nextInt(3))
                    .toList();
            String text = rows.stream()
                    .map(row -> row.stream().map(TabText::quote).collect(Collectors.joining("\t", "", "\n")))
                    .collect(Collectors.joining());
            assertThat(TabText.parse(text)).isEqualTo(rows);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\tb\nc", "a\tb\r\nc\r\n", "a\tb\rc\r"})
    void everyLineEndIsRead(String text) {
        assertThat(TabText.parse(text)).containsExactly(List.of("a", "b"), List.of("c"));
    }

    @Test
    void aStrayQuoteIsText() {
        assertThat(TabText.parse("5\" nail\t\"Hi\" there\t\"open"))
                .containsExactly(List.of("5\" nail", "\"Hi\" there", "\"open"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "@x", "+A1", "-2+3", " =1", "\t=1", "＝1", "-5|calc"})
    void formulasAreGuarded(String text) {
        assertThat(Formulas.guard(text)).isEqualTo("'" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-5", "+5", "-1,50", "-1.5e3", "-5%", "-", "a=b"})
    void otherTextIsNot(String text) {
        assertThat(Formulas.guard(text)).isEqualTo(text);
    }
}
