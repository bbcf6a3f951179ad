package org.tkfx.internal.option;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.css.SimpleStyleableBooleanProperty;
import javafx.css.SimpleStyleableDoubleProperty;
import javafx.css.SimpleStyleableIntegerProperty;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.SimpleStyleableStringProperty;
import javafx.css.StyleOrigin;
import org.jspecify.annotations.Nullable;

/** Creates the styleable properties behind options, one method for each of JavaFX's property classes. */
final class OptionProperties {
    private OptionProperties() {}

    static DoubleProperty ofDouble(Slot<Double> slot) {
        return new SimpleStyleableDoubleProperty(
                slot.option.css(), slot.bean, slot.option.name(), slot.option.initial()) {
            @Override
            public void applyStyle(StyleOrigin origin, Number value) {
                super.applyStyle(origin, slot.fromCss(origin, value));
            }

            @Override
            public void set(double value) {
                if (slot.admits(value)) {
                    super.set(value);
                }
            }

            @Override
            protected void invalidated() {
                slot.changed();
            }
        };
    }

    static IntegerProperty ofInteger(Slot<Integer> slot) {
        return new SimpleStyleableIntegerProperty(
                slot.option.css(), slot.bean, slot.option.name(), slot.option.initial()) {
            @Override
            public void applyStyle(StyleOrigin origin, Number value) {
                super.applyStyle(origin, slot.fromCss(origin, value));
            }

            @Override
            public void set(int value) {
                if (slot.admits(value)) {
                    super.set(value);
                }
            }

            @Override
            protected void invalidated() {
                slot.changed();
            }
        };
    }

    static BooleanProperty ofBoolean(Slot<Boolean> slot) {
        return new SimpleStyleableBooleanProperty(
                slot.option.css(), slot.bean, slot.option.name(), Boolean.TRUE.equals(slot.option.initial())) {
            @Override
            public void applyStyle(StyleOrigin origin, Boolean value) {
                super.applyStyle(origin, slot.fromCss(origin, value));
            }

            @Override
            public void set(boolean value) {
                if (slot.admits(value)) {
                    super.set(value);
                }
            }

            @Override
            protected void invalidated() {
                slot.changed();
            }
        };
    }

    static StringProperty ofString(Slot<String> slot) {
        return new SimpleStyleableStringProperty(
                slot.option.css(), slot.bean, slot.option.name(), slot.option.initial()) {
            @Override
            public void applyStyle(StyleOrigin origin, String value) {
                super.applyStyle(origin, slot.fromCss(origin, value));
            }

            @Override
            public void set(@Nullable String value) {
                if (slot.admits(value)) {
                    super.set(value);
                }
            }

            @Override
            protected void invalidated() {
                slot.changed();
            }
        };
    }

    static <T> ObjectProperty<T> ofObject(Slot<T> slot) {
        return new SimpleStyleableObjectProperty<T>(
                slot.option.css(), slot.bean, slot.option.name(), slot.option.initial()) {
            @Override
            public void applyStyle(StyleOrigin origin, T value) {
                slot.style(() -> super.applyStyle(origin, slot.fromCss(origin, value)));
            }

            @Override
            public void set(@Nullable T value) {
                if (slot.admits(value)) {
                    super.set(value);
                }
            }

            @Override
            protected void invalidated() {
                slot.changed();
            }
        };
    }
}
