package org.tkfx.samples.lists;

import java.util.List;
import javafx.fxml.FXML;
import org.tkfx.control.TkListbox;
import org.tkfx.event.ItemEvent;

/** Selects the same row in two lists. Their scrolling together takes no code. */
public final class PairController {
    @FXML
    private TkListbox<String> elements;

    @FXML
    private TkListbox<String> symbols;

    @FXML
    void initialize() {
        for (TkListbox<String> list : List.of(elements, symbols)) {
            list.selectionSet(5);
            list.activate(5);
        }
    }

    @FXML
    void selectRow(ItemEvent event) {
        TkListbox<String> other = elements.equals(event.getSource()) ? symbols : elements;
        other.getSelectionModel().clearAndSelect(event.getIndex());
    }
}
