package org.tkfx.controlsfx;

import java.util.concurrent.atomic.AtomicBoolean;
import org.controlsfx.tools.ValueExtractor;
import org.controlsfx.validation.ValidationSupport;
import org.tkfx.control.EntryBase;
import org.tkfx.control.ListBase;
import org.tkfx.control.TkText;

/**
 * Lets a {@link ValidationSupport} watch TkFX's widgets. A validator gets the text of an entry or a text, and the
 * selected item of a list.
 *
 * <pre>{@code
 * ValidationSupport support = TkValidation.createSupport();
 * support.registerValidator(name, Validator.createEmptyValidator("A name is needed"));
 * }</pre>
 */
public final class TkValidation {
    private static final AtomicBoolean INSTALLED = new AtomicBoolean();

    private TkValidation() {}

    /** Teaches the widgets to every {@link ValidationSupport}. Calling it again does nothing. */
    public static void install() {
        if (!INSTALLED.getAndSet(true)) {
            ValueExtractor.addObservableValueExtractor(
                    EntryBase.class::isInstance, entry -> ((EntryBase) entry).textProperty());
            ValueExtractor.addObservableValueExtractor(
                    TkText.class::isInstance, text -> ((TkText) text).textProperty());
            ValueExtractor.addObservableValueExtractor(
                    ListBase.class::isInstance,
                    list -> ((ListBase<?>) list).getSelectionModel().selectedItemProperty());
        }
    }

    /** Returns a new support that knows the widgets. */
    public static ValidationSupport createSupport() {
        install();
        return new ValidationSupport();
    }
}
