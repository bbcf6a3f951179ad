package org.tkfx.core.form;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Fill;

/**
 * A child's attachments, alignments, paddings, springs and fill. Each may be unset, so that one set of
 * constraints can lie {@link #over} another.
 */
public final class Constraints {
    /** Sets nothing. */
    public static final Constraints UNSET = new Constraints(Map.of(), Map.of(), Map.of(), Map.of(), null);

    private final Map<Edge, Tie> ties;
    private final Map<Alignment, Tie> alignments;
    private final Map<Edge, Double> pads;
    private final Map<Edge, Double> springs;
    private final @Nullable Fill fill;

    private Constraints(
            Map<Edge, Tie> ties,
            Map<Alignment, Tie> alignments,
            Map<Edge, Double> pads,
            Map<Edge, Double> springs,
            @Nullable Fill fill) {
        this.ties = ties;
        this.alignments = alignments;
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

    /** Returns what a line of the child is aligned with, if that is set. */
    public Optional<Tie> findTie(Alignment alignment) {
        return Optional.ofNullable(alignments.get(alignment));
    }

    /** Returns what a line of the child is aligned with. */
    public Tie tie(Alignment alignment) {
        return alignments.getOrDefault(alignment, Tie.NONE);
    }

    /** Returns the alignment that places the child on an axis, or null if its sides do. */
    public @Nullable Alignment alignmentOn(Axis axis) {
        for (Alignment alignment : Alignment.ALL) {
            if (alignment.axis() == axis && tie(alignment).sibling() != null) {
                return alignment;
            }
        }
        return null;
    }

    /** Returns whether an alignment places the child on an axis. */
    public boolean isAligned(Axis axis) {
        return alignmentOn(axis) != null;
    }

    /** Returns what places a side. An alignment stands in for the left or top side, and frees the other. */
    public Tie tieInForce(Edge edge) {
        Alignment alignment = alignmentOn(edge.axis());
        if (alignment == null) {
            return tie(edge);
        }
        return edge.isFar() ? Tie.NONE : tie(alignment);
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
        return new Constraints(with(ties, edge, tie), alignments, pads, springs, fill);
    }

    /** Sets an alignment, or unsets it for null. */
    public Constraints withTie(Alignment alignment, @Nullable Tie tie) {
        return new Constraints(ties, with(alignments, alignment, tie), pads, springs, fill);
    }

    /** Sets a padding. */
    public Constraints withPad(Edge edge, double pad) {
        return new Constraints(ties, alignments, with(pads, edge, Numbers.finite("padding", pad)), springs, fill);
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
        return new Constraints(ties, alignments, pads, with(springs, edge, weight), fill);
    }

    /** Sets the fill, or unsets it for null. */
    public Constraints withFill(@Nullable Fill value) {
        return new Constraints(ties, alignments, pads, springs, value);
    }

    /** Returns the settings that, laid {@link #over} these, hold a side at a distance from the start of the pane. */
    public Constraints pinning(Edge edge, double position) {
        Constraints pin = UNSET.withTie(edge, Tie.grid(0, position)).withSpring(edge, 0);
        for (Alignment alignment : Alignment.ALL) {
            if (alignment.axis() == edge.axis() && tie(alignment).sibling() != null) {
                // The far side's attachment would come into force, and stretch the child.
                pin = pin.withTie(alignment, Tie.NONE).withTie(edge.axis().far(), Tie.NONE);
            }
        }
        return pin;
    }

    /** Drops the paddings and the gaps to siblings, for a child that is to take no room. */
    public Constraints collapsed() {
        return new Constraints(withoutGaps(ties), withoutGaps(alignments), Map.of(), springs, fill);
    }

    /** Takes whatever is unset here from {@code fallback}. */
    public Constraints over(Constraints fallback) {
        return new Constraints(
                merged(ties, fallback.ties),
                merged(alignments, fallback.alignments),
                merged(pads, fallback.pads),
                merged(springs, fallback.springs),
                fill == null ? fallback.fill : fill);
    }

    private static <K> Map<K, Tie> withoutGaps(Map<K, Tie> ties) {
        Map<K, Tie> tight = new HashMap<>(ties);
        tight.replaceAll((key, tie) -> tie.sibling() == null ? tie : new Tie(tie.kind(), 0, tie.sibling(), 0));
        return tight;
    }

    private static <K extends Enum<K>, V> Map<K, V> with(Map<K, V> values, K key, @Nullable V value) {
        Map<K, V> changed = new EnumMap<>(key.getDeclaringClass());
        changed.putAll(values);
        changed.compute(key, (same, old) -> value);
        return changed;
    }

    private static <K extends Enum<K>, V> Map<K, V> merged(Map<K, V> values, Map<K, V> fallback) {
        if (values.isEmpty() || fallback.isEmpty()) {
            return values.isEmpty() ? fallback : values;
        }
        Map<K, V> both = new EnumMap<>(fallback);
        both.putAll(values);
        return both;
    }
}
