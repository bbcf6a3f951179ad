package org.tkfx.internal.grid;

import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Phrases;

/** Why the user's last step was refused, and for which cell. It lasts until the user goes on. */
public final class GridMessage {
    private final GridHost host;
    private final GridView view;
    private final ReadOnlyStringWrapper text;
    private @Nullable CellIndex cell;

    GridMessage(GridHost host, GridView view) {
        this.host = host;
        this.view = view;
        text = new ReadOnlyStringWrapper(host.control(), "message", "");
    }

    /** Returns the words, which are empty while nothing is refused. */
    public ReadOnlyStringProperty textProperty() {
        return text.getReadOnlyProperty();
    }

    /** Returns the cell that they are about, if it is in the grid. */
    public Optional<CellIndex> cell() {
        return Optional.ofNullable(cell);
    }

    /** Says something about a cell, and brings that into view. */
    void show(@Nullable CellIndex about, String words) {
        if (about != null) {
            view.reveal(about);
        }
        publish(about, words);
    }

    /** Says that a span is in the way. */
    void blameSpan(CellIndex about) {
        show(about, Phrases.get("tkfx.grid.merged"));
    }

    void clear() {
        if (!text.get().isEmpty()) {
            publish(null, "");
        }
    }

    private void publish(@Nullable CellIndex about, String words) {
        cell = about;
        host.surface().invalidate();
        Callbacks.run(() -> text.set(words));
        host.control().notifyAccessibleAttributeChanged(AccessibleAttribute.HELP);
    }
}
