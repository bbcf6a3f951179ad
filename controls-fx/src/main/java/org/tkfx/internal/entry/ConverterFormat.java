package org.tkfx.internal.entry;

import java.util.Objects;
import javafx.util.StringConverter;
import org.tkfx.core.TkException;
import org.tkfx.core.typed.Complaint.Kind;
import org.tkfx.core.typed.Reading;
import org.tkfx.core.typed.ValueFormat;
import org.tkfx.internal.Callbacks;

/** The format that a program's converter makes. Whatever it throws at a text means that the text is no value. */
public final class ConverterFormat implements ValueFormat {
    private final StringConverter<Object> converter;

    /** Wraps a converter. */
    @SuppressWarnings("unchecked") // A value of another class fails in adopt.
    public ConverterFormat(StringConverter<?> converter) {
        this.converter = (StringConverter<Object>) converter;
    }

    @Override
    public Reading read(String text) {
        try {
            Object value = converter.fromString(text);
            return value == null ? Reading.refused(Kind.UNREADABLE) : Reading.of(value);
        } catch (TkException forUser) {
            String words = Objects.toString(forUser.getMessage(), "");
            return words.isEmpty() ? Reading.refused(Kind.UNREADABLE) : Reading.refused(Kind.CUSTOM, words);
        } catch (Exception unreadable) {
            return Reading.refused(Kind.UNREADABLE);
        } catch (Throwable fault) {
            Callbacks.report(fault);
            return Reading.refused(Kind.UNREADABLE);
        }
    }

    @Override
    public String write(Object value) {
        return Callbacks.get(() -> Objects.toString(converter.toString(value), ""), "");
    }

    @Override
    public Object adopt(Object given) {
        try {
            converter.toString(given);
            return given;
        } catch (RuntimeException unfit) {
            throw new TkException(
                    "the converter cannot write a " + given.getClass().getName() + ": " + unfit, unfit);
        }
    }

    /** Which class a converter gives cannot be known before it does. */
    @Override
    public boolean gives(Class<?> type) {
        return !type.isPrimitive();
    }
}
