package org.tkfx.core.list;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Lists that compute their elements. */
public final class Views {
    private Views() {}

    /** Returns a list that cannot be changed, and asks for each element when it is read. */
    public static <E> List<E> of(IntSupplier size, IntFunction<E> element) {
        return new View<>(size, element);
    }

    /** Returns such a list of distinct elements, where {@code place} finds one or gives -1. */
    public static <E> List<E> of(IntSupplier size, IntFunction<E> element, ToIntFunction<@Nullable Object> place) {
        return new View<>(size, element) {
            @Override
            public int indexOf(@Nullable Object wanted) {
                return place.applyAsInt(wanted);
            }

            @Override
            public int lastIndexOf(@Nullable Object wanted) {
                return indexOf(wanted);
            }

            @Override
            public boolean contains(@Nullable Object wanted) {
                return indexOf(wanted) >= 0;
            }
        };
    }

    private static class View<E> extends AbstractList<E> implements RandomAccess {
        private final IntSupplier size;
        private final IntFunction<E> element;

        View(IntSupplier size, IntFunction<E> element) {
            this.size = size;
            this.element = element;
        }

        @Override
        public E get(int index) {
            return element.apply(Objects.checkIndex(index, size()));
        }

        @Override
        public int size() {
            return size.getAsInt();
        }
    }
}
