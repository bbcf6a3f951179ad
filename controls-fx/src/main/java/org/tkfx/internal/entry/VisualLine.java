package org.tkfx.internal.entry;

import java.util.ArrayList;
import java.util.List;
import org.tkfx.core.chars.Direction;
import org.tkfx.core.parse.Numbers;
import org.tkfx.internal.font.ShapedLine.Span;

/** The runs of a line, set side by side from x = 0 in the order in which they are seen. */
public final class VisualLine {
    /** How near to where a caret is drawn a click counts as being on it. */
    private static final double ON_CARET = 1.5;

    private final List<Piece> pieces = new ArrayList<>();
    private final int baseLevel;
    private final int length;
    private final double width;

    /** Where the direction changes, the characters around a gap lie apart. This says by which the caret stands. */
    enum Side {
        BEFORE,
        AFTER,
        /** The one that is less deeply embedded, which gives each gap a place of its own. */
        OUTER
    }

    /** A gap between characters, as a click means it. */
    record Gap(int offset, Side side) {}

    /** A run in its place. Offsets count in the whole line. */
    static final class Piece {
        private final Run run;
        private final int start;
        private final int level;
        private final double left;

        private Piece(Runs.Found found, double left) {
            run = found.run();
            start = found.start();
            level = found.level();
            this.left = left;
        }

        /** Returns the text for its node. */
        String drawn() {
            return run.drawn();
        }

        /** Returns where to draw that. */
        double drawnX() {
            return left - run.overhang();
        }

        /** Returns where an offset lies in that text, or the piece's nearer end. */
        int drawnOffset(int offset) {
            return run.drawnOffset(inRun(offset));
        }

        /** Returns whether the node must set its text from right to left. */
        boolean isRightToLeft() {
            return run.isRightToLeft();
        }

        /** Returns whether the node draws letters outside the {@linkplain #span span}, which must not show. */
        boolean isCut() {
            return run.isCut();
        }

        /** Returns the room that it takes. */
        Span span() {
            return new Span(left, left + run.width());
        }

        private double x(int offset) {
            return left + run.x(inRun(offset));
        }

        private int inRun(int offset) {
            return Numbers.clamp(offset - start, 0, run.length());
        }

        private boolean holds(int offset) {
            return offset >= start && offset < start + run.length();
        }
    }

    /** Arranges runs that are given in the order of reading. */
    VisualLine(List<Runs.Found> runs, int baseLevel) {
        this.baseLevel = baseLevel;
        double left = 0;
        for (Runs.Found found : Direction.fromTheLeft(runs, Runs.Found::level)) {
            pieces.add(new Piece(found, left));
            left += found.run().width();
        }
        width = left;
        length = runs.stream().mapToInt(found -> found.run().length()).sum();
    }

    /** Returns the pieces from left to right. */
    List<Piece> pieces() {
        return pieces;
    }

    /** Returns the stretches that a range covers: several if it crosses a change of direction. */
    public List<Span> spans(int from, int to) {
        List<Span> spans = new ArrayList<>();
        boolean open = false;
        for (Piece piece : pieces) {
            if (piece.inRun(from) >= piece.inRun(to)) {
                open = false;
                continue;
            }
            double left = Math.min(piece.x(from), piece.x(to));
            double right = Math.max(piece.x(from), piece.x(to));
            // Stretches that touch are one, or the selection's border would show a seam.
            boolean touches = open && left == piece.left;
            spans.add(new Span(touches ? spans.remove(spans.size() - 1).left() : left, right));
            open = right == piece.span().right();
        }
        return spans;
    }

    double width() {
        return width;
    }

    /** Returns whether the last character lies at the line's far end, and not within a run of the other direction. */
    boolean endsAtFarEnd() {
        return length == 0 || pieceOf(length - 1).level == baseLevel;
    }

    /** Returns where the caret stands at a gap. */
    double caretX(int offset, Side side) {
        if (length == 0) {
            return 0;
        }
        Piece before = pieceOf(Math.max(0, offset - 1));
        Piece after = pieceOf(Math.min(offset, length - 1));
        boolean byBefore = side == Side.OUTER ? before.level <= after.level : side == Side.BEFORE;
        return (byBefore ? before : after).x(offset);
    }

    /** Returns the start of the grapheme that covers a coordinate; beside the line, the paragraph's end there. */
    int offsetAt(double x) {
        if (x < 0 || x >= width) {
            return endBeside(x);
        }
        Piece piece = pieceAt(x);
        return piece.start + piece.run.offsetAt(x - piece.left);
    }

    /** Returns the nearer edge of the grapheme that covers a coordinate; beside the line, the paragraph's end there. */
    Gap gapNearest(double x) {
        if (x <= 0 || x >= width) {
            return new Gap(endBeside(x), Side.OUTER);
        }
        for (Piece piece : pieces) {
            // Two gaps meet at a change of direction. A click right on it means the one whose caret is drawn there.
            for (int offset : List.of(piece.start, piece.start + piece.run.length())) {
                if (pieces.size() > 1 && Math.abs(caretX(offset, Side.OUTER) - x) <= ON_CARET) {
                    return new Gap(offset, Side.OUTER);
                }
            }
        }
        Piece piece = pieceAt(x);
        int from = offsetAt(x);
        int to = piece.start + piece.run.next(from - piece.start);
        return Math.abs(x - piece.x(from)) > Math.abs(piece.x(to) - x)
                ? new Gap(to, Side.BEFORE)
                : new Gap(from, Side.AFTER);
    }

    private int endBeside(double x) {
        return (x <= 0) == (baseLevel == 0) ? 0 : length;
    }

    private Piece pieceOf(int offset) {
        return pieces.stream().filter(piece -> piece.holds(offset)).findFirst().orElseThrow();
    }

    private Piece pieceAt(double x) {
        return pieces.stream()
                .filter(piece -> x < piece.span().right())
                .findFirst()
                .orElseThrow();
    }
}
