package org.tkfx.samples.lists;

import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.image.Image;
import org.tkfx.control.HListEntry;
import org.tkfx.control.HListbox;
import org.tkfx.event.ItemEvent;

/** Ticks tasks off by their indicators. Reordering them takes no code. */
public final class TasksController {
    @FXML
    private HListbox tasks;

    @FXML
    private CheckBox hideDone;

    @FXML
    private Image open;

    @FXML
    private Image done;

    @FXML
    void initialize() {
        tasks.selectionSet(2);
        tasks.activate(2);
    }

    @FXML
    void tick(ItemEvent event) {
        HListEntry task = tasks.getItems().get(event.getIndex());
        task.setIndicatorImage(isDone(task) ? open : done);
        showOrHide();
    }

    @FXML
    void showOrHide() {
        tasks.getItems().forEach(task -> task.setHidden(hideDone.isSelected() && isDone(task)));
    }

    private boolean isDone(HListEntry task) {
        return done.equals(task.getIndicatorImage());
    }
}
