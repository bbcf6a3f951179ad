package org.tkfx.syntax;

import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenMakerFactory;

/**
 * A language that RSyntaxTextArea has a lexer for.
 *
 * @param style RSyntaxTextArea's key for it, such as {@code text/golang}
 */
record Language(String style) {
    /** Returns the last part of the key. */
    String shortStyle() {
        return style.substring(style.indexOf('/') + 1);
    }

    /** Returns what programmers call it. */
    String name() {
        return switch (shortStyle()) {
            case "bat" -> "batch";
            case "cpp" -> "c++";
            case "cs" -> "c#";
            case "golang" -> "go";
            case "jshintrc" -> "jsonc";
            case "unix" -> "shell";
            default -> shortStyle();
        };
    }

    /**
     * Returns a line to lex before each real one, or an empty string. A few lexers keep something of the line before in
     * their fields, such as the number of braces to close. This line sets those fields to their usual values.
     */
    String primer() {
        return switch (shortStyle()) {
            case "handlebars" -> "{{''";
            case "php" -> "<script>''";
            default -> "";
        };
    }

    TokenMaker newTokenMaker() {
        return TokenMakerFactory.getDefaultInstance().getTokenMaker(style);
    }
}
