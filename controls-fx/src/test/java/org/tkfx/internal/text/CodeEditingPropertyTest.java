package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.geometry.NodeOrientation;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.TkText;
import org.tkfx.core.value.CountUnit;
import org.tkfx.core.value.Highlighter;
import org.tkfx.core.value.Wrap;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Random actions on several carets, among folds and scripts, in a text that holds only some lines. */
@FxTest
class CodeEditingPropertyTest extends TextFixture {
    private static final String ABOVE = "above\n";
    private static final String BELOW = "\nbelow";
    private static final String START = ABOVE
            + "if {\n\tone two\r\n  אבג ab 12 مستشفيات אבג דה וז\n"
            + "\n} e\u0301 क्षत्रि\nอ่านหนังสือภาษาไทยที่โรงเรียน\nlast"
            + BELOW;
    private static final List<String> TYPED = List.of("x", " ", "א", "ش", "{", "}", "word ");

    private static final Highlighter BOLD_IN_BRACES = (line, state, spans) -> {
        spans.add(0, state == 1 ? line.length() / 2 : 0, "big");
        return line.toString().contains("{") ? 1 : line.toString().contains("}") ? 0 : state;
    };

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("tkfx.seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theRestIsSparedTheLayoutStaysFreshAndUndoGoesAllTheWayBack(int seed) {
        Random random = new Random(seed);
        text.setText(START);
        text.configure("-undo", true, "-undotags", true, "-autoindent", true, "-tabspaces", seed % 2 == 0);
        text.tagConfigure("fold", "-elide", true, "-placeholder", "…");
        text.tagConfigure("big", "-font", "Courier -26");
        text.configure("-startline", 2, "-endline", 9);
        setUp(text, seed);
        List<String> actions = text.keyBindings().actions().stream()
                .filter(name -> !name.startsWith("focus") && !name.contains("Menu"))
                .toList();
        Fx.copy("p\nq");
        for (int step = 0; step < 250 && text.getText().length() < 3000; step++) {
            act(random, actions);

            assertThat(ABOVE + text.get("1.0", "end - 1 chars") + BELOW).isEqualTo(text.getText());
            assertThat(text.carets()).contains(text.getCaret()).doesNotHaveDuplicates();
            if (step % 10 == 0) {
                Fx.layout();
                TkText fresh = text.peerCreate();
                fresh.configure("-font", "Courier -20", "-width", 20);
                setUp(fresh, seed);
                assertThat(placesIn(text)).as("step " + step).isEqualTo(placesIn(fresh));
            }
        }
        while (text.canUndo()) {
            text.undo();
        }
        assertThat(text.getText()).isEqualTo(START);
        assertThat(text.isModified()).isFalse();
    }

    private static void setUp(TkText view, int seed) {
        view.setWrap(Wrap.values()[seed % 3]);
        view.setNodeOrientation(seed % 4 == 3 ? NodeOrientation.RIGHT_TO_LEFT : NodeOrientation.LEFT_TO_RIGHT);
        view.setHighlighter(BOLD_IN_BRACES);
    }

    private void act(Random random, List<String> actions) {
        String from = "1.0 + " + random.nextInt(90) + " chars";
        String to = from + " + " + random.nextInt(30) + " chars";
        switch (random.nextInt(14)) {
            case 0 -> text.selectBlock(from, to);
            case 1 ->
                Events.mouse(text, MouseEvent.MOUSE_PRESSED, random.nextInt(240), random.nextInt(200), KeyCode.ALT);
            case 2 -> text.tagAdd("fold", from, to);
            case 3 -> text.tagRemove("fold", from, "end");
            case 4, 5, 6 -> Events.type(text, TYPED.get(random.nextInt(TYPED.size())));
            default -> text.keyBindings().invoke(actions.get(random.nextInt(actions.size())));
        }
    }

    private static List<String> placesIn(TkText view) {
        return IntStream.range(0, 40)
                .mapToObj(n -> "1.0 + " + 5 * n + " chars")
                .map(index ->
                        view.count(CountUnit.Y_PIXELS, "1.0", index) + "," + view.index(index + " display linestart"))
                .toList();
    }
}
