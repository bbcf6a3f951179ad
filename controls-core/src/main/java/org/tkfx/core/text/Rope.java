package org.tkfx.core.text;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.TextIndex;

/**
 * Immutable characters in a balanced tree of short strings, which counts its newlines. An edit makes a new rope that
 * shares all but one path with the old. Latin-1 leaves take a byte a character, as any String does.
 */
public abstract sealed class Rope {
    private static final int LONGEST_LEAF = 1024;
    private static final int SHORTEST_LEAF = LONGEST_LEAF / 4;

    final int length;
    final int newlines;
    final int height;

    /** What {@link RowEstimate} last worked out for this subtree. */
    RowEstimate.@Nullable Summary summary;

    private Rope(int length, int newlines, int height) {
        this.length = length;
        this.newlines = newlines;
        this.height = height;
    }

    /** Returns a rope of a text. */
    public static Rope of(String text) {
        return build(text, 0, text.length(), (text.length() + LONGEST_LEAF - 1) / LONGEST_LEAF);
    }

    /** Returns the number of UTF-16 units. */
    public final int length() {
        return length;
    }

    /** Returns the number of newlines. */
    public final int newlines() {
        return newlines;
    }

    /** Returns the number of newlines before the offset, which is its line counted from 0. */
    public abstract int lineOf(int offset);

    /** Returns the offset after that many newlines, or the length if there are fewer. */
    public abstract int startOfLine(int line);

    /** Returns where the offset's line starts. */
    public final int lineStart(int offset) {
        return startOfLine(lineOf(offset));
    }

    /** Returns the first newline at or after the offset, or the length. */
    public final int lineEnd(int offset) {
        int line = lineOf(offset);
        return line == newlines ? length : startOfLine(line + 1) - 1;
    }

    /** Returns the offset as a line and a column. */
    public final TextIndex indexOf(int offset) {
        int line = lineOf(offset);
        return new TextIndex(line + 1, offset - startOfLine(line));
    }

    /** Returns the characters from one offset up to another. */
    public String substring(int from, int to) {
        StringBuilder text = new StringBuilder(to - from);
        appendTo(text, from, to);
        return text.toString();
    }

    /** Returns a view that is quick to read in sequence. */
    public final CharSequence chars() {
        return new Reader(this);
    }

    /** Copies the characters from one offset up to another into an array, from a position on. */
    public abstract void getChars(int from, int to, char[] into, int position);

    /** Tests in order the whole strings that a range is kept in, and returns whether one passes. */
    abstract boolean anyLeaf(int from, int to, Predicate<String> test);

    abstract void appendTo(StringBuilder out, int from, int to);

    /** Returns a rope with another text in place of a range. */
    public abstract Rope replace(int from, int to, String text);

    /** Throws if a cached count is wrong or the tree is out of shape. */
    abstract void check();

    private static Rope build(String text, int from, int to, int leaves) {
        if (leaves <= 1) {
            String piece = text.substring(from, to);
            return new Leaf(piece, countNewlines(piece, 0, piece.length()));
        }
        int half = leaves / 2;
        int middle = from + (int) ((long) (to - from) * half / leaves);
        return new Branch(build(text, from, middle, half), build(text, middle, to, leaves - half));
    }

    private static int countNewlines(String text, int from, int to) {
        int count = 0;
        for (int at = from < to ? text.indexOf('\n', from) : -1; at >= 0 && at < to; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        return count;
    }

    /** Concatenates, pouring a short rope into its neighbour so that no branch holds a short leaf. */
    private static Rope join(Rope left, Rope right) {
        if (left.length == 0 || right.length == 0) {
            return left.length == 0 ? right : left;
        }
        if (right.length < SHORTEST_LEAF) {
            return left.replace(left.length, left.length, right.substring(0, right.length));
        }
        return left.length < SHORTEST_LEAF ? right.replace(0, 0, left.substring(0, left.length)) : link(left, right);
    }

    private static Rope link(Rope left, Rope right) {
        if (left.height > right.height + 1 && left instanceof Branch tall) {
            return balanced(tall.left, link(tall.right, right));
        }
        if (right.height > left.height + 1 && right instanceof Branch tall) {
            return balanced(link(left, tall.left), tall.right);
        }
        return new Branch(left, right);
    }

    /** Makes a branch of two ropes whose heights differ by two at most. */
    private static Rope balanced(Rope left, Rope right) {
        if (left.height > right.height + 1 && left instanceof Branch tall) {
            return tall.right.height > tall.left.height && tall.right instanceof Branch inner
                    ? new Branch(new Branch(tall.left, inner.left), new Branch(inner.right, right))
                    : new Branch(tall.left, new Branch(tall.right, right));
        }
        if (right.height > left.height + 1 && right instanceof Branch tall) {
            return tall.left.height > tall.right.height && tall.left instanceof Branch inner
                    ? new Branch(new Branch(left, inner.left), new Branch(inner.right, tall.right))
                    : new Branch(new Branch(left, tall.left), tall.right);
        }
        return new Branch(left, right);
    }

    static final class Leaf extends Rope {
        final String text;

        Leaf(String text, int newlines) {
            super(text.length(), newlines, 0);
            this.text = text;
        }

        @Override
        public int lineOf(int offset) {
            return offset > length / 2
                    ? newlines - countNewlines(text, offset, length)
                    : countNewlines(text, 0, offset);
        }

        @Override
        public int startOfLine(int line) {
            if (line > newlines) {
                return length;
            }
            int start = 0;
            for (int i = 0; i < line; i++) {
                start = text.indexOf('\n', start) + 1;
            }
            return start;
        }

        @Override
        public String substring(int from, int to) {
            return text.substring(from, to);
        }

        @Override
        public void getChars(int from, int to, char[] into, int position) {
            text.getChars(from, to, into, position);
        }

        @Override
        boolean anyLeaf(int from, int to, Predicate<String> test) {
            return test.test(text);
        }

        @Override
        void appendTo(StringBuilder out, int from, int to) {
            out.append(text.substring(from, to));
        }

        @Override
        public Rope replace(int from, int to, String added) {
            if (added.length() > LONGEST_LEAF) {
                return join(join(of(text.substring(0, from)), of(added)), of(text.substring(to)));
            }

            String edited = from == length ? text.concat(added) : text.substring(0, from) + added + text.substring(to);
            return edited.length() > LONGEST_LEAF
                    ? of(edited)
                    : new Leaf(
                            edited, newlines - countNewlines(text, from, to) + countNewlines(added, 0, added.length()));
        }

        @Override
        void check() {
            Invariant.require(length <= LONGEST_LEAF, "a leaf is too long");
            Invariant.require(newlines == countNewlines(text, 0, length), "a leaf miscounts its newlines");
        }
    }

    static final class Branch extends Rope {
        final Rope left;
        final Rope right;

        /** Kept by {@link RowEstimate}, for a few branches. */
        @Nullable
        LineLengths lineLengths;

        Branch(Rope left, Rope right) {
            super(left.length + right.length, left.newlines + right.newlines, Math.max(left.height, right.height) + 1);
            this.left = left;
            this.right = right;
        }

        @Override
        public int lineOf(int offset) {
            return offset <= left.length ? left.lineOf(offset) : left.newlines + right.lineOf(offset - left.length);
        }

        @Override
        public int startOfLine(int line) {
            return line <= left.newlines
                    ? left.startOfLine(line)
                    : left.length + right.startOfLine(line - left.newlines);
        }

        @Override
        public String substring(int from, int to) {
            if (to <= left.length) {
                return left.substring(from, to);
            }
            return from >= left.length
                    ? right.substring(from - left.length, to - left.length)
                    : super.substring(from, to);
        }

        @Override
        public void getChars(int from, int to, char[] into, int position) {
            int split = Math.max(from, left.length);
            if (from < split) {
                left.getChars(from, Math.min(to, split), into, position);
            }
            if (to > split) {
                right.getChars(split - left.length, to - left.length, into, position + split - from);
            }
        }

        @Override
        boolean anyLeaf(int from, int to, Predicate<String> test) {
            return (from < left.length && left.anyLeaf(from, to, test))
                    || (to > left.length && right.anyLeaf(from - left.length, to - left.length, test));
        }

        @Override
        void appendTo(StringBuilder out, int from, int to) {
            if (from < left.length) {
                left.appendTo(out, from, Math.min(to, left.length));
            }
            if (to > left.length) {
                right.appendTo(out, Math.max(0, from - left.length), to - left.length);
            }
        }

        @Override
        public Rope replace(int from, int to, String text) {
            int split = left.length;
            if (from == 0 && to == length) {
                return of(text);
            }
            if (from >= split) {
                return join(left, right.replace(from - split, to - split, text));
            }
            return to <= split
                    ? join(left.replace(from, to, text), right)
                    : join(left.replace(from, split, text), right.replace(0, to - split, ""));
        }

        @Override
        void check() {
            Invariant.require(Math.abs(left.height - right.height) <= 1, "the rope is out of balance");
            Invariant.require(Math.min(left.length, right.length) >= SHORTEST_LEAF, "a leaf is too short");
            left.check();
            right.check();
        }
    }

    /** Remembers the leaf that it last read. */
    private static final class Reader implements CharSequence {
        private final Rope rope;
        private String leaf = "";
        private int leafStart;

        Reader(Rope rope) {
            this.rope = rope;
        }

        @Override
        public int length() {
            return rope.length;
        }

        @Override
        public char charAt(int index) {
            if (index < leafStart || index >= leafStart + leaf.length()) {
                Rope node = rope;
                leafStart = 0;
                while (node instanceof Branch branch) {
                    boolean inLeft = index < leafStart + branch.left.length;
                    leafStart += inLeft ? 0 : branch.left.length;
                    node = inLeft ? branch.left : branch.right;
                }
                leaf = ((Leaf) node).text;
            }
            return leaf.charAt(index - leafStart);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return rope.substring(start, end);
        }

        @Override
        public String toString() {
            return rope.substring(0, rope.length);
        }
    }
}
