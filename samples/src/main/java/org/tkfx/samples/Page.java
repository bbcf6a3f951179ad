package org.tkfx.samples;

import java.io.IOException;
import java.util.Locale;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A running sample under a line that says what to try, with a panel of its options and its sources. */
final class Page extends BorderPane {
    private static final double SHARE_BESIDE = 0.6;
    private static final double SHARE_ABOVE = 0.62;

    private final StackPane stage = new StackPane();
    private final ScrollPane room = new ScrollPane(stage);
    private final SplitPane split = new SplitPane(room);
    private final Workbench panel;

    /** Where the panel lies. */
    private enum Place {
        BESIDE("Beside"),
        BELOW("Below"),
        HIDDEN("Hidden");

        private final String title;

        Place(String title) {
            this.title = title;
        }
    }

    Page(Sample sample) throws IOException {
        getStyleClass().add("sampler-page");
        panel = new Workbench(sample, stage);
        // An example that outgrows its room would push the options and the theme switch out of the window.
        room.setFitToWidth(true);
        room.setFitToHeight(true);
        room.getStyleClass().addAll("edge-to-edge", "sampler-room");
        // A table needs the whole width.
        setTop(headerOf(sample, sample.widget().equals("TixTable") ? Place.BELOW : Place.BESIDE));
        setCenter(split);
    }

    void showFault(String fault) {
        panel.showFault(fault);
    }

    private Node headerOf(Sample sample, Place first) {
        Label widget = label(sample.widget(), "sampler-widget");
        widget.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(widget, Priority.ALWAYS);
        HBox line =
                new HBox(label(sample.title(), "sampler-title"), widget, label("Options and source", "sampler-note"));
        ToggleGroup places = new ToggleGroup();
        for (Place place : Place.values()) {
            // A radio button in a toggle's clothes: one is always on, and the arrow keys choose.
            RadioButton choice = new RadioButton(place.title);
            choice.getStyleClass().setAll("toggle-button", place.name().toLowerCase(Locale.ROOT));
            choice.setAccessibleHelp("Where the options and the source show");
            choice.setToggleGroup(places);
            choice.selectedProperty().subscribe(chosen -> {
                if (chosen) {
                    put(place);
                }
            });
            choice.setSelected(place == first);
            line.getChildren().add(choice);
        }
        Label hint = label(sample.hint(), "sampler-hint");
        hint.setWrapText(true);
        VBox header = new VBox(line, hint);
        header.getStyleClass().add("sampler-header");
        return header;
    }

    private void put(Place place) {
        if (place == Place.HIDDEN) {
            split.getItems().remove(panel);
            return;
        } else if (!split.getItems().contains(panel)) {
            split.getItems().add(panel);
        }
        split.setOrientation(place == Place.BESIDE ? Orientation.HORIZONTAL : Orientation.VERTICAL);
        split.setDividerPositions(place == Place.BESIDE ? SHARE_BESIDE : SHARE_ABOVE);
    }

    private static Label label(String text, String styleClass) {
        Label label = new Label(text);
        label.getStyleClass().add(styleClass);
        return label;
    }
}
