package org.tkfx.internal.text.layout;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.tkfx.core.chars.Direction;
import org.tkfx.internal.font.FontMetrics;

/** Puts a row's chunks into the order in which they are seen, by Unicode's rules for text in both directions. */
final class BidiOrder {
    private static final char FIRST_RIGHT_TO_LEFT = 0x590;

    private static final String MIRRORED_PAIRS = "()[]{}<>«»";

    private BidiOrder() {}

    /** Returns punctuation as it is seen within right-to-left text: backwards, with its brackets turned round. */
    static String mirror(String punctuation) {
        char[] seen = new char[punctuation.length()];
        for (int i = 0; i < seen.length; i++) {
            char c = punctuation.charAt(seen.length - 1 - i);
            int pair = MIRRORED_PAIRS.indexOf(c);
            seen[i] = pair < 0 ? c : MIRRORED_PAIRS.charAt(pair ^ 1);
        }
        return new String(seen);
    }

    /** Returns the chunks by rising x, which in a mirrored control counts from the right. */
    static List<Chunk> arrange(List<Chunk> chunks, boolean rightToLeft, boolean mirrored) {
        boolean mixed = rightToLeft || mayReverse(chunks);
        if (!mixed && !mirrored) {
            return chunks;
        }
        double x = chunks.get(0).x;
        List<Chunk> seen = mixed ? Direction.fromTheLeft(byLevel(chunks, rightToLeft), part -> part.level) : chunks;
        if (mirrored) {
            Collections.reverse(seen);
        }
        for (Chunk part : seen) {
            part.reversed = part.isRightToLeft() != mirrored;
            part.x = x;
            x += part.width;
        }
        return seen;
    }

    private static List<Chunk> byLevel(List<Chunk> chunks, boolean rightToLeft) {
        String text = chunks.stream().map(chunk -> chunk.text).collect(Collectors.joining());
        Bidi bidi = new Bidi(text, rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        List<Chunk> parts = new ArrayList<>();
        int position = 0;
        for (Chunk chunk : chunks) {
            int from = 0;
            for (int i = 1; i <= chunk.text.length(); i++) {
                int level = bidi.getLevelAt(position + from);
                if (i == chunk.text.length() || bidi.getLevelAt(position + i) != level) {
                    Chunk part = chunk.part(from, i);
                    part.level = level;
                    parts.add(part);
                    from = i;
                }
            }
            position += chunk.text.length();
        }
        return parts;
    }

    private static boolean mayReverse(List<Chunk> chunks) {
        for (Chunk chunk : chunks) {
            for (int i = 0; i < chunk.text.length(); i++) {
                if (chunk.text.charAt(i) >= FIRST_RIGHT_TO_LEFT && !FontMetrics.isSimple(chunk.text.charAt(i))) {
                    return true;
                }
            }
        }
        return false;
    }
}
