package org.tkfx.layout;

import javafx.beans.binding.Bindings;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import org.tkfx.control.TkScrollbar;

/** The square between two bars inside a frame, which looks like the trough of one. */
final class BarCorner extends Region {
    BarCorner(TkScrollbar bar) {
        setManaged(false);
        setViewOrder(bar.getViewOrder());
        opacityProperty().bind(bar.opacityProperty());
        backgroundProperty()
                .bind(Bindings.createObjectBinding(
                        () -> bar.getTroughColor() == null
                                ? bar.getBackground()
                                : Background.fill(bar.getTroughColor()),
                        bar.backgroundProperty(),
                        bar.troughColorProperty()));
    }
}
