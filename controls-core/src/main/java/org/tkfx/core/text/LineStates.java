package org.tkfx.core.text;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The state in which a highlighter has left each line, from the top down to the furthest that was needed. A line takes
 * one byte, since a language has few states. Lines count from 0.
 */
final class LineStates {
    /** Set while the line, or the state before it, has changed since the highlighter saw it. */
    private static final int STALE = 0x80;

    /** The code of a state for which the palette had no room. */
    private static final int RARE = 0x7f;

    private final int[] palette = new int[RARE];
    private int paletteSize = 1;
    private byte[] codes = new byte[0];
    private int @Nullable [] rare;
    private int size;

    /** No line before this one is stale. */
    private int fresh;

    /** Returns the first line that has to be highlighted before the state at a line is known, or else that line. */
    int firstDue(int line) {
        while (fresh < Math.min(line, size) && (codes[fresh] & STALE) == 0) {
            fresh++;
        }
        return Math.min(fresh, line);
    }

    /** Returns whether a state at the line's start has ever been worked out, though it may be stale. */
    boolean hasReached(int line) {
        return line <= size;
    }

    /** Returns the state at the start of a line that has been reached. */
    int before(int line) {
        int code = line == 0 ? 0 : codes[line - 1] & RARE;
        return code == RARE ? requireNonNull(rare)[line - 1] : palette[code];
    }

    /** Takes the state at the end of the first line that is due. If it is as before, so are the later ones. */
    void record(int line, int state) {
        if (line == size) {
            resize(size + 1);
        } else if (line + 1 < size && before(line + 1) != state) {
            markStale(line + 1);
        }
        codes[line] = (byte) codeOf(state);
        if (codes[line] == RARE) {
            rare = rare == null ? new int[codes.length] : rare;
            rare[line] = state;
        }
    }

    /** Notes that the lines from {@code first} to {@code oldLast} have become those up to {@code newLast}. */
    void replaced(int first, int oldLast, int newLast) {
        fresh = Math.min(fresh, first);
        if (oldLast >= size) {
            size = Math.min(size, first);
            return;
        }
        if (newLast != oldLast) {
            int tail = size - oldLast;
            resize(newLast + tail);
            System.arraycopy(codes, oldLast, codes, newLast, tail);
            if (rare != null) {
                System.arraycopy(rare, oldLast, rare, newLast, tail);
            }
        }
        Arrays.fill(codes, first, newLast, (byte) STALE);
        markStale(newLast);
    }

    private void markStale(int line) {
        codes[line] = (byte) (codes[line] | STALE);
    }

    private int codeOf(int state) {
        int code = 0;
        while (code < paletteSize && palette[code] != state) {
            code++;
        }
        if (code == paletteSize && code < RARE) {
            palette[paletteSize++] = state;
        }
        return code;
    }

    private void resize(int newSize) {
        size = newSize;
        if (size > codes.length) {
            codes = Arrays.copyOf(codes, size + size / 4);
            rare = rare == null ? null : Arrays.copyOf(rare, codes.length);
        }
    }
}
