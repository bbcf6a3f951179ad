package org.tkfx.core.window;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.Size;

/** A geometry string, {@code =WxH+X+Y}, of which the size and the position may each be left out. */
public record Geometry(
        @Nullable Size size, @Nullable Offset x, @Nullable Offset y) {
    private static final String OFFSET = "([-+])(-?\\d{1,9})";
    private static final Pattern FORM = Pattern.compile("=?(?:(\\d{1,9})x(\\d{1,9}))?(?:" + OFFSET + OFFSET + ")?");

    /** Reads a geometry string. */
    public static Geometry parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw TkException.bad("geometry", text, "WIDTHxHEIGHT, +X+Y with + or - before each, or both");
        }
        Size size = parts.group(1) == null
                ? null
                : new Size(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        return new Geometry(size, offset(parts, 3), offset(parts, 5));
    }

    @Override
    public String toString() {
        return (size == null ? "" : size.width() + "x" + size.height()) + (x == null ? "" : x.toString() + y);
    }

    private static @Nullable Offset offset(Matcher parts, int group) {
        String sign = parts.group(group);
        return sign == null ? null : new Offset(Integer.parseInt(parts.group(group + 1)), sign.equals("-"));
    }
}
