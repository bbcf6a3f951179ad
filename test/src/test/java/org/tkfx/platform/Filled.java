package org.tkfx.platform;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import org.tkfx.control.GridColumn;
import org.tkfx.control.HListbox;
import org.tkfx.control.ItemView;
import org.tkfx.control.ListBase;
import org.tkfx.control.ListboxBase;
import org.tkfx.control.TList;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TixTable;
import org.tkfx.control.TkListbox;
import org.tkfx.core.value.SelectMode;
import org.tkfx.testing.Fx;

/** Each list and grid with more rows than it shows, behind one face. A grid's rows are those under its headings. */
public enum Filled {
    LISTBOX,
    HLISTBOX,
    TLIST,
    GRID,
    TABLE;

    static final int ROWS = 500;

    /** A record of the table. */
    public record Part(String name, int count) {}

    /** Shows the control with the focus, in the extended mode. */
    ItemView show() {
        ItemView view = create();
        view.setSelectMode(SelectMode.EXTENDED);
        view.setPrefSize(400, 300);
        Fx.show(view);
        view.requestFocus();
        return view;
    }

    ItemView create() {
        List<String> texts = IntStream.range(0, ROWS).mapToObj(i -> "item " + i).toList();
        return switch (this) {
            case LISTBOX -> new TkListbox<>(FXCollections.observableArrayList(texts));
            case HLISTBOX -> {
                HListbox list = new HListbox();
                list.getTexts().setAll(texts);
                yield list;
            }
            case TLIST -> {
                TList list = new TList();
                // A row for each entry.
                list.configure("-orient", "horizontal", "-padx", 150);
                list.getTexts().setAll(texts);
                yield list;
            }
            case GRID -> {
                TixGrid grid = new TixGrid();
                IntStream.range(0, ROWS).forEach(row -> grid.set(1, row + 1, texts.get(row)));
                yield grid;
            }
            case TABLE -> table(texts);
        };
    }

    /** Returns the middle of a row's item, in the control's coordinates. */
    static Point2D middleOf(ItemView view, int row) {
        Bounds box;
        if (view instanceof TixGrid grid) {
            box = grid.bbox(1, row + 1);
        } else {
            box = view instanceof TList list
                    ? list.bbox(row)
                    : ((ListboxBase<?>) view).bbox(row).orElseThrow();
        }
        return new Point2D(box.getCenterX(), box.getCenterY());
    }

    static List<Integer> selectedRows(ItemView view) {
        return view instanceof TixGrid grid
                ? IntStream.range(0, ROWS)
                        .filter(row -> grid.selectionIncludes(1, row + 1))
                        .boxed()
                        .toList()
                : ((ListBase<?>) view).curselection();
    }

    static long rowsScrolled(ItemView view) {
        return Math.round(view.yview().first() * ROWS);
    }

    private static TixTable<Part> table(List<String> texts) {
        TixTable<Part> table = new TixTable<>();
        Stream.of("count", "name").forEach(property -> {
            GridColumn<Part, Object> column = new GridColumn<>(property);
            column.configure("-property", property);
            table.getColumns().add(column);
        });
        table.getItems().setAll(texts.stream().map(text -> new Part(text, 1)).toList());
        return table;
    }
}
