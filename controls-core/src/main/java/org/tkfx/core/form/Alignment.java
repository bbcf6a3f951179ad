package org.tkfx.core.form;

import java.util.List;
import org.tkfx.core.TkException;

/** A line through a child that can be put on the same line of a sibling. Of two on one axis, the first wins. */
public enum Alignment {
    BASELINE("baseline", Axis.Y),
    CENTER_X("centerX", Axis.X),
    CENTER_Y("centerY", Axis.Y);

    /** Every alignment, in the order of precedence. */
    public static final List<Alignment> ALL = List.of(values());

    private final String property;
    private final Axis axis;

    Alignment(String property, Axis axis) {
        this.property = property;
        this.axis = axis;
    }

    /** Returns the name of the constraint in Java and FXML. */
    public String property() {
        return property;
    }

    /** Returns the dimension in which this line moves. */
    public Axis axis() {
        return axis;
    }

    /** Reads a sibling's id with an optional offset, or {@code none}. */
    public Tie parse(String text) {
        return Tie.find(text).filter(Alignment::canFollow).orElseThrow(() -> refusal(text));
    }

    /** Returns the tie if it leads to one sibling or to nothing, and otherwise refuses it as {@code written}. */
    public Tie require(Tie tie, String written) {
        if (!canFollow(tie)) {
            throw refusal(written);
        }
        return tie;
    }

    private static boolean canFollow(Tie tie) {
        return tie.sibling() == null ? tie.kind() == Tie.Kind.NONE : !(tie.sibling() instanceof SiblingList);
    }

    private TkException refusal(String text) {
        return TkException.bad(property, text, "none, or one sibling with an optional distance");
    }
}
