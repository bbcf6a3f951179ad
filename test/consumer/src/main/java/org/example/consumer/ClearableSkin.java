package org.example.consumer;

import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.control.Hyperlink;
import org.tkfx.control.TkEntry;
import org.tkfx.control.skin.TkEntrySkin;

/** An entry with a cross at its end that empties it. */
public class ClearableSkin extends TkEntrySkin {
    private static final double ROOM = 20;

    private final Hyperlink cross = new Hyperlink("×");

    public ClearableSkin(TkEntry entry) {
        super(entry);
        cross.setFocusTraversable(false);
        cross.setAccessibleText("Clear");
        cross.setOnAction(event -> entry.clear());
        addNodes(cross);
    }

    @Override
    protected void placeViewport(double x, double y, double width, double height) {
        super.placeViewport(x, y, width - ROOM, height);
        layoutInArea(cross, x + width - ROOM, y, ROOM, height, 0, HPos.CENTER, VPos.CENTER);
    }
}
