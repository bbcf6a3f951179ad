package org.tkfx.samples;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.tkfx.samples.viewer.BrokenFileException;
import org.tkfx.samples.viewer.Documents;

/** Lists the samples, and shows the chosen one beside the list. */
final class Launcher extends BorderPane {
    private final Documents documents;
    private final StackPane holder = new StackPane();
    private final Map<Sample, Node> loaded = new HashMap<>();

    Launcher(List<Sample> samples, Documents documents) {
        this.documents = documents;
        ListView<Sample> list = new ListView<>(FXCollections.observableArrayList(samples));
        list.setId("samples");
        list.setAccessibleText("Samples");
        list.getStylesheets()
                .add(requireNonNull(Launcher.class.getResource("launcher.css")).toExternalForm());
        list.getSelectionModel().selectedItemProperty().addListener((property, before, chosen) -> {
            if (chosen != null) {
                holder.getChildren().setAll(loaded.computeIfAbsent(chosen, this::load));
            }
        });
        list.getSelectionModel().selectFirst();
        // The sample is added first, so that the focus starts in it.
        setCenter(holder);
        setLeft(list);
    }

    private Node load(Sample sample) {
        try {
            return (Node) documents.load(sample.fxml());
        } catch (BrokenFileException e) {
            throw new UncheckedIOException(e);
        }
    }
}
