package org.tkfx.core.typed;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.typed.Complaint.Kind;

/** What differs between dates and times. */
enum TemporalKind {
    DATE(LocalDate.class, Kind.DATE, "a pattern with the day, the month and the year, such as dd.MM.yyyy") {
        @Override
        Temporal from(TemporalAccessor parsed) {
            return LocalDate.from(parsed);
        }

        @Override
        Temporal neutral(String text) {
            return LocalDate.parse(text);
        }

        @Override
        Temporal example() {
            return LocalDate.of(now().get(ChronoField.YEAR), 12, 31);
        }

        /** The locale's short form has two digits for the year, which hide the century. */
        @Override
        String usualPattern(Locale locale) {
            return shortPattern(FormatStyle.SHORT, null, locale).replaceAll("y+", "yyyy");
        }

        @Override
        Temporal now() {
            return LocalDate.now(ZoneId.systemDefault());
        }

        @Override
        Temporal plus(Temporal from, int steps) {
            return LocalDate.ofEpochDay(
                    Math.max(LocalDate.MIN.toEpochDay(), Math.min(position(from) + steps, LocalDate.MAX.toEpochDay())));
        }

        @Override
        long position(Temporal value) {
            return value.getLong(ChronoField.EPOCH_DAY);
        }
    },

    TIME(LocalTime.class, Kind.TIME, "a pattern with the hour of the day, such as HH:mm or h:mm a") {
        @Override
        Temporal from(TemporalAccessor parsed) {
            return LocalTime.from(parsed);
        }

        @Override
        Temporal neutral(String text) {
            return LocalTime.parse(text);
        }

        @Override
        Temporal example() {
            return LocalTime.of(17, 0);
        }

        @Override
        String usualPattern(Locale locale) {
            return shortPattern(null, FormatStyle.SHORT, locale);
        }

        @Override
        Temporal now() {
            return LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.MINUTES);
        }

        /** It stops at midnight, so that a step up is never an earlier time. */
        @Override
        Temporal plus(Temporal from, int steps) {
            Temporal next = from.plus(steps, ChronoUnit.MINUTES);
            return Long.signum(position(next) - position(from)) == Integer.signum(steps) ? next : from;
        }

        @Override
        long position(Temporal value) {
            return value.getLong(ChronoField.NANO_OF_DAY);
        }
    };

    final Class<? extends Temporal> type;
    final Kind complaint;
    final String allowedPatterns;

    TemporalKind(Class<? extends Temporal> type, Kind complaint, String allowedPatterns) {
        this.type = type;
        this.complaint = complaint;
        this.allowedPatterns = allowedPatterns;
    }

    abstract Temporal from(TemporalAccessor parsed);

    abstract Temporal neutral(String text);

    /** Returns a value whose parts cannot be mistaken for each other. */
    abstract Temporal example();

    abstract String usualPattern(Locale locale);

    abstract Temporal now();

    /** Adds days or minutes. */
    abstract Temporal plus(Temporal from, int steps);

    /** Returns a number that rises with the value. */
    abstract long position(Temporal value);

    /** Direction marks go: nobody types them, so a date would turn round when it is committed. */
    private static String shortPattern(@Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale)
                .replaceAll("[\\x{200E}\\x{200F}\\x{61C}]", "");
    }
}
