package org.tkfx.contract;

/** Works a control at random beside a plain model of its content, and says what each move must leave. */
interface Oracle {
    /** Makes one move, in the control and in the model. */
    void step();

    /** Fails unless the control's content is the model's, hidden parts included. */
    void check();

    /** Undoes everything, and fails unless that restores the start. */
    default void finish() {}
}
