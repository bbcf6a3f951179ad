package org.tkfx.internal.list;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.ObservableList;
import javafx.collections.transformation.TransformationList;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.RangeSet;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.ItemList;
import org.tkfx.internal.option.Settings;

/** Moves entries to another place for the user, by key or by drag. */
final class EntryMover<T> {
    /**
     * More entries are moved by one replacement of all, since JavaFX's lists shift the rest for each that they remove.
     * A widget's own list does so for each range.
     */
    private static final int MOST_REMOVALS = 100;

    private final ListContent<T> content;
    private final RowLayout rows;
    private final ListActions actions;

    EntryMover(ListContent<T> content, RowLayout rows, ListActions actions) {
        this.content = content;
        this.rows = rows;
        this.actions = actions;
    }

    /** Returns whether the order is the list's own, and not that of a sorted or filtered view of another. */
    boolean canMove() {
        return !(content.items() instanceof TransformationList);
    }

    /** Returns whether gathering entries in the gap before an index would change the order. */
    static boolean changesOrder(RangeSet moved, int gap) {
        return moved.rangeCount() > 1 || (!moved.isEmpty() && (gap < moved.get(0) || gap > moved.last() + 1));
    }

    /**
     * Gathers entries in the gap before an index and selects them, with the cursor on the one that was at {@code held}.
     */
    void move(RangeSet moved, int held, int gap) {
        if (!changesOrder(moved, gap) || !actions.isChoosable(held) || !canMove()) {
            return;
        }
        int first = gap - moved.rankOf(gap);
        int cursor = first + Math.min(moved.rankOf(held), moved.size() - 1);
        actions.browse(cursor, () -> {
            double offset = rows.down().offset();
            List<Settings> colours =
                    moved.asList().stream().map(content::coloursAt).toList();
            // Following the selection through the change would be wasted, as it is set afresh.
            content.state().clear();
            boolean done = Callbacks.run(() -> content.changeItems(items -> gather(items, moved, first)));
            actions.gestures().selectOnly(done ? cursor : held);
            for (int rank = 0; rank < moved.size(); rank++) {
                int index = done ? first + rank : moved.get(rank);
                if (index < actions.size()) {
                    content.setColours(index, colours.get(rank));
                    content.state().set(index, index, true);
                }
            }
            content.state().putNearest(ListState.Mark.ACTIVE, done ? cursor : held);
            rows.down().setOffset(offset);
            rows.reveal(actions.cursor());
        });
    }

    /** Moves the entries or, if the list refuses a step, takes the others back. */
    private static <T> void gather(ObservableList<T> items, RangeSet moved, int first) {
        List<T> entries =
                new ArrayList<>(moved.asList().stream().map(items::get).toList());
        List<Runnable> undo = new ArrayList<>();
        try {
            if ((items instanceof ItemList ? moved.rangeCount() : moved.size()) > MOST_REMOVALS) {
                List<T> before = new ArrayList<>(items);
                List<T> order = new ArrayList<>(IntStream.range(0, items.size())
                        .filter(index -> !moved.contains(index))
                        .mapToObj(before::get)
                        .toList());
                order.addAll(first, entries);
                undo.add(() -> items.setAll(before));
                items.setAll(order);
            } else {
                moved.forEachRange(0, items.size(), (from, to) -> {
                    int at = from - moved.rankOf(from);
                    items.remove(at, at + to - from);
                    undo.add(0, () -> putIn(items, at, entries.subList(moved.rankOf(from), moved.rankOf(to))));
                });
                putIn(items, first, entries);
            }
        } catch (RuntimeException refusal) {
            undo.forEach(Runnable::run);
            throw refusal;
        }
    }

    /** A listener of the removal may have shortened the list. */
    private static <T> void putIn(List<T> items, int at, List<T> entries) {
        items.addAll(Math.min(at, items.size()), entries);
    }
}
