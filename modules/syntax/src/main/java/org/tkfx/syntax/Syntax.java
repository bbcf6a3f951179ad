package org.tkfx.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.core.value.Highlighter;

/**
 * The highlighter of a language, for a {@link TkText}.
 *
 * <pre>{@code
 * text.setHighlighter(Syntax.valueOf("java"));
 * text.setHighlighter(Syntax.forFile("build.gradle").orElse(null));
 * }</pre>
 *
 * <p>In FXML, that is {@code <TkText Syntax.language="java"/>}.
 *
 * <p>Its tags are {@code syntax-keyword}, {@code syntax-type}, {@code syntax-function}, {@code syntax-string},
 * {@code syntax-number}, {@code syntax-comment}, {@code syntax-annotation}, {@code syntax-variable}, {@code syntax-tag}
 * and {@code syntax-attribute}. Every theme has colours for them, which a stylesheet can change:
 *
 * <pre>{@code
 * .tk-text .tag.syntax-keyword { -tk-foreground: navy; -tk-bold: true; }
 * }</pre>
 *
 * <p>There is one instance for each language, which any number of texts and threads can share.
 */
public final class Syntax implements Highlighter {
    private static final Map<Language, Syntax> INSTANCES = new ConcurrentHashMap<>();

    private final Language language;

    /** A lexer serves one call at a time. A call that finds it taken makes another, and so never waits. */
    private final AtomicReference<@Nullable Lexer> idle = new AtomicReference<>();

    private Syntax(Language language) {
        this.language = language;
    }

    /**
     * Returns the highlighter for one of the {@link #languages()}, in any case. A file extension such as {@code py}
     * serves as a name too, as do the usual other names, such as {@code bash} and {@code csharp}.
     *
     * @throws TkException if there is no such language
     */
    public static Syntax valueOf(String language) {
        return Languages.named(language)
                .map(Syntax::of)
                .orElseThrow(() -> TkException.bad("language", language, "one of " + String.join(", ", languages())));
    }

    /**
     * Returns the highlighter for a file, judged by its extension or by a name such as {@code Makefile}, in any case.
     * The name may be a path. The file is not read.
     */
    public static Optional<Syntax> forFile(String fileName) {
        return Languages.ofFile(fileName).map(Syntax::of);
    }

    /** Returns the names of the languages, sorted. */
    public static List<String> languages() {
        return Languages.names();
    }

    /**
     * Gives a text the highlighter of a language, or none for null. This is {@code Syntax.language} in FXML.
     *
     * @throws TkException if there is no such language
     */
    public static void setLanguage(TkText text, @Nullable String language) {
        text.setHighlighter(language == null ? null : valueOf(language));
    }

    /** Returns the name of a text's language, or null if it has no highlighter or one of another class. */
    public static @Nullable String getLanguage(TkText text) {
        return text.getHighlighter() instanceof Syntax syntax ? syntax.toString() : null;
    }

    /** Names the looks of a line's parts. They come in order and do not overlap. */
    @Override
    public int highlight(CharSequence line, int state, Spans spans) {
        requireNonNull(spans, "spans");
        Lexer lexer = idle.getAndSet(null);
        if (lexer == null) {
            lexer = new Lexer(language);
        }
        int next = lexer.highlight(line, state, spans);
        idle.set(lexer);
        return next;
    }

    /** Returns the language's name, as {@link #languages()} has it. */
    @Override
    public String toString() {
        return language.name();
    }

    private static Syntax of(Language language) {
        return INSTANCES.computeIfAbsent(language, Syntax::new);
    }
}
