package org.tkfx.internal.option;

import javafx.css.CssMetaData;
import javafx.css.FontCssMetaData;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.scene.text.Font;

/** Creates an option's CSS metadata. */
final class OptionCss {
    private OptionCss() {}

    @SuppressWarnings("unchecked") // The option's type vouches for its converter and its property.
    static <V> CssMetaData<Styleable, ?> create(Option<V, ?> option, String name, OptionTable table) {
        if (option.type().valueClass() == Font.class) {
            // Only this kind of metadata brings -size, -weight and the other parts with it.
            return new FontCssMetaData<Styleable>(name, (Font) option.initial()) {
                @Override
                public boolean isSettable(Styleable owner) {
                    return table.valuesOf(owner).takesCss(option);
                }

                @Override
                public StyleableProperty<Font> getStyleableProperty(Styleable owner) {
                    return (StyleableProperty<Font>)
                            table.valuesOf(owner).slot(option).cssTarget();
                }
            };
        }
        return new CssMetaData<Styleable, V>(
                name, (StyleConverter<?, V>) option.type().converter(), option.initial()) {
            @Override
            public boolean isSettable(Styleable owner) {
                return table.valuesOf(owner).takesCss(option);
            }

            @Override
            public StyleableProperty<V> getStyleableProperty(Styleable owner) {
                return table.valuesOf(owner).slot(option).cssTarget();
            }
        };
    }
}
