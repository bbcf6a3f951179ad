package org.example.consumer;

import javafx.collections.FXCollections;
import org.tkfx.control.GridColumn;
import java.util.List;
import org.tkfx.control.TixTable;

import java.io.IOException;
import java.util.Collections;
import java.util.Objects;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.tkfx.control.EntryField;
import org.tkfx.control.Theme;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;

/** Uses the installed jars as a program would, and throws at the first thing that is not as documented. */
public final class Consumer extends Application {
    @Override
    public void start(Stage stage) throws IOException {
        showReadmeExample(stage);
        checkReadmeExample(stage.getScene());

        stage.setScene(new Scene(FXMLLoader.load(getClass().getResource("widgets.fxml"))));
        checkWidgets(stage.getScene());
        checkSkins(stage);

        boolean named = getClass().getModule().isNamed();
        checkTable(named);
        expect("TkFX is a module", named, TkControl.class.getModule().isNamed());
        expect("tkfx-x11 is found", named, ModuleLayer.boot().findModule("org.tkfx.x11").isPresent());
        System.out.println("All is as documented.");
        Platform.exit();
    }

    private void showReadmeExample(Stage stage) throws IOException {
        // From the README
    }

    private static void checkReadmeExample(Scene scene) {
        EntryField age = (EntryField) scene.lookup("#age");
        expect("the field is dark", true, colorOf(age).getBrightness() < 0.3);
        expect("the field's left", 10.0, age.getLayoutX());
        expect("the field's width", scene.getWidth() - 20, age.getWidth());
        Theme.DEFAULT.applyTo(scene);
        expect("the default field", Color.WHITE, colorOf(age));
    }

    private static void checkWidgets(Scene scene) {
        expect("the colour from the program's CSS", Color.GOLD, colorOf(scene.lookup("#entry")));
        for (String id : new String[] {"text", "listbox", "hlistbox", "tlist", "grid"}) {
            expect(id + " has the theme that the FXML names", true, scene.lookup("#" + id + ":dark") != null);
            expect(id + " is dark", true, colorOf(scene.lookup("#" + id)).getBrightness() < 0.3);
        }
        expect("the text", "Hello", ((TkText) scene.lookup("#text")).get("1.0", "1.end"));
        expect("the grid's option", "2", String.valueOf(((TixGrid) scene.lookup("#grid")).cget("-leftmargin")));
    }

    /** This module does not open its package, so only a getter can read a record on the module path. */
    private static void checkTable(boolean named) {
        record City(String name) {}
        GridColumn<City, String> byName = new GridColumn<>();
        byName.setProperty("name");
        TixTable<City> table = new TixTable<>(FXCollections.observableArrayList(new City("Oslo")));
        table.getColumns().addAll(List.of(byName, new GridColumn<>("", String.class, City::name)));
        StringBuilder reports = new StringBuilder();
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> reports.append(fault.getMessage()));
        expect("the cell by name", named ? "" : "Oslo", table.get(0, 1));
        Thread.currentThread().setUncaughtExceptionHandler(null);
        expect("the cell by a getter", "Oslo", table.get(1, 1));
        String advice = "add \"opens org.example.consumer to org.tkfx.controls;\"";
        expect("the advice in " + reports, named, reports.indexOf(advice) >= 0);
    }

    private void checkSkins(Stage stage) {
        TkEntry search = new TkEntry("0123456789".repeat(9));
        search.getStyleClass().add("clearable");
        TkListbox<Double> shares = new TkListbox<>();
        shares.getItems().setAll(Collections.nCopies(100, 1.0));
        shares.setSkin(new BarsSkin(shares));
        shares.setPrefHeight(400);
        VBox root = new VBox(search, shares);
        root.getStylesheets().add(getClass().getResource("widgets.css").toExternalForm());
        stage.setScene(new Scene(root));
        root.applyCss();
        root.autosize();
        root.layout();

        expect("the skin that CSS names", ClearableSkin.class, search.getSkin().getClass());
        Hyperlink cross = (Hyperlink) search.lookup(".hyperlink");
        search.see("end");
        expect("the text ends before the cross", true, search.bbox("end").getMaxX() <= cross.getLayoutX());
        cross.fire();
        expect("the text after a click on the cross", "", search.getText());

        int bars = ((Pane) shares.lookup(".viewport")).getChildren().size();
        expect("the bars reach the last row in view", shares.nearest(shares.getHeight()) + 1, bars);
        expect("the bars fill the real height", true, bars > shares.getPrefRowCount());
    }

    /** Returns the colour that is drawn near a widget's lower right corner. */
    private static Color colorOf(Node widget) {
        var picture = widget.snapshot(null, null);
        return picture.getPixelReader().getColor((int) picture.getWidth() - 12, (int) picture.getHeight() - 12);
    }

    private static void expect(String what, Object expected, Object actual) {
        if (!Objects.equals(expected, actual)) {
            throw new AssertionError(what + ": expected " + expected + " but was " + actual);
        }
    }
}
