package org.example.consumer;

import javafx.geometry.Bounds;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.tkfx.control.TkListbox;
import org.tkfx.control.skin.ViewSkin;

/** Shows a listbox of shares from 0 to 1 as a bar chart. */
public class BarsSkin extends ViewSkin<TkListbox<Double>> {
    public BarsSkin(TkListbox<Double> list) {
        super(list);
    }

    @Override
    protected void draw() {
        TkListbox<Double> list = getSkinnable();
        Pane viewport = getViewport();
        viewport.getChildren().clear();
        for (int row = list.nearest(0); row >= 0 && list.bbox(row).isPresent(); row++) {
            Bounds box = viewport.parentToLocal(list.bbox(row).get());
            double length = list.getItems().get(row) * viewport.getWidth();
            Rectangle bar = new Rectangle(0, box.getMinY(), length, box.getHeight());
            bar.setFill(list.selectionIncludes(row) ? list.getSelectBackground() : foreground());
            viewport.getChildren().add(bar);
        }
    }
}
