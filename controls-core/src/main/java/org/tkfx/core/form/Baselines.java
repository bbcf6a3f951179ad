package org.tkfx.core.form;

/** Tells the solver where the text of a form's children stands. */
@FunctionalInterface
public interface Baselines {
    /** Returns how far below its top a child has its baseline, if it is this high. */
    double of(int child, double height);
}
