package org.tkfx.control;

import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.internal.Faults;
import org.tkfx.internal.option.Settings;

/** One of the program's records as an item of a list. It holds nothing but the record, and asks for its looks. */
final class RecordItem<S> extends DisplayItem {
    private final @Nullable S record;
    private final Callback<? super S, DisplayItem> displayFactory;
    private final Faults faults;

    RecordItem(@Nullable S record, Callback<? super S, DisplayItem> displayFactory, Faults faults) {
        this.record = record;
        this.displayFactory = displayFactory;
        this.faults = faults;
    }

    /** Returns what the program's function gives for the record or, if that is of no use, the record's own text. */
    DisplayItem display() {
        if (record == null) {
            return new DisplayItem();
        }
        return faults.find(() -> checked(displayFactory.call(record)))
                .orElseGet(() -> new DisplayItem(faults.find(record::toString).orElse("")));
    }

    /** Returns an item that looks as this does now, and can be changed. */
    DisplayItem plainCopy() {
        DisplayItem copy = new DisplayItem();
        copy.change(settings());
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RecordItem<?> item && isFor(item.record) && displayFactory.equals(item.displayFactory);
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(record);
    }

    @Override
    Settings settings() {
        return display().settings().with(DATA, record);
    }

    @Override
    int lineCount() {
        return display().lineCount();
    }

    @Override
    int longestLine() {
        return display().longestLine();
    }

    @Override
    @Nullable
    Object data() {
        return record;
    }

    @Override
    void change(Settings changed) {
        throw new TkException(
                "this item only stands for one of the program's objects: change that, and refresh the list");
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isFor(@Nullable Object other) {
        return record == other;
    }

    private static DisplayItem checked(@Nullable DisplayItem given) {
        if (given == null) {
            throw new TkException("the display factory must give a DisplayItem, and gave null");
        } else if (given.getWindow() != null) {
            throw new TkException("the display factory must give an item with no node: nodes need a cell factory");
        }
        return given;
    }
}
