package org.tkfx.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.parse.TclList;

/** Holds the solver to its laws on random forms. */
class SolverPropertiesTest {
    private static final int FORMS = 2000;

    private final Random random = new Random(1996);

    @Test
    void everyAttachmentHoldsInAnyOrderOfChildren() {
        for (int run = 0; run < FORMS; run++) {
            TestForm form = randomForm(false);
            int length = random.nextInt(900);
            double[] edges = new double[2 * form.count()];
            form.solver().place(length, edges);

            for (int child = 0; child < form.count(); child++) {
                assertThat(edges[2 * child]).isEqualTo(expected(form, child, Edge.LEFT, length, edges));
                assertThat(edges[2 * child + 1]).isEqualTo(expected(form, child, Edge.RIGHT, length, edges));
            }
            assertThat(form.shuffled(random).spans(length)).isEqualTo(form.spans(length));
        }
    }

    @Test
    void anyTangleIsPlacedAndItsCyclesStayInView() {
        int cycles = 0;
        for (int run = 0; run < FORMS; run++) {
            TestForm form = randomForm(true);
            Solver solver = form.solver();
            double[] edges = new double[2 * form.count()];
            // An edge that is read before it is written spreads this.
            Arrays.fill(edges, Double.NaN);
            solver.place(500, edges);

            assertThat(Arrays.stream(edges)).allMatch(Double::isFinite);
            for (String cycle : solver.cycles()) {
                cycles++;
                for (String edge : cycle.split(" -> ")) {
                    int child = form.indexOf(edge.substring(0, edge.indexOf('.')));
                    assertThat(solver.isInView(child, edges, 0, 500)).as(cycle).isTrue();
                }
            }
        }
        assertThat(cycles).isGreaterThan(FORMS / 4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 2})
    void springsKeepSizesAndShareByWeight(double scale) {
        PixelGrid pixels = new PixelGrid(scale);
        for (int run = 0; run < FORMS; run++) {
            int[] weights = random.ints(2 + random.nextInt(6), 0, 4).toArray();
            weights[random.nextInt(weights.length)]++;
            TestForm row = sprungRow(weights);
            Solver solver = row.solver(pixels);
            double spare = 4 * random.nextInt(100);
            double length = solver.requiredLength(child -> true, row::sizeOf) + spare;
            double[] edges = new double[2 * row.count()];
            solver.place(length, edges);

            for (int child = 0; child < row.count(); child++) {
                double gap = edges[2 * child] - (child == 0 ? 0 : edges[2 * child - 1]);
                assertThat(gap)
                        .isCloseTo(
                                spare * weights[child] / IntStream.of(weights).sum(), within(1 / scale));
                assertThat(solver.sizeOf(child, edges)).isEqualTo(pixels.ceil(row.sizeOf(child)));
            }
        }
    }

    @Test
    void alignmentsAndListsAgreeWithTheSlowModelInAnyOrderOfChildren() {
        for (int run = 0; run < FORMS; run++) {
            TestForm form = randomColumn(true, false);
            int length = 300 + random.nextInt(600);
            Solver solver = form.solver();
            double[] edges = new double[2 * form.count()];
            solver.place(length, edges);
            double origin = solver.positionOfLine(0, length);
            double room = solver.positionOfLine(100, length) - origin;

            assertThat(edges).containsExactly(new SlowForm(form, origin, room, new PixelGrid(1)).edges(), within(0.0));
            assertThat(form.shuffled(random).spans(length)).isEqualTo(form.spans(length));
        }
    }

    @Test
    void theRequiredLengthIsTheLastAtWhichAChildWantsMore() {
        for (int run = 0; run < FORMS / 4; run++) {
            TestForm form = randomColumn(false, false);
            // With quarters of the grid and distances in threes, nothing changes between two whole lengths.
            int length = 3000;
            while (length > 0 && !new SlowForm(form, 0, length - 0.5, PixelGrid.OFF).wantsMore()) {
                length--;
            }

            assertThat(form.requiredLength()).isEqualTo(length);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25})
    void alignedChildrenAreInsideThePaneFromTheRequiredLengthOn(double scale) {
        List<String> places = List.of(
                "-t 0",
                "-t 7",
                "-b -0",
                "-t 30%",
                "-t 0 -b -0",
                "-t 20% -b 70%",
                "-t 0 -b -0 -ts 1 -bs 2",
                "-t 0 -b -0 -ts 1",
                "-t 0 -b -0 -bs 1 -fill y");
        for (int run = 0; run < FORMS; run++) {
            TestForm form = new TestForm(Axis.Y);
            Constraints place = FormOptions.parse(TclList.split(places.get(random.nextInt(places.size()))));
            form.add(randomId(0), 16 + random.nextInt(40), place);
            Alignment line = random.nextBoolean() ? Alignment.BASELINE : Alignment.CENTER_Y;
            for (int i = 1; i < 4; i++) {
                Tie tie = Tie.parallel(form.nameOf(random.nextInt(i)), 0);
                form.add(randomId(i), 16 + random.nextInt(90), Constraints.UNSET.withTie(line, tie));
            }
            Solver solver = form.solver(new PixelGrid(scale));
            double length = solver.requiredLength(child -> true, form::sizeOf) + random.nextInt(2) * 4 * run;
            double[] edges = new double[2 * form.count()];
            solver.place(length, edges);
            // The two sides of a stretched sibling are each rounded, which the required length does not foresee.
            boolean stretched = place.findTie(Edge.TOP).isPresent()
                    && place.findTie(Edge.BOTTOM).isPresent();
            double slack = stretched ? 1.01 : 0.01;

            assertThat(Arrays.stream(edges)).as("run %d", run).allMatch(edge -> edge > -slack && edge < length + slack);
        }
    }

    @Test
    void anyTangleOfAlignmentsAndListsIsPlaced() {
        int cycles = 0;
        for (int run = 0; run < FORMS; run++) {
            TestForm form = randomColumn(true, true);
            Solver solver = form.solver();
            double[] edges = new double[2 * form.count()];
            Arrays.fill(edges, Double.NaN);
            solver.place(500, edges);
            cycles += solver.cycles().size();

            assertThat(Arrays.stream(edges)).allMatch(Double::isFinite);
            assertThat(form.requiredLength()).isBetween(0.0, 1e6);
        }
        assertThat(cycles).isGreaterThan(FORMS / 4);
    }

    /** A tangled column has springs, and names later and missing siblings. */
    private TestForm randomColumn(boolean aligned, boolean tangled) {
        int count = 1 + random.nextInt(8);
        List<String> ids =
                IntStream.rangeClosed(0, count).mapToObj(this::randomId).toList();
        TestForm form = new TestForm(Axis.Y);
        for (int i = 0; i < count; i++) {
            List<String> known = tangled ? ids : ids.subList(0, i);
            Constraints own = Constraints.UNSET;
            for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
                own = own.withTie(edge, randomTieToSeveral(known))
                        .withPad(edge, 3 * random.nextInt(2))
                        .withSpring(edge, tangled ? random.nextInt(3) / 2 : 0);
            }
            for (Alignment line : List.of(Alignment.BASELINE, Alignment.CENTER_Y)) {
                if (aligned && !known.isEmpty() && random.nextInt(4) == 0) {
                    own = own.withTie(line, Tie.opposite(randomIds(known, 1), random.nextInt(7) - 3));
                }
            }
            form.add(ids.get(i), 3 + 3 * random.nextInt(16), own);
        }
        return form;
    }

    private Tie randomTieToSeveral(List<String> ids) {
        int offset = 3 * (random.nextInt(11) - 5);
        return switch (random.nextInt(ids.isEmpty() ? 4 : 7)) {
            case 0, 1 -> Tie.NONE;
            case 2, 3 -> Tie.grid(25 * random.nextInt(5), offset);
            case 4 -> Tie.parallel(randomIds(ids, 1 + random.nextInt(3)), offset);
            default -> Tie.opposite(randomIds(ids, 1 + random.nextInt(3)), offset);
        };
    }

    private String randomIds(List<String> ids, int count) {
        return random.ints(count, 0, ids.size()).mapToObj(ids::get).collect(Collectors.joining(","));
    }

    /** The letter picks the {@linkplain TestForm#baselineOf kind of baseline}. */
    private String randomId(int index) {
        return "abm".charAt(random.nextInt(3)) + String.valueOf(index);
    }

    private TestForm sprungRow(int[] weights) {
        int count = weights.length - 1;
        int keystone = random.nextInt(count);
        TestForm row = new TestForm();
        for (int i = 0; i < count; i++) {
            Tie left = i == 0 ? Tie.grid(0, 0) : Tie.opposite("c" + (i - 1), 0);
            Tie right = i == count - 1 ? Tie.end(0) : Tie.opposite("c" + (i + 1), 0);
            Constraints own = Constraints.UNSET
                    .withTie(Edge.LEFT, i <= keystone ? left : Tie.NONE)
                    .withTie(Edge.RIGHT, i >= keystone ? right : Tie.NONE)
                    .withSpring(Edge.LEFT, weights[i])
                    .withSpring(Edge.RIGHT, weights[i + 1]);
            row.add("c" + i, 1 + random.nextInt(50), own);
        }
        return row;
    }

    /** A tangled form has springs, and attachments to later and to missing siblings. */
    private TestForm randomForm(boolean tangled) {
        TestForm form = new TestForm();
        int count = 1 + random.nextInt(9);
        for (int i = 0; i < count; i++) {
            Constraints own = Constraints.UNSET;
            for (Edge edge : List.of(Edge.LEFT, Edge.RIGHT)) {
                own = own.withTie(edge, randomTie(tangled ? count + 1 : i))
                        .withPad(edge, random.nextInt(4))
                        .withSpring(edge, tangled ? random.nextInt(3) / 2 : 0);
            }
            form.add("c" + i, 1 + random.nextInt(50), own);
        }
        return form;
    }

    private Tie randomTie(int siblings) {
        int offset = random.nextInt(21) - 10;
        return switch (random.nextInt(siblings == 0 ? 3 : 6)) {
            case 0, 1 -> Tie.NONE;
            case 2 -> Tie.grid(random.nextInt(101), offset);
            case 3 -> Tie.parallel("c" + random.nextInt(siblings), offset);
            default -> Tie.opposite("c" + random.nextInt(siblings), offset);
        };
    }

    /** The manual's rule for one side, given the positions of the others. */
    private static double expected(TestForm form, int child, Edge side, int length, double[] edges) {
        Constraints own = form.constraintsOf(child);
        Tie tie = own.tie(side);
        int far = side.isFar() ? 1 : 0;
        double extent = form.sizeOf(child) + own.pad(Edge.LEFT) + own.pad(Edge.RIGHT);
        double unattachedLeft = own.tie(Edge.RIGHT).equals(Tie.NONE) ? 0 : edges[2 * child + 1] - extent;
        return switch (tie.kind()) {
            case NONE -> side.isFar() ? edges[2 * child] + extent : unattachedLeft;
            case GRID, END -> Math.floorDiv(length * tie.line(), 100) + tie.offset();
            case PARALLEL -> edges[2 * form.indexOf(tie.sibling()) + far] + tie.offset();
            case OPPOSITE -> edges[2 * form.indexOf(tie.sibling()) + 1 - far] + tie.offset();
        };
    }
}
