package org.tkfx.samples.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds out which character separates a file's values. */
final class Separators {
    /** In the order that settles a tie: a comma is the likeliest to be part of a value. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|');

    private static final int RECORDS_TRIED = 200;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?[\\d.]+,\\d+");

    private Separators() {}

    static CSVFormat formatOf(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .get();
    }

    /** Returns the separator that gives the most records the same number of values, and that more than one. */
    static char of(String text) {
        if (isOneColumnOfDecimals(text)) {
            return ';';
        }
        char best = ',';
        long bestScore = 0;
        for (char candidate : CANDIDATES) {
            long score = agreement(text, candidate);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    static String nameOf(char separator) {
        return switch (separator) {
            case '\t' -> "tabs";
            case ';' -> "semicolons";
            case ',' -> "commas";
            default -> String.valueOf(separator);
        };
    }

    private static boolean isOneColumnOfDecimals(String text) {
        List<String> lines = text.lines()
                .limit(RECORDS_TRIED)
                .filter(line -> !line.isEmpty())
                .toList();
        return lines.size() > 1
                && lines.get(0).chars().noneMatch(c -> CANDIDATES.contains((char) c))
                && lines.stream().skip(1).allMatch(DECIMAL.asMatchPredicate());
    }

    private static long agreement(String text, char separator) {
        try (CSVParser parser = CSVParser.parse(
                text, formatOf(separator).builder().setLenientEof(true).get())) {
            Map<Integer, Long> widths = parser.stream()
                    .limit(RECORDS_TRIED)
                    .filter(record -> record.size() > 1)
                    .collect(Collectors.groupingBy(CSVRecord::size, Collectors.counting()));
            return widths.values().stream().max(Long::compare).orElse(0L);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
