package org.tkfx.internal;

import java.util.List;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.typed.Complaint;

/** The texts that users see and hear, in their language. */
public final class Phrases {
    private static final String BUNDLE = "org.tkfx.internal.messages";
    private static final Pattern BLANK = Pattern.compile("\\{(\\d)}");

    private static volatile @Nullable ResourceBundle overrides;

    private Phrases() {}

    /** Has a program's bundle come before the library's own; null for none. */
    public static void override(@Nullable ResourceBundle bundle) {
        overrides = bundle;
    }

    /** Returns a text with its blanks filled in. A MessageFormat would swallow a translator's apostrophes. */
    public static String get(String key, List<String> details) {
        return BLANK.matcher(get(key)).replaceAll(blank -> {
            int index = Integer.parseInt(blank.group(1));
            return Matcher.quoteReplacement(index < details.size() ? details.get(index) : blank.group());
        });
    }

    /** Returns why a text is no value, in words. */
    public static String of(Complaint complaint) {
        return complaint.kind() == Complaint.Kind.CUSTOM
                ? complaint.details().get(0)
                : get("tkfx.entry." + Keywords.nameOf(complaint.kind()), complaint.details());
    }

    /** Returns a text in the language of the default locale, as JavaFX's own controls do. */
    public static String get(String key) {
        ResourceBundle own = overrides;
        return own != null && own.containsKey(key)
                ? String.valueOf(own.getObject(key))
                : ResourceBundle.getBundle(BUNDLE).getString(key);
    }
}
