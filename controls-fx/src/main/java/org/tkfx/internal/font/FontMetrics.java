package org.tkfx.internal.font;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.tkfx.core.chars.Graphemes;

/**
 * The measurements of one font, on any thread. JavaFX sets most scripts by adding up advances, which are cached here;
 * text that needs shaping is measured by a Text node.
 */
public final class FontMetrics {
    private static final int CACHED_FONTS = 256;
    private static final int PAGE = 256;
    private static final int SHAPED_PIECE = 1024;
    private static final String INVISIBLE =
            "\u061c\u200b\u200c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\ufeff";
    private static final Map<Font, FontMetrics> CACHE = new ConcurrentHashMap<>();

    private final Font font;
    private final Text probe = new Text("0");
    private final double ascent;
    private final double lineHeight;
    private final float[][] advances = new float[(Character.MAX_VALUE + 1) / PAGE][];

    private FontMetrics(Font font) {
        this.font = font;
        probe.setFont(font);
        ascent = Math.ceil(probe.getBaselineOffset());
        lineHeight = ascent + Math.round(probe.getLayoutBounds().getHeight() - probe.getBaselineOffset());
    }

    /** Returns the measurements of a font. */
    public static FontMetrics of(Font font) {
        FontMetrics known = CACHE.get(font);
        if (known != null) {
            return known;
        }
        if (CACHE.size() > CACHED_FONTS) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(font, FontMetrics::new);
    }

    /** Returns whether a character is set by its advance alone, whatever its neighbours. */
    public static boolean isSimple(char c) {
        if (c < 0x300) {
            return c >= ' ';
        }
        return within(c, 0x370, 0x482) // Greek and Cyrillic
                || within(c, 0x2010, 0x2027) // dashes and quotes
                || within(c, 0x3000, 0x301f) // CJK punctuation
                || within(c, 0x3041, 0x3096) // Hiragana
                || within(c, 0x30a0, 0x30ff) // Katakana
                || within(c, 0x4e00, 0x9fff) // Han
                || within(c, 0xac00, 0xd7a3); // Hangul
    }

    /** Returns whether every character of the text is {@linkplain #isSimple(char) simple}. */
    public static boolean isSimple(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isSimple(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns whether a character only steers direction or prevents joining. On Linux a Text node draws a box for
     * it, so it ends its run and is left out.
     */
    public static boolean isInvisible(char c) {
        return INVISIBLE.indexOf(c) >= 0;
    }

    /** Returns what is drawn of a run: all but a last character that only steers the others. */
    public static String drawn(String run) {
        return isInvisible(run.charAt(run.length() - 1)) ? run.substring(0, run.length() - 1) : run;
    }

    /** Returns the text with a visible stand-in for each control character, so that it stays one line as long. */
    public static String oneLine(String text) {
        char[] shown = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ') {
                shown = shown == null ? text.toCharArray() : shown;
                shown[i] = c == '\t' ? ' ' : c == '\n' || c == '\r' ? '↵' : '□';
            }
        }
        return shown == null ? text : new String(shown);
    }

    /** Returns the font. */
    public Font font() {
        return font;
    }

    /** Returns the distance from the top of a line to its baseline, in whole pixels. */
    public double ascent() {
        return ascent;
    }

    /** Returns the height of a line, in whole pixels. */
    public double lineHeight() {
        return lineHeight;
    }

    /** Returns the width of {@code 0}, by which Tk counts columns. */
    public double columnWidth() {
        return advance('0');
    }

    /** Returns the width of one character on its own. */
    public double advance(char c) {
        // Two threads may both fill an entry, but with the same value.
        float[] page = advances[c / PAGE];
        if (page == null) {
            page = new float[PAGE];
            advances[c / PAGE] = page;
        }
        if (page[c % PAGE] == 0) {
            page[c % PAGE] = (float) shapedWidth(String.valueOf(c));
        }
        return page[c % PAGE];
    }

    /** Returns the width of one line of text. */
    public double width(CharSequence text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isSimple(c)) {
                return widthInPieces(text.toString());
            }
            width += advance(c);
        }
        return width;
    }

    /** Shaping takes the square of a text's length. It stops at a space, so a long text is cut at those. */
    private double widthInPieces(String text) {
        double width = 0;
        int from = 0;
        while (text.length() - from > 2 * SHAPED_PIECE) {
            int space =
                    text.substring(from + SHAPED_PIECE, from + 2 * SHAPED_PIECE).indexOf(' ');
            int to = space >= 0 ? from + SHAPED_PIECE + space : Graphemes.ceiling(text, from + SHAPED_PIECE);
            String piece = text.substring(from, to);
            width += isSimple(piece) ? width(piece) : shapedWidth(piece);
            from = to;
        }
        return width + shapedWidth(text.substring(from));
    }

    private synchronized double shapedWidth(String text) {
        probe.setText(text);
        double width = probe.getLayoutBounds().getWidth();
        probe.setText("");
        return width;
    }

    private static boolean within(char c, int first, int last) {
        return c >= first && c <= last;
    }
}
