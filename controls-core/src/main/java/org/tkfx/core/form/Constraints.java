package org.tkfx.core.form;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Fill;

/**
 * A child's attachments, paddings, springs and fill. Each may be unset, so that one set of constraints can lie {@link
 * #over} another.
 */
public final class Constraints {
    /** Sets nothing. */
    public static final Constraints UNSET = new Constraints(Map.of(), Map.of(), Map.of(), null);

    private final Map<Edge, Tie> ties;
    private final Map<Edge, Double> pads;
    private final Map<Edge, Double> springs;
    private final @Nullable Fill fill;

    private Constraints(Map<Edge, Tie> ties, Map<Edge, Double> pads, Map<Edge, Double> springs, @Nullable Fill fill) {
        this.ties = ties;
        this.pads = pads;
        this.springs = springs;
        this.fill = fill;
    }

    /** Returns a side's attachment, if it is set. */
    public Optional<Tie> findTie(Edge edge) {
        return Optional.ofNullable(ties.get(edge));
    }

    /** Returns a side's attachment. */
    public Tie tie(Edge edge) {
        return ties.getOrDefault(edge, Tie.NONE);
    }

    /** Returns the space that is kept free on a side. */
    public double pad(Edge edge) {
        return pads.getOrDefault(edge, 0.0);
    }

    /** Returns the weight of a side's spring, which is 0 where there is none. */
    public double spring(Edge edge) {
        return springs.getOrDefault(edge, 0.0);
    }

    /** Returns the directions in which the child takes the room of its springs. */
    public Fill fill() {
        return requireNonNullElse(fill, Fill.NONE);
    }

    /** Sets an attachment, or unsets it for null. */
    public Constraints withTie(Edge edge, @Nullable Tie tie) {
        return new Constraints(with(ties, edge, tie), pads, springs, fill);
    }

    /** Sets a padding. */
    public Constraints withPad(Edge edge, double pad) {
        return new Constraints(ties, with(pads, edge, Numbers.finite("padding", pad)), springs, fill);
    }

    /** Sets both paddings of one dimension. */
    public Constraints withPads(Axis axis, double pad) {
        return withPad(axis.near(), pad).withPad(axis.far(), pad);
    }

    /** Sets the weight of a spring. */
    public Constraints withSpring(Edge edge, double weight) {
        if (Numbers.finite("spring", weight) < 0) {
            throw TkException.bad("spring", Numbers.format(weight), "a weight of 0 or more");
        }
        return new Constraints(ties, pads, with(springs, edge, weight), fill);
    }

    /** Sets the fill, or unsets it for null. */
    public Constraints withFill(@Nullable Fill value) {
        return new Constraints(ties, pads, springs, value);
    }

    /** Holds a side at a fixed distance from the start of the pane. */
    public Constraints pinned(Edge edge, double position) {
        return withTie(edge, Tie.grid(0, position)).withSpring(edge, 0);
    }

    /** Drops the paddings and the gaps to siblings, for a child that is to take no room. */
    public Constraints collapsed() {
        Map<Edge, Tie> tight = new EnumMap<>(Edge.class);
        ties.forEach(
                (edge, tie) -> tight.put(edge, tie.sibling() == null ? tie : new Tie(tie.kind(), 0, tie.sibling(), 0)));
        return new Constraints(tight, Map.of(), springs, fill);
    }

    /** Takes whatever is unset here from {@code fallback}. */
    public Constraints over(Constraints fallback) {
        return new Constraints(
                merged(ties, fallback.ties),
                merged(pads, fallback.pads),
                merged(springs, fallback.springs),
                fill == null ? fallback.fill : fill);
    }

    private static <V> Map<Edge, V> with(Map<Edge, V> values, Edge edge, @Nullable V value) {
        Map<Edge, V> changed = new EnumMap<>(Edge.class);
        changed.putAll(values);
        changed.compute(edge, (key, old) -> value);
        return changed;
    }

    private static <V> Map<Edge, V> merged(Map<Edge, V> values, Map<Edge, V> fallback) {
        if (values.isEmpty() || fallback.isEmpty()) {
            return values.isEmpty() ? fallback : values;
        }
        Map<Edge, V> both = new EnumMap<>(fallback);
        both.putAll(values);
        return both;
    }
}
