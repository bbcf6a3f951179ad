package org.tkfx.controlsfx;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;

/** Says why a widget has refused a value. */
final class RefusalTip extends Tooltip {
    private static final double WIDEST = 360;

    RefusalTip() {
        setWrapText(true);
        setMaxWidth(WIDEST);
        setAutoHide(true);
        setHideOnEscape(false);
        setConsumeAutoHidingEvents(false);
    }

    void showUnder(Node editor) {
        Bounds box = editor.localToScreen(editor.getLayoutBounds());
        if (box != null) {
            show(editor, box.getMinX(), box.getMaxY());
        }
    }
}
