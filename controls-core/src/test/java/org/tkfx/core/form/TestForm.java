package org.tkfx.core.form;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tkfx.core.parse.Numbers;

/** Boxes, solved in one dimension. */
final class TestForm implements Siblings {
    private final List<String> ids = new ArrayList<>();
    private final Map<Object, Integer> indices = new HashMap<>();
    private final List<Constraints> constraints = new ArrayList<>();
    private final List<Double> sizes = new ArrayList<>();
    private final Axis axis;

    TestForm() {
        this(Axis.X);
    }

    TestForm(Axis axis) {
        this.axis = axis;
    }

    /** Makes a child for each rule, to be solved downwards. Its id ends in its height, as in {@code a20}. */
    static TestForm column(String rules) {
        TestForm form = new TestForm(Axis.Y);
        Rules.parse(rules).forEach((id, own) -> form.add(id, Double.parseDouble(id.substring(1)), own));
        return form;
    }

    /** Makes a child of this size for each rule, to be solved across. */
    static TestForm of(double size, String rules) {
        TestForm form = new TestForm();
        Rules.parse(rules).forEach((id, own) -> form.add(id, size, own));
        return form;
    }

    void add(String id, double size, Constraints own) {
        indices.put(id, ids.size());
        ids.add(id);
        sizes.add(size);
        constraints.add(own);
    }

    TestForm shuffled(Random random) {
        List<String> order = new ArrayList<>(ids);
        Collections.shuffle(order, random);
        TestForm copy = new TestForm(axis);
        order.forEach(id -> copy.add(id, sizeOf(indexOf(id)), constraintsOf(indexOf(id))));
        return copy;
    }

    double sizeOf(int child) {
        return sizes.get(child);
    }

    /** An id that starts with {@code b} has its baseline at the bottom, with {@code m} in the middle; others at 15. */
    double baselineOf(int child, double height) {
        return switch (ids.get(child).charAt(0)) {
            case 'b' -> height;
            case 'm' -> Math.floor(height / 2);
            default -> 15;
        };
    }

    Solver solver(PixelGrid pixels) {
        Solver solver = new Solver(this, axis, 100, pixels, this::baselineOf);
        for (int child = 0; child < count(); child++) {
            solver.setNaturalSize(child, sizeOf(child));
        }
        return solver;
    }

    Solver solver() {
        return solver(new PixelGrid(1));
    }

    double requiredLength() {
        return solver().requiredLength(child -> true, this::sizeOf);
    }

    /** Returns each child's span, as in {@code a:0-20 b:20-40}, in the order of the ids. */
    String spans(double length) {
        Solver solver = solver();
        double[] edges = new double[2 * count()];
        solver.place(length, edges);
        return IntStream.range(0, count())
                .boxed()
                .sorted(comparing(ids::get))
                .map(child -> ids.get(child) + ":" + Numbers.format(solver.startOf(child, edges)) + "-"
                        + Numbers.format(solver.startOf(child, edges) + solver.sizeOf(child, edges)))
                .collect(Collectors.joining(" "));
    }

    @Override
    public int count() {
        return ids.size();
    }

    @Override
    public Constraints constraintsOf(int child) {
        return constraints.get(child);
    }

    @Override
    public int indexOf(Object sibling) {
        return indices.getOrDefault(sibling, -1);
    }

    @Override
    public String nameOf(int child) {
        return ids.get(child);
    }
}
