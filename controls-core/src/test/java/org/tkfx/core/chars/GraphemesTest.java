package org.tkfx.core.chars;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class GraphemesTest {
    private static final List<String> CLUSTERS =
            List.of("a", " ", "e\u0301\u0323", "中", "😀", "👍🏽", "👩\u200d👩\u200d👧", "🇩🇪", "\r\n", "한");

    @Test
    void everyPositionFindsTheEdgesOfItsCluster() {
        Random random = new Random(2);
        for (int round = 0; round < 200; round++) {
            List<String> parts =
                    random.ints(8, 0, CLUSTERS.size()).mapToObj(CLUSTERS::get).toList();
            String text = String.join("", parts);
            assertThat(Graphemes.count(text)).isEqualTo(8);
            int start = 0;
            for (String part : parts) {
                int end = start + part.length();
                assertThat(Graphemes.next(text, start)).isEqualTo(end);
                for (int inside = start; inside < end; inside++) {
                    assertThat(Graphemes.floor(text, inside)).isEqualTo(start);
                    assertThat(Graphemes.previous(text, inside + 1)).isEqualTo(start);
                    assertThat(Graphemes.ceiling(text, inside + 1)).isEqualTo(end);
                }
                start = end;
            }
        }
    }

    @Test
    void aWordIsARunOfWordCharactersOrOneOther() {
        String text = "cafe\u0301_1, go";
        assertThat(List.of(Words.start(text, 5), Words.end(text, 0))).containsExactly(0, 7);
        assertThat(List.of(Words.start(text, 7), Words.end(text, 7))).containsExactly(7, 8);
        assertThat(List.of(Words.nextEnd(text, 7), Words.nextStart(text, 1), Words.previousStart(text, 9)))
                .containsExactly(11, 9, 0);
    }

    @Test
    void theShortCutForAlphabetsAgreesWithTheFullRules() {
        Pattern cluster = Pattern.compile("\\X");
        for (char c = ' '; c < 0x800; c++) {
            String text = "a" + c + c + "a";
            assertThat(Graphemes.count(text))
                    .as(text)
                    .isEqualTo(cluster.matcher(text).results().count());
        }
    }
}
