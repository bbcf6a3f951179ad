package org.tkfx.core.entry;

import org.tkfx.core.chars.Graphemes;

/**
 * One change to a string.
 *
 * @param start where it happens
 * @param removed the text that goes
 * @param inserted the text that takes its place
 */
public record Edit(int start, String removed, String inserted) {
    /** Returns the edit that puts {@code inserted} in place of a range of {@code text}. */
    public static Edit of(String text, int from, int to, String inserted) {
        return new Edit(from, text.substring(from, to), inserted);
    }

    /** Returns the smallest edit that turns one text into another. */
    public static Edit between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        head = Graphemes.codePointFloor(before, head);
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        if (Graphemes.codePointFloor(before, before.length() - tail) != before.length() - tail) {
            tail--;
        }
        return of(before, head, before.length() - tail, after.substring(head, after.length() - tail));
    }

    /** Returns whether the edit changes nothing. */
    public boolean isEmpty() {
        return removed.isEmpty() && inserted.isEmpty();
    }

    /** Returns where the inserted text ends. */
    public int end() {
        return start + inserted.length();
    }

    /** Returns the text after the edit. */
    public String applyTo(String text) {
        return text.substring(0, start) + inserted + text.substring(start + removed.length());
    }

    /** Returns the edit that takes this one back. */
    public Edit inverse() {
        return new Edit(start, inserted, removed);
    }
}
