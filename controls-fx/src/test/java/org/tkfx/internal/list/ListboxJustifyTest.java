package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.geometry.Bounds;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.TkListbox;
import org.tkfx.core.value.Justify;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class ListboxJustifyTest {
    private final TkListbox<String> list = new TkListbox<>();

    /** The places are those of Tk 8.6, whose characters are six pixels wide in this font. */
    @ParameterizedTest
    @CsvSource({
        "left, 20, 0, 2",
        "center, 20, 0, 50",
        "right, 20, 0, 98",
        "center, 5, 0, 29",
        "center, 5, 2, 17",
        "right, 5, 0, 56",
        "right, 5, 100, 8"
    })
    void aLineLiesAndIsDrawnWhereTkHasIt(String justify, int width, int scrolled, double x) {
        list.insert("end", "abcd", "abcdefghijklm");
        list.configure("-font", "{DejaVu Sans Mono} -10", "-width", width, "-justify", justify, "-padx", 0);
        list.configure("-selectborderwidth", 2, "-borderwidth", 0, "-highlightthickness", 0);
        list.setStyle("-fx-padding: 0");
        Fx.show(list);
        list.xview(scrolled);
        Fx.layout();

        Bounds box = list.bbox(0).orElseThrow();
        Text drawn = (Text) list.lookupAll("*").stream()
                .filter(node -> node instanceof Text text && text.getText().equals("abcd"))
                .findAny()
                .orElseThrow();
        assertThat(box.getMinX()).isCloseTo(x, within(1.0));
        assertThat(drawn.localToScene(drawn.getLayoutBounds()).getMinX())
                .isCloseTo(list.localToScene(box).getMinX(), within(1.0));
    }

    @Test
    void aStylesheetCanJustify() {
        list.setStyle("-tk-justify: right");
        Fx.show(list);
        assertThat(list.getJustify()).isEqualTo(Justify.RIGHT);
        assertThat(list.cget("-j")).isEqualTo("right");
    }
}
