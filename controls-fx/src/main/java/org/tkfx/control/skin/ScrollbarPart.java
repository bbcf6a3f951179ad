package org.tkfx.control.skin;

import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.ScrollbarElement;
import org.tkfx.internal.paint.Bevel;
import org.tkfx.internal.paint.Paints;

/** One of a scrollbar's five elements. Its options are painted over what the stylesheet gives it. */
final class ScrollbarPart extends Region {
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");

    private final Bevel bevel = Bevel.create();
    private final Region glyph = new Region();
    private Runnable paintBevel = () -> {};

    ScrollbarPart(ScrollbarElement element) {
        setManaged(false);
        getStyleClass().add(Keywords.nameOf(element));
        getChildren().add(bevel);
        if (element == ScrollbarElement.ARROW1 || element == ScrollbarElement.ARROW2) {
            glyph.getStyleClass().add("glyph");
            getChildren().add(glyph);
        }
        // The shades of the border come from the background, which a stylesheet changes later in the frame.
        backgroundProperty().addListener((property, before, now) -> paintBevel.run());
    }

    void paint(boolean active, @Nullable Paint fill, Relief relief, double borderWidth) {
        pseudoClassStateChanged(ACTIVE, active);
        paintBevel = () -> bevel.place(0, 0, getWidth(), getHeight())
                .paint(
                        fill,
                        Paints.or(
                                fill,
                                Paints.topFill(this)
                                        .map(BackgroundFill::getFill)
                                        .orElse(null)),
                        relief,
                        borderWidth);
        paintBevel.run();
    }

    @Override
    protected void layoutChildren() {
        layoutInArea(glyph, 0, 0, getWidth(), getHeight(), 0, Insets.EMPTY, false, false, HPos.CENTER, VPos.CENTER);
    }
}
