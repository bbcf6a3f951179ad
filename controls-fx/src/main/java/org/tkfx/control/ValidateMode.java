package org.tkfx.control;

import org.tkfx.event.ValidateEvent;

/** When a {@link TkEntry} validates. In every mode but {@code NONE}, it also does when the program sets the text. */
public enum ValidateMode {
    /** Only when {@link TkEntry#validate()} is called. */
    NONE,
    /** When the focus arrives and when it leaves. */
    FOCUS,
    /** When the focus arrives. */
    FOCUSIN,
    /** When the focus leaves. */
    FOCUSOUT,
    /** At each edit. */
    KEY,
    /** At each edit, and when the focus arrives or leaves. */
    ALL;

    boolean covers(ValidateEvent.Trigger trigger) {
        return switch (trigger) {
            case KEY -> this == KEY || this == ALL;
            case FOCUSIN -> this == FOCUSIN || this == FOCUS || this == ALL;
            case FOCUSOUT -> this == FOCUSOUT || this == FOCUS || this == ALL;
            case FORCED -> this != NONE;
        };
    }
}
