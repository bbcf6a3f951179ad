package org.tkfx.core.list;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.RandomAccess;

/** A list whose array has a gap at the last change, so that a sweep of changes in either direction costs one pass. */
public final class GapList<E> extends AbstractList<E> implements RandomAccess {
    private Object[] elements = new Object[0];
    private int size;
    private int gap;

    @Override
    @SuppressWarnings("unchecked") // Nothing else is put in.
    public E get(int index) {
        return (E) elements[slotOf(index)];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public E set(int index, E element) {
        E before = get(index);
        elements[slotOf(index)] = element;
        return before;
    }

    @Override
    public void add(int index, E element) {
        open(index, 1);
        elements[index] = element;
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> added) {
        Object[] others = added.toArray();
        if (others.length > 0) {
            open(index, others.length);
            System.arraycopy(others, 0, elements, index, others.length);
        }
        return others.length > 0;
    }

    @Override
    public boolean addAll(Collection<? extends E> added) {
        return addAll(size, added);
    }

    @Override
    public void removeRange(int from, int to) {
        Objects.checkFromToIndex(from, to, size);
        if (from < to) {
            moveGap(to);
            Arrays.fill(elements, from, to, null);
            gap = from;
            size -= to - from;
        }
    }

    private int slotOf(int index) {
        return Objects.checkIndex(index, size) < gap ? index : index + elements.length - size;
    }

    private void open(int index, int count) {
        Objects.checkIndex(index, size + 1);
        if (size + count > elements.length) {
            moveGap(size);
            elements = Arrays.copyOf(elements, Math.max(size + count, size + size / 2));
        }
        moveGap(index);
        gap += count;
        size += count;
    }

    /** What the gap comes to cover is cleared, or it would stay alive. */
    private void moveGap(int index) {
        int width = elements.length - size;
        if (width > 0 && index < gap) {
            System.arraycopy(elements, index, elements, index + width, gap - index);
            Arrays.fill(elements, index, Math.min(gap, index + width), null);
        } else if (width > 0 && index > gap) {
            System.arraycopy(elements, gap + width, elements, gap, index - gap);
            Arrays.fill(elements, Math.max(index, gap + width), index + width, null);
        }
        gap = index;
    }
}
