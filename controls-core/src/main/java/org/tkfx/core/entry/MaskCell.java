package org.tkfx.core.entry;

import java.util.HexFormat;

/**
 * One character of a mask.
 *
 * @param sign the literal, or the letter that says what the place takes
 * @param isLiteral whether it stands for itself
 */
record MaskCell(int sign, boolean isLiteral) {
    static MaskCell of(int sign) {
        return new MaskCell(sign, "0LAH".indexOf(sign) < 0);
    }

    /** Returns whether a text may have this character here. */
    boolean holds(int character) {
        if (isLiteral) {
            return character == sign;
        }
        boolean digit = character >= '0' && character <= '9';
        return switch (sign) {
            case '0' -> digit;
            case 'L' -> Character.isLetter(character);
            case 'A' -> digit || Character.isLetter(character);
            default -> HexFormat.isHexDigit(character);
        };
    }
}
