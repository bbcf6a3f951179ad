package org.tkfx.core.value;

/** What a scrollbar asks of its widget. */
public sealed interface ScrollCommand {
    /**
     * Asks for the view to start at a fraction of the document.
     *
     * @param fraction from 0 to 1
     */
    record MoveTo(double fraction) implements ScrollCommand {}

    /**
     * Asks for the view to move by steps.
     *
     * @param count how many; negative towards the start
     * @param unit the size of a step
     */
    record Scroll(int count, ScrollUnit unit) implements ScrollCommand {}

    /**
     * Asks for the view to start at a unit. It is the only command of a scrollbar that was last set in {@link
     * ViewUnits}.
     *
     * @param unit the unit to show first
     */
    record ShowUnit(int unit) implements ScrollCommand {}
}
