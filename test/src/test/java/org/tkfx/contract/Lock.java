package org.tkfx.contract;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.tkfx.control.TkEditor;
import org.tkfx.core.value.State;

/** The ways in which a program stops the user from editing. */
enum Lock {
    NONE,
    READONLY,
    DISABLED,
    BOUND;

    /** Returns none, more often than not. */
    static Lock any(Dice dice) {
        return dice.oneIn(3) ? dice.any(List.of(values())) : NONE;
    }

    /** Gives an editor this lock alone. A binding keeps the text as it is. */
    void applyTo(TkEditor editor, StringProperty text) {
        text.unbind();
        editor.setState(this == READONLY ? State.READONLY : this == DISABLED ? State.DISABLED : State.NORMAL);
        if (this == BOUND) {
            text.bind(new SimpleStringProperty(text.get()));
        }
    }
}
