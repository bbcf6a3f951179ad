package org.tkfx.scenebuilder;

import static org.tkfx.scenebuilder.Misfits.attempt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixGrid;

/** The commands on one grid's columns. Each changes the document in one step that Undo takes back. */
final class ColumnMenu {
    private static final String LIST = "kit.fxom.FXOMPropertyC";
    private static final String COLUMNS = "columns";
    private static final String CHOICES = "choices";
    private static final double CHOICES_HEIGHT = 200;

    private final Foreign editor;
    private final Foreign owner;
    private final Foreign document;
    private final List<Foreign> elements;

    /** Takes the grid's element in the document. */
    ColumnMenu(Foreign editor, Foreign owner) {
        this.editor = editor;
        this.owner = owner;
        document = editor.call("getFxomDocument");
        elements = elementsOf(owner);
    }

    /** Returns the elements that declare a grid's columns. */
    static List<Foreign> elementsOf(Foreign grid) {
        Foreign columns = grid.is("kit.fxom.FXOMInstance") ? propertyOf(grid, COLUMNS) : new Foreign(null);
        return columns.is(LIST) ? columns.call("getValues").elements() : List.of();
    }

    /** Returns the commands, and then an item that selects each column, since not all are in view. */
    List<MenuItem> items(TixGrid grid, Foreign selected) {
        int at = elements.indexOf(selected);
        int last = elements.size() - 1;
        List<MenuItem> items = new ArrayList<>(List.of(
                command("Add Column", true, () -> insert("Add Column", blank(), at < 0 ? -1 : at + 1)),
                command("Duplicate Column", at >= 0, () -> insert("Duplicate Column", copyOf(selected), at + 1)),
                command("Move Left", at > 0, () -> move(selected, selected, elements.get(at - 1))),
                command("Move Right", at >= 0 && at < last, () -> move(selected, elements.get(at + 1), selected))));
        if (selected.built() instanceof GridColumn<?, ?> column) {
            boolean texts = column.getChoices().stream().allMatch(String.class::isInstance);
            items.add(command("Choices…", texts, () -> askForChoices(selected, column)));
        }
        items.add(new SeparatorMenuItem());
        for (Foreign element : elements) {
            if (element.built() instanceof GridColumn<?, ?> column) {
                RadioMenuItem item = new RadioMenuItem(Headings.nameOf(grid, column));
                item.setMnemonicParsing(false);
                item.setSelected(element.equals(selected));
                item.setOnAction(chosen -> editor.call("getSelection").call("select", element));
                items.add(item);
            }
        }
        return items;
    }

    private static MenuItem command(String text, boolean possible, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setDisable(!possible);
        item.setOnAction(chosen -> attempt("the columns", action));
        return item;
    }

    private Foreign blank() {
        Foreign column = Foreign.type("kit.fxom.FXOMInstance").create(document, GridColumn.class);
        Foreign.type("kit.fxom.FXOMPropertyT")
                .create(document, nameOf("text"), "Column " + (elements.size() + 1))
                .call("addToParentInstance", -1, column);
        return column;
    }

    private Foreign copyOf(Foreign column) {
        return Foreign.type("kit.fxom.FXOMCloner").create(document).call("clone", column);
    }

    private void insert(String description, Foreign column, int index) {
        Foreign columns = propertyOf(owner, COLUMNS);
        List<Foreign> steps = columns.is(LIST)
                ? List.of(job("AddPropertyValueJob").create(column, columns, index, editor))
                : replacing(owner, COLUMNS, List.of(column));
        push(description, steps, column);
    }

    private void move(Foreign selected, Foreign column, Foreign before) {
        push("Move Column", List.of(job("ReIndexObjectJob").create(column, before, editor)), selected);
    }

    /** A row of the Inspector would write an attribute, in which a comma splits a choice and "$5" fails to load. */
    private void askForChoices(Foreign element, GridColumn<?, ?> column) {
        List<String> before = column.getChoices().stream().map(Object::toString).toList();
        TextArea lines = new TextArea(String.join("\n", before));
        lines.setPrefColumnCount(24);
        // With only a preferred height, the dialog opens two lines high.
        lines.setMinHeight(CHOICES_HEIGHT);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(editor.call("getOwnerWindow").as());
        dialog.setTitle("Choices");
        dialog.setHeaderText("Two or more choices, one a line");
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(lines);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        // Scene Builder takes a lone element for a text, and then fails to reload the document.
        dialog.getDialogPane()
                .lookupButton(ButtonType.OK)
                .disableProperty()
                .bind(lines.textProperty().map(text -> choicesIn(text).size() == 1));
        Platform.runLater(lines::requestFocus);
        boolean accepted = dialog.showAndWait().filter(ButtonType.OK::equals).isPresent();
        List<String> after = choicesIn(lines.getText());
        if (accepted && !after.equals(before)) {
            List<Foreign> choices = after.stream().map(this::textElement).toList();
            push("Set Choices", replacing(element, CHOICES, choices), element);
        }
    }

    private static List<String> choicesIn(String text) {
        return text.lines().filter(line -> !line.isBlank()).toList();
    }

    private Foreign textElement(String text) {
        Foreign element = Foreign.type("kit.fxom.FXOMInstance").create(document, String.class);
        element.call("setFxValue", text);
        return element;
    }

    /** Returns the steps that give a list property these elements and no others. */
    private List<Foreign> replacing(Foreign element, String name, List<Foreign> values) {
        List<Foreign> steps = new ArrayList<>();
        Foreign old = propertyOf(element, name);
        if (old.object() != null) {
            steps.add(job("RemovePropertyJob").create(old, editor));
        }
        if (!values.isEmpty()) {
            Foreign list = Foreign.type(LIST).create(document, nameOf(name));
            values.forEach(value -> value.call("addToParentProperty", -1, list));
            steps.add(job("AddPropertyJob").create(list, element, -1, editor));
        }
        return steps;
    }

    private void push(String description, List<Foreign> steps, Foreign selected) {
        Foreign batch = Foreign.type("kit.editor.job.BatchJob").create(editor, description);
        steps.forEach(step -> batch.call("addSubJob", step));
        batch.call("addSubJob", job("UpdateSelectionJob").create(selected, editor));
        editor.call("getJobManager").call("push", batch);
    }

    private static Foreign job(String name) {
        return Foreign.type("kit.editor.job.atomic." + name);
    }

    private static Foreign nameOf(String property) {
        return Foreign.type("kit.metadata.util.PropertyName").create(property);
    }

    private static Foreign propertyOf(Foreign element, String name) {
        return new Foreign(
                element.call("getProperties").<Map<?, ?>>as().get(nameOf(name).object()));
    }
}
