package org.tkfx.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.form.SiblingList;
import org.tkfx.core.form.Tie;
import org.tkfx.core.parse.Numbers;

/**
 * Says where one side of a {@link FormPane}'s child lies: at an offset from an anchor point. A positive offset always
 * leads right or down.
 *
 * <pre>{@code
 * FormPane.setLeft(entry, Attachment.opposite(label, 10));     // "label 10"
 * FormPane.setTop(entry, Attachment.parallel(label, 0));       // "&label"
 * FormPane.setRight(entry, Attachment.end(-10));               // "-10"
 * FormPane.setLeft(entry, Attachment.opposite(labels, 8));     // "name,street,city 8"
 * FormPane.setBaseline(label, Attachment.parallel(entry, 0));  // "entry"
 * }</pre>
 *
 * <p>Where a side takes an id, it also takes several between commas. A baseline or a centre takes one sibling, and
 * always follows the same line of it.
 *
 * <p>An attachment is immutable, and does not keep its sibling from being garbage-collected.
 */
public final class Attachment {
    /** No attachment: the side lies the child's preferred size away from the opposite side. */
    public static final Attachment NONE = new Attachment(Tie.NONE);

    private final Tie tie;

    Attachment(Tie tie) {
        this.tie = tie;
    }

    /** Attaches to the left or top of the pane. */
    public static Attachment start(double offset) {
        return grid(0, offset);
    }

    /** Attaches to the right or bottom of the pane; a negative offset leads inwards. */
    public static Attachment end(double offset) {
        return new Attachment(Tie.end(offset));
    }

    /** Attaches to a line of the pane's grid. On the default grid, that is a percentage. */
    public static Attachment grid(int line, double offset) {
        return new Attachment(Tie.grid(line, offset));
    }

    /** Attaches to the facing side of a sibling: a left side to its right side, and so on. */
    public static Attachment opposite(Node sibling, double offset) {
        return new Attachment(Tie.opposite(new SiblingRef(sibling), offset));
    }

    /** Attaches to the facing side of the sibling with this id, which may be added later. */
    public static Attachment opposite(String siblingId, double offset) {
        return new Attachment(Tie.opposite(requireNonNull(siblingId), offset));
    }

    /** Attaches to the farthest of the facing sides of several siblings, so that the child is clear of them all. */
    public static Attachment opposite(List<? extends Node> siblings, double offset) {
        return new Attachment(Tie.opposite(listOf(siblings), offset));
    }

    /** Attaches to the same side of a sibling, which lines the two up. */
    public static Attachment parallel(Node sibling, double offset) {
        return new Attachment(Tie.parallel(new SiblingRef(sibling), offset));
    }

    /** Attaches to the same side of the sibling with this id, which may be added later. */
    public static Attachment parallel(String siblingId, double offset) {
        return new Attachment(Tie.parallel(requireNonNull(siblingId), offset));
    }

    /** Attaches to the outermost of the same sides of several siblings, so that the child reaches as far as any. */
    public static Attachment parallel(List<? extends Node> siblings, double offset) {
        return new Attachment(Tie.parallel(listOf(siblings), offset));
    }

    /**
     * Reads one of the forms that {@link FormPane} lists.
     *
     * @throws org.tkfx.core.TkException if the text is none of them
     */
    public static Attachment valueOf(String text) {
        return new Attachment(Tie.parse(text));
    }

    /** Returns the distance from the anchor point, in pixels. */
    public double offset() {
        return tie.offset();
    }

    Tie tie() {
        return tie;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attachment attachment && tie.equals(attachment.tie);
    }

    @Override
    public int hashCode() {
        return tie.hashCode();
    }

    /** Returns the attachment in a form that {@link #valueOf} reads, with a sibling named by its id. */
    @Override
    public String toString() {
        boolean inwards = tie.kind() == Tie.Kind.END && offset() <= 0;
        return inwards ? "-" + Numbers.format(-offset()) : tie.format(GridSizeProperty.DEFAULT);
    }

    private static Object listOf(List<? extends Node> siblings) {
        return SiblingList.of(siblings.stream().map(SiblingRef::new).toList());
    }
}
