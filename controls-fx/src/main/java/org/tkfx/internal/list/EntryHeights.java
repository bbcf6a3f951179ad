package org.tkfx.internal.list;

import java.util.IdentityHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.RunExtents;
import org.tkfx.core.list.RunList;
import org.tkfx.core.list.WidestLine;
import org.tkfx.core.scroll.Extents;
import org.tkfx.internal.item.ItemShapes.Shape;

/**
 * The heights of an HListbox's rows, for which one entry of each shape is measured. Where very many entries wrap, that
 * is a guess until they come near the view.
 */
final class EntryHeights implements Extents {
    private final EntrySurvey survey;
    private final IntToDoubleFunction heightOf;
    private final IntPredicate wraps;
    private final BooleanSupplier mustBeExact;
    private final RunExtents rows = new RunExtents();
    private final RangeSet stale = new RangeSet();
    private final RangeSet guessed = new RangeSet();

    private record Height(Double pixels, boolean isGuess) {}

    EntryHeights(EntrySurvey survey, IntToDoubleFunction heightOf, IntPredicate wraps, BooleanSupplier mustBeExact) {
        this.survey = survey;
        this.heightOf = heightOf;
        this.wraps = wraps;
        this.mustBeExact = mustBeExact;
    }

    @Override
    public int count() {
        return rows.count();
    }

    @Override
    public double offset(int index) {
        return rows.offset(index);
    }

    @Override
    public double size(int index) {
        return rows.size(index);
    }

    @Override
    public int floor(double position) {
        return rows.floor(position);
    }

    @Override
    public boolean mayHideLines() {
        return !survey.hidden().isEmpty();
    }

    @Override
    public boolean isEstimated() {
        return !guessed.isEmpty();
    }

    @Override
    public void cover(int from, double length) {
        int step = length < 0 ? -1 : 1;
        int index = survey.hidden().skip(length < 0 ? Math.min(from, count()) - 1 : from, step);
        RangeSet due = new RangeSet();
        for (double left = Math.abs(length); isEstimated() && left > 0 && index >= 0 && index < count(); ) {
            boolean isGuess = guessed.contains(index);
            due.set(index, index + 1, isGuess);
            left -= isGuess ? heightOf.applyAsDouble(index) : size(index);
            index = survey.hidden().skip(index + step, step);
        }
        measureEach(due);
    }

    void splice(int at, int removed, int added) {
        rows.splice(at, removed, added);
        stale.splice(at, removed, added);
        guessed.splice(at, removed, added);
        renew(at, at + added);
    }

    void renew(int from, int to) {
        stale.set(from, to, true);
    }

    /** Brings the heights up to date. The survey must be so already. */
    void update() {
        if (!stale.isEmpty()) {
            RangeSet due = stale.copy();
            stale.clear();
            guessed.removeAll(due);
            RangeSet guesses = new RangeSet();
            IdentityHashMap<Shape, Height> known = new IdentityHashMap<>();
            rows.rewrite(due, (heights, from, to) -> appendByShape(heights, from, to, known, guesses));
            if (guesses.size() <= WidestLine.SAMPLE) {
                measureEach(guesses);
            } else {
                guesses.forEachRange(0, count(), (from, to) -> guessed.set(from, to, true));
            }
        }
        if (isEstimated() && mustBeExact.getAsBoolean()) {
            measureEach(guessed.copy());
        }
    }

    private void appendByShape(
            RunList<Double> heights, int from, int to, IdentityHashMap<Shape, Height> known, RangeSet guesses) {
        survey.shapes().forEachRun(from, to, (start, end, shape) -> {
            Height height = known.get(shape);
            if (height == null) {
                double pixels = heightOf.applyAsDouble(start);
                height = new Height(pixels, pixels > 0 && (shape.hasCountlessLines() || wraps.test(start)));
                known.put(shape, height);
            }
            heights.append(end - start, height.pixels);
            if (height.isGuess) {
                guesses.set(start, end, true);
            }
        });
    }

    private void measureEach(RangeSet due) {
        guessed.removeAll(due);
        rows.rewrite(due, (heights, from, to) -> {
            for (int index = from; index < to; index++) {
                heights.append(1, heightOf.applyAsDouble(index));
            }
        });
    }
}
