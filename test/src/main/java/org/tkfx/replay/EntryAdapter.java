package org.tkfx.replay;

import java.util.ArrayList;
import java.util.List;
import org.tkfx.control.EntryBase;
import org.tkfx.control.EntryField;
import org.tkfx.control.TkEntry;

/** The commands of {@code entry} and {@code entryfield}. */
final class EntryAdapter {
    private EntryAdapter() {}

    static Commands openEntry(List<String> options) {
        TkEntry entry = new TkEntry();
        List<Object> validations = new ArrayList<>();
        Commands commands = open(entry, options).ask("validations", args -> validations);
        entry.setOnValidate(event -> {
            int action =
                    switch (event.getAction()) {
                        case INSERT -> 1;
                        case DELETE -> 0;
                        case CHECK -> -1;
                    };
            validations.addAll(List.of(
                    action, event.getIndex(), event.getProposedValue(), event.getCurrentValue(), event.getChange()));
            if (event.getProposedValue().contains("x")) {
                event.reject();
            }
        });
        return commands;
    }

    static Commands openField(List<String> options) {
        EntryField field = new EntryField();
        return open(field, options).act("clear", args -> field.clear()).ask("childsite", args -> field.getChildSite());
    }

    private static Commands open(EntryBase entry, List<String> options) {
        return ControlCommands.open(entry, options)
                .ask("bbox _", args -> entry.bbox(args.get(0)))
                .act("delete _", args -> entry.delete(args.get(0)))
                .act("delete _ _", args -> entry.delete(args.get(0), args.get(1)))
                .ask("get", args -> entry.get())
                .act("icursor _", args -> entry.icursor(args.get(0)))
                .ask("index _", args -> entry.index(args.get(0)))
                .act("insert _ _", args -> entry.insert(args.get(0), args.get(1)))
                .act("scan mark _", args -> entry.scanMark(args.integer(0)))
                .act("scan dragto _", args -> entry.scanDragto(args.integer(0)))
                .act("selection adjust _", args -> entry.selectionAdjust(args.get(0)))
                .act("selection clear", args -> entry.selectionClear())
                .act("selection from _", args -> entry.selectionFrom(args.get(0)))
                .ask("selection present", args -> entry.selectionPresent())
                .act("selection range _ _", args -> entry.selectionRange(args.get(0), args.get(1)))
                .act("selection to _", args -> entry.selectionTo(args.get(0)))
                .ask("validate", args -> entry.validate())
                .act("xview _", args -> entry.xview(args.get(0)));
    }
}
