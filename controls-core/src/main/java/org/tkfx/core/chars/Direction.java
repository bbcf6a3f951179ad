package org.tkfx.core.chars;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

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

    /** Returns the runs of a line, given in the order of reading with their levels of embedding, as they are seen. */
    public static <R> List<R> fromTheLeft(List<R> runs, ToIntFunction<R> levelOf) {
        Integer[] order = new Integer[runs.size()];
        byte[] levels = new byte[order.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
            levels[i] = (byte) levelOf.applyAsInt(runs.get(i));
        }
        if (order.length > 1) {
            Bidi.reorderVisually(levels, 0, order, 0, order.length);
        }
        return Arrays.stream(order).map(runs::get).collect(Collectors.toCollection(ArrayList::new));
    }
}
