package org.tkfx.controlsfx;

import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import org.controlsfx.property.editor.PropertyEditor;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkEntry;
import org.tkfx.core.TkException;

/**
 * Edits an option in Tk's string form. Enter or leaving applies it; a refused one is marked, with the reason as a tip.
 */
final class TkFormEditor implements PropertyEditor<Object> {
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

    private final OptionItem item;
    private final TkEntry entry = new TkEntry();

    TkFormEditor(OptionItem item) {
        this.item = item;
        InvalidationListener follower = property -> show();
        // The entry keeps the listener, so that the widget does not keep the sheet.
        entry.setUserData(follower);
        item.property().addListener(new WeakInvalidationListener(follower));
        entry.setPrefColumnCount(10);
        entry.setDisable(!item.isEditable());
        entry.setOnAction(event -> apply());
        entry.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                apply();
            }
        });
    }

    @Override
    public Node getEditor() {
        return entry;
    }

    @Override
    public @Nullable Object getValue() {
        return item.getValue();
    }

    @Override
    public void setValue(@Nullable Object value) {
        show();
    }

    private void show() {
        entry.setText(item.text());
        mark(null);
    }

    private void apply() {
        try {
            if (!entry.getText().equals(item.text())) {
                item.setValue(entry.getText());
            }
            show();
        } catch (TkException refused) {
            mark(refused.getMessage());
        }
    }

    private void mark(@Nullable String problem) {
        entry.pseudoClassStateChanged(INVALID, problem != null);
        entry.setTooltip(problem == null ? null : new Tooltip(problem));
    }
}
