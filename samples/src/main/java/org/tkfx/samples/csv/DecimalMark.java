package org.tkfx.samples.csv;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What stands before the decimals. The other mark, a space or an apostrophe may then group the thousands. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    /** Three decimals beside a whole number with this many digits are less likely than thousands. */
    private static final int DIGITS_OF_HUNDREDS = 3;

    private final char symbol;
    private final Pattern number;

    DecimalMark(char symbol, char grouping) {
        this.symbol = symbol;
        // India groups by two digits before the last three, and science groups decimals too.
        String grouped = "[1-9]\\d{0,2}([" + grouping + "' ])(?:\\d{2,3}\\1)*\\d{3}";
        number = Pattern.compile("(?:\\d*|" + grouped + ")(?:[" + symbol + "](?:\\d{3} )*\\d+)?");
    }

    /** Returns the marks with which some digits are a number: both for "950" and "1,200", and none for a date. */
    static Set<DecimalMark> fitting(String digits) {
        Set<DecimalMark> marks = EnumSet.allOf(DecimalMark.class);
        marks.removeIf(mark -> !mark.number.matcher(digits).matches());
        return marks;
    }

    /** Does the same for digits that have no thousands, as those before an exponent. */
    static Set<DecimalMark> fittingUngrouped(String digits) {
        Set<DecimalMark> marks = fitting(digits);
        marks.removeIf(mark -> mark.other().isIn(digits));
        return marks;
    }

    /** Returns the mark by which to read the amounts of a column that fit both, such as "1,200" and "1.200". */
    static DecimalMark usualIn(List<Amount> column) {
        long lead = POINT.proofsIn(column) - COMMA.proofsIn(column);
        if (lead != 0) {
            return lead > 0 ? POINT : COMMA;
        }
        boolean hasCommas = column.stream().anyMatch(COMMA::isInDoubtIn);
        if (column.stream().anyMatch(DecimalMark::groupsWithNeitherMark)) {
            return hasCommas ? COMMA : POINT;
        }
        return !hasCommas && column.stream().anyMatch(DecimalMark::suggestsThousands) ? COMMA : POINT;
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    /** Reads digits that fit this mark. */
    BigDecimal read(String digits) {
        StringBuilder bare = new StringBuilder(digits.length());
        for (int i = 0; i < digits.length(); i++) {
            char character = digits.charAt(i);
            if (character == symbol || Character.isDigit(character)) {
                bare.append(character == symbol ? '.' : character);
            }
        }
        return new BigDecimal(bare.toString());
    }

    private long proofsIn(List<Amount> column) {
        return column.stream()
                .filter(amount -> !amount.marks().contains(other()))
                .count();
    }

    private boolean isInDoubtIn(Amount amount) {
        return amount.marks().size() > 1 && isIn(amount.digits());
    }

    private boolean isIn(String digits) {
        return digits.indexOf(symbol) >= 0;
    }

    private static boolean groupsWithNeitherMark(Amount amount) {
        return amount.digits().contains(" ") || amount.digits().contains("'");
    }

    /** Money hardly ever has three decimals either. */
    private static boolean suggestsThousands(Amount amount) {
        String digits = amount.digits();
        return amount.unit().isMoney()
                || (digits.length() >= DIGITS_OF_HUNDREDS && digits.chars().allMatch(Character::isDigit));
    }
}
