package org.tkfx.internal.list;

import java.util.List;
import javafx.collections.transformation.TransformationList;
import org.tkfx.core.list.ListState;
import org.tkfx.internal.Callbacks;

/** Moves an entry to another place for the user, by key or by drag. */
final class EntryMover<T> {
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

    void move(int from, int to) {
        if (from == to || !actions.isChoosable(from) || !canMove()) {
            return;
        }
        actions.browse(to, () -> {
            int top = rows.down().top();
            T entry = content.items().get(from);
            Callbacks.run(() -> content.changeItems(items -> {
                items.remove(from);
                putBack(items, entry, to, from);
            }));
            actions.gestures().selectOnly(to);
            content.state().putNearest(ListState.Mark.ACTIVE, to);
            rows.down().setTop(top);
            rows.reveal(to);
        });
    }

    /** A listener of the removal may have shortened the list, and the list may refuse the new place. */
    private static <T> void putBack(List<T> items, T entry, int to, int from) {
        try {
            items.add(Math.min(to, items.size()), entry);
        } catch (RuntimeException refusal) {
            items.add(Math.min(from, items.size()), entry);
            throw refusal;
        }
    }
}
