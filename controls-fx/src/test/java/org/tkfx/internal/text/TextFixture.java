package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.tkfx.control.TkText;
import org.tkfx.core.value.DisplayLineInfo;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.testing.Fx;
import org.tkfx.testing.User;

/** A shown text with no frame, 20 columns by 10 rows of black on white, so that positions are easy to foresee. */
abstract class TextFixture {
    final TkText text = new TkText();
    double column;
    double line;

    @BeforeEach
    void showText() {
        TkText.debug(true);
        text.configure("-font", "Courier -20", "-width", 20, "-height", 10, "-bd", 0, "-highlightthickness", 0);
        text.configure("-padx", 0, "-pady", 0, "-bg", "white", "-fg", "black", "-insertofftime", 0);
        Fx.show(text);
        column = FontMetrics.of(text.getFont()).columnWidth();
        line = FontMetrics.of(text.getFont()).lineHeight();
    }

    @AfterEach
    void stopDebugging() {
        TkText.debug(false);
    }

    Bounds box(String index) {
        return text.bbox(index).orElseThrow();
    }

    DisplayLineInfo row(String index) {
        return text.dlineinfo(index).orElseThrow();
    }

    String at(String index) {
        return text.index(index).toString();
    }

    void assertLeft(String index, double x) {
        assertThat(box(index).getMinX()).as(index).isCloseTo(x, within(1.01));
    }

    void numberLines(int count) {
        text.setText(IntStream.rangeClosed(1, count).mapToObj(n -> "line " + n).collect(Collectors.joining("\n")));
    }

    /** Moves the pointer into the left part of a character. */
    void pointAt(String index) {
        User.moveTo(text, box(index).getMinX() + 2, box(index).getCenterY());
    }
}
