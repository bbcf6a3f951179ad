package org.tkfx.internal.option;

import javafx.beans.property.Property;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleOrigin;
import javafx.css.StyleableProperty;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.design.Design;

/**
 * One option of one object: its property, and the value that the object goes by. The two differ while a binding gives a
 * value that is not allowed, which the property cannot refuse.
 *
 * @param <T> the value's class
 */
final class Slot<T> {
    private static final String RESTYLING = "tk-restyling";

    final Option<T, ?> option;
    final Object bean;

    private final OptionValues owner;
    private final Property<T> property;

    /** The last value of the property that was allowed. */
    private @Nullable T accepted;

    /** Whether the binding has thrown. JavaFX then reports no more of its changes until it is read again. */
    private boolean stalled;

    /** Whether the property holds a value that was not allowed. */
    private boolean refused;

    /** What the stylesheets last gave, and which kind of sheet did. */
    private @Nullable T styled;

    private @Nullable StyleOrigin styledBy;
    private @Nullable StyleableProperty<T> understudy;

    @SuppressWarnings("unchecked") // JavaFX's number properties hold Number, and return the option's own class.
    Slot(OptionValues owner, Option<T, ?> option) {
        this.owner = owner;
        this.option = option;
        bean = owner.bean();
        accepted = option.initial();
        property = (Property<T>) option.createProperty(this);
    }

    Property<T> property() {
        return property;
    }

    /** Returns the value to go by, or null for the default. */
    @Nullable
    T value() {
        if (option.isBorrowed()) {
            return property.getValue();
        }
        return accepted == null && isLeftToCss() ? styled : accepted;
    }

    /** Checks a value that is about to be set, and returns false if a design tool has been told of a refusal. */
    boolean admits(@Nullable T value) {
        owner.checkThread();
        try {
            check(value);
            return true;
        } catch (TkException refusal) {
            Design.refuse(bean, option.name(), refusal);
            return false;
        }
    }

    /** Takes the property's new value, unless it comes from a binding and is not allowed. */
    void changed() {
        if (property.isBound()) {
            owner.bound();
        }
        stalled = true;
        Callbacks.run(() -> {
            // Reading also makes the property valid again, so that the next change is reported too.
            T value = property.getValue();
            stalled = false;
            refused = true;
            if (!property.isBound() || admits(value)) {
                accept(value);
            }
        });
        if (stalled) {
            owner.stalled();
        }
    }

    /** Asks a binding again that has thrown. If it still does, that has been reported already. */
    void retry() {
        try {
            if (stalled) {
                property.getValue();
                changed();
            }
        } catch (RuntimeException stillFailing) {
            stalled = true;
            owner.stalled();
        }
    }

    /** Takes a refused value after all if it is allowed now. If it still is not, that has been reported already. */
    void reconsider() {
        try {
            if (refused && !stalled) {
                check(property.getValue());
                accept(property.getValue());
            }
        } catch (TkException stillRefused) {
            refused = true;
        }
    }

    /** Gives the option back to the stylesheets. A null that is merely set would hide their values for good. */
    void unset() {
        if (option.initial() != null || option.cssName().isEmpty()) {
            property.setValue(option.initial());
        }
        if (option.cssName().isPresent()) {
            styleable().applyStyle(styledBy, styled != null ? styled : option.initial());
            restyle();
        }
    }

    /** Reads a stylesheet's value, and remembers it. */
    @Nullable
    T fromCss(@Nullable StyleOrigin origin, @Nullable Object given) {
        T value = option.fromCss(bean, given);
        if (origin != StyleOrigin.USER) {
            styled = value;
            styledBy = origin;
        }
        return value;
    }

    /** Returns whether a stylesheet's value has anywhere to go. */
    boolean isSettable() {
        return !property.isBound() || isLeftToCss();
    }

    /** Returns what takes a stylesheet's value: the property or, while the program holds that, an understudy. */
    StyleableProperty<T> cssTarget() {
        if (!isLeftToCss()) {
            return styleable();
        }
        if (understudy == null) {
            understudy = new SimpleStyleableObjectProperty<>(option.css(), bean, option.name()) {
                @Override
                public void applyStyle(StyleOrigin origin, T value) {
                    super.applyStyle(origin, fromCss(origin, value));
                    owner.changed(option);
                }
            };
        }
        return understudy;
    }

    /** Runs a change that comes from a stylesheet. */
    void style(Runnable change) {
        owner.style(option, change);
    }

    private void check(@Nullable T value) {
        if (value != null) {
            option.type().check(value);
        }
        owner.checkAgreement(option, value);
    }

    private void accept(@Nullable T value) {
        accepted = value;
        refused = false;
        owner.changed(option);
        if (isLeftToCss()) {
            restyle();
        }
    }

    /** Returns whether the program holds a colour's property, by a binding or directly, and has no colour in it. */
    private boolean isLeftToCss() {
        return accepted == null
                && option.type().valueClass() == Paint.class
                && option.cssName().isPresent()
                && (property.isBound() || styleable().getStyleOrigin() == StyleOrigin.USER);
    }

    private void restyle() {
        if (bean instanceof Node node && !owner.isBeingStyled(option)) {
            // Only a change of the style classes has JavaFX look up afresh what it has been skipping.
            node.getStyleClass().add(RESTYLING);
            node.getStyleClass().remove(RESTYLING);
            node.applyCss();
        }
    }

    @SuppressWarnings("unchecked") // Every property that an option creates is styleable.
    private StyleableProperty<T> styleable() {
        return (StyleableProperty<T>) property;
    }
}
