package org.tkfx.internal.font;

import java.util.Arrays;
import java.util.stream.IntStream;
import javafx.geometry.NodeOrientation;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.tkfx.core.chars.Graphemes;

/** How far from its right edge each gap of a right-to-left text lies. */
public final class RightToLeftAdvances {
    private final String text;

    /** Where each grapheme starts, and then the text's length. */
    private final int[] gaps;

    private final double[] advances;

    /** Measures a text. */
    public RightToLeftAdvances(String text, Font font) {
        this.text = text;
        gaps = IntStream.concat(
                        IntStream.iterate(0, gap -> gap < text.length(), gap -> Graphemes.next(text, gap)),
                        IntStream.of(text.length()))
                .toArray();
        // The space lets a ligature at the end be told as any other is.
        Text node = new Text(text + " ");
        node.setFont(font);
        node.setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT);
        double[] ends = Arrays.stream(gaps).mapToDouble(gap -> endOf(node, gap)).toArray();
        advances = new double[gaps.length];
        int first = 0;
        while (first < gaps.length - 1) {
            int after = first + 1;
            while (after < gaps.length - 1 && isFused(ends, after)) {
                after++;
            }
            // The letters of a ligature, such as lam-alef, share its width.
            double share = Math.max(0, ends[first] - advances[first]) / (after - first);
            for (; first < after; first++) {
                advances[first + 1] = advances[first] + share;
            }
        }
    }

    /** Returns the distance to the gap at an offset, or to the next one. */
    public double to(int offset) {
        int found = Arrays.binarySearch(gaps, offset);
        return advances[found >= 0 ? found : -found - 1];
    }

    /** For a letter that has no glyph of its own, a node answers with the glyph of the next character. */
    private boolean isFused(double[] ends, int grapheme) {
        return ends[grapheme] == ends[grapheme + 1] && Character.isLetter(text.charAt(gaps[grapheme]));
    }

    /**
     * A node knows where a letter ends, but not where one starts that carries marks. Being right-to-left, it measures
     * from the right.
     */
    private static double endOf(Text node, int offset) {
        PathElement[] caret = node.caretShape(offset, false);
        return caret.length > 0 && caret[0] instanceof MoveTo top ? top.getX() : 0;
    }
}
