package org.tkfx.core.chars;

/** The way in which a letter, or a paragraph, is read. */
public enum Direction {
    /** As Latin is. */
    LEFT_TO_RIGHT,
    /** As Hebrew and Arabic are. */
    RIGHT_TO_LEFT,
    /** Digits, spaces and signs take the direction of what is around them. */
    NEUTRAL;

    /** How far into a paragraph its first letter is looked for. */
    private static final int LONGEST_LOOK = 1000;

    /** Returns the direction of one character. */
    public static Direction of(int codePoint) {
        return switch (Character.getDirectionality(codePoint)) {
            case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> LEFT_TO_RIGHT;
            case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> RIGHT_TO_LEFT;
            default -> NEUTRAL;
        };
    }

    /**
     * Returns whether the paragraph that starts at an index runs from right to left. Its first letter decides, and if
     * it has none, {@code otherwise}.
     */
    public static boolean isRightToLeft(CharSequence text, int start, boolean otherwise) {
        int end = start + Math.min(LONGEST_LOOK, text.length() - start);
        int at = start;
        while (at < end && text.charAt(at) != '\n') {
            int codePoint = Character.codePointAt(text, at);
            Direction direction = of(codePoint);
            if (direction != NEUTRAL) {
                return direction == RIGHT_TO_LEFT;
            }
            at += Character.charCount(codePoint);
        }
        return otherwise;
    }
}
