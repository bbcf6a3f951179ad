package org.tkfx.samples;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.tkfx.control.Theme;
import org.tkfx.samples.viewer.Documents;

/** The sampler: a list of the samples, the page of the chosen one, and a switch of themes. */
final class Launcher extends BorderPane {
    private final Documents documents;
    private final StackPane holder = new StackPane();
    private final Map<Sample, Node> loaded = new HashMap<>();

    Launcher(List<Sample> samples, Documents documents) {
        this.documents = documents;
        ListView<Sample> list = new ListView<>(FXCollections.observableArrayList(samples));
        list.setId("samples");
        list.setAccessibleText("Samples");
        list.getSelectionModel().selectedItemProperty().addListener((property, before, chosen) -> {
            if (chosen != null) {
                holder.getChildren().setAll(loaded.computeIfAbsent(chosen, this::load));
            }
        });
        list.getSelectionModel().selectFirst();
        VBox side = new VBox(list, themeSwitch());
        side.setId("side");
        side.getStylesheets()
                .add(requireNonNull(Launcher.class.getResource("launcher.css")).toExternalForm());
        VBox.setVgrow(list, Priority.ALWAYS);

        sceneProperty().addListener((property, before, scene) -> list.requestFocus());
        setLeft(side);
        setCenter(holder);
    }

    private Node themeSwitch() {
        ComboBox<Theme> themes = new ComboBox<>(FXCollections.observableArrayList(Theme.values()));
        themes.setId("theme");
        themes.setValue(Theme.DEFAULT);
        themes.valueProperty().addListener((property, before, theme) -> theme.applyTo(getScene()));
        Label label = new Label("The_me");
        label.setMnemonicParsing(true);
        label.setLabelFor(themes);
        HBox row = new HBox(label, themes);
        row.setId("themes");
        return row;
    }

    private Node load(Sample sample) {
        try {
            return new Page(sample, (Parent) documents.load(sample.fxml()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
