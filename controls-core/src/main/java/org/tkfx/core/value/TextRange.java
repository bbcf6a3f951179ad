package org.tkfx.core.value;

/**
 * A stretch of a text.
 *
 * @param start its first character
 * @param end the character after its last
 */
public record TextRange(TextIndex start, TextIndex end) {
    @Override
    public String toString() {
        return start + " " + end;
    }
}
