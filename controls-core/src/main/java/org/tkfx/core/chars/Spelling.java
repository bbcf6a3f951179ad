package org.tkfx.core.chars;

/** Makes one character of those that keyboards and locales use for the same thing. */
public final class Spelling {
    private Spelling() {}

    /**
     * Returns text with ASCII for digits, spaces, dashes and wide forms, and with no direction marks or outer spaces.
     */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        text.codePoints()
                .filter(sign -> Character.getType(sign) != Character.FORMAT)
                .map(Spelling::plain)
                .forEach(plain::appendCodePoint);
        return plain.toString().strip();
    }

    /** Returns the ASCII character that stands for the same, or else the character itself. */
    public static int plain(int sign) {
        if (Character.isDigit(sign)) {
            return '0' + Character.digit(sign, 10);
        }
        if (Character.isSpaceChar(sign)) {
            return ' ';
        }
        if (sign >= '\uFF01' && sign <= '\uFF5E') {
            return sign - '\uFF01' + '!';
        }
        return switch (sign) {
            case '\u2212', '\u2013' -> '-';
            case '\u2019' -> '\'';
            default -> sign;
        };
    }
}
