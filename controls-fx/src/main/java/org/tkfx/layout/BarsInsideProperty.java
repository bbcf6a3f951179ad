package org.tkfx.layout;

import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableBooleanProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.layout.Pane;
import org.tkfx.internal.Threads;

/** The {@code barsInside} of a {@link Scrolled}. */
final class BarsInsideProperty extends SimpleStyleableBooleanProperty {
    static final StyleablePropertyFactory<Scrolled> CSS = new StyleablePropertyFactory<>(Pane.getClassCssMetaData());

    private static final CssMetaData<Scrolled, Boolean> META_DATA = CSS.createBooleanCssMetaData(
            "-tk-bars-inside", pane -> (BarsInsideProperty) pane.barsInsideProperty(), true);

    private final Scrolled pane;

    BarsInsideProperty(Scrolled pane) {
        super(META_DATA, pane, "barsInside", true);
        this.pane = pane;
    }

    @Override
    public void set(boolean inside) {
        Threads.check(pane);
        super.set(inside);
    }

    @Override
    protected void invalidated() {
        pane.requestLayout();
    }
}
