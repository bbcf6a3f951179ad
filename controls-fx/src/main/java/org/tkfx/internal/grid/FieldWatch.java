package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.table.RecordHandle;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.grid.column.Field;

/** Listens to the properties of the records in view, and to no others. The records do not keep it alive. */
final class FieldWatch {
    private final GridHost host;
    private final TableFields fields;
    private final Runnable changed;
    private IdentityHashMap<Object, Watched> watched = new IdentityHashMap<>();

    FieldWatch(GridHost host, TableFields fields, Runnable changed) {
        this.host = host;
        this.fields = fields;
        this.changed = changed;
    }

    /** Watches the records in these rows from now on. */
    void watch(List<Strip.Line> lines) {
        IdentityHashMap<Object, Watched> before = watched;
        watched = new IdentityHashMap<>();
        for (Strip.Line line : lines) {
            int row = line.index() - fields.firstRow();
            Object record = fields.rows().recordAt(row);
            if (record != null && !watched.containsKey(record)) {
                Watched known = before.remove(record);
                watched.put(record, known != null ? known : new Watched(row, record));
            }
        }
        before.values().forEach(Watched::stop);
    }

    /** Lets go of every record, until the next frame. */
    void forget() {
        watch(List.of());
    }

    private final class Watched implements InvalidationListener {
        private final List<ObservableValue<?>> properties = new ArrayList<>(0);
        private final WeakInvalidationListener weak = new WeakInvalidationListener(this);
        private final @Nullable RecordHandle handle;

        Watched(int row, Object record) {
            for (Column column : host.columns()) {
                Field field = column.field();
                if (field != null) {
                    column.faults().run(() -> listenTo(field.observable(record)));
                }
            }
            handle = properties.isEmpty() ? null : fields.rows().handleAt(row);
        }

        @Override
        public void invalidated(Observable property) {
            if (Threads.mayChange(host.control())) {
                // A property says nothing more until it has been read, which no frame does for a hidden column.
                Callbacks.run(((ObservableValue<?>) property)::getValue);
                if (handle != null) {
                    fields.rows().updated(handle);
                }
                changed.run();
            } else {
                Platform.runLater(() -> invalidated(property));
            }
        }

        void stop() {
            properties.forEach(property -> property.removeListener(weak));
        }

        private void listenTo(@Nullable ObservableValue<?> property) {
            if (property != null) {
                property.addListener(weak);
                properties.add(property);
                property.getValue();
            }
        }
    }
}
