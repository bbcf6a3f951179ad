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

/** One row of boxes, solved across. */
final class TestForm implements Siblings {
    private final List<String> ids = new ArrayList<>();
    private final Map<Object, Integer> indices = new HashMap<>();
    private final List<Constraints> constraints = new ArrayList<>();
    private final List<Double> sizes = new ArrayList<>();

    /** Makes a child of this size for each rule. */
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
        TestForm copy = new TestForm();
        order.forEach(id -> copy.add(id, sizeOf(indexOf(id)), constraintsOf(indexOf(id))));
        return copy;
    }

    double sizeOf(int child) {
        return sizes.get(child);
    }

    Solver solver(PixelGrid pixels) {
        Solver solver = new Solver(this, Axis.X, 100, pixels);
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
