package org.tkfx.internal.input;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.tkfx.core.grid.TabText;

/**
 * The system's clipboard. Beside the plain text, which platforms and other programs change on its way, it carries what
 * lets one of these widgets receive a copy from another just as it was.
 */
public final class Clipboards {
    /** The very characters that were copied. */
    public static final DataFormat VERBATIM = format("text");

    /** Tab-separated text for a grid, with a line end after each row and no guard against formulas. */
    public static final DataFormat CELLS = format("cells");

    private Clipboards() {}

    /** Returns one of the library's own formats. A copy of the library in another class loader may have made it. */
    public static DataFormat format(String name) {
        String type = "application/x-tkfx-" + name;
        return Objects.requireNonNullElseGet(DataFormat.lookupMimeType(type), () -> new DataFormat(type));
    }

    /** Copies a text, unless it is empty. A grid takes its lines as rows. */
    public static void copy(String text) {
        if (!text.isEmpty()) {
            put(contentOf(text));
        }
    }

    /** Copies a text that is one value, whatever it holds. */
    public static void copyValue(String text) {
        put(Map.of(DataFormat.PLAIN_TEXT, text, VERBATIM, text, CELLS, asCell(text)));
    }

    /** Returns the formats in which a text is copied, to which a widget can add its own. */
    public static Map<DataFormat, Object> contentOf(String text) {
        Map<DataFormat, Object> content = new HashMap<>(Map.of(DataFormat.PLAIN_TEXT, text));
        // A long text is not held twice unless it has to be.
        if (text.indexOf('\r') >= 0 || text.indexOf('\0') >= 0) {
            content.put(VERBATIM, text);
        }
        if (text.indexOf('\n') < 0 && text.indexOf('\t') < 0) {
            content.put(CELLS, asCell(text));
        }
        return content;
    }

    /** Replaces the clipboard's content. */
    public static void put(Map<DataFormat, Object> content) {
        Clipboard.getSystemClipboard().setContent(content);
    }

    /** Returns the clipboard's text in one format, if it has that. */
    public static Optional<String> find(DataFormat format) {
        return Clipboard.getSystemClipboard().getContent(format) instanceof String text
                ? Optional.of(text)
                : Optional.empty();
    }

    /** Returns the text to paste: a widget's as it was, and another program's {@linkplain #cleaned cleaned}. */
    public static String text() {
        return find(VERBATIM).orElseGet(() -> cleaned(plainText()));
    }

    /** Returns the plain text, without the zeros with which some programs end it. */
    public static String plainText() {
        return withoutZeros(find(DataFormat.PLAIN_TEXT).orElse(""));
    }

    /** Returns text from elsewhere without zeros, and with a newline for every line end. */
    public static String cleaned(String text) {
        return withoutZeros(text).replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String withoutZeros(String text) {
        return text.replace("\0", "");
    }

    private static String asCell(String text) {
        return TabText.quote(text) + "\n";
    }
}
