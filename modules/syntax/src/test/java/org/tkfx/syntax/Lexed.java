package org.tkfx.syntax;

import java.util.ArrayList;
import java.util.List;
import org.tkfx.core.value.Highlighter;

/** A highlighter's whole answer for a line. */
record Lexed(List<Span> spans, int state) {
    record Span(int from, int to, String tag) {}

    static Lexed of(Highlighter highlighter, String line, int state) {
        List<Span> spans = new ArrayList<>();
        int next = highlighter.highlight(line, state, (from, to, tag) -> spans.add(new Span(from, to, tag)));
        return new Lexed(spans, next);
    }

    /** Returns the coloured parts of a text, each as {@code keyword:if}. */
    static List<String> parts(Highlighter highlighter, String text) {
        List<String> parts = new ArrayList<>();
        int state = 0;
        for (String line : text.lines().toList()) {
            state = highlighter.highlight(
                    line,
                    state,
                    (from, to, tag) -> parts.add(tag.replace("syntax-", "") + ":" + line.substring(from, to)));
        }
        return parts;
    }
}
