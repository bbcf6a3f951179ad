package org.tkfx.layout;

import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import org.tkfx.core.TkException;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;
import org.tkfx.internal.design.Design;

/** The number of cells along one side of a form's grid. */
final class GridSizeProperty extends SimpleIntegerProperty {
    static final int DEFAULT = 100;

    private final Runnable onChange;
    private int usable = DEFAULT;

    GridSizeProperty(Node bean, String name, Runnable onChange) {
        super(bean, name, DEFAULT);
        this.onChange = onChange;
    }

    static int require(int size) {
        if (size < 1) {
            throw TkException.bad("grid size", size, "1 or more");
        }
        return size;
    }

    /** Returns the size to lay out with: a binding can bring in one that the setter would refuse. */
    int usable() {
        return usable;
    }

    @Override
    public void set(int size) {
        Threads.check((Node) getBean());
        Design.guard(getBean(), getName(), () -> super.set(require(size)));
    }

    @Override
    protected void invalidated() {
        Callbacks.run(() -> {
            int size = get();
            Threads.check((Node) getBean());
            usable = Math.max(1, size);
            onChange.run();
        });
    }
}
