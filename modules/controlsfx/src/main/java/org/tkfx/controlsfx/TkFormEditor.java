package org.tkfx.controlsfx;

import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkEntry;
import org.tkfx.core.TkException;

/**
 * Edits an option in Tk's string form. Enter or leaving applies it, and Escape takes it back. A refused one is marked,
 * with the reason as a tip, which Enter shows at once.
 */
final class TkFormEditor extends OptionEditor {
    private final TkEntry entry = new TkEntry();
    private final RefusalTip reason = new RefusalTip();

    TkFormEditor(OptionItem item) {
        super(item);
        item.follow(entry, this::show);
        entry.setDisable(!item.isEditable());
        entry.setOnAction(event -> {
            apply();
            if (entry.getTooltip() != null) {
                reason.showUnder(entry);
            }
        });
        entry.addEventFilter(KeyEvent.KEY_PRESSED, this::revertOnEscape);
        entry.textProperty().subscribe(reason::hide);
        entry.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                reason.hide();
                apply();
            }
        });
    }

    @Override
    public Node getEditor() {
        return entry;
    }

    @Override
    void show() {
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

    private void revertOnEscape(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE && !entry.getText().equals(item.text())) {
            show();
            key.consume();
        }
    }

    private void mark(@Nullable String problem) {
        entry.setErrorText(problem);
        reason.setText(problem);
        entry.setTooltip(problem == null ? null : reason);
    }
}
