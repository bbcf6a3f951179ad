package org.tkfx.layout;

import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableBooleanProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Threads;

/** A form's {@code attachmentsVisible}, with the overlay that exists only while it is true. */
final class AttachmentsVisibleProperty extends SimpleStyleableBooleanProperty {
    static final StyleablePropertyFactory<FormPane> CSS = new StyleablePropertyFactory<>(Pane.getClassCssMetaData());

    private static final CssMetaData<FormPane, Boolean> META_DATA = CSS.createBooleanCssMetaData(
            "-tk-attachments-visible", form -> (AttachmentsVisibleProperty) form.attachmentsVisibleProperty());

    private final FormPane form;
    private @Nullable AttachmentsOverlay overlay;

    AttachmentsVisibleProperty(FormPane form) {
        super(META_DATA, form, "attachmentsVisible", false);
        this.form = form;
    }

    /** Returns the overlay if there is one, and puts it back if the program has replaced all the children. */
    @Nullable
    AttachmentsOverlay overlay() {
        if (overlay != null && !form.equals(overlay.getParent())) {
            form.getChildren().add(overlay);
            overlay.applyCss();
        }
        return overlay;
    }

    @Override
    public void set(boolean visible) {
        Threads.check(form);
        super.set(visible);
    }

    @Override
    protected void invalidated() {
        if (get() && overlay == null) {
            overlay = new AttachmentsOverlay();
            form.getChildren().add(overlay);
        } else if (!get() && overlay != null) {
            form.getChildren().remove(overlay);
            overlay = null;
        }
    }
}
