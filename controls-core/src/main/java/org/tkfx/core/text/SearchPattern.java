package org.tkfx.core.text;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SearchFlag;

/** Compiles what a search looks for. */
final class SearchPattern {
    private static final int LONGEST_TABLE = 2000;
    private static final Pattern ESCAPE = Pattern.compile("\\\\Q.*?(?:\\\\E|\\z)|\\\\.", Pattern.DOTALL);
    private static final String WORD = "[\\p{L}\\p{Nd}\\p{Pc}]";
    private static final String WORD_START = "(?<!" + WORD + ")(?=" + WORD + ")";
    private static final String WORD_END = "(?<=" + WORD + ")(?!" + WORD + ")";
    private static final Map<String, String> ANCHORS = Map.of(
            "\\m", "(?:" + WORD_START + ")",
            "\\M", "(?:" + WORD_END + ")",
            "\\y", "(?:" + WORD_START + "|" + WORD_END + ")",
            "\\Y", "(?!" + WORD_START + "|" + WORD_END + ")");

    private SearchPattern() {}

    static Pattern compile(String pattern, Set<SearchFlag> flags) {
        int folding = flags.contains(SearchFlag.NOCASE) ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        // For a pattern that starts with plain characters, Java builds a table in time that grows with their square.
        String start = pattern.length() > LONGEST_TABLE ? "(?=)" : "";
        if (!flags.contains(SearchFlag.REGEXP)) {
            return Pattern.compile(start + Pattern.quote(pattern), folding);
        }
        String translated = ESCAPE.matcher(pattern)
                .replaceAll(escape -> Matcher.quoteReplacement(ANCHORS.getOrDefault(escape.group(), escape.group())));
        try {
            return Pattern.compile(
                    start + translated,
                    folding | Pattern.MULTILINE | Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS);
        } catch (PatternSyntaxException e) {
            throw TkException.bad("pattern", pattern, "a regular expression (" + e.getDescription() + ")");
        }
    }
}
