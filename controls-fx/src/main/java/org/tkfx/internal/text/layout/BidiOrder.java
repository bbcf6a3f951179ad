package org.tkfx.internal.text.layout;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tkfx.internal.font.FontMetrics;

/** Puts a row's chunks into the order in which they are seen. Lines run left to right, with reversed runs in them. */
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

    static List<Chunk> arrange(List<Chunk> chunks) {
        if (!mayReverse(chunks)) {
            return chunks;
        }
        String text = chunks.stream().map(chunk -> chunk.text).collect(Collectors.joining());
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        if (bidi.isLeftToRight()) {
            return chunks;
        }
        List<Chunk> parts = new ArrayList<>();
        byte[] levels = new byte[text.length()];
        int position = 0;
        for (Chunk chunk : chunks) {
            int from = 0;
            for (int i = 1; i <= chunk.text.length(); i++) {
                int level = bidi.getLevelAt(position + from);
                if (i == chunk.text.length() || bidi.getLevelAt(position + i) != level) {
                    Chunk part = chunk.part(chunk.start + from, chunk.start + i);
                    levels[parts.size()] = (byte) level;
                    part.rightToLeft = level % 2 == 1;
                    parts.add(part);
                    from = i;
                }
            }
            position += chunk.text.length();
        }
        Chunk[] seen = parts.toArray(Chunk[]::new);
        double x = seen[0].x;
        Bidi.reorderVisually(levels, 0, seen, 0, seen.length);
        for (Chunk part : seen) {
            part.x = x;
            x += part.width;
        }
        return List.of(seen);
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
