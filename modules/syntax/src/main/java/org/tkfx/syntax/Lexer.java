package org.tkfx.syntax;

import java.util.function.Supplier;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Highlighter;

/** Turns the tokens of one of RSyntaxTextArea's lexers into spans. It reuses its memory, so it serves one caller. */
final class Lexer implements Highlighter {
    private final Supplier<TokenMaker> makers;
    private final String primer;
    private final Segment segment = new Segment(new char[0], 0, 0);
    private TokenMaker maker;

    Lexer(Language language) {
        this(language::newTokenMaker, language.primer());
    }

    Lexer(Supplier<TokenMaker> makers, String primer) {
        this.makers = makers;
        this.primer = primer;
        maker = makers.get();
    }

    @Override
    public int highlight(CharSequence line, int state, Spans spans) {
        if (!primer.isEmpty()) {
            tokens(primer, TokenTypes.NULL);
        }
        Token first = tokens(line.toString(), state);
        if (first == null) {
            // The line stays plain, and the lines after it keep their colours.
            return state;
        }
        addSpans(first, line.length(), spans);
        return endState(first);
    }

    /** Returns the first of the line's tokens, or null if the lexer fails. */
    private @Nullable Token tokens(String line, int state) {
        load(line);
        try {
            return maker.getTokenList(segment, state, 0);
        } catch (VirtualMachineError e) {
            throw e;
        } catch (RuntimeException | Error e) {
            // A JFlex lexer throws a plain Error at input that no rule matches, and its fields are then in doubt.
            maker = makers.get();
            return null;
        }
    }

    private void load(String line) {
        int length = line.length();
        if (segment.array.length <= length) {
            segment.array = new char[2 * length + 1];
        }
        line.getChars(0, length, segment.array, 0);
        // A lexer that looks past the end must find what a document has there, and not the rest of an earlier line.
        segment.array[length] = '\n';
        segment.count = length;
    }

    /** Joins neighbours that have the same tag, and cuts tokens that overlap or pass the end of the line. */
    private static void addSpans(Token first, int length, Spans spans) {
        String tag = null;
        int from = 0;
        int to = 0;
        for (Token token = first; token != null; token = token.getNextToken()) {
            String next = Tags.of(token.getType());
            if (next == null) {
                continue;
            }
            int start = Math.max(token.getOffset(), to);
            int end = Math.min(token.getEndOffset(), length);
            if (start >= end) {
                continue;
            }
            if (start > to || !next.equals(tag)) {
                if (tag != null) {
                    spans.add(from, to, tag);
                }
                tag = next;
                from = start;
            }
            to = end;
        }
        if (tag != null) {
            spans.add(from, to, tag);
        }
    }

    /** The type of the last token is the state: 0 unless something is left open. */
    private int endState(Token first) {
        Token last = first;
        while (last.getNextToken() != null) {
            last = last.getNextToken();
        }
        // Lua's lexer leaves every line comment open, but only a backslash continues one, as in C++.
        boolean ended = last.getType() == TokenTypes.COMMENT_EOL && segment.last() != '\\';
        return ended ? TokenTypes.NULL : last.getType();
    }
}
