package org.tkfx.contract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tkfx.control.TixGrid;
import org.tkfx.control.ValueProvider;
import org.tkfx.core.value.GridAxis;

/** The records that the monkey's grid shows: in cells of its own, or through a provider with or without keys. */
final class Ledger implements ValueProvider {
    static final int RECORDS = 12;
    static final int NAME = 1;
    static final int COLUMNS = 5;

    enum Kind {
        STORED,
        KEYED,
        KEYLESS
    }

    final Kind kind;

    private final TixGrid grid;
    private final List<String[]> rows = new ArrayList<>();

    /** Whether a write sorts the rows by the first column after the name. */
    private final boolean sorted;

    Ledger(TixGrid grid, Dice dice) {
        this.grid = grid;
        kind = dice.any(List.of(Kind.values()));
        sorted = kind != Kind.STORED && dice.oneIn(2);
        for (int row = 1; row <= RECORDS; row++) {
            rows.add(new String[] {"", "record " + row, "A", dice.any(List.of("A", "B")), ""});
        }
        grid.configure(
                "-rowcount", RECORDS + 1, "-columncount", COLUMNS, "-selectmode", "extended", "-selectunit", "cell");
        if (kind == Kind.STORED) {
            IntStream.rangeClosed(1, RECORDS).forEach(row -> grid.setRow(0, row, List.of(rows.get(row - 1))));
            grid.setOnEditNotify(event -> {
                if (!isEditable(event.getColumn(), event.getRow())) {
                    event.reject();
                }
            });
        } else {
            grid.setValueProvider(this);
        }
    }

    @Override
    public Object valueAt(int column, int row) {
        return row == 0 ? "heading" : rows.get(row - 1)[column];
    }

    @Override
    public boolean isEditable(int column, int row) {
        return column > NAME && row > 0;
    }

    @Override
    public void setValue(int column, int row, String text) {
        rows.get(row - 1)[column] = stores(text);
        if (sorted) {
            rows.sort(Comparator.comparing(record -> record[NAME + 1]));
        }
    }

    @Override
    public Object rowKey(int row) {
        return kind == Kind.KEYED ? rows.get(row - 1)[NAME] : null;
    }

    /** Returns what a cell holds once it has been given a text. */
    String stores(String text) {
        return kind == Kind.STORED ? text : text.toUpperCase(Locale.ROOT);
    }

    /** Puts the records in another order. */
    void reorder(Dice dice) {
        dice.noted("reorder");
        if (kind == Kind.STORED) {
            grid.sort(
                    GridAxis.ROW,
                    1,
                    RECORDS,
                    "-key",
                    dice.between(NAME, COLUMNS),
                    "-order",
                    dice.any(List.of("increasing", "decreasing")));
            return;
        }
        dice.shuffle(rows);
        if (sorted) {
            rows.sort(Comparator.comparing(record -> record[NAME + 1]));
        }
        grid.refresh();
    }
}
