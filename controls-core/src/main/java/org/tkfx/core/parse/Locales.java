package org.tkfx.core.parse;

import java.util.IllformedLocaleException;
import java.util.Locale;
import org.tkfx.core.TkException;

/** Reads the names of locales. */
public final class Locales {
    private Locales() {}

    /**
     * Returns the locale of a tag such as {@code de-CH} or {@code de_CH}; for an empty one, the default for formats.
     */
    public static Locale parse(String tag) {
        if (tag.isEmpty()) {
            return Locale.getDefault(Locale.Category.FORMAT);
        }
        // The builder would take any word of up to eight letters for a language.
        if (tag.matches("(?s)\\p{Alpha}{2,3}(?:[-_].*)?")) {
            try {
                return new Locale.Builder()
                        .setLanguageTag(tag.replace('_', '-'))
                        .build();
            } catch (IllformedLocaleException malformed) {
                throw bad(tag);
            }
        }
        throw bad(tag);
    }

    private static TkException bad(String tag) {
        return TkException.bad("locale", tag, "a language tag, such as de or pt-BR");
    }
}
