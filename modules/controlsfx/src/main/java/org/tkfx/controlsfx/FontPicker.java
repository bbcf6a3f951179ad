package org.tkfx.controlsfx;

import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.stage.Popup;

/** A button that opens the choices of a font under itself. */
final class FontPicker extends Button {
    FontPicker(OptionItem item) {
        super("Aa");
        getStyleClass().add("font-picker");
        setAccessibleText("Pick " + item.getName());
        setOnAction(event -> open(item));
    }

    private void open(OptionItem item) {
        Popup popup = new Popup();
        FontChoices choices = new FontChoices(item, popup::hide);
        popup.getContent().add(choices);
        popup.setAutoHide(true);
        popup.setAnchorLocation(Popup.AnchorLocation.CONTENT_TOP_RIGHT);
        Bounds box = localToScreen(getLayoutBounds());
        popup.show(this, box.getMaxX(), box.getMaxY());
        choices.start();
    }
}
