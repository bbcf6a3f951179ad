package org.tkfx.internal;

import javafx.concurrent.Task;
import javafx.css.PseudoClass;
import javafx.scene.Node;

/** The pseudo-class by which a control shows that it is at work in the background. */
public final class Busy {
    private final Node control;
    private final PseudoClass state;

    /** A task that another has taken over from may end after that has started. */
    private int running;

    /** Creates the state of a control at rest. */
    public Busy(Node control, PseudoClass state) {
        this.control = control;
        this.state = state;
    }

    /** Shows the state until a task that has just been started ends, and returns that task. */
    public <V> Task<V> during(Task<V> task) {
        count(1);
        Errand.whenEnded(task, () -> count(-1));
        return task;
    }

    private void count(int change) {
        running += change;
        control.pseudoClassStateChanged(state, running > 0);
    }
}
