package org.tkfx.core.text;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SearchFlag;

/** What a search looks for, compiled. */
final class SearchPattern {
    private static final int LONGEST_TABLE = 2000;
    /** The parts that mean something else to Tcl: escapes, and the start of a set that is turned round. */
    private static final Pattern TCL_PART =
            Pattern.compile("\\\\Q.*?(?:\\\\E|\\z)|\\\\.|\\[\\^[\\]-]?", Pattern.DOTALL);

    /** Anything by which a pattern might match a newline. It errs on the side of yes. */
    private static final Pattern NEWLINE_PART = Pattern.compile("[\\x00-\\n]|\\\\[0HNPRXacnpstuvx]|\\(\\?[a-zA-Z]*s");

    private static final String WORD = "[\\p{L}\\p{Nd}\\p{Pc}]";
    private static final String WORD_START = "(?<!" + WORD + ")(?=" + WORD + ")";
    private static final String WORD_END = "(?<=" + WORD + ")(?!" + WORD + ")";
    private static final Map<String, String> ANCHORS = Map.of(
            "\\m", "(?:" + WORD_START + ")",
            "\\M", "(?:" + WORD_END + ")",
            "\\y", "(?:" + WORD_START + "|" + WORD_END + ")",
            "\\Y", "(?!" + WORD_START + "|" + WORD_END + ")");

    private final String source;
    private final boolean literal;
    private final boolean mayRunOn;
    private final Pattern compiled;
    private final SearchBudget budget;

    SearchPattern(String source, Set<SearchFlag> flags) {
        this.source = source;
        literal = !flags.contains(SearchFlag.REGEXP);
        boolean stopsAtLines = !flags.contains(SearchFlag.NOLINESTOP);
        if (literal && !stopsAtLines) {
            throw TkException.bad("search flag", SearchFlag.NOLINESTOP, "given together with REGEXP");
        }
        mayRunOn = !literal && (!stopsAtLines || NEWLINE_PART.matcher(source).find());
        budget = new SearchBudget(source);
        int folding = flags.contains(SearchFlag.NOCASE) ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        compiled = literal
                ? compile(Pattern.quote(source), folding)
                : compile(
                        TCL_PART.matcher(source)
                                .replaceAll(part -> Matcher.quoteReplacement(translate(part.group(), stopsAtLines))),
                        folding
                                | Pattern.MULTILINE
                                | Pattern.UNIX_LINES
                                | Pattern.UNICODE_CHARACTER_CLASS
                                | (stopsAtLines ? 0 : Pattern.DOTALL));
    }

    String source() {
        return source;
    }

    boolean isLiteral() {
        return literal;
    }

    /** Returns whether a match may run on for any number of lines. */
    boolean mayRunOn() {
        return mayRunOn;
    }

    /** Returns the length of a literal's matches, and 0 for a regular expression. */
    int literalLength() {
        return literal ? source.length() : 0;
    }

    SearchBudget budget() {
        return budget;
    }

    Matcher matcher(String text) {
        // A short literal cannot overspend, and is found sooner with no meter.
        boolean bounded = literal && source.length() <= SearchBudget.READS_A_CHARACTER;
        return compiled.matcher(bounded ? text : budget.meter(text))
                .useAnchoringBounds(false)
                .useTransparentBounds(true);
    }

    private Pattern compile(String expression, int flags) {
        try {
            // For a pattern that starts with plain characters, Java builds a table in time that grows with their
            // square.
            return Pattern.compile((source.length() > LONGEST_TABLE ? "(?=)" : "") + expression, flags);
        } catch (PatternSyntaxException e) {
            throw TkException.bad("pattern", source, "a regular expression (" + e.getDescription() + ")");
        }
    }

    /** In Tcl, what stops at a line's end is not only the dot but every set that is turned round. */
    private static String translate(String part, boolean stopsAtLines) {
        if (stopsAtLines && part.startsWith("[^")) {
            return "[^\\n" + (part.length() > 2 ? "\\" + part.substring(2) : "");
        }
        if (stopsAtLines && (part.equals("\\D") || part.equals("\\W"))) {
            return "[^\\n" + part.toLowerCase(Locale.ROOT) + "]";
        }
        return ANCHORS.getOrDefault(part, part);
    }
}
