package org.tkfx.controlsfx;

import org.controlsfx.property.editor.PropertyEditor;
import org.jspecify.annotations.Nullable;

/** An editor that holds no value of its own: it shows its option's, whatever the sheet hands it. */
abstract class OptionEditor implements PropertyEditor<Object> {
    final OptionItem item;

    OptionEditor(OptionItem item) {
        this.item = item;
    }

    @Override
    public final @Nullable Object getValue() {
        return item.getValue();
    }

    @Override
    public final void setValue(@Nullable Object value) {
        show();
    }

    /** Shows the option's present value. */
    abstract void show();
}
