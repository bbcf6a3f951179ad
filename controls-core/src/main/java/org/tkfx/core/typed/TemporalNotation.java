package org.tkfx.core.typed;

import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DecimalStyle;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.chars.Spelling;

/** Dates or times, in the pattern of a {@link DateTimeFormatter}. */
final class TemporalNotation implements Notation {
    private final TemporalKind kind;
    private final DateTimeFormatter writer;
    private final List<DateTimeFormatter> parsers = new ArrayList<>();

    TemporalNotation(TemporalKind kind, String pattern, Locale locale) {
        this.kind = kind;
        if (pattern.length() > RangedFormat.LONGEST_TEXT) {
            throw badPattern(pattern);
        }
        try {
            String used = pattern.isEmpty() ? kind.usualPattern(locale) : pattern;
            writer = DateTimeFormatter.ofPattern(used, locale).withDecimalStyle(DecimalStyle.of(locale));
            parsers.addAll(TemporalGrammar.parsers(used, locale));
            if (pattern.isEmpty() && used.matches(".*[hK].*") && kind == TemporalKind.TIME) {
                parsers.add(TemporalGrammar.plainTimes());
            }
            // This finds the usual slips: mm for the month, YYYY for the year, hh with no AM or PM.
            if (!pattern.isEmpty()
                    && !kind.example().equals(read(write(kind.example())).value())) {
                throw badPattern(pattern);
            }
        } catch (IllegalArgumentException | DateTimeException | ClassCastException malformed) {
            // The last is how JDK 17 fails on a padded field before another number.
            throw badPattern(pattern);
        }
    }

    @Override
    public Reading read(String text) {
        String plain = Spelling.plain(text);
        return parsers.stream()
                .flatMap(parser -> attempt(() -> kind.from(parser.parse(plain))).stream())
                .findFirst()
                .map(Reading::of)
                .orElseGet(() -> Reading.refused(kind.complaint, write(kind.example())));
    }

    @Override
    public String write(Object value) {
        return writer.format((Temporal) value);
    }

    @Override
    public @Nullable Object adopt(Object given) {
        if (given.equals("")) {
            return null;
        }
        return (given instanceof String text ? attempt(() -> kind.neutral(text.strip())) : Optional.of(given))
                .filter(kind.type::isInstance)
                .orElseThrow(() -> TkException.bad(
                        "value", given, "a " + kind.type.getSimpleName() + ", or text such as " + kind.example()));
    }

    @Override
    public int compare(Object one, Object other) {
        return Long.compare(kind.position((Temporal) one), kind.position((Temporal) other));
    }

    @Override
    public boolean gives(Class<?> type) {
        return type.isAssignableFrom(kind.type);
    }

    @Override
    public Object step(@Nullable Object from, int steps) {
        return from == null ? kind.now() : kind.plus((Temporal) from, steps);
    }

    @Override
    public Complaint.Kind tooLow() {
        return Complaint.Kind.EARLIEST;
    }

    @Override
    public Complaint.Kind tooHigh() {
        return Complaint.Kind.LATEST;
    }

    private TkException badPattern(String pattern) {
        return TkException.bad("format", pattern, kind.allowedPatterns);
    }

    private static Optional<Object> attempt(Supplier<Temporal> parse) {
        try {
            return Optional.of(parse.get());
        } catch (DateTimeException unreadable) {
            return Optional.empty();
        }
    }
}
