package org.tkfx.samples.lists;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;

/** Filters a million made-up names. What is selected stays so for as long as it matches. */
public final class MillionController {
    private static final String CONSONANTS = "bcdfghjklmnprstvwxyz";
    private static final String VOWELS = "aeiou";

    @FXML
    private TkEntry filter;

    @FXML
    private TkListbox<String> names;

    @FXML
    private Label status;

    @FXML
    void initialize() {
        FilteredList<String> matches = new FilteredList<>(FXCollections.observableList(allNames()));
        names.setItems(matches);
        filter.textProperty().addListener((property, before, now) -> {
            String part = now.strip().toLowerCase(Locale.ROOT);
            matches.setPredicate(name -> name.contains(part));
        });

        status.textProperty()
                .bind(Bindings.format(
                        "%,d names, %,d selected",
                        Bindings.size(matches),
                        Bindings.size(names.getSelectionModel().getSelectedIndices())));
    }

    /** Returns every word of three syllables, of which there are a hundred. */
    private static List<String> allNames() {
        List<String> syllables = IntStream.range(0, CONSONANTS.length() * VOWELS.length())
                .mapToObj(n -> "" + CONSONANTS.charAt(n / VOWELS.length()) + VOWELS.charAt(n % VOWELS.length()))
                .toList();
        return syllables.stream()
                .flatMap(first -> syllables.stream().map(first::concat))
                .flatMap(start -> syllables.stream().map(start::concat))
                .toList();
    }
}
