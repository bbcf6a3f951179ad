package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tkfx.internal.list.Lists.click;
import static org.tkfx.internal.list.Lists.drawnTexts;
import static org.tkfx.internal.list.Lists.hover;
import static org.tkfx.internal.list.Lists.middleOf;
import static org.tkfx.internal.list.Lists.numbers;
import static org.tkfx.internal.list.Lists.shown;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.util.converter.IntegerStringConverter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.EditableList;
import org.tkfx.control.HListbox;
import org.tkfx.control.TList;
import org.tkfx.control.TkListCell;
import org.tkfx.control.TkListbox;
import org.tkfx.core.TkException;
import org.tkfx.core.value.State;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.event.EditNotifyEvent;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class ListEditingTest {
    private static final String ABC = "editable='true' texts='alpha, beta, gamma'";

    private final List<String> events = new ArrayList<>();

    private static String message(Node list) {
        Fx.layout();
        Label label = (Label) list.lookup(".edit-message");
        return label.isVisible() ? label.getText() : "";
    }

    private static TkListbox<Task> tasks(ObservableList<Task> items) {
        TkListbox<Task> list = new TkListbox<>(items);
        list.setDisplayFactory(Task::display);
        list.setOnEditDone(event -> items.get(event.getRow()).name.set(event.getNewText()));
        Fx.show(list);
        return list;
    }

    private static Bounds editorBox(EditableList<?> list) {
        Fx.layout();
        return list.sceneToLocal(list.getEditor().localToScene(list.getEditor().getLayoutBounds()));
    }

    private void record(EditableList<?> list) {
        list.setOnEditNotify(event -> events.add("notify " + event.getRow()));
        list.setOnValidate(event -> events.add("validate " + event.getOldText() + " " + event.getNewText()));
        list.setOnEditDone(event ->
                events.add("done " + event.getRow() + " " + list.getItems().get(event.getRow())));
        list.setOnAction(event -> events.add("action"));
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void f2EditsTheCursorsItemAndEnterStoresIt(String kind) {
        EditableList<?> list = shown(kind, ABC);
        record(list);
        list.getSelectionModel().select(1);
        User.push(KeyCode.F2);
        assertThat(list.getEditingIndex()).isEqualTo(1);
        assertThat(editorBox(list).contains(middleOf(list, 1))).isTrue();
        User.type("new");
        User.push(KeyCode.ENTER);

        assertThat(list.getItems()).hasToString("[alpha, new, gamma]");
        assertThat(events).containsExactly("notify 1", "validate beta new", "done 1 new");
        assertThat(list.getEditingIndex()).isEqualTo(-1);
        assertThat(list.curselection()).containsExactly(1);
        assertThat(list.isFocused()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void escapeOrAnUntouchedTextStoresNothing(String kind) {
        EditableList<?> list = shown(kind, ABC);
        record(list);
        list.editSet(0);
        User.type("x");
        User.push(KeyCode.ESCAPE);
        list.editSet("end");
        User.push(KeyCode.ENTER);

        assertThat(list.getItems()).hasToString("[alpha, beta, gamma]");
        assertThat(events).containsExactly("notify 0", "notify 2");
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void onlyTheProgramEditsAListThatIsNotEditable(String kind) {
        EditableList<?> list = shown(kind, "texts='a, b'");
        list.getSelectionModel().select(0);
        User.push(KeyCode.F2);
        assertThat(list.getEditingIndex()).isEqualTo(-1);
        assertThat(list.editSet(1)).isTrue();

        list.editCancel();
        list.setOnEditNotify(EditNotifyEvent::reject);
        assertThat(list.editSet(1)).isFalse();
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void aSlowSecondClickEditsAndADoubleClickDoesNot(String kind) {
        EditableList<?> list = shown(kind, ABC);
        record(list);
        hover(list, 1);
        User.click(MouseButton.PRIMARY, 1);
        User.click(MouseButton.PRIMARY, 2);
        Fx.pause(700);
        assertThat(events).containsExactly("action");

        User.click(MouseButton.PRIMARY, 1);
        Fx.await("the editor opens", () -> list.getEditingIndex() == 1);
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void aClickGivesAnEditableListTheKeysAndDoesNotYetEdit(String kind) {
        EditableList<?> list = shown(kind, ABC);
        list.getSelectionModel().select(1);
        list.getScene().lookup(".button").requestFocus();
        hover(list, 1);
        User.click(MouseButton.PRIMARY, 1);
        Fx.pause(700);
        assertThat(list.getEditingIndex()).isEqualTo(-1);

        User.push(KeyCode.F2);
        assertThat(list.getEditingIndex()).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void aRefusedTextKeepsTheEditorOpenAndSaysWhy(String kind) {
        EditableList<?> list = shown(kind, ABC);
        list.setOnValidate(event -> {
            if (event.getNewText().equals("bad")) {
                event.reject("Not that");
            }
            event.correct(event.getNewText().toUpperCase(Locale.ROOT));
        });
        list.getSelectionModel().select(0);
        list.editSet(0);
        User.type("bad");
        User.push(KeyCode.ENTER);
        assertThat(message(list)).isEqualTo("Not that");
        assertThat(list.getEditor().queryAccessibleAttribute(AccessibleAttribute.HELP))
                .isEqualTo("Not that");

        hover(list, 2);
        User.click(MouseButton.PRIMARY, 1);
        assertThat(List.of(list.editSet(1), list.editApply())).containsExactly(false, false);
        assertThat(list.curselection()).containsExactly(0);

        User.push(KeyCode.END);
        User.type("ge");
        assertThat(message(list)).isEmpty();
        User.click(MouseButton.PRIMARY, 1);
        assertThat(list.getItems()).hasToString("[BADGE, beta, gamma]");
        assertThat(list.curselection()).containsExactly(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aLongMessageInALowListLeavesTheEditorToBeSeen(int row) {
        EditableList<?> list = shown("TkListbox", ABC + " prefRowCount='3'");
        list.setOnValidate(event -> event.reject("That will not do. ".repeat(20)));
        list.editSet(row);
        User.type("x");
        User.push(KeyCode.ENTER);
        Bounds message = Lists.outline(list, "edit-message").orElseThrow();
        Bounds editor = Lists.outline(list, "cell-editor").orElseThrow();
        assertThat(list.getLayoutBounds().contains(message)).isTrue();
        assertThat(Math.max(message.getMinY() - editor.getMaxY(), editor.getMinY() - message.getMaxY()))
                .as("the gap between them")
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void theFocusLeavingAppliesAndALockDropsOnlyARefusedText(String kind) {
        EditableList<?> list = shown(kind, ABC);
        list.getEditor().setRequired(true);
        list.editSet(0);
        User.type("one");
        User.click(list.getScene().lookup(".button"));
        list.editSet(1);
        User.type("two");
        list.setEditable(false);
        list.editSet(2);
        User.push(KeyCode.BACK_SPACE);
        User.push(KeyCode.ENTER);
        assertThat(message(list)).isEqualTo("Required");
        list.setState(State.DISABLED);

        assertThat(list.getItems()).hasToString("[one, two, gamma]");
        assertThat(list.getEditingIndex()).isEqualTo(-1);
        assertThat(list.editSet(0)).isFalse();
    }

    @Test
    void aRefusedTextSurvivesAVisitToAnotherControl() {
        EditableList<?> list = shown("TkListbox", ABC);
        list.setOnValidate(event -> event.reject(null));
        list.editSet(0);
        User.type("kept");
        User.click(list.getScene().lookup(".button"));
        assertThat(message(list)).isEqualTo("Not a valid entry");
        assertThat(list.getScene().getFocusOwner()).isInstanceOf(Button.class);

        User.push(KeyCode.SHIFT, KeyCode.TAB);
        assertThat(list.getEditor().isFocused()).isTrue();
        assertThat(list.getEditor().getText()).isEqualTo("kept");
    }

    @Test
    void theEditorsKeysCanBeBoundBeforeTheFirstEdit() {
        EditableList<?> list = shown("TkListbox", ABC);
        list.getEditor().keyBindings().bind("Tab", "cancelEdit");
        list.getEditor().keyBindings().bind("Down", "applyEdit");
        for (KeyCode key : List.of(KeyCode.TAB, KeyCode.DOWN)) {
            list.editSet(key == KeyCode.TAB ? 0 : 1);
            User.type("x");
            User.push(key);
        }
        assertThat(list.getItems()).hasToString("[alpha, x, gamma]");
    }

    @Test
    void closingTheWindowStoresTheText() {
        EditableList<?> list = shown("TkListbox", ABC);
        list.editSet(0);
        User.type("last");
        Fx.close();
        assertThat(list.getItems().get(0)).isEqualTo("last");
    }

    @Test
    void aHandlerThatThrowsHasRefused() {
        EditableList<?> list = shown("TkListbox", ABC);
        list.setOnValidate(event -> Fx.sneak(new IOException("no disk")));
        list.editSet(0);
        list.getEditor().setText("x");
        assertThat(Fx.uncaughtDuring(list::editApply)).hasSize(1);
        assertThat(list.getEditingIndex()).isZero();
        assertThat(list.getItems().get(0)).isEqualTo("alpha");
        list.editCancel();
    }

    @Test
    void theEditFollowsItsItemThroughInsertsSortingAndFiltering() {
        ObservableList<Task> source = Task.list(100);
        Task edited = source.get(0);
        FilteredList<Task> filtered = source.filtered(null);
        SortedList<Task> sorted = filtered.sorted(null);
        TkListbox<Task> list = tasks(sorted);
        list.editSet(0);
        User.type("a");
        filtered.setPredicate(task -> !task.name().endsWith("5"));
        source.add(0, new Task("first"));
        sorted.setComparator(Comparator.comparing(Task::name).reversed());
        assertThat(list.getEditingIndex()).isEqualTo(sorted.indexOf(edited)).isEqualTo(89);
        assertThat(editorBox(list).contains(middleOf(list, 89))).isTrue();
        User.type("b");
        User.push(KeyCode.ENTER);

        assertThat(source).filteredOn(task -> task.name().equals("ab")).containsExactly(edited);
    }

    @Test
    void theEditOutlivesScrollingAndAKeyBringsItBack() {
        TkListbox<Task> list = tasks(Task.list(100));
        list.editSet(2);
        User.type("a");
        list.yview(60);
        assertThat(list.getLayoutBounds().contains(editorBox(list))).isFalse();
        list.getItems().add(0, new Task("first"));
        assertThat(list.nearest(0)).isEqualTo(61);
        User.type("b");

        assertThat(editorBox(list).contains(middleOf(list, 3))).isTrue();
        assertThat(list.getEditor().getText()).isEqualTo("ab");
    }

    @ParameterizedTest
    @ValueSource(strings = {"remove", "set", "setAll", "other list"})
    void anEditWhoseItemIsGoneWritesToNoOther(String change) {
        ObservableList<Task> items = Task.list(3);
        TkListbox<Task> list = tasks(items);
        list.editSet(1);
        User.type("lost");
        switch (change) {
            case "remove" -> items.remove(1);
            case "set" -> items.set(1, new Task("task 1"));
            case "setAll" -> items.setAll(Task.list(3));
            default -> list.setItems(Task.list(3));
        }
        list.editApply();

        assertThat(list.getEditingIndex()).isEqualTo(-1);
        assertThat(list.getItems()).noneMatch(task -> task.name().equals("lost"));
        assertThat(list.isFocused()).isTrue();
    }

    @Test
    void aStringIsStoredThroughASortedListAndStaysSelected() {
        ObservableList<String> source = FXCollections.observableArrayList("b", "a", "c");
        TkListbox<String> list = new TkListbox<>(source.filtered(null).sorted());
        record(list);
        Fx.show(list);
        list.getSelectionModel().select(0);
        list.editSet(0);
        User.type("z");
        User.push(KeyCode.ENTER);

        assertThat(source).containsExactly("b", "z", "c");
        assertThat(list.curselection()).containsExactly(2);
        assertThat(events).endsWith("done 2 z");
    }

    @Test
    void aClickGoesToTheItemThatTheUserSawAlsoIfAHandlerSorts() {
        TkListbox<Task> list = tasks(Task.list(4).sorted(Comparator.comparing(Task::name)));
        list.editSet(0);
        User.type("z");
        click(list, 2);
        assertThat(list.selectedElements()).extracting(Task::name).containsExactly("task 2");
    }

    @Test
    void aClickThatEndsAnEditGoesToTheItemThatTheUserSaw() {
        TkListbox<String> list = new TkListbox<>(
                FXCollections.observableArrayList("a", "b", "c", "d").sorted());
        Fx.show(list);
        list.editSet(0);
        User.type("z");
        click(list, 2);
        assertThat(list.selectedElements()).containsExactly("c");
    }

    @Test
    void aConverterMakesTheNewItemOrRefuses() {
        TkListbox<Integer> list = numbers(3);
        list.setConverter(new IntegerStringConverter());
        Fx.show(list);
        list.editSet(1);
        list.getEditor().setText("x");
        assertThat(list.editApply()).isFalse();
        assertThat(message(list)).isEqualTo("Not a valid entry");

        list.getEditor().setText("42");
        assertThat(list.editApply()).isTrue();
        assertThat(list.getItems()).containsExactly(0, 42, 2);
    }

    @Test
    void anObjectIsLeftToTheProgramAndDrawnAgain() {
        ObservableList<Task> unreported = FXCollections.observableArrayList(Task.list(2));
        TList list = new TList();
        list.setItems(unreported, Task::display);
        list.setOnValidate(event -> unreported.get(event.getRow()).name.set(event.getNewText() + "!"));
        Fx.show(list);
        list.editSet(1);
        User.type("new");
        User.push(KeyCode.ENTER);
        assertThat(drawnTexts(list)).startsWith("task 0", "new!");
    }

    @Test
    void aHandlerMayStoreByReplacingTheItem() {
        TkListbox<Task> list = tasks(Task.list(2));
        list.setOnValidate(event -> list.getItems().set(event.getRow(), new Task(event.getNewText())));
        list.editSet(0);
        list.getEditor().setText("copy");
        assertThat(list.editApply()).isTrue();
        assertThat(drawnTexts(list)).startsWith("copy", "task 1");
    }

    @ParameterizedTest
    @CsvSource({"true, 2", "false, 0"})
    void anItemThatAHandlerPutsInPlaceStaysSelectedInAnyView(boolean sorted, int expected) {
        for (boolean whileValidating : List.of(false, true)) {
            ObservableList<Task> source = Task.list(3);
            ObservableList<Task> view =
                    sorted ? source.sorted(Comparator.comparing(Task::name)) : source.filtered(task -> true);
            TList tiles = new TList();
            tiles.setItems(view, Task::display);
            for (EditableList<?> list : List.of(tasks(view), tiles)) {
                source.set(0, new Task("task 0"));
                list.setOnEditDone(whileValidating ? null : event -> source.set(0, new Task(event.getNewText())));
                list.setOnValidate(whileValidating ? event -> source.set(0, new Task(event.getNewText())) : null);
                Fx.show(list);
                list.getSelectionModel().select(0);
                list.editSet(0);
                list.getEditor().setText("zebra");
                list.editApply();
                assertThat(list.curselection()).containsExactly(expected);
                assertThat(view.get(expected).name()).isEqualTo("zebra");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"press", "click"})
    void aNodeThatConsumesASlowSecondClickKeepsTheEditorShut(String consumed) {
        TkListbox<Task> list = Cells.filled(new TkListbox<>(Task.list(1)), (cell, task) -> {
            Rectangle star = new Rectangle(20, 20);
            star.addEventHandler(
                    consumed.equals("press") ? MouseEvent.MOUSE_PRESSED : MouseEvent.MOUSE_CLICKED, Event::consume);
            cell.setGraphic(star);
            cell.setText(task.name());
        });
        list.setEditable(true);
        list.selectionSet(0);
        Fx.show(list);
        list.requestFocus();
        User.click(Cells.at(list, 0).getGraphic());
        Fx.pause(700);
        assertThat(list.getEditingIndex()).isEqualTo(-1);

        User.click(Cells.at(list, 0));
        Fx.await("the editor opens", () -> list.getEditingIndex() == 0);
    }

    @Test
    void theEditorOfALongTextLeavesTheCheckBoxAndStartsAlikeEachTime() {
        ObservableList<Task> items = Task.list(2);
        items.forEach(task -> task.name.set("long ".repeat(50)));
        TkListbox<Task> list = tasks(items);
        list.setCheckFactory(task -> task.done);
        List<ViewFractions> views = new ArrayList<>();
        for (int row = 0; row < 2; row++) {
            list.editSet(row);
            assertThat(editorBox(list).getMinX())
                    .isGreaterThanOrEqualTo(
                            Lists.outline(list, "check-box").orElseThrow().getMaxX());
            views.add(list.getEditor().xview());
        }
        assertThat(views.get(1)).isEqualTo(views.get(0));
    }

    @Test
    void inACellTheEditorLiesOverTheMarkedNodeAndHasItsText() {
        TkListbox<Task> list = Cells.filled(new TkListbox<>(Task.list(100)), (cell, task) -> {
            Label name = new Label(task.name());
            name.getStyleClass().add("item-text");
            name.setFont(Font.font(17));
            VBox lines = new VBox(new Label("above"), name);
            HBox.setHgrow(lines, Priority.ALWAYS);
            cell.setGraphic(new HBox(new Rectangle(40, 40), lines, new Rectangle(50, 40)));
        });
        list.setFixedCellSize(60);
        list.setPrefWidth(300);
        Fx.show(list);
        list.editSet(70);
        assertThat(list.getEditor().getText()).isEqualTo("task 70");

        TkListCell<?> cell = Cells.at(list, 70);
        Node name = cell.lookup(".item-text");
        assertThat(editorBox(list).contains(list.sceneToLocal(name.localToScene(name.getLayoutBounds()))))
                .isTrue();
        assertThat(editorBox(list).getMinX()).isGreaterThan(40);
        assertThat(editorBox(list).getMaxX()).isLessThan(250);
        assertThat(list.getEditor().getFont()).isEqualTo(Font.font(17));
        assertThat(cell.isEditing()).isTrue();

        cell.cancelEdit();
        assertThat(list.getEditingIndex()).isEqualTo(-1);
        Cells.at(list, 69).startEdit();
        assertThat(list.getEditingIndex()).isEqualTo(69);
    }

    @Test
    void anEditThatBeginsBeforeTheWindowShowsGetsTheFocus() {
        TkListbox<Integer> list = numbers(100);
        list.editSet(80);
        Fx.show(new Button(), list);
        Fx.await("the editor has the focus", list.getEditor()::isFocused);
        assertThat(list.bbox(80)).isPresent();
    }

    @Test
    void whatHasNoTextOrDoesNotExistIsNotEdited() {
        HListbox list = new HListbox();
        list.insert(
                "end", Map.of("-text", "off", "-state", "disabled"), Map.of("-itemtype", "image", "-bitmap", "info"));
        assertThat(List.of(list.editSet(0), list.editSet(1))).containsExactly(false, false);
        assertThatThrownBy(() -> list.editSet(2))
                .isInstanceOf(TkException.class)
                .hasMessageContaining("from 0 to 1");
    }
}
