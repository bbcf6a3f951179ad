package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tkfx.internal.list.Lists.drawnTexts;
import static org.tkfx.internal.list.Lists.numbers;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkListCell;
import org.tkfx.control.TkListbox;
import org.tkfx.control.skin.TkListboxSkin;
import org.tkfx.core.value.State;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class TkListCellTest {
    private static final double HEIGHT = 202;

    private static TkListbox<Integer> texts(int count) {
        return sized(Cells.filled(numbers(count), (cell, item) -> cell.setText("#" + item)));
    }

    private static TkListbox<Integer> varied(int count) {
        return sized(Cells.filled(numbers(count), (cell, item) -> {
            cell.setText("#" + item);
            cell.setPrefHeight(heightOf(item));
        }));
    }

    private static double heightOf(int item) {
        return 20 + item * 7919L % 53;
    }

    private static <T> TkListbox<T> sized(TkListbox<T> list) {
        list.setPrefSize(300, HEIGHT);
        return list;
    }

    private static List<String> states(Node cell) {
        return cell.getPseudoClassStates().stream()
                .map(PseudoClass::getPseudoClassName)
                .toList();
    }

    private static void assertWhollyInView(TkListbox<?> list, int index) {
        Bounds box = Cells.at(list, index).getBoundsInParent();
        assertThat(box.getMinY()).isGreaterThanOrEqualTo(0);
        assertThat(box.getMaxY()).isLessThanOrEqualTo(HEIGHT - 2);
    }

    @Test
    void onlyTheViewHasCells() {
        TkListbox<Integer> list = texts(1_000_000);
        list.setFixedCellSize(40);
        Fx.show(list);
        List<TkListCell<?>> first = Cells.all(list);
        list.yview(654_321);

        assertThat(Cells.shown(list))
                .extracting(TkListCell::getText)
                .containsExactly("#654321", "#654322", "#654323", "#654324", "#654325");
        assertThat(Cells.all(list)).containsExactlyInAnyOrderElementsOf(first);
        assertThat(Cells.shown(list))
                .allMatch(cell -> cell.getHeight() == 40 && cell.getWidth() == 298 && list.equals(cell.getListbox()));
        assertThat(list.xview().showsAll()).isTrue();
    }

    @Test
    void aFixedSizeCountsTowardsThePreferredHeight() {
        TkListbox<Integer> list = numbers(3);
        list.configure("-fixedcellsize", 40, "-height", 4);
        Fx.show(list);
        assertThat(list.getHeight()).isEqualTo(162);
    }

    @Test
    void aScrollByOneRowUpdatesOneCell() {
        List<Integer> updated = new ArrayList<>();
        TkListbox<Integer> list = sized(Cells.filled(numbers(100), (cell, item) -> updated.add(item)));
        list.setFixedCellSize(40);
        Fx.show(list);
        updated.clear();
        list.yview(1);
        Fx.layout();
        assertThat(updated).containsExactly(5);
    }

    @Test
    void cellsHaveTheirStates() {
        TkListbox<Integer> list = texts(5);
        Fx.show(list, new Button());
        list.requestFocus();
        list.getSelectionModel().select(1);

        assertThat(states(Cells.at(list, 0))).contains("even").doesNotContain("selected", "focused");
        assertThat(states(Cells.at(list, 1))).contains("odd", "selected", "focused");
        assertThat(Cells.at(list, 1).getTextFill()).isEqualTo(list.getSelectForeground());
        assertThat(Cells.at(list, 0).getTextFill()).isEqualTo(list.getForeground());

        User.push(KeyCode.TAB);
        assertThat(Cells.at(list, 1).isFocused()).isFalse();
        assertThat(list.isFocusWithin()).isFalse();
    }

    @Test
    void aStyleClassFromAnUpdateShowsInTheSameFrame() {
        TkListbox<Integer> list =
                sized(Cells.filled(numbers(100), (cell, item) -> cell.setStyle(item == 50 ? "-fx-padding: 30" : "")));
        Fx.show(list);
        list.yview(50);
        list.layout();
        assertThat(list.bbox(50).orElseThrow().getHeight()).isGreaterThan(60);
    }

    @Test
    void theListsFontAndColoursReachItsCells() {
        TkListbox<Integer> list = texts(5);
        list.configure("-font", "Courier -21 bold", "-fg", "red", "-selectforeground", "yellow");
        list.selectionSet(1);
        Fx.show(list);

        assertThat(Cells.at(list, 0).getFont().getSize()).isEqualTo(21);
        assertThat(Cells.at(list, 0).getFont().getName())
                .isEqualTo(list.getFont().getName());
        assertThat(Cells.at(list, 0).getTextFill()).isEqualTo(Color.RED);
        assertThat(Cells.at(list, 1).getTextFill()).isEqualTo(Color.YELLOW);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rowsOfAnyHeightLieEdgeToEdgeAndCanAllBeReached(boolean smooth) {
        TkListbox<Integer> list = varied(100_000);
        list.setSmoothScrolling(smooth);
        Fx.show(list);
        Random random = new Random(1);
        for (int index : IntStream.concat(IntStream.of(99_999, 0), random.ints(30, 0, 100_000))
                .toArray()) {
            list.see(index);
            assertWhollyInView(list, index);
            double y = Cells.shown(list).get(0).getLayoutY();
            for (TkListCell<?> cell : Cells.shown(list)) {
                assertThat(List.of(cell.getLayoutY(), cell.getHeight())).containsExactly(y, heightOf(cell.getIndex()));
                y += cell.getHeight();
            }
        }
        list.yviewMoveto(1);
        assertWhollyInView(list, 99_999);
        assertThat(list.yview().last()).isOne();
        assertThat(Cells.all(list)).hasSizeLessThan(20);
    }

    @Test
    void theKeysKeepTheCursorWhollyInView() {
        TkListbox<Integer> list = varied(10_000);
        Fx.show(list);
        list.getSelectionModel().select(0);
        for (KeyCode key : List.of(
                KeyCode.PAGE_DOWN,
                KeyCode.PAGE_DOWN,
                KeyCode.DOWN,
                KeyCode.END,
                KeyCode.PAGE_UP,
                KeyCode.PAGE_UP,
                KeyCode.UP)) {
            int before = list.index("active");
            Events.key(list, key);
            assertThat(list.index("active")).isNotEqualTo(before);
            assertWhollyInView(list, list.index("active"));
        }
    }

    @Test
    void aScrollBeforeTheFirstFrameCountsTheCells() {
        TkListbox<Integer> list = varied(1000);
        list.see("end");
        Fx.show(list);
        assertWhollyInView(list, 999);
    }

    @Test
    void aListThatFitsItsRowsGrowsToTheirCells() {
        TkListbox<Integer> list = Cells.filled(numbers(6), (cell, item) -> cell.setPrefHeight(50));
        list.setPrefRowCount(0);
        Fx.show(list);
        Fx.awaitRest();
        assertThat(list.getHeight()).isEqualTo(302);
    }

    @Test
    void aGraphicWrapsAtTheListsEdge() {
        TkListbox<Integer> list = sized(Cells.filled(numbers(2), (cell, item) -> {
            Label label = new Label("word ".repeat(20));
            label.setWrapText(true);
            cell.setGraphic(new HBox(new Rectangle(10, 10), new VBox(label)));
        }));
        Fx.show(list);
        double wide = Cells.at(list, 0).getHeight();
        list.setPrefWidth(150);

        assertThat(Cells.at(list, 0).getHeight()).isBetween(wide + 10, 3 * wide);
        assertThat(Cells.at(list, 0).getGraphic().getBoundsInParent().getMaxX()).isLessThan(150);
        Fx.awaitRest();
    }

    @Test
    void aCellThatGrowsByItselfMovesTheNext() {
        TkListbox<Integer> list = texts(5);
        Fx.show(list);
        Fx.awaitRest();
        Cells.at(list, 0).setPrefHeight(90);
        Fx.await("the row has grown", () -> list.bbox(0).orElseThrow().getHeight() == 90);
        assertThat(Cells.at(list, 1).getLayoutY()).isEqualTo(90);
    }

    @Test
    void aChangedItemIsShownAgain() {
        ObservableList<Task> tasks = Task.list(3);
        String[] suffix = {""};
        TkListbox<Task> list =
                Cells.filled(new TkListbox<>(tasks), (cell, task) -> cell.setText(task.name() + suffix[0]));
        Fx.show(list);
        suffix[0] = "!";
        tasks.get(1).name.set("renamed");
        assertThat(Cells.shown(list)).extracting(TkListCell::getText).containsExactly("task 0", "renamed!", "task 2");

        list.refresh();
        assertThat(Cells.shown(list)).extracting(TkListCell::getText).containsExactly("task 0!", "renamed!", "task 2!");
    }

    @Test
    void whatIsBoundToACellsItemIsShownAgainToo() {
        ObservableList<Task> tasks = Task.list(2);
        String[] suffix = {""};
        TkListbox<Task> list = new TkListbox<>(tasks);
        list.setCellFactory(listbox -> {
            TkListCell<Task> cell = new TkListCell<>() {};
            cell.textProperty().bind(cell.itemProperty().map(task -> task.name() + suffix[0]));
            return cell;
        });
        Fx.show(list);
        tasks.get(1).name.set("renamed");
        assertThat(Cells.shown(list)).extracting(TkListCell::getText).containsExactly("task 0", "renamed");

        suffix[0] = "!";
        list.refresh();
        assertThat(Cells.shown(list)).extracting(TkListCell::getText).containsExactly("task 0!", "renamed!");
    }

    @Test
    void aFieldThatComesWithTheItemKeepsTheFocusWhileItChangesThat() {
        TkListbox<Task> list = new TkListbox<>(Task.list(1));
        list.setCellFactory(listbox -> {
            TkListCell<Task> cell = new TkListCell<>() {};
            cell.graphicProperty().bind(cell.itemProperty().map(task -> {
                TextField field = new TextField();
                field.setOnKeyTyped(event -> task.name.set(task.name() + event.getCharacter()));
                return field;
            }));
            return cell;
        });
        Fx.show(list);
        User.click(Cells.at(list, 0).getGraphic());
        User.type("a");
        Fx.layout();
        User.type("b");
        assertThat(list.getItems().get(0).name()).isEqualTo("task 0ab");
    }

    @Test
    void aCellThatIsLockedOrDisabledIsNotEditedInViewOrOutOfIt() {
        TkListbox<Integer> list = sized(Cells.filled(numbers(100), (cell, item) -> {
            cell.setText("#" + item);
            cell.setEditable(item % 3 != 0);
            cell.setDisable(item % 3 == 1);
        }));
        Fx.show(list);
        assertThat(Stream.of(0, 1, 90, 91, 2, 92).map(list::editSet))
                .containsExactly(false, false, false, false, true, true);
    }

    @Test
    void theMenuKeyOpensTheMenuOfTheCursorsCellOrElseTheLists() {
        ContextMenu ofCell = new ContextMenu(new MenuItem("Reply"));
        ContextMenu ofList = new ContextMenu(new MenuItem("New"));
        TkListbox<Integer> list = sized(Cells.filled(numbers(100), (cell, item) -> {
            cell.setText("#" + item);
            cell.setContextMenu(item % 2 == 0 ? ofCell : null);
        }));
        list.setContextMenu(ofList);
        Fx.show(list);
        Runnable menuKey = () ->
                list.fireEvent(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 0, 0, true, null));
        list.activate(60);
        menuKey.run();
        Node cell = Cells.at(list, 60);
        assertThat(List.of(ofCell.isShowing(), ofList.isShowing())).containsExactly(true, false);
        assertThat(cell.contains(cell.screenToLocal(ofCell.getAnchorX(), ofCell.getAnchorY())))
                .isTrue();
        ofCell.hide();

        list.activate(61);
        menuKey.run();
        assertThat(List.of(ofCell.isShowing(), ofList.isShowing())).containsExactly(false, true);
        ofList.hide();
    }

    @Test
    void aCellStaysWithItsItemAndLetsGoOfOneThatIsGone() {
        TkListbox<Integer> list = texts(4);
        Fx.show(list);
        TkListCell<?> cell = Cells.at(list, 1);
        list.getItems().add(0, -1);
        assertThat(Cells.at(list, 2)).isSameAs(cell);
        FXCollections.sort(list.getItems(), Comparator.reverseOrder());
        assertThat(Cells.shown(list)).extracting(TkListCell::getText).containsExactly("#3", "#2", "#1", "#0", "#-1");
        assertThat(Cells.at(list, 2)).isSameAs(cell);

        list.getItems().clear();
        assertThat(Cells.all(list)).allMatch(each -> each.isEmpty() && each.getItem() == null && !each.isVisible());
    }

    @Test
    void anotherFactoryOrSkinTakesOver() {
        TkListbox<Integer> list = texts(2);
        Fx.show(list);
        TkListCell<?> old = Cells.at(list, 0);
        list.setSkin(new TkListboxSkin(list) {});
        assertThat(Cells.all(list)).hasSize(2).doesNotContain(old);
        assertThat(old.isEmpty()).isTrue();

        list.setCellFactory(null);
        assertThat(Cells.all(list)).isEmpty();
        assertThat(drawnTexts(list)).containsExactly("0", "1");
    }

    @Test
    void aClickOnACellSelectsAndOneOnItsButtonFires() {
        List<Integer> fired = new ArrayList<>();
        TkListbox<Integer> list = sized(Cells.filled(numbers(5), (cell, item) -> {
            Button button = new Button("Go");
            button.setOnAction(event -> fired.add(item));
            cell.setText("#" + item);
            cell.setGraphic(button);
        }));
        Fx.show(list);
        User.click(Cells.at(list, 1));
        User.click(Cells.at(list, 3).getGraphic());

        assertThat(list.curselection()).containsExactly(1);
        assertThat(fired).containsExactly(3);

        list.setState(State.DISABLED);
        User.click(Cells.at(list, 2).getGraphic());
        assertThat(fired).containsExactly(3);
    }

    @Test
    void tabVisitsTheControlsOfTheCursorsRowAlone() {
        List<String> fired = new ArrayList<>();
        TkListbox<Integer> list = sized(numbers(100));
        list.setCellFactory(listbox -> new TkListCell<>() {
            private final Button open = new Button("open");
            private final HBox buttons = new HBox(open, new TextField());

            @Override
            protected void updateItem(Integer item, boolean empty) {
                super.updateItem(item, empty);
                open.setOnAction(event -> fired.add("open " + item));
                setGraphic(empty ? null : buttons);
            }
        });
        Button after = new Button("after");
        Fx.show(list, after);
        list.requestFocus();
        list.getSelectionModel().select(2);
        List<Node> controls = ((HBox) Cells.at(list, 2).getGraphic()).getChildren();
        List<Node> visited = new ArrayList<>();
        for (int step = 0; step < 6; step++) {
            User.push(step < 3 ? new KeyCode[] {KeyCode.TAB} : new KeyCode[] {KeyCode.SHIFT, KeyCode.TAB});
            visited.add(list.getScene().getFocusOwner());
        }
        User.push(KeyCode.TAB);
        User.push(KeyCode.SPACE);

        assertThat(visited)
                .containsExactly(controls.get(0), controls.get(1), after, controls.get(1), controls.get(0), list);
        assertThat(fired).containsExactly("open 2");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aControlInACellTakesTheCursorAndLeavesTheListItsKeys(boolean slider) {
        TkListbox<Integer> list = sized(numbers(100));
        list.setEditable(true);
        Cells.filled(
                list,
                (cell, item) -> cell.setGraphic(
                        cell.getGraphic() != null ? cell.getGraphic() : slider ? new Slider() : new Button("b")));
        Fx.show(list, new Button("after"));
        User.click(Cells.at(list, 2).getGraphic());
        assertThat(list.index("active")).isEqualTo(2);
        User.push(KeyCode.ESCAPE);
        assertThat(list.isFocused()).isTrue();

        list.selectionSet(2);
        list.yview(50);
        User.push(KeyCode.TAB);
        assertThat(Cells.at(list, 2).getGraphic().isFocused()).isTrue();
        User.push(KeyCode.DOWN);
        assertThat(list.curselection()).containsExactly(3);
        User.push(KeyCode.TAB);
        User.push(KeyCode.F2);
        assertThat(list.getEditingIndex()).isEqualTo(3);
    }

    @Test
    void aCellThatForgetsItsSuperclassIsToldSo() {
        TkListbox<Integer> list = numbers(2);
        list.setCellFactory(listbox -> new TkListCell<>() {
            @Override
            protected void updateItem(Integer item, boolean empty) {
                setText("#" + item);
            }
        });
        assertThat(Fx.uncaughtDuring(() -> Fx.show(list)))
                .singleElement()
                .asString()
                .contains("super.updateItem");
        assertThat(drawnTexts(list)).containsExactly("0", "1");
    }

    @Test
    void whatIsTypedInACellGoesToItsOwnItem() {
        ObservableList<Task> tasks = Task.list(100);
        Task second = tasks.get(1);
        TkListbox<Task> list = sized(new TkListbox<>(tasks));
        list.setCellFactory(listbox -> new TkListCell<>() {
            private final TextField field = new TextField();

            {
                field.focusedProperty().addListener((property, before, now) -> {
                    if (!now) {
                        getItem().name.set(field.getText());
                    }
                });
            }

            @Override
            protected void updateItem(Task task, boolean empty) {
                super.updateItem(task, empty);
                field.setText(empty ? "" : task.name());
                setGraphic(empty ? null : field);
            }
        });
        Fx.show(list);
        User.click(Cells.at(list, 1).getGraphic());
        User.type("a");
        tasks.add(0, new Task("new"));
        Fx.layout();
        User.type("b");
        assertThat(Cells.at(list, 2).getItem()).isSameAs(second);
        list.yview(50);
        Fx.layout();

        assertThat(second.name()).isEqualTo("task 1ab");
        assertThat(tasks).filteredOn(task -> task.name().endsWith("b")).containsExactly(second);
        assertThat(list.isFocused()).isTrue();
    }

    @Test
    void aScreenReaderGetsTheCell() {
        TkListbox<Integer> list = sized(Cells.filled(
                numbers(100),
                (cell, item) -> cell.setGraphic(new VBox(new Label("title " + item), new Label("more")))));
        Fx.show(list);
        Node row = (Node) list.queryAccessibleAttribute(AccessibleAttribute.ITEM_AT_INDEX, 2);
        row.executeAccessibleAction(AccessibleAction.REQUEST_FOCUS);

        assertThat(row)
                .isSameAs(Cells.at(list, 2))
                .isSameAs(list.queryAccessibleAttribute(AccessibleAttribute.FOCUS_ITEM));
        assertThat(Stream.of(
                                AccessibleAttribute.ROLE,
                                AccessibleAttribute.TEXT,
                                AccessibleAttribute.INDEX,
                                AccessibleAttribute.SELECTED)
                        .map(row::queryAccessibleAttribute))
                .containsExactly(AccessibleRole.LIST_ITEM, "title 2, more", 2, true);
    }

    static Stream<Named<Consumer<TkListCell<Integer>>>> faults() {
        return Stream.of(
                Named.of("an update that throws", cell -> Fx.sneak(new IOException("no disk"))),
                Named.of("an endless height", cell -> cell.setPrefHeight(Double.MAX_VALUE)),
                Named.of(
                        "a layout that throws",
                        cell -> cell.setGraphic(new Pane() {
                            @Override
                            protected void layoutChildren() {
                                throw new IllegalStateException("no layout");
                            }
                        })));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aCellThatFailsCostsOneRowAndOneReport(Consumer<TkListCell<Integer>> fault) {
        TkListbox<Integer> list = sized(Cells.filled(numbers(100), (cell, item) -> {
            cell.setText("#" + item);
            if (item == 1) {
                fault.accept(cell);
            }
        }));
        List<Throwable> reports = Fx.uncaughtDuring(() -> {
            Fx.show(list);
            for (int top : List.of(50, 0, 1, 0)) {
                list.yview(top);
                Fx.layout();
            }
            Fx.awaitRest();
        });

        assertThat(reports).hasSize(1);
        assertThat(Cells.shown(list)).extracting(TkListCell::getText).startsWith("#0", "#2", "#3");
        assertThat(drawnTexts(list)).contains("1");
        Fx.requireLayout();
    }

    @ParameterizedTest
    @ValueSource(strings = {"throws", "null", "same"})
    void aFactoryThatFailsLeavesPlainRows(String way) {
        TkListbox<Integer> list = sized(numbers(3));
        TkListCell<Integer> only = new TkListCell<>() {};
        list.setCellFactory(listbox ->
                way.equals("throws") ? List.<TkListCell<Integer>>of().get(0) : way.equals("same") ? only : null);
        List<Throwable> reports = Fx.uncaughtDuring(() -> {
            Fx.show(list);
            list.refresh();
            Fx.layout();
        });

        assertThat(reports).hasSize(1);
        assertThat(drawnTexts(list)).contains("1", "2");
    }

    @Test
    void anUpdateMayChangeTheItems() {
        TkListbox<Integer> list = sized(numbers(30));
        Cells.filled(list, (cell, item) -> {
            cell.setText("#" + item);
            if (item == 2) {
                list.getItems().remove(1, 29);
            }
        });
        Fx.show(list);
        Fx.awaitRest();
        assertThat(Cells.shown(list)).extracting(TkListCell::getText).containsExactly("#0", "#29");
    }

    @Test
    void aListWithCellsIsCollectedWhileItsItemsLive() {
        ObservableList<Task> tasks = Task.list(5);
        VBox root =
                Fx.show(new Button(), Cells.filled(new TkListbox<>(tasks), (cell, task) -> cell.setText(task.name())));
        WeakReference<Node> list = new WeakReference<>(root.getChildren().remove(1));
        Fx.awaitCollected(list);
        assertThat(tasks).hasSize(5);
    }

    @Test
    void fxmlTakesTheFactoryFromTheController() {
        TkListbox<?> list = Fx.load(
                TkListbox.class,
                "<TkListbox texts='a, b' cellFactory='${controller.cells}'/>",
                Map.of(
                        "cells",
                        Cells.filled(new TkListbox<String>(), (cell, item) -> cell.setText(item + "!"))
                                .getCellFactory()));
        Fx.show(list);
        assertThat(Cells.shown(list)).extracting(TkListCell::getText).containsExactly("a!", "b!");
    }
}
