package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.tkfx.core.scroll.Bisect;

/**
 * A peer's carets, when the user has made several. One of them is the {@code insert} mark, and {@code sel} covers what
 * they all select. If anything else moves that mark or changes that tag, the other carets go.
 */
public final class Carets {
    /** More carets than this do not outlive an edit that is not theirs, since each would have to follow it. */
    private static final int MOST_FOLLOWED = 1000;

    private final TextPeer peer;
    private List<CaretRange> all = List.of();
    private int primary;
    private boolean busy;

    /** While each caret acts in turn: the lowest offset that an edit has reached. */
    private int touched;

    /** Keeps the carets of a peer, whose observer must pass its news on. */
    public Carets(TextPeer peer) {
        this.peer = peer;
    }

    /** Returns the carets in order, or none if there is only the {@code insert} mark. */
    public List<CaretRange> all() {
        return all;
    }

    /** Returns the place in {@link #all} of the {@code insert} mark. */
    public int primary() {
        return primary;
    }

    /** Returns the {@code insert} mark with all that is selected, as if there were no other caret. */
    public CaretRange only() {
        int caret = peer.marks().caret();
        return peer.tags()
                .extentOf(peer.tags().selection())
                .map(range -> caret == range.start()
                        ? new CaretRange(range.end(), caret)
                        : new CaretRange(range.start(), range.end()))
                .orElse(new CaretRange(caret, caret));
    }

    /** Returns the carets in order, of which there is at least one. */
    public List<CaretRange> orOnly() {
        return areMany() ? all : List.of(only());
    }

    /** Returns whether an action is to be carried out at each of several carets, and that has not begun. */
    public boolean areMany() {
        return all.size() > 1 && !busy;
    }

    /** Returns whether the carets are acting in turn. */
    public boolean areActing() {
        return busy;
    }

    /** Makes these the carets, in any order. Those that overlap become one. */
    public void set(List<CaretRange> ranges, int primaryIndex) {
        peer.document().atomically(() -> {
            peer.tags().select(0, 0);
            ranges.forEach(range -> peer.document().tag(peer.tags().selection(), range.start(), range.end()));
            keep(ranges, primaryIndex);
            peer.marks().placeCaret(all.get(primary).caret());
        });
    }

    /** Leaves only the {@code insert} mark, unless the carets are acting. */
    public void clear() {
        if (!busy) {
            all = List.of();
        }
    }

    /**
     * Has each caret act as if it were the only one, from the last to the first, as one operation.
     *
     * @param action gets a caret's number, and returns what has become of that caret
     */
    public void each(IntFunction<CaretRange> action) {
        peer.document().atomically(() -> {
            CaretRange[] results;
            busy = true;
            try {
                results = act(action);
            } finally {
                busy = false;
            }
            set(Arrays.asList(results), primary);
        });
    }

    /** Follows an edit. */
    public void edited(Edit edit) {
        if (busy) {
            touched = Math.min(touched, edit.from());
        } else if (edit.loads() || all.size() > MOST_FOLLOWED) {
            clear();
        } else if (!all.isEmpty()) {
            IntUnaryOperator follow = at -> at >= edit.to() ? at + edit.growth() : edit.follow(at);
            keep(all.stream().map(range -> range.map(follow)).toList(), primary);
        }
    }

    /** Hears that an operation is over, which may have moved the {@code insert} mark. */
    public void settled() {
        if (!all.isEmpty() && all.get(primary).caret() != peer.marks().caret()) {
            clear();
        }
    }

    private void keep(List<CaretRange> ranges, int primaryIndex) {
        List<CaretRange> apart = new ArrayList<>();
        for (CaretRange range : ranges.stream()
                .sorted(Comparator.comparingInt(CaretRange::start))
                .toList()) {
            int last = apart.size() - 1;
            apart.add(last >= 0 && overlap(apart.get(last), range) ? join(apart.remove(last), range) : range);
        }
        int start = ranges.get(primaryIndex).start();
        all = apart;
        primary = Bisect.last(0, apart.size() - 1, index -> apart.get(index).start() <= start);
    }

    private CaretRange[] act(IntFunction<CaretRange> action) {
        TextDocument document = peer.document();
        CaretRange[] results = new CaretRange[all.size()];
        touched = Integer.MAX_VALUE;
        for (int i = results.length - 1; i >= 0; i--) {
            // A caret that a later one has deleted over has nothing left to do.
            CaretRange result = all.get(i).end() > touched ? new CaretRange(touched, touched) : action.apply(i);
            // Counted from the end, a place holds while the earlier carets edit.
            results[i] = result.map(at -> at - document.length());
        }
        for (int i = 0; i < results.length; i++) {
            int least = i > 0 && touched < Integer.MAX_VALUE ? results[i - 1].end() : 0;
            results[i] = results[i].map(at -> Math.max(least, at + document.length()));
        }
        return results;
    }

    private static boolean overlap(CaretRange first, CaretRange second) {
        return second.start() < first.end()
                || second.start() == first.start()
                || second.end() == first.end()
                || second.caret() == first.caret();
    }

    private static CaretRange join(CaretRange first, CaretRange second) {
        int end = Math.max(first.end(), second.end());
        return first.caret() < first.anchor() ? new CaretRange(end, first.start()) : new CaretRange(first.start(), end);
    }
}
