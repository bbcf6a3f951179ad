package org.tkfx.samples.csv;

import java.math.BigDecimal;
import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Orders numbers by size, with a decimal point or a decimal comma, and after them text as a dictionary does. */
final class ValueOrder implements Comparator<String> {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+([.,]\\d+)?([eE][+-]?\\d{1,3})?");

    private final Collator collator = Collator.getInstance();
    private final Map<String, Optional<BigDecimal>> numbers = new HashMap<>();
    private final Map<String, CollationKey> words = new HashMap<>();

    @Override
    public int compare(String one, String other) {
        Optional<BigDecimal> first = numbers.computeIfAbsent(one, ValueOrder::numberOf);
        Optional<BigDecimal> second = numbers.computeIfAbsent(other, ValueOrder::numberOf);
        if (first.isPresent() && second.isPresent()) {
            return first.get().compareTo(second.get());
        }
        if (first.isPresent() || second.isPresent()) {
            return first.isPresent() ? -1 : 1;
        }
        return words.computeIfAbsent(one, collator::getCollationKey)
                .compareTo(words.computeIfAbsent(other, collator::getCollationKey));
    }

    private static Optional<BigDecimal> numberOf(String text) {
        return Optional.of(text.strip())
                .filter(NUMBER.asMatchPredicate())
                .map(digits -> new BigDecimal(digits.replace(',', '.')));
    }
}
