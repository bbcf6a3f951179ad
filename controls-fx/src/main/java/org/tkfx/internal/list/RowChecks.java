package org.tkfx.internal.list;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.RowMemo;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Screens;

/**
 * The check boxes of a listbox's rows. Their states are the program's own values, of which those in view are watched.
 */
public final class RowChecks<T> {
    private static final double GAP = 6;

    private final ListboxKind.Host<T> host;
    private final ListContent<T> content;
    private final InvalidationListener listener = value -> changed();
    private final InvalidationListener weakListener = new WeakInvalidationListener(listener);
    private final RowMemo<Optional<ObservableValue<Boolean>>> watched =
            new RowMemo<>(check -> check.ifPresent(value -> value.removeListener(weakListener)));

    /**
     * What a box shows.
     *
     * @param checked null for neither state
     * @param changeable whether the user can change it
     */
    public record Box(@Nullable Boolean checked, boolean changeable) {}

    RowChecks(ListboxKind.Host<T> host, ListContent<T> content) {
        this.host = host;
        this.content = content;
    }

    /** Returns the width of the column of boxes, or 0 if there is none. */
    public double width() {
        return host.hasChecks() ? host.control().snapSizeX(host.metrics().lineHeight() + GAP) : 0;
    }

    /** Returns a row's box, if it has one. */
    public Optional<Box> boxAt(int index) {
        return content.faults()
                .get(() -> valueAt(index).map(value -> new Box(value.getValue(), isWritable(value))), Optional.empty());
    }

    /** Watches the rows in view, and no others. */
    void show(int first, int last) {
        watched.retain(first, last);
        for (int index = first; index <= last && host.hasChecks(); index++) {
            watched.get(index, this::watch);
        }
    }

    RowMemo<?> watched() {
        return watched;
    }

    /** Gives a row's box the other state and, if asked to, those of the selection the same. */
    void toggle(int index, boolean withSelection) {
        boxAt(index).filter(Box::changeable).ifPresent(box -> {
            List<Integer> rows = withSelection ? content.state().selection().asList() : List.of(index);
            // All are found first, since setting one may sort or filter the list.
            List<ObservableValue<Boolean>> values =
                    rows.stream().flatMap(row -> valueAt(row).stream()).toList();
            boolean checked = !Boolean.TRUE.equals(box.checked());
            content.selection().edit(() -> Callbacks.run(() -> values.forEach(value -> set(value, checked))));
        });
    }

    private Optional<ObservableValue<Boolean>> valueAt(int index) {
        Optional<ObservableValue<Boolean>> known = watched.find(index);
        return known != null
                ? known
                : content.faults().get(() -> content.itemAt(index).map(host::checkOf), Optional.empty());
    }

    private Optional<ObservableValue<Boolean>> watch(int index) {
        Optional<ObservableValue<Boolean>> check = valueAt(index);
        check.ifPresent(value -> value.addListener(weakListener));
        return check;
    }

    /** The value is the program's, which may set it on any thread. */
    private void changed() {
        if (Platform.isFxApplicationThread() || !Screens.isOnScreen(host.control())) {
            host.surface().invalidate();
        } else {
            Platform.runLater(host.surface()::invalidate);
        }
    }

    private static boolean isWritable(ObservableValue<Boolean> value) {
        return value instanceof Property<Boolean> property && !property.isBound();
    }

    private static void set(ObservableValue<Boolean> value, boolean checked) {
        if (value instanceof Property<Boolean> property && !property.isBound()) {
            property.setValue(checked);
        }
    }
}
