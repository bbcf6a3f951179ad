package org.tkfx.control;

import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Phrases;

/**
 * The texts that TkFX shows to users: the edit menu, and what is wrong with an entry. They follow
 * {@link java.util.Locale#getDefault()}, in the languages that JavaFX's own controls have. A program can reword any of
 * them, or add a language:
 *
 * <pre>{@code
 * Messages.setBundle(ResourceBundle.getBundle("com.example.messages"));  // has tkfx.entry.required=Please fill in
 * }</pre>
 */
public final class Messages {
    private Messages() {}

    /**
     * Has each text looked up in a bundle first; null for none. Its keys start with {@code tkfx.}, so the program's own
     * bundle can serve. A message that is showing keeps its words until its entry changes.
     */
    public static void setBundle(@Nullable ResourceBundle bundle) {
        Phrases.override(bundle);
    }
}
