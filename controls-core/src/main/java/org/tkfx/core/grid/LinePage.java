package org.tkfx.core.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of some neighbouring lines. One that is removed leaves its slot empty, so that nothing is shifted. */
final class LinePage<V> {
    static final int CAPACITY = 512;

    /** The line of the first slot and of the last. */
    private int first;

    private int last;

    /** How far each slot's line lies from the first; null while every line between has a slot. */
    private int @Nullable [] distances;

    private @Nullable Object[] values;

    /** The slots in use, of which the last has a value. */
    private int size;

    private int count;

    LinePage(int room) {
        values = new Object[room];
    }

    /** Returns the number of values. */
    int count() {
        return count;
    }

    /** Returns the line of the first slot, which may be empty. */
    int first() {
        return first;
    }

    int last() {
        return last;
    }

    /** Returns the line that starts its second half. */
    int middle() {
        return lineAt(size / 2);
    }

    boolean spans(int line) {
        return line >= first && line <= last;
    }

    boolean isFull() {
        return size == CAPACITY;
    }

    boolean hasRoomFor(int line) {
        return !isFull() || slotOf(line) >= 0;
    }

    @Nullable
    V get(int line) {
        int slot = slotOf(line);
        return slot < 0 ? null : valueAt(slot);
    }

    /** Adds a value after the last. */
    void append(int line, V value) {
        makeRoom(size + 1);
        if (size == 0) {
            first = line;
        }
        if (distances != null || line != first + size) {
            distances()[size] = line - first;
        }
        last = line;
        values[size++] = value;
        count++;
    }

    /** Adds as many values as fit, from a rank on, at the lines from one on; returns how many. */
    int appendAll(int line, Object[] added, int from) {
        int taken = Math.min(added.length - from, CAPACITY - size);
        makeRoom(size + taken);
        if (size == 0) {
            first = line;
        }
        for (int i = 0; (distances != null || line != first + size) && i < taken; i++) {
            distances()[size + i] = line + i - first;
        }
        System.arraycopy(added, from, values, size, taken);
        last = line + taken - 1;
        size += taken;
        count += taken;
        return taken;
    }

    @Nullable
    V put(int line, V value) {
        int found = slotOf(line);
        int slot = found >= 0 ? found : openSlot(-found - 1, line);
        V before = valueAt(slot);
        values[slot] = value;
        count += before == null ? 1 : 0;
        return before;
    }

    @Nullable
    V remove(int line) {
        int slot = slotOf(line);
        V before = slot < 0 ? null : valueAt(slot);
        if (before != null) {
            values[slot] = null;
            count--;
            if (line == last) {
                dropEmptyEnd();
            }
        }
        return before;
    }

    void forEach(int from, int to, PagedLines.Visitor<V> visitor) {
        for (int slot = slotFrom(from); slot < size && lineAt(slot) <= to; slot++) {
            V value = valueAt(slot);
            if (value != null) {
                visitor.visit(lineAt(slot), value);
            }
        }
    }

    /** Moves all its lines as its first one moves, and returns false if that is dropped. */
    boolean follow(Renumbering change) {
        int now = change.apply(first);
        last += now - first;
        first = now;
        return now != Renumbering.GONE;
    }

    /** Gives up the lines from one on, as a new page. */
    LinePage<V> splitAt(int line) {
        int slot = slotFrom(line);
        LinePage<V> rest = new LinePage<>(size - slot);
        forEach(line, last, rest::append);
        Arrays.fill(values, slot, size, null);
        count -= rest.count;
        dropEmptyEnd();
        return rest;
    }

    /** Takes the values of the next page, if they fit. */
    boolean takeIn(LinePage<V> next) {
        boolean fits = size + next.count <= CAPACITY;
        if (fits) {
            makeRoom(size + next.count);
            next.forEach(next.first, next.last, this::append);
        }
        return fits;
    }

    private int openSlot(int slot, int line) {
        makeRoom(size + 1);
        int[] keys = distances();
        System.arraycopy(keys, slot, keys, slot + 1, size - slot);
        System.arraycopy(values, slot, values, slot + 1, size - slot);
        keys[slot] = line - first;
        values[slot] = null;
        size++;
        for (int i = 0; line < first && i < size; i++) {
            keys[i] += first - line;
        }
        first = Math.min(first, line);
        last = Math.max(last, line);
        return slot;
    }

    private int[] distances() {
        if (distances == null) {
            distances = new int[values.length];
            Arrays.setAll(distances, slot -> slot);
        }
        return distances;
    }

    private void dropEmptyEnd() {
        while (size > 0 && values[size - 1] == null) {
            size--;
        }
        last = size == 0 ? -1 : lineAt(size - 1);
    }

    private void makeRoom(int wanted) {
        if (wanted > values.length) {
            values = Arrays.copyOf(values, Math.min(CAPACITY, Math.max(wanted, 2 * values.length)));
            distances = distances == null ? null : Arrays.copyOf(distances, values.length);
        }
    }

    private int lineAt(int slot) {
        return first + (distances == null ? slot : distances[slot]);
    }

    /** Returns the first slot whose line is this one or later. */
    private int slotFrom(int line) {
        int slot = slotOf(line);
        return slot < 0 ? -slot - 1 : slot;
    }

    /** Answers as {@link Arrays#binarySearch} does. */
    private int slotOf(int line) {
        int distance = line - first;
        if (distance >= 0 && distance < size && (distances == null || distances[distance] == distance)) {
            return distance;
        }
        if (distances != null) {
            return Arrays.binarySearch(distances, 0, size, distance);
        }
        return distance < 0 ? -1 : -size - 1;
    }

    @SuppressWarnings("unchecked") // Only values are put in.
    private @Nullable V valueAt(int slot) {
        return (V) values[slot];
    }
}
