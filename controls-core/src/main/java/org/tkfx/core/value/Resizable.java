package org.tkfx.core.value;

import java.util.List;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.parse.TclList;

/** Whether the user may change a window's width, and its height. */
public record Resizable(boolean width, boolean height) {
    /** Reads two booleans, as in {@code 1 0}. */
    public static Resizable valueOf(String text) {
        List<String> words = TclList.split(text);
        if (words.size() != 2) {
            throw TkException.bad("resizable", text, "two booleans");
        }
        return new Resizable(Numbers.parseBoolean(words.get(0)), Numbers.parseBoolean(words.get(1)));
    }
}
