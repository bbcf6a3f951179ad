package org.tkfx.core.value;

/**
 * A place in a text: the gap before a character. It reads as Tk's {@code line.char} form, so it serves wherever an
 * index string does, and {@code index + " wordend"} is an index too.
 *
 * @param line the line, counted from 1
 * @param column the UTF-16 unit within the line, counted from 0
 */
public record TextIndex(int line, int column) implements CharSequence {
    /** Returns whether this place comes before the other. */
    public boolean isBefore(TextIndex other) {
        return line == other.line ? column < other.column : line < other.line;
    }

    @Override
    public int length() {
        return toString().length();
    }

    @Override
    public char charAt(int index) {
        return toString().charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public String toString() {
        return line + "." + column;
    }
}
