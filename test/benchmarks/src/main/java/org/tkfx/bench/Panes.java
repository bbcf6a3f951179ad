package org.tkfx.bench;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import net.miginfocom.layout.CC;
import org.tbee.javafx.scene.layout.MigPane;
import org.tkfx.control.TkEntry;
import org.tkfx.layout.FormPane;

/**
 * The panes under measurement. Each shares its room evenly among rows of children that draw nothing, or its width among
 * fields, which keep their height and so run on below the window.
 */
final class Panes {
    /** A pane with no rules to solve: it costs what JavaFX needs to move the children. */
    static final String FLOOR = "Pane";

    private static final int COLUMNS = 40;
    private static final int FIELD_COLUMNS = 10;

    private Panes() {}

    static Pane of(String name, int children) {
        return switch (name) {
            case "form" -> form(children);
            case "GridPane" -> grid(children, COLUMNS, any -> child());
            case "entries" -> grid(children, FIELD_COLUMNS, i -> new TkEntry("Entry " + i));
            case "TextField" -> grid(children, FIELD_COLUMNS, i -> new TextField("Entry " + i));
            case "MigPane" -> mig(children);
            case FLOOR -> bare(children);
            default -> throw new IllegalArgumentException("no pane named " + name);
        };
    }

    private static Pane form(int children) {
        FormPane pane = new FormPane();
        pane.formGrid(COLUMNS, children / COLUMNS);
        for (int i = 0; i < children; i++) {
            int x = i % COLUMNS;
            int y = i / COLUMNS;
            pane.form(child(), "-left", "%" + x, "-right", "%" + (x + 1), "-top", "%" + y, "-bottom", "%" + (y + 1));
        }
        return pane;
    }

    private static Pane grid(int children, int columns, IntFunction<Region> maker) {
        GridPane pane = new GridPane();
        for (int i = 0; i < children; i++) {
            Region child = maker.apply(i);
            child.setMaxWidth(Double.MAX_VALUE);
            GridPane.setHgrow(child, Priority.ALWAYS);
            GridPane.setVgrow(child, Priority.ALWAYS);
            pane.add(child, i % columns, i / columns);
        }
        return pane;
    }

    private static Pane mig(int children) {
        MigPane pane = new MigPane("fill, insets 0, gap 0, wrap " + COLUMNS);
        IntStream.range(0, children).forEach(i -> pane.add(child(), new CC().grow()));
        return pane;
    }

    private static Pane bare(int children) {
        int rows = children / COLUMNS;
        Pane pane = new Pane() {
            @Override
            protected void layoutChildren() {
                double width = getWidth() / COLUMNS;
                double height = getHeight() / rows;
                for (int i = 0; i < children; i++) {
                    int column = i % COLUMNS;
                    int row = i / COLUMNS;
                    Node child = getChildren().get(i);
                    child.resize(width, height);
                    child.setLayoutX(column * width);
                    child.setLayoutY(row * height);
                }
            }
        };
        IntStream.range(0, children).forEach(i -> pane.getChildren().add(child()));
        return pane;
    }

    private static Region child() {
        Region child = new Region();
        child.setPrefSize(10, 10);
        return child;
    }
}
