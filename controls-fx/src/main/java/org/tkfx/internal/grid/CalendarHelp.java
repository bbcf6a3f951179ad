package org.tkfx.internal.grid;

import java.time.LocalDate;
import javafx.event.ActionEvent;
import javafx.geometry.Bounds;
import javafx.scene.control.Control;
import javafx.scene.control.DatePicker;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Screens;
import org.tkfx.internal.grid.column.ColumnType;

/** Helps with a calendar. JavaFX has one only in a DatePicker, so an unseen one lies on the entry to drop it down. */
final class CalendarHelp implements EditorHelp {
    private final Session session;
    private final Control entry;
    private final ColumnType type;
    private @Nullable DatePicker picker;

    CalendarHelp(Session session, Control entry, ColumnType type) {
        this.session = session;
        this.entry = entry;
        this.type = type;
    }

    @Override
    public void dropDown() {
        close();
        Bounds cell = session.onScreen();
        if (cell == null || !Screens.isOnScreen(entry) || !(entry.getParent() instanceof Pane viewport)) {
            return;
        }
        DatePicker fresh = new DatePicker(type.sortValue(session.text()) instanceof LocalDate date ? date : null);
        picker = fresh;
        fresh.setEditable(false);
        fresh.setOpacity(0);
        fresh.setManaged(false);
        fresh.setMouseTransparent(true);
        fresh.setFocusTraversable(false);
        fresh.valueProperty().addListener((property, before, date) -> session.load(type.shown(type.plain(date))));
        fresh.addEventHandler(ActionEvent.ACTION, event -> {
            event.consume();
            session.apply();
        });
        viewport.getChildren().add(fresh);
        Bounds box = viewport.screenToLocal(cell);
        fresh.resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
        fresh.applyCss();
        fresh.show();
    }

    /** The calendar would take the Enter that is meant for what has been typed. */
    @Override
    public void typed() {
        fold();
    }

    @Override
    public void fold() {
        if (picker != null) {
            picker.hide();
        }
    }

    @Override
    public void close() {
        fold();
        if (picker != null && picker.getParent() instanceof Pane viewport) {
            viewport.getChildren().remove(picker);
        }
        picker = null;
    }
}
