package org.tkfx.core.scroll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.list.MeasuredExtents;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;

/** Each view is held against the true heights of all its rows. */
class RowScrollerTest {
    private static final int ROUNDS = 100;
    private static final double EXACT = 1e-2;
    private static final int[] HEIGHTS = {5, 10, 10, 17, 20, 20, 35, 60, 100, 101, 350};

    private final List<Integer> heights = new ArrayList<>();
    private final Random random = new Random(1);
    private double window = 100;
    private boolean smooth;
    private int measurements;
    private MeasuredExtents measured;
    private Extents rows;
    private RowScroller view;

    @ParameterizedTest
    @CsvSource({"false, true", "true, true", "true, false"})
    void aRowThatIsAskedForIsWhollyInView(boolean smoothly, boolean estimated) {
        inRandomViews(smoothly, estimated, () -> {
            int row = random.nextBoolean()
                    ? random.nextInt(heights.size())
                    : Math.max(0, Math.min(view.top() + random.nextInt(9) - 3, heights.size() - 1));
            if (random.nextBoolean()) {
                view.see(row);
            } else {
                view.reveal(row);
            }
            frame();

            double start = startOf(row) - position();
            if (heights.get(row) > window) {
                assertThat(start).isCloseTo(0, within(EXACT));
            } else if (heights.get(row) > 0) {
                assertThat(start).isBetween(-EXACT, window - heights.get(row) + EXACT);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"false, true", "true, true", "true, false"})
    void aRowThatIsWhollyInViewMovesNothing(boolean smoothly, boolean estimated) {
        inRandomViews(smoothly, estimated, () -> {
            double before = position();
            for (int row = view.top(); row < heights.size() && startOf(row + 1) <= before + window; row++) {
                if (startOf(row) >= before) {
                    view.see(row);
                    view.reveal(row);
                }
            }
            view.scroll(0, ScrollUnit.UNITS);
            view.scroll(0, ScrollUnit.PAGES);
            view.wheel(0);
            frame();
            assertThat(position()).isCloseTo(before, within(EXACT));
        });
    }

    @ParameterizedTest
    @CsvSource({"false, true", "true, true", "true, false"})
    void theScrollbarReachesBothTrueEnds(boolean smoothly, boolean estimated) {
        inRandomViews(smoothly, estimated, () -> {
            if (random.nextBoolean()) {
                view.moveto(0);
                frame();
                assertThat(position()).isZero();
            } else {
                view.moveto(random.nextBoolean() ? 1 : 1 - view.fractions().span() + 1e-12);
                frame();
                assertThat(position() + window).isGreaterThanOrEqualTo(total() - (estimated ? EXACT : 1));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"false, UNITS", "false, PAGES", "true, UNITS", "true, PAGES"})
    void everyStepGetsOnUntilTheTrueEnd(boolean smoothly, ScrollUnit unit) {
        inRandomViews(smoothly, true, () -> {
            int sign = random.nextBoolean() ? 1 : -1;
            double before = position();
            boolean atEnd = sign > 0 ? before + window >= total() - EXACT : before <= EXACT;
            assertThat(
                            sign > 0
                                    ? view.fractions().last() >= 1
                                    : view.fractions().first() <= 0)
                    .isEqualTo(atEnd);
            view.scroll(sign, unit);
            frame();
            assertThat(sign * (position() - before)).isGreaterThan(atEnd ? -EXACT : 0);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSmoothWheelMovesByTruePixels(boolean estimated) {
        inRandomViews(true, estimated, () -> {
            int pixels = random.nextInt(801) - 400;
            double wanted = Math.max(0, Math.min(position() + pixels, total() - window));
            view.wheel(pixels);
            frame();
            assertThat(position()).isCloseTo(wanted, within(EXACT));
        });
    }

    @ParameterizedTest
    @CsvSource({"false, 40", "false, -40", "true, 40", "true, -40"})
    void theWheelShowsEveryPixelOfARowThatIsTooHigh(boolean smoothly, int notch) {
        for (int round = 0; round < ROUNDS; round++) {
            fill(smoothly, true);
            view.moveto(notch > 0 ? 0 : 1);
            frame();
            BitSet seen = new BitSet();
            for (double before = -1; position() != before; frame()) {
                before = position();
                seen.set((int) Math.round(before), (int) Math.round(before + window));
                view.wheel(Integer.signum(notch) * (int) Math.ceil(Math.abs(notch) / view.wheelStep()));
            }
            for (int row = 0; row < heights.size(); row++) {
                if (heights.get(row) > window) {
                    assertThat(seen.nextClearBit((int) startOf(row)))
                            .as("row %d of %s", row, heights)
                            .isGreaterThanOrEqualTo((int) startOf(row + 1));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFrameLeavesTheRowsInViewExactAndTheNextMovesNothing(boolean smoothly) {
        inRandomViews(smoothly, true, () -> {
            double before = position();
            for (int row = view.top(); row < heights.size() && startOf(row) < before + window - EXACT; row++) {
                assertThat(rows.size(row)).isEqualTo((double) heights.get(row));
                assertThat(rows.offset(row) - view.offset()).isCloseTo(startOf(row) - before, within(EXACT));
            }
            frame();
            assertThat(position()).isCloseTo(before, within(EXACT));
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theViewStaysOnItsRowsWhenOthersComeAndGoAbove(boolean smoothly) {
        inRandomViews(smoothly, true, () -> {
            int top = view.top();
            double inset = position() - startOf(top);
            double fromEnd = total() - position();
            // The start of a row that is cut off lies above the view too.
            int places = inset > 0 ? top + 1 : top;
            if (places > 0 && fromEnd >= window) {
                int at = places - 1 - random.nextInt(Math.min(places, 4));
                splice(at, random.nextInt(top - at + 1), random.nextInt(4));
                frame();
                assertThat(total() - position()).isCloseTo(fromEnd, within(EXACT));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMillionRowsCostFewMeasurementsAndLittleMemory(boolean smoothly) {
        fill(smoothly, true);
        heights.clear();
        heights.addAll(Collections.nCopies(1_000_000, 10));
        IntStream.range(0, 500_000).forEach(row -> heights.set(2 * row, 20));
        measured.clear();
        for (int step = 0; step < 1200; step++) {
            measurements = 0;
            randomMove().accept(view);
            frame();
            assertThat(measurements).isLessThan(100);
        }
        // The average lies between the two heights.
        assertThat(IntStream.range(0, heights.size()).filter(row -> rows.size(row) == heights.get(row)))
                .hasSizeBetween(5, 4200);
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "true, true"})
    void aViewNearTheEndStaysThereWhenAllSizesAreLost(boolean smoothly, boolean replaced) {
        fill(smoothly, true);
        heights.clear();
        heights.addAll(Collections.nCopies(50, 60));
        view.setTop(47);
        frame();
        if (replaced) {
            heights.add(60);
            measured.splice(0, 50, 51);
            view.splice(0, 50, 51);
        } else {
            measured.clear();
        }
        frame();

        assertThat(view.top()).isEqualTo(47);
    }

    @Test
    void wholeRowsOfKnownSizesScrollAsLinesDo() {
        for (int round = 0; round < ROUNDS; round++) {
            fill(false, false);
            LineScroller lines = new LineScroller(rows, () -> window, () -> 0);
            for (int step = 0; step < 30; step++) {
                int row = random.nextInt(heights.size());
                int count = random.nextInt(7) - 3;
                double fraction = random.nextDouble() * 1.2 - 0.1;
                List<Scroller> both = List.of(view, lines);
                switch (random.nextInt(7)) {
                    case 0 -> both.forEach(each -> each.scroll(count, ScrollUnit.UNITS));
                    case 1 -> both.forEach(each -> each.scroll(count, ScrollUnit.PAGES));
                    case 2 -> both.forEach(each -> each.wheel(count));
                    case 3 -> both.forEach(each -> each.moveto(fraction));
                    case 4 -> {
                        view.see(row);
                        lines.see(row);
                    }
                    case 5 -> {
                        view.reveal(row);
                        lines.reveal(row);
                    }
                    default -> {
                        view.setTop(row);
                        lines.setTop(row);
                    }
                }
                assertThat(List.of(view.top(), view.offset(), view.fractions(), view.wheelStep()))
                        .isEqualTo(List.of(lines.top(), lines.offset(), lines.fractions(), lines.wheelStep()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEmptyListAndAWindowOfNoHeightLeaveAViewThatWorks(boolean smoothly) {
        inRandomViews(smoothly, true, () -> {
            window = 0;
            randomMove().accept(view);
            frame();
            assertThat(view.top()).isBetween(0, heights.size() - 1);
            window = 100;
            frame();
            assertThat(position()).isBetween(0.0, total() - 1);

            int count = heights.size();
            splice(0, count, 0);
            randomMove().accept(view);
            frame();
            assertThat(List.of(view.top(), view.offset(), view.fractions()))
                    .isEqualTo(List.of(0, 0.0, ViewFractions.ALL));
            splice(0, 0, count);
        });
    }

    /** Runs a check on many lists, each time after a move of any kind and its frame. */
    private void inRandomViews(boolean smoothly, boolean estimated, Runnable check) {
        for (int round = 0; round < ROUNDS; round++) {
            fill(smoothly, estimated);
            for (int step = 0; step < 10; step++) {
                randomMove().accept(view);
                frame();
                check.run();
            }
        }
    }

    private Consumer<RowScroller> randomMove() {
        int row = random.nextInt(Math.max(1, heights.size()));
        int count = random.nextInt(7) - 3;
        double fraction = random.nextDouble();
        List<Consumer<RowScroller>> moves = List.of(
                each -> each.scroll(count, ScrollUnit.UNITS),
                each -> each.scroll(count, ScrollUnit.PAGES),
                each -> each.wheel(each.wheelStep() == 1 ? 37 * count : count),
                each -> each.moveto(fraction),
                each -> each.setTop(row),
                each -> each.reveal(row),
                each -> each.see(row));
        return moves.get(random.nextInt(moves.size()));
    }

    /** Makes a new list and its view. Where the sizes are known, some rows are hidden. */
    private void fill(boolean smoothly, boolean estimated) {
        smooth = smoothly;
        heights.clear();
        for (int left = 1 + random.nextInt(random.nextBoolean() ? 8 : 80); left > 0; left--) {
            heights.add(!estimated && random.nextInt(5) == 0 ? 0 : randomHeight());
        }
        measured = new MeasuredExtents(heights::size, () -> 15, row -> {
            measurements++;
            return heights.get(row);
        });
        ListedExtents known = new ListedExtents();
        known.setAll(heights);
        rows = estimated ? measured : known;
        view = new RowScroller(rows, () -> window, () -> smooth);
    }

    private int randomHeight() {
        return HEIGHTS[random.nextInt(HEIGHTS.length)];
    }

    private void splice(int at, int removed, int added) {
        heights.subList(at, at + removed).clear();
        IntStream.range(0, added).forEach(n -> heights.add(at, randomHeight()));
        measured.splice(at, removed, added);
        view.splice(at, removed, added);
    }

    private void frame() {
        measured.outdate(view.top());
        view.settle();
    }

    /** Returns where the view starts by the true heights. */
    private double position() {
        int top = view.top();
        return startOf(top) + Math.rint((view.offset() - rows.offset(top)) * 1e6) / 1e6;
    }

    private double startOf(int row) {
        return heights.subList(0, row).stream().mapToInt(Integer::intValue).sum();
    }

    private double total() {
        return startOf(heights.size());
    }
}
