package org.tkfx.samples.csv;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Orders a column: amounts by size, then text as a dictionary does, then blanks. A direction turns each kind round. */
final class ValueOrder {
    private static final int BLANK_RANK = Integer.MAX_VALUE;
    /** Making a key takes about as long as this many comparisons. */
    private static final int KEY_COST = 40;

    private final boolean descending;
    private final Steps steps;
    private int nextRank;

    /** A text of the column, which is read once however often it occurs. */
    private static final class Value {
        final String text;
        final Optional<Amount> amount;
        int rank = BLANK_RANK;

        Value(String text) {
            this.text = text;
            amount = Amount.parse(text);
        }

        boolean isBlank() {
            return text.chars().allMatch(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
        }

        boolean namesCurrency() {
            return amount.filter(known -> known.unit() == Unit.CURRENCY_NAME).isPresent();
        }

        boolean mayBeCode() {
            return amount.isEmpty() && text.chars().anyMatch(Character::isDigit);
        }
    }

    private record Keyed<K>(K key, Value value) {}

    private ValueOrder(boolean descending, Steps steps) {
        this.descending = descending;
        this.steps = steps;
    }

    /** Returns a number for each text, which is lower for one that comes earlier, and the same for equals. */
    static int[] ranks(List<String> column, boolean descending, DoubleConsumer progress) {
        Steps reading = new Steps(column.size(), share -> progress.accept(share / 2));
        Map<String, Value> known = new LinkedHashMap<>();
        Value[] values = new Value[column.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = known.computeIfAbsent(column.get(i), Value::new);
            reading.take();
        }
        // Each value gets a key, and is then compared about log n times.
        long work = (long) known.size() * (KEY_COST + Integer.SIZE - Integer.numberOfLeadingZeros(known.size()));
        new ValueOrder(descending, new Steps(work, share -> progress.accept((1 + share) / 2)))
                .rank(List.copyOf(known.values()));
        return Arrays.stream(values).mapToInt(value -> value.rank).toArray();
    }

    private void rank(List<Value> values) {
        // Among "A1" and "BOX-7", "R2" and "PEN-12" are article numbers too, not rand and soles.
        boolean holdsCodes = values.stream().filter(Value::mayBeCode).count()
                >= values.stream().filter(value -> value.amount.isPresent()).count();
        List<Value> amounts = new ArrayList<>();
        List<Value> words = new ArrayList<>();
        for (Value value : values) {
            if (value.amount.isPresent() && !(holdsCodes && value.namesCurrency())) {
                amounts.add(value);
            } else if (!value.isBlank()) {
                words.add(value);
            }
        }
        DecimalMark mark = DecimalMark.usualIn(
                amounts.stream().map(value -> value.amount.orElseThrow()).toList());
        rankBy(amounts, value -> value.amount.orElseThrow().size(mark));
        Collator dictionary = Collator.getInstance();
        rankBy(words, value -> dictionary.getCollationKey(value.text));
    }

    private <K extends Comparable<K>> void rankBy(List<Value> values, Function<Value, K> keyOf) {
        List<Keyed<K>> keyed = new ArrayList<>(values.size());
        for (Value value : values) {
            keyed.add(new Keyed<>(keyOf.apply(value), value));
            steps.take(KEY_COST);
        }
        Comparator<Keyed<K>> ascending = (one, other) -> {
            steps.take();
            return one.key.compareTo(other.key);
        };
        keyed.sort(descending ? ascending.reversed() : ascending);
        for (int i = 0; i < keyed.size(); i++) {
            boolean tied = i > 0 && keyed.get(i).key.compareTo(keyed.get(i - 1).key) == 0;
            keyed.get(i).value.rank = tied ? nextRank - 1 : nextRank++;
        }
    }
}
