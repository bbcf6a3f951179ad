package org.tkfx.core.form;

import java.util.List;

/** The children of a form, by index, as the solver sees them. */
public interface Siblings {
    /** Returns the number of children. */
    int count();

    /** Returns a child's constraints. */
    Constraints constraintsOf(int child);

    /** Returns the child that one name stands for, or -1 if there is none. */
    int indexOf(Object sibling);

    /** Returns the names that a side follows. An id may itself contain a comma, so a child that has it comes first. */
    default List<Object> namesAt(Constraints constraints, Edge side) {
        Object sibling = constraints.tieInForce(side).sibling();
        if (sibling == null) {
            return List.of();
        }
        return constraints.isAligned(side.axis()) || indexOf(sibling) >= 0
                ? List.of(sibling)
                : SiblingList.namesIn(sibling);
    }

    /** Returns what a message calls a child. */
    String nameOf(int child);
}
