package org.tkfx.internal.entry;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Direction;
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
 * text. As in Tk, the view starts at a whole character, which in a right-to-left paragraph is at the right. Coordinates
 * are the surface's.
 */
public final class EntryLayout {
    private static final double HAIR = 0.01;
    /** Of a longer text only the part around the view is looked at. */
    private static final int LONGEST_CHECKED = 1000;

    private final EntryModel model;
    private final Supplier<Look> look;
    private @Nullable Line line;
    private @Nullable Aim aim;

    /** The side of a gap that the mouse has pointed at. It holds until the caret or the text changes. */
    private record Aim(String text, int caret, VisualLine.Side side) {}

    /**
     * All that the layout depends on, apart from the model.
     *
     * @param mask what is shown for each character, or empty to show the text itself
     * @param composed the input method's unfinished text, which is shown at the caret
     * @param width the room for the text
     */
    public record Look(FontMetrics metrics, String mask, String composed, Justify justify, double width) {
        Look withWidth(double other) {
            return new Look(metrics, mask, composed, justify, other);
        }
    }

    /** Creates the layout of a model. */
    public EntryLayout(EntryModel model, Supplier<Look> look) {
        this.model = model;
        this.look = look;
    }

    /** Returns the visible part as it is now. */
    public Line line() {
        Look now = look.get();
        if (line == null || !line.follow(now)) {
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

    /** Has the caret, which the mouse has just placed, stand by the character that it pointed at. */
    void aimCaret(VisualLine.Side side) {
        aim = new Aim(model.text(), model.caret(), side);
    }

    private VisualLine.Side caretSide() {
        if (aim != null && (aim.caret() != model.caret() || !aim.text().equals(model.text()))) {
            aim = null;
        }
        return aim == null ? VisualLine.Side.OUTER : aim.side();
    }

    /** The visible part of the text, measured. Positions count in the text with the composed part put in. */
    public final class Line {
        private Look look;
        private final String modelText = model.text();
        private final int composedAt = model.caret();
        private final String text;
        private final boolean rightToLeft;
        private final Runs runs;
        private final int first;
        private final int last;
        private final VisualLine visual;
        private final boolean isSimple;
        private double x;

        private Line(Look look) {
            this.look = look;
            text = look.composed().isEmpty() ? modelText : new Edit(composedAt, "", look.composed()).applyTo(modelText);
            // A mask must not give away the script.
            rightToLeft = look.mask().isEmpty() && Direction.isRightToLeft(text, 0, false);
            isSimple = look.mask().isEmpty() && text.length() <= LONGEST_CHECKED && FontMetrics.isSimple(text);
            runs = new Runs(look.metrics(), rightToLeft);
            int furthest = startFitting(text.length());
            first = Math.min(fromModel(model.firstVisible()), furthest);
            model.setFirstVisible(toModel(first));
            int fitting = longestFitting(
                    text.length() - first, count -> width(first, Graphemes.ceiling(text, first + count)));
            int whole = Graphemes.ceiling(text, first + fitting);
            int partial = Graphemes.next(text, whole);
            VisualLine overfull = arrange(first, partial);
            // One more character of a run against the paragraph's direction would push others out of view.
            last = whole == first || overfull.endsAtFarEnd() ? partial : whole;
            visual = last == partial ? overfull : arrange(first, last);
            double spare = look.width() - visual.width();
            x = furthest == 0 ? Math.floor(look.justify().x(spare)) : rightToLeft ? spare : 0;
        }

        /** Returns the text to draw. */
        public VisualLine visual() {
            return visual;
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

        /** Returns where the caret stands, at an offset within the composed text. */
        public double caretX(int offset) {
            return x + visual.caretX(offsetInComposed(offset), caretSide());
        }

        /** Returns whether the paragraph runs from right to left. */
        boolean isRightToLeft() {
            return rightToLeft;
        }

        /** Returns the character at which the view starts. */
        int firstIndex() {
            return toModel(first);
        }

        /** Returns the left and right edge of the character at an index, which may be out of view. */
        ShapedLine.Span spanOf(int index) {
            int from = Graphemes.floor(text, fromModel(index));
            int to = Graphemes.next(text, from);
            List<ShapedLine.Span> drawn = visual.spans(offsetOfPosition(from), offsetOfPosition(to));
            if (!drawn.isEmpty()) {
                return new ShapedLine.Span(
                        x + drawn.get(0).left(), x + drawn.get(0).right());
            }
            double advance = from < first ? -plainWidth(from, first) : visual.width() + plainWidth(last, from);
            double width = plainWidth(from, to);
            double left = x + (rightToLeft ? visual.width() - advance - width : advance);
            return new ShapedLine.Span(left, left + width);
        }

        /** Returns the character that covers a coordinate; past the view's end, the first that is not all in it. */
        public int indexAt(double at) {
            if (rightToLeft ? at >= look.width() : at < 0) {
                return firstIndex();
            }
            int index = indexOfOffset(visual.offsetAt(Numbers.clamp(at, 0, look.width() - 1) - x));
            boolean past = rightToLeft ? at < 0 : at >= look.width();
            if (past && !visual.endsAtFarEnd()) {
                return toModel(last);
            }
            return past ? Graphemes.next(modelText, index) : index;
        }

        /** Returns the gap between characters that is nearest to a coordinate in the view, as an index of the model. */
        VisualLine.Gap gapNearest(double at) {
            VisualLine.Gap gap = visual.gapNearest(Numbers.clamp(at, 0, look.width()) - x);
            // A CRLF is drawn as two signs, and a click on the second means its end.
            int offset = gap.offset();
            if (gap.side() == VisualLine.Side.AFTER && look.mask().isEmpty()) {
                offset = Graphemes.ceiling(text, first + offset) - first;
            }
            return new VisualLine.Gap(indexOfOffset(offset), gap.side());
        }

        /** Returns the visible part, counted in characters. */
        public ViewFractions fractions() {
            return ViewFractions.of(first, last, text.length());
        }

        /** Returns whether this is still the visible part. A whole text serves for any width that it fits. */
        private boolean follow(Look now) {
            boolean sameText = modelText.equals(model.text())
                    && toModel(first) == model.firstVisible()
                    && (look.composed().isEmpty() || composedAt == model.caret());
            boolean showsWhole =
                    first == 0 && last == text.length() && visual.width() <= Math.min(look.width(), now.width());
            if (sameText
                    && showsWhole
                    && look.width() != now.width()
                    && look.withWidth(now.width()).equals(now)) {
                look = now;
                x = Math.floor(look.justify().x(look.width() - visual.width()));
            }
            return sameText && look.equals(now);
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
            return isSimple
                    ? look.metrics().width(text.substring(from, to))
                    : arrange(from, to).width();
        }

        private VisualLine arrange(int from, int to) {
            int context = look.mask().isEmpty() ? Runs.CONTEXT : 0;
            String before = display(Graphemes.codePointFloor(text, Math.max(0, from - context)), from);
            String after = display(to, Graphemes.codePointFloor(text, Math.min(text.length(), to + context)));
            String all = before + display(from, to) + after;
            return new VisualLine(runs.split(all, before.length(), all.length() - after.length()), runs.baseLevel());
        }

        /** Returns the width of text that is out of view. Much that needs shaping is judged by its start. */
        private double plainWidth(int from, int to) {
            String all = display(from, to);
            if (all.length() <= LONGEST_CHECKED || FontMetrics.isSimple(all)) {
                return look.metrics().width(all);
            }
            int sample = Graphemes.ceiling(all, LONGEST_CHECKED);
            return look.metrics().width(all.substring(0, sample)) * all.length() / sample;
        }

        private String display(int from, int to) {
            return FontMetrics.oneLine(shown(text.substring(from, to), look.mask()));
        }

        /** A position that the program has put inside a grapheme shows at its end. */
        private int offsetOfPosition(int position) {
            return display(first, Graphemes.ceiling(text, Numbers.clamp(position, first, last)))
                    .length();
        }

        private int indexOfOffset(int offset) {
            if (look.mask().isEmpty()) {
                return toModel(Graphemes.floor(text, first + offset));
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
