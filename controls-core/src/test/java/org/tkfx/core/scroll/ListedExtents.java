package org.tkfx.core.scroll;

import java.util.ArrayList;
import java.util.List;

/** The plainest extents: a list of sizes. */
final class ListedExtents implements Extents {
    private final List<Double> offsets = new ArrayList<>(List.of(0.0));

    void setAll(List<? extends Number> sizes) {
        offsets.subList(1, offsets.size()).clear();
        sizes.forEach(size -> offsets.add(offset(count()) + size.doubleValue()));
    }

    @Override
    public int count() {
        return offsets.size() - 1;
    }

    @Override
    public double offset(int index) {
        return offsets.get(index);
    }

    @Override
    public double size(int index) {
        return offset(index + 1) - offset(index);
    }

    @Override
    public int floor(double position) {
        return Bisect.last(0, count(), index -> offset(index) <= position);
    }
}
