package org.tkfx.core.entry;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tkfx.core.chars.Spelling;

/** Adds entered characters to a text that fits a mask, one cell after another. */
final class MaskWriter {
    /** What people put between the groups of a number. In pasted text, any of these stands for the mask's own. */
    private static final String SEPARATORS = " -./:()";

    /** When a letter or a digit counts as one of the literals before the next place, and not as that place's. */
    private enum Echo {
        IF_NEXT,
        NEVER,
        IF_ANY
    }

    private final List<MaskCell> cells;
    private final StringBuilder text;
    private int filled;

    private MaskWriter(List<MaskCell> cells, String start) {
        this.cells = cells;
        text = new StringBuilder(start);
        filled = start.codePointCount(0, start.length());
    }

    /** Returns what a text can become by entered characters, the most literal reading first. */
    static List<String> readings(List<MaskCell> cells, String start, String entered) {
        int[] signs =
                Normalizer.normalize(entered, Normalizer.Form.NFC).codePoints().toArray();
        boolean pasted = signs.length > 1;
        return (pasted ? Stream.of(Echo.values()) : Stream.of(Echo.IF_NEXT))
                .flatMap(echo -> {
                    MaskWriter writer = new MaskWriter(cells, start);
                    return writer
                            .write(signs, sign -> writer.enter(sign, echo) || (pasted && writer.skip(sign)))
                            .stream();
                })
                .toList();
    }

    /** Returns a text with bare characters in its next places, if they fit there. */
    static Optional<String> fill(List<MaskCell> cells, String start, String bare) {
        MaskWriter writer = new MaskWriter(cells, start);
        return writer.write(bare.codePoints().toArray(), writer::fillPlace);
    }

    private Optional<String> write(int[] signs, IntPredicate takes) {
        return IntStream.of(signs).allMatch(takes) ? Optional.of(text.toString()) : Optional.empty();
    }

    private boolean enter(int typed, Echo echo) {
        int sign = Spelling.plain(typed);
        Echo allowed = Character.isLetterOrDigit(sign) ? echo : Echo.IF_ANY;
        int end =
                switch (allowed) {
                    case NEVER -> filled;
                    case IF_NEXT -> Math.min(filled + 1, nextPlace());
                    case IF_ANY -> nextPlace();
                };
        for (int cell = filled; cell < end; cell++) {
            if (Spelling.plain(cells.get(cell).sign()) == sign) {
                writeLiterals(cell + 1);
                return true;
            }
        }
        return fillPlace(sign);
    }

    private boolean fillPlace(int sign) {
        int place = nextPlace();
        if (place == cells.size() || !cells.get(place).holds(sign)) {
            return false;
        }
        writeLiterals(place);
        text.appendCodePoint(sign);
        filled++;
        return true;
    }

    /** Within a group a separator is refused, since dropping it would make 12.20.26 of the date 1.2.2026. */
    private boolean skip(int pasted) {
        int sign = Character.isWhitespace(pasted) ? ' ' : Spelling.plain(pasted);
        if (Character.getType(sign) == Character.FORMAT) {
            return true;
        }
        if (text.codePoints().noneMatch(Character::isLetterOrDigit)) {
            // Before the first digit, a minus or a point would be part of the number.
            return sign == ' ' || sign == '(';
        }
        return SEPARATORS.indexOf(sign) >= 0
                && (filled == cells.size()
                        || cells.get(filled).isLiteral()
                        || cells.get(filled - 1).isLiteral());
    }

    private int nextPlace() {
        int place = filled;
        while (place < cells.size() && cells.get(place).isLiteral()) {
            place++;
        }
        return place;
    }

    private void writeLiterals(int end) {
        while (filled < end) {
            text.appendCodePoint(cells.get(filled++).sign());
        }
    }
}
