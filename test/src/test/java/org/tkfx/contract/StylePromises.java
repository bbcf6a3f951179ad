package org.tkfx.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.css.CssMetaData;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.layout.Region;
import org.tkfx.control.EntryField;
import org.tkfx.control.TList;
import org.tkfx.control.TextTag;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkListCell;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.layout.FormPane;
import org.tkfx.layout.Scrolled;
import org.tkfx.testing.Fx;

/** The names that a program's stylesheet can use, as lines of the listing. */
final class StylePromises {
    private static final Path ROOT = Path.of(System.getProperty("tkfx.root"));
    private static final Pattern PSEUDO_CLASS = Pattern.compile("getPseudoClass\\(\"([a-z-]+)\"\\)");
    private static final Pattern COLOUR_TOKEN = Pattern.compile("(-tk-color-[a-z-]+)\\s*:");

    private StylePromises() {}

    static Stream<String> all() {
        return Stream.of(
                        Library.controls().stream().flatMap(StylePromises::ofControl),
                        specialCases().flatMap(StylePromises::ofNode),
                        found("controls-fx/src/main/java", PSEUDO_CLASS).map(name -> "pseudo-class :" + name),
                        found("css/src/main/resources", COLOUR_TOKEN).map(name -> "colour " + name))
                .flatMap(lines -> lines);
    }

    private static Stream<String> ofControl(Class<? extends TkControl> type) {
        TkControl control = Library.create(type);
        Fixture.of(type).fill(control);
        return ofNode(control);
    }

    /** The panes, and the states that bring out the parts that a filled control lacks. */
    private static Stream<Node> specialCases() {
        FormPane form = new FormPane();
        form.setAttachmentsVisible(true);
        TkText text = new TkText();
        text.getTags().add(new TextTag("NAME"));
        TixGrid grid = new TixGrid();
        grid.anchorSet(1, 1);
        grid.dragsiteSet(1, 2);
        grid.dropsiteSet(1, 3);
        TixGrid selected = new TixGrid();
        selected.anchorSet(1, 1);
        selected.selectionSet(1, 1);
        EntryField field = new EntryField();
        field.setHelpText("help");
        field.setLeading(new Region());
        field.setTrailing(new Region());
        return Stream.of(form, new Scrolled(), text, grid, selected, field, listWithCells(), emptyList());
    }

    private static Node listWithCells() {
        TkListbox<String> list = new TkListbox<>();
        list.setCellFactory(listbox -> new TkListCell<>() {});
        list.insert("end", "item");
        list.editSet(0);
        return list;
    }

    private static Node emptyList() {
        TList list = new TList();
        list.setPlaceholderText("empty");
        return list;
    }

    private static Stream<String> ofNode(Node widget) {
        Fx.show(widget);
        widget.requestFocus();
        Fx.layout();
        List<String> lines = new ArrayList<>();
        collect(widget, widget.getClass().getSimpleName(), lines);
        return lines.stream();
    }

    /** Notes a node's style classes and CSS properties under its selector, and then those of its parts. */
    private static void collect(Node node, String selector, List<String> lines) {
        node.getStyleClass().forEach(name -> lines.add("class " + selector + ": ." + name));
        boolean nested = selector.contains(" ") && node instanceof Control;
        if (nested) {
            // A control inside another is JavaFX's, or is listed under its own name.
            return;
        }
        node.getCssMetaData().stream()
                .filter(property -> !isJavaFxs(property))
                .forEach(property -> lines.add("css " + selector + ": " + property.getProperty()));
        if (node instanceof Parent parent) {
            String path = !selector.contains(" ")
                    ? selector
                    : selector.replaceFirst(
                            "(> )?\\*$",
                            node.getStyleClass().isEmpty()
                                    ? ""
                                    : "$1." + node.getStyleClass().get(0));
            String child = path.endsWith(" ") ? path + "*" : path + " > *";
            parent.getChildrenUnmodifiable().forEach(part -> collect(part, child, lines));
        }
    }

    private static boolean isJavaFxs(CssMetaData<?, ?> property) {
        return property.getClass().getName().startsWith("javafx.")
                && !property.getProperty().startsWith("-tk-");
    }

    private static Stream<String> found(String folder, Pattern pattern) {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                pattern.matcher(Files.readString(file)).results().forEach(match -> names.add(match.group(1)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names.stream();
    }
}
