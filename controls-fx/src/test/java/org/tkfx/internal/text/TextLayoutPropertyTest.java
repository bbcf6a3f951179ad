package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javafx.scene.layout.Region;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.value.Wrap;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Whatever the program and the user do, the rows that a text has kept are those that it would lay out afresh. */
@FxTest
class TextLayoutPropertyTest extends TextFixture {
    private static final List<String> PIECES =
            List.of("\n", "word ", "a\tb", "שלום ", "e\u0301😀", "unbroken".repeat(4), "one two three\nfour\n");
    private static final List<String> TAGS = List.of("hidden", "shown", "large", "indented", "unwrapped", "sel");

    private final TextParts<?> parts = TextParts.ACCESS.of(text);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void keptRowsAreThoseOfAFreshLayout(int seed) {
        Random random = new Random(seed);
        text.configure("-undo", true, "-wrap", seed % 2 == 0 ? Wrap.WORD : Wrap.CHAR);
        text.tagConfigure("hidden", "-elide", true);
        text.tagConfigure("shown", "-elide", false);
        text.tagConfigure("large", "-font", "Courier -34");
        text.tagConfigure("indented", "-lmargin1", 30, "-lmargin2", 50, "-justify", "right", "-spacing1", 4);
        text.tagConfigure("unwrapped", "-wrap", "none");
        for (int step = 0; step < 300; step++) {
            String done = change(random);
            Fx.layout();
            List<Integer> kept = rowStarts();
            parts.view().resized(0, parts.peer().document().length());
            assertThat(kept).as("step %d: %s", step, done).isEqualTo(rowStarts());
        }
    }

    private String change(Random random) {
        String from = "1.0 + " + random.nextInt(parts.peer().document().length()) + " indices";
        String to = from + " + " + random.nextInt(25) + " indices";
        String tag = pick(TAGS, random);
        String action = pick(List.copyOf(text.keyBindings().actions()), random);
        int kind = random.nextInt(12);
        switch (kind) {
            case 0 -> text.delete(from, to);
            case 1, 2 -> text.tagAdd(tag, from, to);
            case 3 -> text.tagRemove(tag, from, to);
            case 4 -> text.tagRaise(tag);
            case 5 -> text.windowCreate(from, new Region(), "-padx", 15);
            case 6 -> text.yviewMoveto(random.nextDouble());
            case 7, 8 -> text.keyBindings().invoke(action.startsWith("paste") ? "undo" : action);
            default -> text.insert(from, pick(PIECES, random));
        }
        return List.of(kind, from, to, tag, action).toString();
    }

    private List<Integer> rowStarts() {
        List<Integer> starts = new ArrayList<>();
        for (int offset = 0; offset < parts.peer().document().length(); offset++) {
            starts.add(parts.geometry().displayLineStart(offset));
        }
        return starts;
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
