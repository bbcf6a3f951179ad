package org.tkfx.core.grid;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Goes on with a row of numbers or dates that rise or fall in even steps, as a fill handle does. */
public final class Series {
    /** With no leading zero, which marks a code and not an amount. */
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?");

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private Series() {}

    /** Returns the term at any position, with the first text at 0, if two or more texts make a series. */
    public static Optional<IntFunction<String>> of(List<String> texts) {
        if (texts.size() < 2 || texts.get(0).equals(texts.get(1))) {
            return Optional.empty();
        }
        if (texts.stream().allMatch(NUMBER.asMatchPredicate())) {
            return ofNumbers(texts.stream().map(BigDecimal::new).toList());
        }
        try {
            return texts.stream().allMatch(DATE.asMatchPredicate())
                    ? ofDates(texts.stream().map(LocalDate::parse).toList())
                    : Optional.empty();
        } catch (DateTimeException noDate) {
            return Optional.empty();
        }
    }

    private static Optional<IntFunction<String>> ofNumbers(List<BigDecimal> numbers) {
        BigDecimal step = numbers.get(1).subtract(numbers.get(0));
        IntFunction<BigDecimal> term = i -> numbers.get(0).add(step.multiply(BigDecimal.valueOf(i)));
        return IntStream.range(0, numbers.size()).allMatch(i -> term.apply(i).compareTo(numbers.get(i)) == 0)
                ? Optional.of(i -> term.apply(i).toPlainString())
                : Optional.empty();
    }

    /** Months come first, since two firsts of a month are also some days apart. */
    private static Optional<IntFunction<String>> ofDates(List<LocalDate> dates) {
        LocalDate first = dates.get(0);
        long months =
                ChronoUnit.MONTHS.between(first.withDayOfMonth(1), dates.get(1).withDayOfMonth(1));
        long days = ChronoUnit.DAYS.between(first, dates.get(1));
        return Stream.<IntFunction<LocalDate>>of(i -> first.plusMonths(months * i), i -> first.plusDays(days * i))
                .filter(term -> IntStream.range(0, dates.size())
                        .allMatch(i -> term.apply(i).equals(dates.get(i))))
                .findFirst()
                .map(term -> i -> term.apply(i).toString());
    }
}
