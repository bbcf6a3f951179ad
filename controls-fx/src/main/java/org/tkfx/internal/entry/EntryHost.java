package org.tkfx.internal.entry;

import org.tkfx.core.value.Justify;
import org.tkfx.core.value.State;
import org.tkfx.event.ValidateEvent;
import org.tkfx.internal.input.EditorHost;

/** What an entry's parts may ask of their control. */
public interface EntryHost extends EditorHost {
    /** Returns Tk's state. */
    State state();

    /** Returns the text of the {@code show} option. */
    String show();

    /** Returns where text sits that is narrower than the entry. */
    Justify justify();

    /** Returns the caret's width. */
    double insertWidth();

    /** Returns the preferred width in characters; 0 or less fits the text. */
    int prefColumnCount();

    /** Returns whether text may come from the clipboard, the shared selection or a drop. */
    boolean acceptsPaste();

    /** Returns whether the program has a handler for Enter. */
    boolean handlesAction();

    /** Returns whether a proposal is to be judged at all. */
    boolean validates(ValidateEvent question, boolean byUser);

    /** Returns whether a proposal passes the checks that come before the program's handler. */
    boolean obeysOwnRules(ValidateEvent question);

    /** Hears that a validation handler has thrown. */
    void validationFailed();

    /** Returns the text that typing or pasting some is taken to mean. */
    String meaningOf(String entered);

    /** Returns whether the entry may not be left blank. */
    boolean isRequired();

    /** Returns the program's error, or the empty string. */
    String errorText();

    /** Returns the program's help, or the empty string. */
    String helpText();

    /** Returns how often a layout has been asked for, as each option and state does, and a new size does not. */
    int layoutRequests();
}
