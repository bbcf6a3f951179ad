package org.tkfx.internal.text.layout;

import java.util.Arrays;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.text.Embed;
import org.tkfx.core.text.TextPeer;
import org.tkfx.internal.font.FontMetrics;

/**
 * The characters among which a chunk's own are shaped. An Arabic letter takes its form from its neighbours, whatever
 * tags they have, so a part of a word is measured and drawn within the whole.
 *
 * @param text the chunk's characters with those around them
 * @param from where the chunk's start
 * @param to where they end
 */
record Shaping(String text, int from, int to) {
    private static final int LONGEST_CONTEXT = 64;

    static Shaping alone(String text) {
        return new Shaping(text, 0, text.length());
    }

    /** Returns the characters that start at an offset, with the rest of any word that they cut. */
    static Shaping within(TextPeer peer, int start, String own) {
        CharSequence chars = peer.document().chars();
        int end = start + own.length();
        int first = start;
        while (start - first < LONGEST_CONTEXT && first > 0 && joins(peer, first, first - 1)) {
            first--;
        }
        int last = end;
        while (last - end < LONGEST_CONTEXT && joins(peer, last, last)) {
            last++;
        }
        if (first == start && last == end) {
            return alone(own);
        }
        String before = chars.subSequence(first, start).toString();
        return new Shaping(
                before + own + chars.subSequence(end, last), before.length(), before.length() + own.length());
    }

    String own() {
        return text.substring(from, to);
    }

    /** Returns a part of the chunk's characters, among the same others. */
    Shaping part(int start, int end) {
        return new Shaping(text, from + start, from + end);
    }

    /** Returns the advances of the chunk's characters. */
    double[] advances(FontMetrics metrics) {
        double[] all = Advances.of(text, metrics);
        return to - from == all.length ? all : Arrays.copyOfRange(all, from, to);
    }

    /** Returns whether the characters on both sides of a gap are shaped together, and the one to be taken in shows. */
    private static boolean joins(TextPeer peer, int gap, int taken) {
        CharSequence chars = peer.document().chars();
        char after = chars.charAt(gap);
        if (FontMetrics.isSimple(after) || standsApart(after)) {
            return false;
        }
        char before = chars.charAt(gap - 1);
        return !standsApart(before)
                && !peer.elision().hides(taken)
                && (!FontMetrics.isSimple(before) || Graphemes.floor(chars, gap) < gap);
    }

    private static boolean standsApart(char c) {
        return c < ' ' || c == Embed.PLACEHOLDER;
    }
}
