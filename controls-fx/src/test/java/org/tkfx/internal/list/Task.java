package org.tkfx.internal.list;

import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.tkfx.control.DisplayItem;

/** One of a program's own objects, which has no text but what a list is told. */
final class Task {
    final StringProperty name = new SimpleStringProperty();
    final BooleanProperty done = new SimpleBooleanProperty();

    Task(String name) {
        this.name.set(name);
    }

    /** Returns tasks named "task 0" and so on, in a list that reports their changes. */
    static ObservableList<Task> list(int count) {
        ObservableList<Task> tasks = FXCollections.observableArrayList(task -> new Observable[] {task.name, task.done});
        tasks.addAll(IntStream.range(0, count)
                .mapToObj(index -> new Task("task " + index))
                .toList());
        return tasks;
    }

    String name() {
        return name.get();
    }

    DisplayItem display() {
        return new DisplayItem(name());
    }
}
