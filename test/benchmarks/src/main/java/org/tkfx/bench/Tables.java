package org.tkfx.bench;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixTable;

/** The tables under measurement, over the same beans: a name and nineteen numbers, each in a property. */
final class Tables {
    static final int COLUMNS = 20;
    private static final int COLUMN_WIDTH = 90;
    private static final int ROW_HEIGHT = 24;

    private Tables() {}

    private record Account(StringProperty name, List<IntegerProperty> figures) {
        Account(int index) {
            this(
                    new SimpleStringProperty(Content.mark(index)),
                    IntStream.range(1, COLUMNS)
                            .<IntegerProperty>mapToObj(column -> new SimpleIntegerProperty(figure(index, column)))
                            .toList());
        }

        static int figure(int seed, int column) {
            return Math.floorMod(31 * seed + 7919 * column, 100_000);
        }
    }

    private abstract static class OfAccounts implements Subject.Live {
        private List<Account> accounts = List.of();

        abstract void show(ObservableList<Account> items);

        @Override
        public final Runnable loading(int size) {
            accounts =
                    IntStream.range(0, size).parallel().mapToObj(Account::new).toList();
            ObservableList<Account> items = FXCollections.observableArrayList(accounts);
            return () -> show(items);
        }

        @Override
        public final void change(int from, int count, int number) {
            String name = Content.mark(number);
            for (int index = from; index < from + count; index++) {
                Account account = accounts.get(index);
                account.name.set(name);
                for (int column = 1; column < COLUMNS; column++) {
                    account.figures.get(column - 1).set(Account.figure(number + index, column));
                }
            }
        }
    }

    static final class Ours extends OfAccounts {
        private final TixTable<Account> table = new TixTable<>();

        Ours() {
            table.sizeColumn("default", "-size", COLUMN_WIDTH - 4, "-pad0", 2, "-pad1", 2);
            table.sizeRow("default", "-size", ROW_HEIGHT - 4, "-pad0", 2, "-pad1", 2);
            table.getColumns().add(GridColumn.observing("Name", String.class, Account::name));
            IntStream.range(0, COLUMNS - 1)
                    .forEach(index -> table.getColumns()
                            .add(GridColumn.observing(
                                    "Figure " + index, int.class, (Account account) -> account.figures.get(index))));
        }

        @Override
        public Node node() {
            return table;
        }

        @Override
        void show(ObservableList<Account> items) {
            table.setItems(items);
        }

        @Override
        public void jump(int index) {
            table.see(0, index + 1);
        }
    }

    /** With a fixed cell size, TableView leaves out the columns that are not in view. */
    static final class Peer extends OfAccounts {
        private final TableView<Account> table = new TableView<>();

        Peer() {
            table.setFixedCellSize(ROW_HEIGHT);
            add("Name", Account::name);
            IntStream.range(0, COLUMNS - 1)
                    .forEach(index -> add("Figure " + index, account -> account.figures.get(index)));
        }

        @Override
        public Node node() {
            return table;
        }

        @Override
        void show(ObservableList<Account> items) {
            table.setItems(items);
        }

        @Override
        public void jump(int index) {
            table.scrollTo(index);
        }

        private <V> void add(String heading, Function<Account, ObservableValue<V>> property) {
            TableColumn<Account, V> column = new TableColumn<>(heading);
            column.setPrefWidth(COLUMN_WIDTH);
            column.setCellValueFactory(cell -> property.apply(cell.getValue()));
            table.getColumns().add(column);
        }
    }
}
