package org.tkfx.core.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tkfx.core.TkException;

/** Splits and joins words as Tcl lists do, with braces, double quotes and backslashes. */
public final class TclList {
    private static final Pattern PLAIN_WORD = Pattern.compile("[^\\s{}\"\\\\;]+");

    private final String text;
    private int at;

    private TclList(String text) {
        this.text = text;
    }

    /** Returns the words of a list. */
    public static List<String> split(String text) {
        TclList reader = new TclList(text);
        List<String> words = new ArrayList<>();
        while (reader.skipSpace()) {
            words.add(reader.word());
        }
        return words;
    }

    /** Returns a list that {@link #split} turns back into these words. */
    public static String join(List<String> words) {
        return words.stream().map(TclList::quote).collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        if (PLAIN_WORD.matcher(word).matches()) {
            return word;
        }
        boolean braceable = word.chars().noneMatch(c -> c == '{' || c == '}' || c == '\\');
        return braceable ? "{" + word + "}" : '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private boolean skipSpace() {
        while (at < text.length() && atWordEnd()) {
            at++;
        }
        return at < text.length();
    }

    private boolean atWordEnd() {
        return at >= text.length() || Character.isWhitespace(text.charAt(at));
    }

    private String word() {
        String word =
                switch (text.charAt(at)) {
                    case '{' -> braced();
                    case '"' -> quoted();
                    default -> unescapedUntil(this::atWordEnd);
                };
        if (!atWordEnd()) {
            throw TkException.bad("list", text, "words with a space after each closing brace or quote");
        }
        return word;
    }

    private String braced() {
        int start = at + 1;
        int depth = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '\\') {
                at++;
            } else if (c == '{') {
                depth++;
            } else if (c == '}' && --depth == 0) {
                return text.substring(start, at - 1);
            }
        }
        throw TkException.bad("list", text, "words whose braces are all closed");
    }

    private String quoted() {
        at++;
        String word = unescapedUntil(() -> at >= text.length() || text.charAt(at) == '"');
        if (at++ >= text.length()) {
            throw TkException.bad("list", text, "words whose quotes are all closed");
        }
        return word;
    }

    private String unescapedUntil(BooleanSupplier done) {
        StringBuilder word = new StringBuilder();
        while (!done.getAsBoolean()) {
            char c = text.charAt(at++);
            word.append(c == '\\' && at < text.length() ? unescape(text.charAt(at++)) : c);
        }
        return word.toString();
    }

    private static char unescape(char c) {
        return switch (c) {
            case 'n' -> '\n';
            case 't' -> '\t';
            default -> c;
        };
    }
}
