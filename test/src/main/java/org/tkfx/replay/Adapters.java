package org.tkfx.replay;

import java.util.List;

/** Knows which adapter serves each widget name of a trace. */
final class Adapters {
    private Adapters() {}

    /** Makes and shows a fresh widget with these options, and returns its commands. */
    static Commands open(String widget, List<String> options) {
        return switch (widget) {
            case "form" -> FormAdapter.open();
            case "entry" -> EntryAdapter.openEntry(options);
            case "entryfield" -> EntryAdapter.openField(options);
            case "text" -> TextAdapter.open(options);
            case "listbox" -> ListAdapter.openListbox(options);
            case "hlistbox" -> ListAdapter.openHListbox(options);
            case "tlist" -> ListAdapter.openTList(options);
            case "grid" -> GridAdapter.open(options);
            case "widget" -> WidgetAdapter.open();
            case "scrollbar" -> ScrollbarAdapter.open(options);
            default -> throw new UnsupportedOperationException("unknown widget " + widget);
        };
    }
}
