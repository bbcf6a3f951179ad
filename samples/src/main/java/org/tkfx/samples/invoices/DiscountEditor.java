package org.tkfx.samples.invoices;

import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Spinner;
import javafx.util.Callback;

/** Edits a discount in steps of five percent, with a node of the program's own. */
public final class DiscountEditor implements Callback<StringProperty, Node> {
    @Override
    public Node call(StringProperty text) {
        Spinner<Integer> spinner = new Spinner<>(0, 50, Integer.parseInt(text.get()), 5);
        spinner.setAccessibleText("Discount in percent");
        text.bind(spinner.valueProperty().asString());
        return spinner;
    }
}
