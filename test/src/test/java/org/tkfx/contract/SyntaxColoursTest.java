package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.TreeSet;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.TkText;
import org.tkfx.core.value.Highlighter;
import org.tkfx.syntax.Syntax;
import org.tkfx.testing.Contrast;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class SyntaxColoursTest {
    /** Has a part for every tag. */
    private static final String PAGE = "<a b='c'>&amp;<% @Note int d = 1; if (e) String /* f */ %>";

    private static final Highlighter JSP = Syntax.valueOf("jsp");

    private final TkText text = new TkText();
    private final Scene scene = Fx.show(text).getScene();

    @AfterEach
    void restoreTheDefault() {
        Look.DEFAULT.applyTo(scene);
    }

    @ParameterizedTest
    @EnumSource
    void everyTagIsDrawnInALegibleColourOfItsOwn(Look look) {
        text.setText(PAGE);
        text.setHighlighter(JSP);
        text.sync();
        look.applyTo(scene);
        Color field = Picture.of(text).at(text.getWidth() / 2, text.getHeight() / 2);
        Set<String> tags = new TreeSet<>();

        JSP.highlight(PAGE, 0, (from, to, tag) -> {
            tags.add(tag);
            Paint colour = fillOf(PAGE.substring(from, to));
            assertThat(colour).as(tag).isNotEqualTo(text.getForeground());
            assertThat(Contrast.of(colour, field)).as(tag).isGreaterThanOrEqualTo(Contrast.LEAST_FOR_TEXT);
        });

        assertThat(tags).hasSize(10);
    }

    private Paint fillOf(String part) {
        return text.lookupAll("*").stream()
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .filter(run -> run.isVisible() && run.getText().equals(part))
                .findFirst()
                .orElseThrow(() -> new AssertionError(part + " is not drawn by itself"))
                .getFill();
    }
}
