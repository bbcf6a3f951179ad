package org.tkfx.core.text;

import org.tkfx.core.parse.Numbers;

/**
 * Maps offsets to a vertical position without laying anything out: a line counts as the rows that it would fill at so
 * many characters a row. The answer depends on the characters alone, so a slider that follows it never jumps.
 */
public final class RowEstimate {
    /** Each path from the root has a branch of this height or the next. */
    private static final int TALLY_HEIGHT = 8;

    private final Rope rope;
    private final int columns;

    /**
     * The lines of a subtree. Those that it holds whole fill {@code rows}, and the longest has {@code longest}
     * characters; {@code head} characters come before its first newline and {@code tail} after its last.
     */
    record Summary(int columns, boolean broken, int head, int tail, int longest, int rows) {}

    /** Estimates for a rope that ends with a newline. */
    public RowEstimate(Rope rope, int columns) {
        this.rope = rope;
        this.columns = Math.max(1, columns);
    }

    /** Returns the number of rows in the whole text. */
    public int total() {
        return rowsBefore(rope.length);
    }

    /** Returns how many rows lie before the offset, with a share of its own line's. */
    public double positionOf(int offset) {
        int start = rope.lineStart(offset);
        int length = rope.lineEnd(offset) - start;
        return rowsBefore(start) + (double) rowsOf(length) * (offset - start) / (length + 1);
    }

    /** Returns the last character that lies at or before the position. */
    public int offsetAt(double position) {
        int low = 0;
        int high = rope.newlines - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (rowsBefore(rope.startOfLine(middle)) <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        int start = rope.startOfLine(low);
        int length = rope.lineEnd(start) - start;
        double share = (position - rowsBefore(start)) / rowsOf(length);
        return start + Numbers.clamp((long) (share * (length + 1)), 0, length);
    }

    private int rowsBefore(int lineStart) {
        if (columns >= rope.length) {
            return rope.lineOf(lineStart);
        }
        Summary before = prefix(rope, lineStart);
        return before.broken ? rowsOf(before.head) + before.rows : 0;
    }

    private int rowsOf(int lineLength) {
        return lineLength <= columns ? 1 : (lineLength - 1) / columns + 1;
    }

    private Summary prefix(Rope node, int length) {
        if (length == node.length) {
            return whole(node);
        }
        if (node instanceof Rope.Branch branch) {
            return length <= branch.left.length
                    ? prefix(branch.left, length)
                    : concat(whole(branch.left), prefix(branch.right, length - branch.left.length));
        }
        return scan(((Rope.Leaf) node).text, length);
    }

    private Summary whole(Rope node) {
        Summary known = node.summary;
        if (known == null || (known.columns != columns && known.longest > Math.min(known.columns, columns))) {
            known = node instanceof Rope.Branch branch ? summarize(branch) : scan(((Rope.Leaf) node).text, node.length);
            node.summary = known;
        }
        return known;
    }

    /** A width that changes once will change again, so a branch of some size keeps the lengths of its lines then. */
    private Summary summarize(Rope.Branch branch) {
        Summary old = branch.summary;
        if (old == null || branch.height > TALLY_HEIGHT + 1 || branch.height < TALLY_HEIGHT) {
            return concat(whole(branch.left), whole(branch.right));
        }
        if (branch.lineLengths == null) {
            branch.lineLengths = new LineLengths(branch);
        }
        return new Summary(columns, true, old.head, old.tail, old.longest, branch.lineLengths.sum(this::rowsOf));
    }

    private Summary scan(String text, int length) {
        int head = text.indexOf('\n');
        if (head < 0 || head >= length) {
            return new Summary(columns, false, length, length, 0, 0);
        }
        int last = head;
        int longest = 0;
        int rows = 0;
        for (int at = text.indexOf('\n', last + 1); at >= 0 && at < length; at = text.indexOf('\n', last + 1)) {
            longest = Math.max(longest, at - last - 1);
            rows += rowsOf(at - last - 1);
            last = at;
        }
        return new Summary(columns, true, head, length - last - 1, longest, rows);
    }

    private Summary concat(Summary left, Summary right) {
        int seam = left.tail + right.head;
        boolean wholeLine = left.broken && right.broken;
        return new Summary(
                columns,
                left.broken || right.broken,
                left.broken ? left.head : seam,
                right.broken ? right.tail : seam,
                Math.max(wholeLine ? seam : 0, Math.max(left.longest, right.longest)),
                left.rows + right.rows + (wholeLine ? rowsOf(seam) : 0));
    }
}
