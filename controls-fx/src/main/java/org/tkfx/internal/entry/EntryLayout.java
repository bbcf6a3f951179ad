package org.tkfx.internal.entry;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.entry.Edit;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.font.ShapedLine;

/**
 * Lays out the part of an entry's text that is in view, and nothing else, so that the cost does not grow with the
 * text. As in Tk, the view starts at a whole character. Coordinates are the surface's.
 */
public final class EntryLayout {
    private static final double HAIR = 0.01;

    private final EntryModel model;
    private final Supplier<Look> look;
    private @Nullable Line line;

    /**
     * All that the layout depends on, apart from the model.
     *
     * @param mask what is shown for each character, or empty to show the text itself
     * @param composed the input method's unfinished text, which is shown at the caret
     * @param width the room for the text
     */
    public record Look(FontMetrics metrics, String mask, String composed, Justify justify, double width) {}

    /** Creates the layout of a model. */
    public EntryLayout(EntryModel model, Supplier<Look> look) {
        this.model = model;
        this.look = look;
    }

    /** Returns the visible part as it is now. */
    public Line line() {
        Look now = look.get();
        if (line == null || !line.isCurrent(now)) {
            line = new Line(now);
        }
        return line;
    }

    /** Returns a range of text as the user sees it: itself, or the mask once for each of its characters. */
    public static String shown(String text, String mask) {
        return mask.isEmpty() ? text : mask.repeat(Graphemes.count(text));
    }

    /** Returns where a line starts that is centred in a height, on an entry's pixels. */
    public static double lineTop(Region entry, double height, double lineHeight) {
        // A tie goes to the upper pixel. Flooring would lose a pixel where a scaled height is a hair too small.
        return entry.snapPositionY((height - lineHeight) / 2 - HAIR);
    }

    /** Scrolls as little as needed for a position of the model to be in view. */
    public void reveal(int index) {
        Line current = line();
        int position = current.fromModel(index)
                + (index == model.caret() ? current.look.composed().length() : 0);
        int first = position < current.first ? position : Math.max(current.first, current.startFitting(position));
        model.setFirstVisible(current.toModel(first));
    }

    /** The visible part of the text, measured. Positions count in the text with the composed part put in. */
    public final class Line {
        private final Look look;
        private final String modelText = model.text();
        private final int composedAt = model.caret();
        private final String text;
        private final int first;
        private final int last;
        private final ShapedLine shaped;
        private final double x;

        private Line(Look look) {
            this.look = look;
            text = look.composed().isEmpty() ? modelText : new Edit(composedAt, "", look.composed()).applyTo(modelText);
            int furthest = startFitting(text.length());
            first = Math.min(fromModel(model.firstVisible()), furthest);
            model.setFirstVisible(toModel(first));
            int fitting = longestFitting(
                    text.length() - first, count -> width(first, Graphemes.ceiling(text, first + count)));
            last = Graphemes.next(text, Graphemes.ceiling(text, first + fitting));
            shaped = new ShapedLine(display(first, last), look.metrics());
            x = furthest == 0 ? Math.floor(look.justify().x(look.width() - shaped.width())) : 0;
        }

        /** Returns the text to draw. */
        public ShapedLine shaped() {
            return shaped;
        }

        /** Returns where to draw it. */
        public double x() {
            return x;
        }

        /** Returns where a position of the model lies in the drawn text, or the nearer end of that. */
        public int offsetOf(int index) {
            return offsetOfPosition(fromModel(index));
        }

        /** Returns where a position within the composed text lies in the drawn text. */
        public int offsetInComposed(int offset) {
            return offsetOfPosition(model.caret() + offset);
        }

        /** Returns whether a position of the model is in view. */
        public boolean shows(int index) {
            return fromModel(index) >= first && fromModel(index) <= last;
        }

        /** Returns the left and right edge of the character at an index, which may be out of view. */
        ShapedLine.Span spanOf(int index) {
            int from = Graphemes.floor(text, fromModel(index));
            int to = Graphemes.next(text, from);
            List<ShapedLine.Span> drawn = shaped.spans(offsetOfPosition(from), offsetOfPosition(to));
            double left = x
                    + (!drawn.isEmpty()
                            ? drawn.get(0).left()
                            : from < first ? -width(from, first) : width(first, from));
            return new ShapedLine.Span(
                    left,
                    left + (drawn.isEmpty() ? width(from, to) : drawn.get(0).width()));
        }

        /** Returns the character that covers a coordinate; right of the view, the first that is not all in it. */
        public int indexAt(double at) {
            int index = indexOfOffset(shaped.offsetAt(Numbers.clamp(at, 0, look.width() - 1) - x));
            return at >= look.width() ? Graphemes.next(modelText, index) : index;
        }

        /** Returns the gap between characters that is nearest to a coordinate in the view. */
        public int gapNearest(double at) {
            return indexOfOffset(shaped.gapNearest(Numbers.clamp(at, 0, look.width()) - x));
        }

        /** Returns the visible part, counted in characters. */
        public ViewFractions fractions() {
            return ViewFractions.of(first, last, text.length());
        }

        private boolean isCurrent(Look now) {
            return look.equals(now)
                    && modelText.equals(model.text())
                    && toModel(first) == model.firstVisible()
                    && (look.composed().isEmpty() || composedAt == model.caret());
        }

        /** Returns the earliest position from which the text up to {@code end} fits the view. */
        private int startFitting(int end) {
            int count = longestFitting(end, length -> width(Graphemes.floor(text, end - length), end));
            return Graphemes.floor(text, end - count);
        }

        /** Returns the greatest count up to {@code limit} whose width fits, having measured at most twice as much. */
        private int longestFitting(int limit, IntToDoubleFunction widthOf) {
            int fits = 0;
            int tooMany = limit + 1;
            while (fits + 1 < tooMany) {
                int count = (int) Math.min(2L * fits + 16, (fits + tooMany) >>> 1);
                if (widthOf.applyAsDouble(count) <= look.width()) {
                    fits = count;
                } else {
                    tooMany = count;
                }
            }
            return fits;
        }

        private double width(int from, int to) {
            return look.metrics().width(display(from, to));
        }

        private String display(int from, int to) {
            return FontMetrics.oneLine(shown(text.substring(from, to), look.mask()));
        }

        private int offsetOfPosition(int position) {
            return display(first, Numbers.clamp(position, first, last)).length();
        }

        private int indexOfOffset(int offset) {
            if (look.mask().isEmpty()) {
                return toModel(first + offset);
            }
            int position = first;
            for (int i = 0; i < offset / look.mask().length(); i++) {
                position = Graphemes.next(text, position);
            }
            return toModel(position);
        }

        private int fromModel(int index) {
            return index > composedAt ? index + look.composed().length() : index;
        }

        private int toModel(int position) {
            return position > composedAt
                    ? Math.max(composedAt, position - look.composed().length())
                    : position;
        }
    }
}
