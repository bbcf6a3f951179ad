package org.tkfx.platform;

import static javafx.scene.AccessibleAttribute.BOUNDS;
import static javafx.scene.AccessibleAttribute.CHILDREN;
import static javafx.scene.AccessibleAttribute.COLUMN_AT_INDEX;
import static javafx.scene.AccessibleAttribute.DISABLED;
import static javafx.scene.AccessibleAttribute.FOCUS_ITEM;
import static javafx.scene.AccessibleAttribute.HEADER;
import static javafx.scene.AccessibleAttribute.HORIZONTAL_SCROLLBAR;
import static javafx.scene.AccessibleAttribute.INDEX;
import static javafx.scene.AccessibleAttribute.LABELED_BY;
import static javafx.scene.AccessibleAttribute.ROLE;
import static javafx.scene.AccessibleAttribute.ROW_AT_INDEX;
import static javafx.scene.AccessibleAttribute.SELECTED;
import static javafx.scene.AccessibleAttribute.TEXT;
import static javafx.scene.AccessibleAttribute.VALUE;
import static javafx.scene.AccessibleAttribute.VERTICAL_SCROLLBAR;
import static javafx.scene.AccessibleAttribute.VISIBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tkfx.platform.Reader.ask;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.EditableList;
import org.tkfx.control.ItemView;
import org.tkfx.control.ListBase;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TixTable;
import org.tkfx.control.TkScrollbar;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.State;
import org.tkfx.event.CellEvent;
import org.tkfx.event.ItemEvent;
import org.tkfx.layout.Scrolled;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class SpokenItemsTest {
    @ParameterizedTest
    @EnumSource(Filled.class)
    void aReaderSelectsAddsAndRemovesInViewAndOutOfIt(Filled kind) {
        ItemView view = kind.show();
        int[] events = {0};
        view.addEventHandler(CellEvent.SELECT, event -> events[0]++);
        view.addEventHandler(ItemEvent.SELECT, event -> events[0]++);

        Reader.select(view, 2);
        Reader.addToSelection(view, 400);
        Reader.addToSelection(view, 5);
        assertThat(Filled.selectedRows(view)).containsExactly(2, 5, 400);
        assertThat((Node) ask(view, FOCUS_ITEM)).isSameAs(Reader.item(view, 5));
        Reader.removeFromSelection(view, 2);
        assertThat(Filled.selectedRows(view)).containsExactly(5, 400);
        assertThat((Boolean) ask(Reader.item(view, 400), SELECTED)).isTrue();
        Reader.select(view, 7);
        assertThat(Filled.selectedRows(view)).containsExactly(7);
        Reader.removeFromSelection(view, 7);
        assertThat(Filled.selectedRows(view)).isEmpty();
        assertThat(events[0]).isEqualTo(6);
    }

    @ParameterizedTest
    @EnumSource(Filled.class)
    void aSelectionThatIsTooLongToTellKeepsItsRest(Filled kind) {
        ItemView view = kind.show();
        view.keyBindings().invoke("selectAll");

        Reader.removeFromSelection(view, 3);
        assertThat(Filled.selectedRows(view)).hasSize(Filled.ROWS - 1).doesNotContain(3);
        Reader.addToSelection(view, 3);
        assertThat(Filled.selectedRows(view)).hasSize(Filled.ROWS);
    }

    @ParameterizedTest
    @EnumSource(Filled.class)
    void aReaderIsHeldToTheSelectModeAndTheState(Filled kind) {
        ItemView view = kind.show();
        view.setSelectMode(SelectMode.BROWSE);

        Reader.select(view, 2);
        Reader.addToSelection(view, 4);
        assertThat(Filled.selectedRows(view)).containsExactly(4);
        assertThat((Boolean) ask(view, DISABLED)).isFalse();

        view.setState(State.DISABLED);
        Reader.select(view, 6);
        assertThat(Filled.selectedRows(view)).containsExactly(4);
        assertThat(List.<Boolean>of(ask(view, DISABLED), ask(Reader.item(view, 6), DISABLED)))
                .containsOnly(true);
    }

    @ParameterizedTest
    @EnumSource(Filled.class)
    void aNodeThatAReaderHoldsFollowsItsItemIntoViewAndOut(Filled kind) {
        ItemView view = kind.show();
        Bounds window = ask(view, BOUNDS);
        Node first = Reader.item(view, 0);
        Node far = Reader.item(view, 400);
        assertThat(Reader.<Bounds>ask(far, BOUNDS).getMinY()).isGreaterThan(window.getMaxY());

        view.executeAccessibleAction(AccessibleAction.SHOW_ITEM, far);
        Fx.layout();

        Bounds box = ask(far, BOUNDS);
        assertThat(window.contains(box.getMinX() + 1, box.getCenterY())).isTrue();
        assertThat(Reader.<Bounds>ask(first, BOUNDS).getMaxY()).isLessThan(window.getMinY());
        assertThat(List.<String>of(ask(first, TEXT), ask(far, TEXT))).containsExactly("item 0", "item 400");
        assertThat(Filled.selectedRows(view)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Filled.class)
    void theItemUnderThePointerIsFoundAndStillTakesClicks(Filled kind) {
        ItemView view = kind.show();
        Reader.item(view, 0);
        view.yviewScroll(2, ScrollUnit.UNITS);
        Fx.layout();
        Node[] picked = new Node[1];
        view.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                press -> picked[0] = press.getPickResult().getIntersectedNode());

        Point2D middle = Filled.middleOf(view, 5);
        User.click(view, middle.getX(), middle.getY());

        assertThat(picked[0]).isSameAs(Reader.item(view, 5));
        assertThat(Filled.selectedRows(view)).containsExactly(5);
    }

    @ParameterizedTest
    @EnumSource(Filled.class)
    void aReaderScrollsAViewThatHasNoScrollbar(Filled kind) {
        ItemView view = kind.show();
        Node bar = ask(view, VERTICAL_SCROLLBAR);
        assertThat(List.<Object>of(ask(bar, ROLE), ask(bar, VISIBLE), ask(bar, VALUE)))
                .containsExactly(AccessibleRole.SCROLL_BAR, true, 0.0);
        assertThat((Boolean) ask(ask(view, HORIZONTAL_SCROLLBAR), VISIBLE))
                .isEqualTo(!view.xview().showsAll());

        bar.executeAccessibleAction(AccessibleAction.BLOCK_INCREMENT);
        assertThat(Filled.rowsScrolled(view)).isBetween(5L, 20L);
        bar.executeAccessibleAction(AccessibleAction.SET_VALUE, 1.0);
        assertThat(view.yview().last()).isOne();
        assertThat((Double) ask(bar, VALUE)).isCloseTo(1, within(1e-9));
    }

    @Test
    void aViewNamesTheScrollbarBesideIt() {
        ItemView list = Filled.LISTBOX.create();
        Scrolled scrolled = new Scrolled(list, "e");
        Fx.show(scrolled);

        assertThat((Node) ask(list, VERTICAL_SCROLLBAR))
                .isInstanceOf(TkScrollbar.class)
                .isIn(scrolled.getChildrenUnmodifiable());
    }

    @ParameterizedTest
    @EnumSource(Filled.class)
    void theMenuOfAnItemIsAboutThatItem(Filled kind) {
        ItemView view = kind.show();
        List<List<Integer>> asked = new ArrayList<>();
        view.setOnContextMenuRequested(request -> asked.add(Filled.selectedRows(view)));

        Reader.item(view, 300).executeAccessibleAction(AccessibleAction.SHOW_MENU);

        assertThat(asked).containsExactly(List.of(300));
    }

    @ParameterizedTest
    @EnumSource(Filled.class)
    void aMacSelectsByRows(Filled kind) {
        ItemView view = kind.show();
        int first = view instanceof TixGrid ? 1 : 0;
        Node row = ask(view, ROW_AT_INDEX, first + 300);
        assertThat(List.<Object>of(ask(row, INDEX), ask(row, SELECTED))).containsExactly(first + 300, false);

        view.executeAccessibleAction(
                AccessibleAction.SET_SELECTED_ITEMS,
                FXCollections.observableArrayList(ask(view, ROW_AT_INDEX, first + 2), row));

        assertThat(Filled.selectedRows(view)).containsExactly(2, 300);
        assertThat((Boolean) ask(row, SELECTED)).isTrue();
        assertThat((Node) ask(view, ROW_AT_INDEX, 1_000_000)).isNull();
    }

    @Test
    void aTableHasRowsColumnsAndAHeader() {
        ItemView table = Filled.TABLE.show();
        Node row = ask(table, ROW_AT_INDEX, 301);
        Node column = ask(table, COLUMN_AT_INDEX, 1);

        assertThat(List.<Object>of(ask(row, ROLE), ask(column, ROLE)))
                .containsExactly(AccessibleRole.TABLE_ROW, AccessibleRole.TABLE_COLUMN);
        assertThat(textsOfChildren(row)).containsExactly("1", "item 300");
        assertThat(textsOfChildren(ask(table, HEADER))).containsExactly("count", "name");
        assertThat(List.<Object>of(ask(column, INDEX), ask(column, TEXT), ask(ask(column, HEADER), TEXT)))
                .containsExactly(1, "name", "name");
    }

    @Test
    void aTableWithNoRecordHasItsHeadingsAlone() {
        TixTable<?> table = (TixTable<?>) Filled.TABLE.show();
        table.anchorSet(1, 3);

        table.setFilter(record -> false);

        assertThat((Integer) ask(table, AccessibleAttribute.ROW_COUNT)).isOne();
        assertThat((Node) ask(table, FOCUS_ITEM)).isNull();
    }

    @Test
    void theEditorThatAnInputMethodOpensIsWhatTheReaderFollows() {
        TixGrid grid = (TixGrid) Typed.GRID.showAbove(new Label()).control();

        Events.compose(grid, "", "你好");

        assertThat((String) ask(ask(grid, FOCUS_ITEM), TEXT)).isEqualTo("你好");
    }

    @Test
    void aCellsEditorIsNamedByItsHeadingUnlessTheProgramNamesIt() {
        TixGrid grid = (TixGrid) Filled.GRID.show();
        grid.setRow(1, 0, List.of("Part", "Price"));
        assertThat((Node) ask(grid.getEditor(), LABELED_BY)).isNull();

        grid.editSet(2, 3);
        assertThat((String) ask(ask(grid.getEditor(), LABELED_BY), TEXT)).isEqualTo("Price");

        Label own = new Label("Value");
        own.setLabelFor(grid.getEditor());
        assertThat((Node) ask(grid.getEditor(), LABELED_BY)).isSameAs(own);
    }

    @ParameterizedTest
    @EnumSource(names = {"LISTBOX", "HLISTBOX", "TLIST"})
    void anItemsEditorIsNamedAsItsListIs(Filled kind) {
        EditableList<?> list = (EditableList<?>) kind.show();
        Label name = new Label("Parts");
        name.setLabelFor(list);

        assertThat((Node) ask(list.getEditor(), LABELED_BY)).isSameAs(name);
    }

    @Test
    void aHeadingSelectsNoRecord() {
        ItemView table = Filled.TABLE.show();
        Reader.select(table, 3);

        Reader.select(table, -1);

        assertThat(Filled.selectedRows(table)).containsExactly(3);
    }

    @ParameterizedTest
    @EnumSource(names = {"LISTBOX", "HLISTBOX", "TLIST"})
    void aNodeWhoseItemIsGoneIsHarmless(Filled kind) {
        ListBase<?> list = (ListBase<?>) kind.show();
        Node gone = Reader.item(list, 400);
        list.delete(10, "end");

        Stream.of(TEXT, BOUNDS, SELECTED, AccessibleAttribute.HELP).forEach(gone::queryAccessibleAttribute);
        gone.executeAccessibleAction(AccessibleAction.FIRE);
        list.executeAccessibleAction(AccessibleAction.SHOW_ITEM, gone);
        list.executeAccessibleAction(AccessibleAction.SET_SELECTED_ITEMS, FXCollections.observableArrayList(gone));

        assertThat((String) ask(gone, TEXT)).isNull();
        assertThat(list.curselection()).isEmpty();
    }

    private static List<String> textsOfChildren(Node parent) {
        return Reader.<List<Node>>ask(parent, CHILDREN).stream()
                .<String>map(cell -> ask(cell, TEXT))
                .toList();
    }
}
