package org.tkfx.control;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.scene.control.Skin;
import org.tkfx.control.skin.TkEntrySkin;
import org.tkfx.event.ValidateEvent;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/**
 * One line of editable text that can check every change before it happens.
 *
 * <pre>{@code
 * TkEntry code = new TkEntry();
 * code.setPromptText("Voucher");
 * code.setValidate(ValidateMode.KEY);
 * code.setOnValidate(event -> event.correct(event.getProposedValue().toUpperCase()));
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/entry.png" alt="Entries in several states and reliefs">
 *
 * <p>Typing, pasting, dropping, the input method, undo and the program's own edits all pass through the same
 * validation. If a handler throws, the change is refused and, as in Tk, the mode becomes {@link ValidateMode#NONE}.
 */
public class TkEntry extends EntryBase {
    static final OptionTable OPTIONS = EntryBase.OPTIONS.extend(TkEntry.class);

    static final Option<ValidateMode, ObjectProperty<ValidateMode>> VALIDATE = OPTIONS.add(
                    "validate", OptionTypes.choice(ValidateMode.class), ValidateMode.NONE)
            .doc("When `onValidate` is called.");

    static {
        OPTIONS.lead(
                TEXT_VARIABLE,
                PROMPT_TEXT,
                SHOW,
                REQUIRED,
                VALUE_TYPE,
                FORMAT,
                MIN,
                MAX,
                MASK,
                VALIDATE,
                STATE,
                PREF_COLUMN_COUNT,
                JUSTIFY,
                FONT);
    }

    /** Creates an empty entry. */
    public TkEntry() {
        super(OPTIONS, "tk-entry");
    }

    /** Creates an entry with this text. */
    public TkEntry(String text) {
        this();
        setText(text);
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return OPTIONS.cssMetaData();
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new TkEntrySkin(this);
    }

    @Override
    final boolean validates(ValidateEvent question, boolean byUser) {
        return getValidate().covers(question.getTrigger());
    }

    @Override
    final void validationFailed() {
        if (!validateProperty().isBound()) {
            setValidate(ValidateMode.NONE);
        }
    }

    /**
     * When {@link #onValidateProperty onValidate} is called.
     * <p>Default: {@code NONE}. Tk: {@code -validate}. No CSS name.
     */
    public final ObjectProperty<ValidateMode> validateProperty() {
        return options.property(VALIDATE);
    }

    public final ValidateMode getValidate() {
        return options.get(VALIDATE);
    }

    public final void setValidate(ValidateMode value) {
        options.set(VALIDATE, value);
    }
}
