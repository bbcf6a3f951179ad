package org.tkfx.core.grid;

import java.util.ArrayList;
import java.util.List;

/** The tab-separated text that spreadsheets exchange through the clipboard. */
public final class TabText {
    private final String text;
    private int at;

    private TabText(String text) {
        this.text = text;
    }

    /** Writes one value, in quotes if it holds a tab, a quote or a line break. */
    public static String quote(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) == '"' || isSeparator(value.charAt(i))) {
                return '"' + value.replace("\"", "\"\"") + '"';
            }
        }
        return value;
    }

    /** Reads rows of values, with any line end. A quote that does not enclose a whole value is part of it. */
    public static List<List<String>> parse(String text) {
        TabText reader = new TabText(text);
        List<List<String>> rows = new ArrayList<>();
        while (reader.at < text.length()) {
            rows.add(reader.row());
        }
        return rows;
    }

    private List<String> row() {
        List<String> values = new ArrayList<>();
        do {
            values.add(value());
        } while (skip('\t'));
        skip('\r');
        skip('\n');
        return values;
    }

    private String value() {
        int start = at;
        int closing = skip('"') ? closingQuote() : -1;
        if (closing >= 0 && (closing + 1 == text.length() || isSeparator(text.charAt(closing + 1)))) {
            at = closing + 1;
            return text.substring(start + 1, closing).replace("\"\"", "\"");
        }
        while (at < text.length() && !isSeparator(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private int closingQuote() {
        int quote = text.indexOf('"', at);
        while (quote >= 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote;
    }

    private boolean skip(char wanted) {
        boolean found = at < text.length() && text.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private static boolean isSeparator(int c) {
        return c == '\t' || c == '\n' || c == '\r';
    }
}
