package org.tkfx.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.tkfx.control.TixGrid;
import org.tkfx.control.ValueProvider;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;

/** A program's records, shown in a grid below a row of headings. Each is given as its cells with spaces between. */
class Orders implements ValueProvider {
    final List<String[]> rows = new ArrayList<>();
    final TixGrid grid = new TixGrid();
    final List<String> events = new ArrayList<>();
    boolean keyed;

    /** Runs after each write. */
    Runnable afterWrite = () -> {};

    Orders(String... records) {
        Stream.of(records).forEach(record -> rows.add(record.split(" ")));
        grid.configure(
                "-selectunit",
                "cell",
                "-selectmode",
                "extended",
                "-rowcount",
                records.length + 1,
                "-columncount",
                rows.get(0).length + 1);
        grid.setValueProvider(this);
        grid.setOnEditDone(
                event -> events.add(event.getRow() + ": " + event.getOldText() + " > " + event.getNewText()));
        Fx.show(grid);
        grid.requestFocus();
    }

    @Override
    public Object valueAt(int column, int row) {
        return column == 0 || row == 0 ? null : rows.get(row - 1)[column - 1];
    }

    @Override
    public boolean isEditable(int column, int row) {
        return column > 0 && row > 0;
    }

    @Override
    public void setValue(int column, int row, String text) {
        rows.get(row - 1)[column - 1] = text;
        afterWrite.run();
    }

    @Override
    public Object rowKey(int row) {
        return keyed ? rows.get(row - 1) : null;
    }

    void edit(int column, int row, String text) {
        grid.editSet(column, row);
        grid.getEditor().setText(text);
        grid.editApply();
    }

    void type(String keys) {
        keys.chars().forEach(c -> Events.type(grid.getScene().getFocusOwner(), Character.toString(c)));
    }

    void press(KeyCode key) {
        Events.key(grid.getScene().getFocusOwner(), key);
    }

    void swap(int row, int other) {
        Collections.swap(rows, row - 1, other - 1);
        grid.refresh();
    }

    void remove(int row) {
        rows.remove(row - 1);
        grid.setRowCount(rows.size() + 1);
        grid.refresh();
    }

    void sortOnWrite(int column) {
        afterWrite = () -> rows.sort(Comparator.comparing(record -> record[column - 1]));
    }

    String data() {
        return rows.stream().map(record -> String.join(" ", record)).collect(Collectors.joining(", "));
    }
}
