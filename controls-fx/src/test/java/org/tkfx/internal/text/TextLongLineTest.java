package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.value.Wrap;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** A jump into a long wrapped line, which sets no row on its way, finds the rows that a walk from the start does. */
@FxTest
class TextLongLineTest extends TextFixture {
    private static final int LENGTH = 40_000;
    private static final List<String> USUAL =
            List.of("a ", "word ", "Wide ", "illicit ", "  ", "слово ", "“so” ", "中文字", "かな。", "unbroken".repeat(5));
    private static final List<String> RARE =
            List.of("\t", "שלום ", "e\u0301", "😀", "\u200b", "\u00ad", " ".repeat(300));

    private final TextParts<?> parts = TextParts.ACCESS.of(text);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
    void aJumpFindsTheRowsOfAWalk(int seed) {
        Random random = new Random(seed);
        text.configure("-wrap", seed % 2 == 0 ? Wrap.WORD : Wrap.CHAR, "-width", 12 + random.nextInt(50));
        text.configure("-font", seed % 4 < 2 ? "Courier -13" : "Helvetica -15");
        boolean plain = seed >= 12;
        StringBuilder words = new StringBuilder();
        while (words.length() < LENGTH) {
            List<String> choices = plain ? USUAL.subList(0, 5) : random.nextInt(200) == 0 ? RARE : USUAL;
            words.append(choices.get(random.nextInt(choices.size())));
        }
        text.setText(words.toString());
        if (seed >= 4 && !plain) {
            tagAtRandom(random);
        }
        Fx.layout();

        TreeSet<Integer> walked = new TreeSet<>();
        for (int at = 0; at < LENGTH; at = parts.geometry().gapInRow(at, 1, 0)) {
            if (!walked.add(parts.geometry().displayLineStart(at))) {
                break;
            }
        }

        for (int target : random.ints(12, 0, walked.last()).toArray()) {
            parts.view().resized(0, parts.peer().document().length());
            assertThat(parts.geometry().displayLineStart(target)).isEqualTo(walked.floor(target));
        }
    }

    private void tagAtRandom(Random random) {
        text.tagConfigure("red", "-foreground", "red");
        text.tagConfigure("large", "-font", "Times -22");
        text.tagConfigure("indented", "-lmargin2", 25, "-rmargin", 13);
        text.tagConfigure("hidden", "-elide", true);
        for (String tag : List.of("red", "red", "large", "indented", "hidden")) {
            int from = random.nextInt(LENGTH);
            text.tagAdd(tag, "1." + from, "1." + (from + random.nextInt(LENGTH / 5)));
        }
    }
}
