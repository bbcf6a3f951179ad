package org.tkfx.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RopeTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void agreesWithAStringBuilder(long seed) {
        Random random = new Random(seed);
        StringBuilder plain = new StringBuilder("\n");
        Rope rope = Rope.of("\n");
        for (int i = 0; i < 600; i++) {
            int from = random.nextInt(plain.length());
            int to = Math.min(plain.length() - 1, from + random.nextInt(1 << random.nextInt(14)));
            String text = Texts.random(random, random.nextInt(1 << random.nextInt(14)));
            plain.replace(from, to, text);
            rope = rope.replace(from, to, text);

            rope.check();
            int at = random.nextInt(plain.length());
            assertThat(rope.substring(0, rope.length())).isEqualTo(plain.toString());
            assertThat(rope.chars().charAt(at)).isEqualTo(plain.charAt(at));
            assertThat(rope.lineStart(at)).isEqualTo(plain.lastIndexOf("\n", at - 1) + 1);
            assertThat(rope.lineEnd(at)).isEqualTo(plain.indexOf("\n", at));
            int columns = 1 + random.nextInt(40);
            RowEstimate estimate = new RowEstimate(rope, columns);
            assertThat(estimate.total()).isEqualTo(rowsOf(plain.toString(), columns));
            assertThat(estimate.offsetAt(estimate.positionOf(at) + 1e-9)).isEqualTo(at);
        }
    }

    @Test
    void aLargeTextIsEstimatedAlikeAtEachNewWidth() {
        Random random = new Random(4);
        StringBuilder plain = new StringBuilder();
        random.ints(12_000, 0, 200)
                .forEach(length -> plain.append("x".repeat(length == 0 ? 5000 : length - 1))
                        .append('\n'));
        Rope rope = Rope.of(plain.toString());
        for (int columns : random.ints(12, 1, 250).toArray()) {
            int at = random.nextInt(plain.length());
            int lineStart = rope.lineStart(at);
            RowEstimate estimate = new RowEstimate(rope, columns);
            assertThat(estimate.total()).isEqualTo(rowsOf(plain.toString(), columns));
            assertThat(estimate.positionOf(lineStart)).isEqualTo(rowsOf(plain.substring(0, lineStart), columns));
            rope = rope.replace(at, at, "new\n");
            plain.insert(at, "new\n");
        }
    }

    @Test
    void aLogThatIsTrimmedStaysShallow() {
        Rope rope = Rope.of("line\n".repeat(2000));
        for (int i = 0; i < 50_000; i++) {
            rope = rope.replace(rope.length(), rope.length(), "line\n").replace(0, 5, "");
        }
        rope.check();
        assertThat(rope.height).isLessThan(8);
    }

    private static int rowsOf(String text, int columns) {
        return text.lines()
                .mapToInt(line -> Math.max(1, (line.length() + columns - 1) / columns))
                .sum();
    }
}
