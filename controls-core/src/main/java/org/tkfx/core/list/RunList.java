package org.tkfx.core.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tkfx.core.scroll.Bisect;

/** A value at every index, stored once for each run of equal ones. */
public final class RunList<V> {
    private List<V> values = new ArrayList<>();
    /** Where each run starts, and lastly where all end. */
    private int[] starts = {0};

    /** Takes the value of the indices from {@code from} up to {@code to}. */
    public interface RunConsumer<V> {
        /** Takes one run. */
        void accept(int from, int to, V value);
    }

    /** Gives new values. */
    public interface Source<V> {
        /** Appends a value for each index from {@code from} up to {@code to}. */
        void appendTo(RunList<V> list, int from, int to);
    }

    /** Returns the number of indices. */
    public int size() {
        return starts[values.size()];
    }

    /** Returns the number of runs. */
    public int runCount() {
        return values.size();
    }

    /** Returns the run that holds an index; for the size, the number of runs. */
    public int runOf(int index) {
        return Bisect.last(0, values.size(), run -> starts[run] <= index);
    }

    /** Returns where a run starts; for the number of runs, the size. */
    public int startOf(int run) {
        return starts[run];
    }

    /** Returns a run's value. */
    public V valueOf(int run) {
        return values.get(run);
    }

    /** Passes on the parts of the runs that lie from {@code from} up to {@code to}. */
    public void forEachRun(int from, int to, RunConsumer<V> action) {
        for (int run = runOf(from); run < values.size() && starts[run] < to && from < to; run++) {
            action.accept(Math.max(from, starts[run]), Math.min(to, starts[run + 1]), values.get(run));
        }
    }

    /** Adds so many indices with one value. */
    public void append(int count, V value) {
        int end = size() + count;
        if (count > 0 && (values.isEmpty() || !value.equals(values.get(values.size() - 1)))) {
            makeRoom(values.size() + 1);
            values.add(value);
        }
        starts[values.size()] = end;
    }

    /** Replaces {@code removed} indices at {@code at} by {@code added} with one value. */
    public void splice(int at, int removed, int added, V value) {
        RunList<V> others = new RunList<>();
        others.append(added, value);
        splice(at, removed, others);
    }

    /** Gives some indices new values, in one pass. */
    public void rewrite(RangeSet indices, Source<V> source) {
        if (indices.isEmpty()) {
            return;
        }
        int first = indices.get(0);
        RunList<V> others = new RunList<>();
        indices.forEachRange(first, size(), (from, to) -> {
            others.appendFrom(this, first + others.size(), from);
            source.appendTo(others, from, to);
        });
        // A source may run the program's code, which may have removed indices.
        if (first + others.size() <= size()) {
            splice(first, others.size(), others);
        }
    }

    /** The runs on both sides are replaced too, since the new ones may join them. */
    private void splice(int at, int removed, RunList<V> others) {
        if (removed == size()) {
            values = others.values;
            starts = others.starts;
            return;
        }
        int firstRun = runOf(Math.max(0, at - 1));
        int endRun = Math.min(runOf(at + removed) + 1, values.size());
        int origin = starts[firstRun];
        RunList<V> joined = new RunList<>();
        joined.appendFrom(this, origin, at);
        joined.appendFrom(others, 0, others.size());
        joined.appendFrom(this, at + removed, starts[endRun]);

        int newEndRun = firstRun + joined.runCount();
        int following = values.size() - endRun;
        if (newEndRun != endRun) {
            makeRoom(newEndRun + following);
            System.arraycopy(starts, endRun, starts, newEndRun, following + 1);
            values.subList(firstRun, endRun).clear();
            values.addAll(firstRun, joined.values);
        }
        for (int run = firstRun; run < newEndRun; run++) {
            starts[run] = origin + joined.starts[run - firstRun];
            values.set(run, joined.values.get(run - firstRun));
        }
        int growth = others.size() - removed;
        for (int run = newEndRun; growth != 0 && run <= newEndRun + following; run++) {
            starts[run] += growth;
        }
    }

    private void appendFrom(RunList<V> source, int from, int to) {
        source.forEachRun(from, to, (start, end, value) -> append(end - start, value));
    }

    private void makeRoom(int runs) {
        if (runs >= starts.length) {
            starts = Arrays.copyOf(starts, runs + runs / 2 + 1);
        }
    }
}
