package org.tkfx.internal.list;

import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;

/**
 * Follows an edited item through code that may put another in its place. A sorted or filtered list takes that one for a
 * stranger, so it is known by being the only item that the code adds.
 */
final class Succession implements ListChangeListener<Object> {
    private @Nullable Object newcomer;
    private int arrivals;

    private Succession() {}

    /** Runs the code, and returns where the item or its successor is then, or -1. A successor gets the selection. */
    static int follow(ListActions actions, int index, Runnable code) {
        ListContent<?> content = actions.content();
        ObservableList<?> records = Projection.recordsOf(content.items());
        boolean selected = actions.isSelected(index);
        Succession watch = new Succession();
        int now;
        records.addListener(watch);
        try {
            now = actions.following(ListState.Mark.STORED, index, code);
        } finally {
            records.removeListener(watch);
        }
        if (now == ListState.NONE && watch.arrivals == 1 && watch.newcomer != null) {
            now = content.indexOfRecord(watch.newcomer);
            if (now != ListState.NONE && selected) {
                content.selection().select(now);
                actions.reveal(now);
            }
        }
        return now;
    }

    @Override
    public void onChanged(Change<?> change) {
        while (change.next()) {
            if (change.wasAdded()) {
                arrivals += change.getAddedSize();
                newcomer = change.getList().get(change.getFrom());
            }
        }
    }
}
