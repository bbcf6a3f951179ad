package org.tkfx.samples.csv;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people write it. Its size may depend on the decimal mark, which only its column can tell.
 *
 * @param digits its digits, with the marks between them
 * @param marks the decimal marks with which the digits make sense; never none
 * @param factor what its sign, exponent and unit multiply the digits by
 * @param unit what stands beside it
 */
record Amount(String digits, Set<DecimalMark> marks, BigDecimal factor, Unit unit) {
    /** Anything longer is prose, and not worth taking apart. */
    private static final int LONGEST = 200;

    /** The point in "Rs.500" belongs to the currency, and the dash in "12,-" says that there are no cents. */
    private static final Pattern PARTS = Pattern.compile("(?<before>\\D*?)"
            + "(?<digits>(?:(?<!\\p{L})[.,])?\\d(?:[\\d.,' ]*\\d)?)(?:[.,]-{0,2})?"
            + "(?:[eE](?<exponent>[+-]?\\d{1,3}))?(?<after>\\D*)");

    private static final Set<DecimalMark> EITHER_MARK = Set.of(DecimalMark.values());

    private static final String SIGNS = "+-()";
    /** The places that signs can have around a number, which {@code #} stands for. */
    private static final Set<String> POSITIVE = Set.of("#", "+#", "#+");

    private static final Set<String> NEGATIVE = Set.of("-#", "#-", "(#)", "(-#)");

    /** Returns the amount that a text is, if it is one. */
    static Optional<Amount> parse(String text) {
        String bare = text.length() > LONGEST ? "" : keep(text, Character::isDigit);
        if (bare.isEmpty()) {
            return Optional.empty();
        }
        if (bare.equals(text)) {
            // Whole numbers are the commonest by far, and need no taking apart.
            return Optional.of(new Amount(text, EITHER_MARK, BigDecimal.ONE, Unit.NONE));
        }
        Matcher parts = PARTS.matcher(plain(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String before = parts.group("before");
        String digits = parts.group("digits");
        String exponent = parts.group("exponent");
        String after = parts.group("after");
        String signs = signsIn(before) + "#" + signsIn(after);
        Set<DecimalMark> marks = exponent == null ? DecimalMark.fitting(digits) : DecimalMark.fittingUngrouped(digits);
        if (marks.isEmpty() || !(POSITIVE.contains(signs) || NEGATIVE.contains(signs))) {
            return Optional.empty();
        }
        BigDecimal factor = BigDecimal.valueOf(NEGATIVE.contains(signs) ? -1 : 1)
                .scaleByPowerOfTen(exponent == null ? 0 : Integer.parseInt(exponent));
        return Unit.of(unitIn(before), unitIn(after))
                .map(unit -> new Amount(digits, marks, factor.scaleByPowerOfTen(unit.powerOfTen()), unit));
    }

    /** Returns the size, by the column's usual mark unless the digits rule that out. */
    BigDecimal size(DecimalMark usual) {
        return (marks.contains(usual) ? usual : usual.other()).read(digits).multiply(factor);
    }

    /** Gives each digit, space and sign its ASCII form, and drops the unseen marks of right-to-left text. */
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (Character.getType(character) != Character.FORMAT) {
                plain.append(plain(character));
            }
        }
        return plain.toString();
    }

    private static char plain(char character) {
        if (Character.isDigit(character)) {
            return Character.forDigit(Character.digit(character, 10), 10);
        }
        return switch (character) {
            case '−', '–', '—', '‒', '‐', '‑', '－' -> '-';
            case '’', 'ʼ', '٬' -> '\'';
            case '٫', '．' -> '.';
            case '，' -> ',';
            case '٪', '％' -> '%';
            default -> Character.isSpaceChar(character) || Character.isWhitespace(character) ? ' ' : character;
        };
    }

    private static String signsIn(String side) {
        return keep(side, character -> SIGNS.indexOf(character) >= 0);
    }

    private static String unitIn(String side) {
        return keep(side, character -> character != ' ' && SIGNS.indexOf(character) < 0);
    }

    private static String keep(String text, IntPredicate wanted) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (wanted.test(character)) {
                kept.append(character);
            }
        }
        return kept.toString();
    }
}
