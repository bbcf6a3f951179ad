package org.tkfx.core.typed;

import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.tkfx.core.chars.Spelling;

/**
 * Reads a date or a time in the way that a pattern writes it. It is lenient about the spelling and strict about the
 * meaning: leading zeros, spaces and the century may be left out, but no day rolls over into the next month.
 */
final class TemporalGrammar {
    private static final Pattern TOKEN = Pattern.compile("(?s)(?:'[^']*+')++|([a-zA-Z])\\1*+|.");
    private static final Pattern TWO_DIGITS = Pattern.compile("dd|MM|LL|HH|hh|KK|kk");
    private static final Pattern YEAR = Pattern.compile("y+|u+");
    private static final Pattern PUNCTUATION = Pattern.compile("(?s)'.*|[^a-zA-Z\\[\\]]");

    /** A year of two digits lies at most this far back, and so at most 19 years ahead. */
    private static final int YEARS_BACK = 80;

    private TemporalGrammar() {}

    /** Returns the parsers to try on {@linkplain Spelling#plain plain} text: for whole years, then for short ones. */
    static List<DateTimeFormatter> parsers(String pattern, Locale locale) {
        List<String> tokens =
                TOKEN.matcher(pattern).results().map(MatchResult::group).toList();
        if (tokens.stream().anyMatch(token -> token.startsWith("D")) && pattern.contains("M")) {
            throw new IllegalArgumentException("D counts the days of the year");
        }
        int firstYear = Year.now(ZoneId.systemDefault()).getValue() - YEARS_BACK;
        return List.of(
                parser(tokens, locale, parser -> parser.appendValue(ChronoField.YEAR, 4)),
                parser(tokens, locale, parser -> parser.appendValueReduced(ChronoField.YEAR, 2, 2, firstYear)));
    }

    /**
     * Returns a parser of the times on a 24-hour clock that mean nothing else on a 12-hour one: 17:30, but not 10:30.
     */
    static DateTimeFormatter plainTimes() {
        Map<Long, String> hours = LongStream.range(0, 24)
                .filter(hour -> hour < 10 || hour > 12)
                .boxed()
                .collect(Collectors.toMap(hour -> hour, hour -> (hour < 10 ? "0" : "") + hour));
        return new DateTimeFormatterBuilder()
                .appendText(ChronoField.HOUR_OF_DAY, hours)
                .appendPattern(":mm")
                .toFormatter(Locale.ROOT)
                .withResolverStyle(ResolverStyle.STRICT);
    }

    private static DateTimeFormatter parser(
            List<String> tokens, Locale locale, Consumer<DateTimeFormatterBuilder> year) {
        DateTimeFormatterBuilder parser = new DateTimeFormatterBuilder().parseCaseInsensitive();
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            if (YEAR.matcher(token).matches()) {
                year.accept(parser);
            } else if (TWO_DIGITS.matcher(token).matches() && !isNumeric(tokens, i - 1) && !isNumeric(tokens, i + 1)) {
                parser.appendPattern(token.substring(1));
            } else if (token.matches("a|M{3,}|L{3,}|E+")) {
                appendNames(parser, token, locale);
            } else if (PUNCTUATION.matcher(token).matches()) {
                appendLiteral(parser, token, i == tokens.size() - 1);
            } else {
                parser.appendPattern(token);
            }
        }
        return parser.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
    }

    private static boolean isNumeric(List<String> tokens, int index) {
        return index >= 0 && index < tokens.size() && tokens.get(index).matches("[dyuHhKkmsS]+|[ML]{1,2}");
    }

    /** The locale's names can have spaces and marks in them that no keyboard has. */
    private static void appendNames(DateTimeFormatterBuilder parser, String token, Locale locale) {
        ChronoField field =
                switch (token.charAt(0)) {
                    case 'a' -> ChronoField.AMPM_OF_DAY;
                    case 'E' -> ChronoField.DAY_OF_WEEK;
                    default -> ChronoField.MONTH_OF_YEAR;
                };
        DateTimeFormatter writer = DateTimeFormatter.ofPattern(token, locale);
        Map<Long, String> names = new HashMap<>();
        for (long value = field.range().getMinimum(); value <= field.range().getMaximum(); value++) {
            names.put(
                    value,
                    Spelling.plain(writer.format(LocalDate.EPOCH.atStartOfDay().with(field, value))));
        }
        // Narrow names, such as J for three months, stand for no one value.
        if (Set.copyOf(names.values()).size() < names.size()) {
            throw new IllegalArgumentException("the names of " + token + " are not unique");
        }
        parser.appendText(field, names);
    }

    private static void appendLiteral(DateTimeFormatterBuilder parser, String token, boolean last) {
        String literal =
                token.startsWith("'") ? DateTimeFormatter.ofPattern(token).format(LocalDate.EPOCH) : token;
        literal.codePoints().forEach(sign -> {
            String plain = Character.getType(sign) == Character.FORMAT ? "" : Character.toString(Spelling.plain(sign));
            if (plain.isBlank() || last) {
                parser.optionalStart().appendLiteral(plain).optionalEnd();
            } else {
                parser.appendLiteral(plain);
            }
        });
    }
}
