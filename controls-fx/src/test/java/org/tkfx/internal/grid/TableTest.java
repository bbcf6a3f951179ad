package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.GridCell;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixTable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SortKey;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

/** What the table's property test leaves out: faults, mouse and keys, and what a table must not do. */
@FxTest
class TableTest {
    private final ObservableList<Order> orders = FXCollections.observableArrayList(
            new Order(1, "Cedar", new BigDecimal("30.5")),
            new Order(2, "Alder", new BigDecimal("200")),
            new Order(3, "Birch", new BigDecimal("1.125")));
    private TixTable<Order> table;

    record Order(int id, String name, BigDecimal amount) {
        Order {
            if (amount != null && amount.signum() < 0) {
                throw new IllegalArgumentException("No credit notes");
            }
        }
    }

    @BeforeEach
    @SuppressWarnings("unchecked")
    void showTable() {
        table = Fx.load(TixTable.class, """
                <TixTable>
                  <columns>
                    <GridColumn text="Customer" property="name"/>
                    <GridColumn text="Amount" property="amount" valueType="decimal"
                                format="#,##0.00" locale="en" editable="true"/>
                  </columns>
                </TixTable>""", null);
        table.setItems(orders);
        Fx.show(table);
        table.requestFocus();
    }

    @Test
    void aClickSortsTheRowsAndLeavesTheList() {
        click(0, 1);
        click(1, 0);
        assertThat(table.getShownItems()).extracting(Order::id).containsExactly(3, 1, 2);
        assertThat(orders).extracting(Order::id).containsExactly(1, 2, 3);
        assertThat(table.anchorGet()).contains(new CellIndex(0, 2));
        assertThat(table.getSelectedItem()).isSameAs(orders.get(0));
        click(1, 0);
        click(1, 0);
        assertThat(table.getShownItems()).isEqualTo(orders);
    }

    @Test
    void enterGoesToTheRecordThatWasNextThoughTheEditSortsItsOwnAway() {
        table.sortBy(new SortKey(1, false));
        click(1, 1);
        User.type("999");
        User.push(KeyCode.ENTER);
        assertThat(table.getShownItems()).extracting(Order::id).containsExactly(1, 2, 3);
        assertThat(table.getSelectedItem().id()).isOne();
    }

    @Test
    void onlyACtrlClickInTheTopMarginSelectsEveryRecord() {
        table.setTopMargin(2);
        table.getColumns().get(0).setSortable(false);
        Fx.layout();
        click(0, 0);
        click(0, 1);
        assertThat(table.getSelectedItems()).isEmpty();
        User.holding(KeyCode.CONTROL, () -> click(1, 1));
        assertThat(table.getSelectedItems()).hasSize(3);
    }

    @Test
    void selectingAnotherRecordEndsARefusedEdit() {
        click(1, 1);
        User.type("abc");
        User.push(KeyCode.ENTER);
        table.select(orders.get(2));
        User.type("7");
        table.editApply();
        assertThat(orders).extracting(order -> order.amount().intValue()).containsExactly(30, 200, 7);
    }

    @Test
    void onlyAColumnThatSaysSoIsEdited() {
        click(0, 1);
        User.type("x");
        assertThat(table.getEditingCell()).isNull();
    }

    @Test
    void lookingAtAValueKeepsTheDigitsThatItsFormatHidesAndUndoBringsThemBack() {
        click(1, 3);
        User.push(KeyCode.F2);
        User.push(KeyCode.TAB);
        assertThat(table.canUndo()).isFalse();
        User.push(KeyCode.DELETE);
        assertThat(orders.get(2).amount()).isNull();
        table.undo();
        assertThat(orders.get(2).amount()).isEqualTo("1.125");
    }

    @Test
    void aRecordsRefusalKeepsTheEditorOpenAndTakesAPasteBack() {
        List<Order> before = List.copyOf(orders);
        click(1, 1);
        User.type("-1");
        User.push(KeyCode.ENTER);
        assertThat(table.getMessage()).isEqualTo("No credit notes");
        User.push(KeyCode.ESCAPE);
        Fx.copy("5\n6\n-7");
        table.paste();
        assertThat(table.getMessage()).isEqualTo("No credit notes");
        assertThat(orders).isEqualTo(before);
        assertThat(table.canUndo()).isFalse();
    }

    @Test
    void anEditIsGivenUpWhenAnotherRecordTakesThePlaceOfItsOwn() {
        click(1, 1);
        User.type("7");
        Order other = new Order(9, "Other", BigDecimal.ONE);
        orders.set(0, other);
        User.type("7");
        User.push(KeyCode.ENTER);
        assertThat(orders.get(0)).isSameAs(other);
    }

    @Test
    void aListenerOfTheSelectionThatSortsDoesNotWriteToTheListWhileItChanges() {
        click(1, 1);
        table.selectionSet(1, 3);
        User.type("7");
        table.getSelectedItems().subscribe(() -> table.sortBy(new SortKey(0, false)));
        orders.remove(2);
        User.type("7");
        table.editApply();
        assertThat(orders).extracting(order -> order.amount().intValue()).containsExactly(77, 200);
    }

    @Test
    void aKeyCarriesTheSelectionAndAnEditThroughAReload() {
        GridColumn<Order, Integer> id = new GridColumn<>("Id", int.class, Order::id);
        id.configure("-key", true, "-visible", false);
        table.getColumns().add(id);
        click(1, 1);
        User.type("7");
        table.setItems(FXCollections.observableArrayList(orders.get(2), new Order(1, "Renamed", BigDecimal.TEN)));
        User.type("7");
        table.editApply();
        assertThat(table.getSelectedItem())
                .extracting(Order::name, order -> order.amount().intValue())
                .containsExactly("Renamed", 77);
    }

    @Test
    void aListenerHearsEachChangeOfTheSelectedRecords() {
        List<Order> mirror = new ArrayList<>();
        Bindings.bindContent(mirror, table.getSelectedItems());
        table.selectAll();
        assertThat(mirror).isEqualTo(orders);
        table.setFilter(order -> order.id() != 2);
        table.sortBy(new SortKey(0, false));
        assertThat(mirror).extracting(Order::id).containsExactly(3, 1);
        assertThat(table.select(orders.get(1))).isFalse();
        assertThat(table.select(orders.get(0))).isTrue();
        assertThat(mirror).containsExactly(orders.get(0));
        orders.clear();
        assertThat(mirror).isEmpty();
        assertThat(table.getSelectedItem()).isNull();
    }

    @Test
    void aHiddenColumnIsNeitherCopiedNorCleared() {
        table.getColumns().get(1).setVisible(false);
        table.selectAll();
        assertThat(table.getSelectedText().lines()).containsExactly("Cedar", "Alder", "Birch");
        User.push(KeyCode.DELETE);
        assertThat(orders).extracting(Order::amount).doesNotContainNull();
    }

    @Test
    void theViewKeepsItsRecordsWhenOthersComeAbove() {
        IntStream.range(4, 100).forEach(id -> orders.add(new Order(id, "More", BigDecimal.ONE)));
        table.yviewMoveto(0.5);
        Fx.layout();
        Order top = table.recordAt(table.nearest(10, 40).orElseThrow().row());
        orders.add(0, new Order(0, "New", BigDecimal.ONE));
        Fx.layout();
        assertThat(table.recordAt(table.nearest(10, 40).orElseThrow().row())).isSameAs(top);
    }

    @Test
    void itReadsAndWatchesOnlyTheRecordsInView() {
        Set<StringProperty> read = Collections.newSetFromMap(new IdentityHashMap<>());
        TixTable<StringProperty> names = new TixTable<>();
        names.getColumns().add(GridColumn.observing("Name", String.class, (StringProperty name) -> {
            read.add(name);
            return name;
        }));
        names.getItems()
                .setAll(Stream.<StringProperty>generate(() -> new SimpleStringProperty("a"))
                        .limit(10_000)
                        .toList());
        Fx.show(names);
        assertThat(read).hasSizeLessThan(20);
        Picture before = Picture.of(names);
        names.getItems().get(1).set("changed");
        assertThat(Picture.of(names)).isNotEqualTo(before);
    }

    @Test
    void theListAndItsRecordsDoNotKeepATableAlive() {
        ObservableList<StringProperty> names = FXCollections.observableArrayList(new SimpleStringProperty("a"));
        GridColumn<StringProperty, String> column = GridColumn.observing("Name", String.class, name -> name);
        Fx.awaitCollected(shownAndRemoved(names, column));
        names.get(0).set("b");
        assertThat(column.getText()).isEqualTo("Name");
    }

    @Test
    void aChangeOnAnotherThreadIsReportedAndCaughtUpWith() {
        List<Throwable> reports = new ArrayList<>();
        Fx.offThread(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> reports.add(fault));
            orders.remove(0);
            Thread.currentThread().setUncaughtExceptionHandler(null);
            return orders;
        });
        Fx.await("the table to follow", () -> table.getShownCount() == 2);
        assertThat(reports).singleElement().isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aFilterThatThrowsIsReportedOnceAndHidesNothing() {
        assertThat(Fx.uncaughtDuring(() -> table.setFilter(order -> 1 / (order.id() - order.id()) > 0)))
                .hasSize(1);
        assertThat(table.getShownCount()).isEqualTo(3);
    }

    @Test
    void titlesWaitForTheMarginThatFxmlSetsAfterThemAndNeverHideARecord() {
        TixTable<?> titled = Fx.load(TixTable.class, """
                <TixTable topMargin="3">
                  <GridColumn/>
                  <declaredCells><GridCell column="0" row="1" rowSpan="2" text="Title"/></declaredCells>
                </TixTable>""", null);
        Fx.show(titled);
        assertThat(titled.get(0, 1)).isEqualTo("Title");
        assertThat(titled.getSpan(0, 2).size()).isEqualTo(2);
        titled.setTopMargin(1);
        assertThat(titled.get(0, 1)).isEmpty();
        assertThat(titled.getSpan(0, 2).size()).isOne();
    }

    @Test
    void aCellThatIsDeclaredAmongTheRecordsIsReportedOnce() {
        GridCell stray = new GridCell(0, 1);
        stray.setText("Stray");
        table.getDeclaredCells().add(stray);
        assertThat(Fx.uncaughtDuring(() -> {
                    table.refresh();
                    Fx.layout();
                    table.refresh();
                    Fx.layout();
                }))
                .singleElement(InstanceOfAssertFactories.THROWABLE)
                .hasMessageContaining("must be in the top margin");
        assertThat(table.get(0, 1)).isEqualTo("Cedar");
    }

    @Test
    void whatWouldPartCellsFromTheirRecordsIsRefused() {
        List<ThrowingCallable> calls = List.of(
                () -> table.set(0, 1, "x"),
                () -> table.setSpan(0, 0, 1, 2),
                () -> table.insertRows(1, 1),
                () -> table.sort(GridAxis.ROW, 1, 2),
                () -> table.sortBy(new SortKey(5, false)),
                () -> table.setValueProvider((column, row) -> ""));
        calls.forEach(call -> assertThatThrownBy(call).isInstanceOf(TkException.class));
    }

    private static WeakReference<?> shownAndRemoved(
            ObservableList<StringProperty> names, GridColumn<StringProperty, String> column) {
        TixTable<StringProperty> shown = new TixTable<>(names);
        shown.getColumns().add(column);
        VBox root = Fx.show(new Button(), shown);
        Fx.pause(50);
        root.getChildren().remove(shown);
        return new WeakReference<>(shown);
    }

    private void click(int column, int row) {
        Bounds box = table.bbox(column, row);
        User.click(table, box.getCenterX(), box.getCenterY());
    }
}
