package org.tkfx.samples.lists;

import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;

/** Filters a million made-up names. What is selected stays so for as long as it matches. */
public final class MillionController {
    @FXML
    private TkEntry filter;

    @FXML
    private TkListbox<Person> names;

    @FXML
    private Label status;

    @FXML
    void initialize() {
        FilteredList<Person> matches = new FilteredList<>(FXCollections.observableList(Person.million()));
        names.setItems(matches);
        names.selectionSet(3, 5);
        names.activate(3);
        filter.textProperty().subscribe((before, now) -> {
            matches.setPredicate(Person.matching(now));
            names.see(Math.max(0, names.getSelectionModel().getSelectedIndex()));
        });

        status.textProperty()
                .bind(Bindings.format(
                        "%,d names, %,d selected",
                        Bindings.size(matches),
                        Bindings.size(names.getSelectionModel().getSelectedIndices())));
    }
}
