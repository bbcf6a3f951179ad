package org.tkfx.internal;

import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyObjectPropertyBase;
import javafx.beans.value.ChangeListener;
import javafx.event.EventType;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.event.ViewEvent;

/** The visible fractions of one axis. Reading gives the present value; listeners are told when it is published. */
public final class ViewProperty extends ReadOnlyObjectPropertyBase<ViewFractions> {
    private final Node control;
    private final String name;
    private final EventType<ViewEvent> change;
    private final Supplier<ViewFractions> fractions;
    private @Nullable ViewFractions published;
    private boolean observed;

    ViewProperty(Node control, String name, EventType<ViewEvent> change, Supplier<ViewFractions> fractions) {
        this.control = control;
        this.name = name;
        this.change = change;
        this.fractions = fractions;
    }

    @Override
    public ViewFractions get() {
        return fractions.get();
    }

    @Override
    public Object getBean() {
        return control;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void addListener(InvalidationListener listener) {
        observed = true;
        super.addListener(listener);
    }

    @Override
    public void addListener(ChangeListener<? super ViewFractions> listener) {
        observed = true;
        super.addListener(listener);
    }

    void publishIfObserved() {
        if (observed) {
            publish();
        }
    }

    void publish() {
        ViewFractions now = get();
        boolean moved = !now.equals(published);
        published = now;
        // A listener may have read a value in between that has since changed back.
        if (observed) {
            Callbacks.run(this::fireValueChangedEvent);
        }
        if (moved) {
            Callbacks.fire(control, new ViewEvent(change, now));
        }
    }
}
