package org.tkfx.controlsfx;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ChangeListener;
import javafx.util.Callback;
import javafx.util.StringConverter;
import javafx.util.converter.DefaultStringConverter;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.tkfx.control.EntryBase;
import org.tkfx.core.value.State;

/**
 * Offers completions below a {@code TkEntry} or an {@code EntryField} while the user types.
 *
 * <pre>{@code
 * EntryCompletion.bind(city, List.of("Oslo", "Osaka", "Porto"));
 * }</pre>
 *
 * @param <T> what is suggested
 */
public final class EntryCompletion<T> extends AutoCompletionBinding<T> {
    private final EntryBase entry;
    private final StringConverter<T> converter;
    private final ChangeListener<String> onText = (property, before, text) -> {
        if (takesSuggestions()) {
            setUserInput(text);
        }
    };
    private final ChangeListener<Boolean> onFocus = (property, before, focused) -> {
        if (!focused) {
            hidePopup();
        }
    };

    /** Binds suggestions to an entry. They are asked for off the FX thread. */
    public EntryCompletion(
            EntryBase entry, Callback<ISuggestionRequest, Collection<T>> suggestions, StringConverter<T> converter) {
        super(entry, suggestions, converter);
        this.entry = entry;
        this.converter = converter;
        entry.textProperty().addListener(onText);
        entry.focusedProperty().addListener(onFocus);
    }

    /** Suggests those of some words that hold the typed text, in any case. */
    public static EntryCompletion<String> bind(EntryBase entry, Collection<String> words) {
        List<String> known = List.copyOf(words);
        return new EntryCompletion<>(
                entry,
                request -> {
                    String typed = request.getUserText().toLowerCase(Locale.ROOT);
                    return known.stream()
                            .filter(word -> !typed.isEmpty()
                                    && word.toLowerCase(Locale.ROOT).contains(typed))
                            .toList();
                },
                new DefaultStringConverter());
    }

    @Override
    public void dispose() {
        entry.textProperty().removeListener(onText);
        entry.focusedProperty().removeListener(onFocus);
    }

    /** The entry's validation has its say, as for any edit. */
    @Override
    protected void completeUserInput(T completion) {
        entry.setText(converter.toString(completion));
        entry.icursor("end");
    }

    /** Suggestions would spell out what a mask hides, and choosing one would get round a lock. */
    private boolean takesSuggestions() {
        return entry.isFocused()
                && entry.getShow().isEmpty()
                && entry.getState() == State.NORMAL
                && !entry.textProperty().isBound();
    }
}
