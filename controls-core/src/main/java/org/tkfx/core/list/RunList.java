package org.tkfx.core.list;

/** A value at every index, stored once for each run of equal ones. */
public final class RunList<V> {
    private GapList<V> values = new GapList<>();
    /** Where each run ends. */
    private GapInts ends = new GapInts();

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
        return startOf(values.size());
    }

    /** Returns the number of runs. */
    public int runCount() {
        return values.size();
    }

    /** Returns the run that holds an index; for the size, the number of runs. */
    public int runOf(int index) {
        return ends.countUpTo(index);
    }

    /** Returns where a run starts; for the number of runs, the size. */
    public int startOf(int run) {
        return run == 0 ? 0 : ends.get(run - 1);
    }

    /** Returns a run's value. */
    public V valueOf(int run) {
        return values.get(run);
    }

    /** Passes on the parts of the runs that lie from {@code from} up to {@code to}. */
    public void forEachRun(int from, int to, RunConsumer<V> action) {
        for (int run = runOf(from); run < values.size() && startOf(run) < to && from < to; run++) {
            action.accept(Math.max(from, startOf(run)), Math.min(to, ends.get(run)), values.get(run));
        }
    }

    /** Adds so many indices with one value. */
    public void append(int count, V value) {
        if (count == 0) {
            return;
        }
        int end = size() + count;
        int runs = values.size();
        if (runs == 0 || !value.equals(values.get(runs - 1))) {
            values.add(value);
        }
        ends.cut(values.size() - 1, runs, 0);
        ends.push(end);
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
            ends = others.ends;
            return;
        }
        int firstRun = runOf(Math.max(0, at - 1));
        int endRun = Math.min(runOf(at + removed) + 1, values.size());
        int origin = startOf(firstRun);
        RunList<V> joined = new RunList<>();
        joined.appendFrom(this, origin, at);
        joined.appendFrom(others, 0, others.size());
        joined.appendFrom(this, at + removed, startOf(endRun));

        values.removeRange(firstRun, endRun);
        values.addAll(firstRun, joined.values);
        ends.cut(firstRun, endRun, others.size() - removed);
        for (int run = 0; run < joined.runCount(); run++) {
            ends.push(origin + joined.ends.get(run));
        }
    }

    private void appendFrom(RunList<V> source, int from, int to) {
        source.forEachRun(from, to, (start, end, value) -> append(end - start, value));
    }
}
