package org.tkfx.core.form;

/** The children of a form, by index, as the solver sees them. */
public interface Siblings {
    /** Returns the number of children. */
    int count();

    /** Returns a child's constraints. */
    Constraints constraintsOf(int child);

    /** Returns the child that a {@link Tie#sibling} stands for, or -1 if there is none. */
    int indexOf(Object sibling);

    /** Returns what a message calls a child. */
    String nameOf(int child);
}
