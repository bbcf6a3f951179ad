package org.tkfx.samples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.tkfx.control.HListbox;
import org.tkfx.control.ItemStyle;
import org.tkfx.layout.Scrolled;

/** The sampler: a list of the samples, the page of the chosen one, and a switch of themes. */
final class Launcher extends BorderPane {
    private static final double WIDTH = 1260;
    private static final double HEIGHT = 730;
    private static final double ROOM_FOR_FRAME = 30;

    private final Map<Sample, Page> pages = new HashMap<>();
    private final ComboBox<Look> themes = new ComboBox<>(FXCollections.observableArrayList(Look.values()));

    Launcher(List<Sample> samples) {
        getStyleClass().add("sampler");
        getStylesheets().add(Sample.resource("launcher.css").toExternalForm());
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        setPrefSize(Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight() - ROOM_FOR_FRAME));
        HListbox list = listOf(samples);
        list.getSelectionModel().selectedItemProperty().subscribe(entry -> {
            if (entry != null && entry.getData() instanceof Sample chosen) {
                setCenter(pages.computeIfAbsent(chosen, Launcher::load));
            }
        });
        Scrolled scrolled = new Scrolled(list, "oe");
        VBox.setVgrow(scrolled, Priority.ALWAYS);
        VBox side = new VBox(scrolled, themeSwitch());
        side.setId("side");
        setLeft(side);
        sceneProperty().subscribe(scene -> {
            if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_RELEASED, this::keepAltFromMenus);
                list.requestFocus();
            }
        });
    }

    /** Shows a fault that has come to light while the present page was running. */
    void showFault(String fault) {
        ((Page) getCenter()).showFault(fault);
    }

    /** A heading is a disabled entry, which the keys skip and a click does not select. */
    private static HListbox listOf(List<Sample> samples) {
        HListbox list = new HListbox();
        list.setId("samples");
        list.setAccessibleText("Samples");
        list.configure("-takefocus", "1", "-activestyle", "none");
        ItemStyle heading = ItemStyle.of("-font", "System -11 bold", "-padx", 10, "-pady", 7, "-anchor", "sw");
        String group = null;
        for (Sample sample : samples) {
            if (!sample.group().equals(group)) {
                group = sample.group();
                list.insert(
                        "end",
                        Map.of("-text", group.toUpperCase(Locale.ROOT), "-state", "disabled", "-style", heading));
            }
            list.insert("end", Map.of("-text", sample.title(), "-data", sample));
        }
        list.getSelectionModel().select(1);
        list.activate(1);
        return list;
    }

    private Node themeSwitch() {
        themes.setId("theme");
        themes.setValue(Look.LIGHT);
        themes.setMaxWidth(Double.MAX_VALUE);
        themes.valueProperty().addListener((property, before, look) -> look.applyTo(getScene()));
        Label label = new Label("The_me");
        label.setMnemonicParsing(true);
        label.setLabelFor(themes);
        VBox box = new VBox(label, themes);
        box.setId("themes");
        return box;
    }

    /** A sample's menu bar does not see the M of Alt+M, and would take the release of Alt for a call to itself. */
    private void keepAltFromMenus(KeyEvent release) {
        if (release.getCode() == KeyCode.ALT && themes.isFocused()) {
            release.consume();
        }
    }

    private static Page load(Sample sample) {
        try {
            return new Page(sample);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
