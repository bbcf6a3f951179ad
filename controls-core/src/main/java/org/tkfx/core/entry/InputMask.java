package org.tkfx.core.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;

/**
 * A pattern of places and literals that an entry's text must follow. A text fits if it is a beginning of the pattern,
 * so its nth code point stands in the nth cell. Literals appear with the character that follows them.
 */
public final class InputMask {
    /** The mask of an entry that has none. Every text fits it, and is complete. */
    public static final InputMask NONE = new InputMask(List.of());

    private static final int LONGEST = 1000;

    private final List<MaskCell> cells;

    /** One past the last place. What follows appears when that is filled. */
    private final int placesEnd;

    /**
     * What an edit comes to.
     *
     * @param text the whole new text
     * @param caret where the entered text ends in it
     * @param keptEnd the end of what should have gone but had to stay, which starts at the caret
     */
    public record Outcome(String text, int caret, int keptEnd) {}

    private InputMask(List<MaskCell> cells) {
        this.cells = cells;
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isLiteral()) {
            end--;
        }
        placesEnd = end;
    }

    /** Reads a pattern; the empty one is {@link #NONE}. */
    public static InputMask parse(String pattern) {
        if (pattern.isEmpty()) {
            return NONE;
        }
        if (pattern.length() > LONGEST
                || pattern.codePoints()
                        .anyMatch(sign ->
                                Character.isISOControl(sign) || Character.getType(sign) == Character.SURROGATE)) {
            throw TkException.bad("mask", pattern, "one line of at most " + LONGEST + " characters");
        }
        List<MaskCell> cells = new ArrayList<>();
        for (PrimitiveIterator.OfInt signs = pattern.codePoints().iterator(); signs.hasNext(); ) {
            int sign = signs.nextInt();
            if (sign == '\\' && !signs.hasNext()) {
                throw TkException.bad("mask", pattern, "one with a character after each backslash");
            }
            cells.add(sign == '\\' ? new MaskCell(signs.nextInt(), true) : MaskCell.of(sign));
        }
        InputMask mask = new InputMask(List.copyOf(cells));
        if (mask.placesEnd == 0) {
            throw TkException.bad("mask", pattern, "one with a place for the user to fill: 0, L, A or H");
        }
        return mask;
    }

    /** Returns whether this is {@link #NONE}. */
    public boolean isNone() {
        return cells.isEmpty();
    }

    /** Returns whether a text is a beginning of the pattern. */
    public boolean fits(String text) {
        if (isNone() || text.length() > 2 * cells.size()) {
            return isNone();
        }
        int[] signs = text.codePoints().toArray();
        return signs.length <= cells.size()
                && IntStream.range(0, signs.length).allMatch(i -> cells.get(i).holds(signs[i]));
    }

    /** Returns whether a text fits and fills every place. */
    public boolean isComplete(String text) {
        return isNone() || (fits(text) && count(text) >= placesEnd);
    }

    /** Returns a text without the literals. One that does not fit is returned whole. */
    public String bare(String text) {
        return isNone() || !fits(text) ? text : bareFrom(text, 0);
    }

    /** Returns a text with its literals put in, if it fits with or without them. */
    public Optional<String> dress(String text) {
        return isNone() ? Optional.of(text) : replace("", 0, 0, text).map(Outcome::text);
    }

    /** Returns a text with its literals put in or, if it does not fit, as it is. */
    public String dressOrKeep(String text) {
        return dress(text).orElse(text);
    }

    /** Returns what an edit comes to, or nothing if what it enters does not fit. */
    public Optional<Outcome> apply(String text, Edit edit) {
        if (!isNone() && fits(text)) {
            return replace(text, edit.start(), edit.start() + edit.removed().length(), edit.inserted());
        }
        Outcome plain = new Outcome(edit.applyTo(text), edit.end(), edit.end());
        if (isNone()) {
            return Optional.of(plain);
        }
        // The program has set a text that does not fit. The user can cut it down until it does.
        return replace("", 0, 0, plain.text())
                .or(() -> edit.inserted().isEmpty() ? Optional.of(plain) : Optional.empty());
    }

    /** Returns how far a deletion from the caret must go to take more than literals, which would only come back. */
    public int reach(String text, int caret, int target) {
        if (isNone() || !fits(text) || target == caret) {
            return target;
        }
        int way = Integer.signum(target - caret);
        int from = text.codePointCount(0, caret);
        int to = text.codePointCount(0, target);
        while (to > 0
                && to < count(text)
                && cells.subList(Math.min(from, to), Math.max(from, to)).stream()
                        .allMatch(MaskCell::isLiteral)) {
            to += way;
        }
        return text.offsetByCodePoints(0, to);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputMask mask && cells.equals(mask.cells);
    }

    @Override
    public int hashCode() {
        return cells.hashCode();
    }

    /** The later characters move up or along. If they would not fit there, the range is typed over instead. */
    private Optional<Outcome> replace(String text, int from, int to, String entered) {
        if (entered.length() > 2 * LONGEST) {
            return Optional.empty();
        }
        String before = text.substring(0, from);
        String later = bareFrom(text, text.codePointCount(0, to));
        List<String> readings = MaskWriter.readings(cells, before, entered);
        List<Outcome> outcomes = readings.stream()
                .flatMap(
                        head -> MaskWriter.fill(cells, head, later)
                                .map(whole -> finish(whole, head.length(), entered.isEmpty()))
                                .stream())
                .toList();
        // A digit among the literals can be read as the literal or as the next place's. A full mask settles that.
        boolean verbatim = !readings.isEmpty() && readings.get(0).equals(before + entered);
        return outcomes.stream()
                .filter(outcome -> !verbatim && isComplete(outcome.text()))
                .findFirst()
                .or(() -> outcomes.stream().findFirst())
                .or(() -> readings.stream().findFirst().flatMap(head -> typedOver(text, head, to)));
    }

    private Optional<Outcome> typedOver(String text, String head, int to) {
        if (count(head) >= text.codePointCount(0, to)) {
            return Optional.empty();
        }
        int covered = text.offsetByCodePoints(0, count(head));
        return Optional.of(new Outcome(head + text.substring(covered), head.length(), head.length() + to - covered));
    }

    /** A full mask gains its last literals, and a deletion takes those along that nothing follows. */
    private Outcome finish(String text, int caret, boolean deleted) {
        StringBuilder whole = new StringBuilder(text);
        int filled = count(text);
        if (filled >= placesEnd) {
            cells.subList(filled, cells.size()).forEach(cell -> whole.appendCodePoint(cell.sign()));
        } else if (deleted) {
            while (filled > 0 && cells.get(filled - 1).isLiteral()) {
                filled--;
            }
            whole.setLength(text.offsetByCodePoints(0, filled));
        }
        int rest = Math.min(caret, whole.length());
        return new Outcome(whole.toString(), rest, rest);
    }

    private String bareFrom(String text, int firstCell) {
        int[] signs = text.codePoints().toArray();
        StringBuilder bare = new StringBuilder();
        IntStream.range(firstCell, signs.length)
                .filter(i -> !cells.get(i).isLiteral())
                .forEach(i -> bare.appendCodePoint(signs[i]));
        return bare.toString();
    }

    private static int count(String text) {
        return text.codePointCount(0, text.length());
    }
}
