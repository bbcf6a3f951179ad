package org.tkfx.internal.list;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.GapList;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.SelectionLog;
import org.tkfx.core.list.SelectionLog.Unchanged;
import org.tkfx.core.list.Views;

/** The selected indices and items as observable lists. While someone listens, they show what was last published. */
final class SelectionLists<T> {
    private final ListState state;
    private final RangeSet selection;
    private final Supplier<List<T>> all;
    private final BiPredicate<T, T> same;
    private final LiveList<Integer> indices;
    private final LiveList<T> items;
    private @Nullable SelectionLog indexLog;
    private @Nullable SelectionLog itemLog;
    private GapList<T> toldItems = new GapList<>();
    /** Whether those were read by a listener of the items that ran before the list's own. */
    private boolean toldTooEarly;

    SelectionLists(ListState state, Supplier<List<T>> all, BiPredicate<T, T> same) {
        this.state = state;
        this.all = all;
        this.same = same;
        selection = state.selection();
        List<Integer> liveIndices = selection.asList();
        List<T> liveItems = Views.of(selection::size, rank -> all.get().get(selection.get(rank)));
        indices = new LiveList<>(
                () -> indexLog == null ? liveIndices : indexLog.indices().asList(), this::observeIndices);
        items = new LiveList<>(() -> itemLog == null ? liveItems : toldItems, this::observeItems);
    }

    LiveList<Integer> indices() {
        return indices;
    }

    LiveList<T> items() {
        return items;
    }

    /** Hears that other items may now lie from {@code from} up to {@code to}. */
    void renew(int from, int to) {
        if (itemLog != null) {
            itemLog.renew(from, to);
        }
    }

    /** Takes the present selection, and returns the code that tells the listeners of it. */
    Runnable publish() {
        Runnable tellIndices = indexLog == null ? () -> {} : publishIndices(indexLog);
        Runnable tellItems = itemLog == null ? () -> {} : publishItems(itemLog);
        return () -> {
            tellIndices.run();
            tellItems.run();
        };
    }

    private Runnable publishIndices(SelectionLog log) {
        SelectionLog.IndexChange change = log.takeIndices();
        int to = selection.size() - change.ends().tail();
        return () -> indices.tell(change.ends().head(), to, change.removed().asList());
    }

    private Runnable publishItems(SelectionLog log) {
        Unchanged logged = log.takeItems();
        boolean early = isAheadOfState();
        int size = selection.rankOf(all.get().size());
        Unchanged ends = (early || toldTooEarly ? Unchanged.NONE : logged).within(Math.min(size, toldItems.size()));
        toldTooEarly = early;
        List<T> before = toldItems.subList(ends.head(), toldItems.size() - ends.tail());
        List<T> now = read(ends.head(), size - ends.tail());
        int shorter = Math.min(before.size(), now.size());
        int head = 0;
        while (head < shorter && same.test(before.get(head), now.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && same.test(before.get(before.size() - 1 - tail), now.get(now.size() - 1 - tail))) {
            tail++;
        }
        List<T> leaving = before.subList(head, before.size() - tail);
        List<T> coming = now.subList(head, now.size() - tail);
        List<T> removed = Collections.unmodifiableList(new ArrayList<>(leaving));
        int from = ends.head() + head;
        toldItems.removeRange(from, from + removed.size());
        toldItems.addAll(from, coming);
        return () -> items.tell(from, from + coming.size(), removed);
    }

    private void observeIndices(boolean observed) {
        indexLog = renewed(indexLog, observed);
    }

    private void observeItems(boolean observed) {
        itemLog = renewed(itemLog, observed);
        toldItems = new GapList<>();
        if (observed) {
            toldItems.addAll(read(0, selection.rankOf(all.get().size())));
        }
        toldTooEarly = isAheadOfState();
    }

    private @Nullable SelectionLog renewed(@Nullable SelectionLog log, boolean observed) {
        if (log != null) {
            state.closeLog(log);
        }
        return observed ? state.openLog() : null;
    }

    private boolean isAheadOfState() {
        return all.get().size() != state.size();
    }

    /** Returns the selected items between two ranks. */
    private List<T> read(int fromRank, int toRank) {
        List<T> source = all.get();
        List<T> copy = new ArrayList<>(toRank - fromRank);
        if (fromRank < toRank) {
            selection.forEachRange(selection.get(fromRank), selection.get(toRank - 1) + 1, (from, to) -> {
                for (int index = from; index < to; index++) {
                    copy.add(source.get(index));
                }
            });
        }
        return copy;
    }
}
