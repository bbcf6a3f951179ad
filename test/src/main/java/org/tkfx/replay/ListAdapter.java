package org.tkfx.replay;

import java.util.List;
import java.util.function.BiConsumer;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import org.tkfx.control.HListbox;
import org.tkfx.control.ListBase;
import org.tkfx.control.ListboxBase;
import org.tkfx.control.TList;
import org.tkfx.control.TkListbox;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.testing.Events;

/** The commands of {@code listbox}, {@code hlistbox} and {@code tlist}. */
final class ListAdapter {
    private ListAdapter() {}

    static Commands openListbox(List<String> options) {
        TkListbox<String> list = new TkListbox<>();
        return listbox(list, options)
                .act(
                        "insert _ ...",
                        args -> list.insert(args.get(0), args.from(1).toArray(String[]::new)));
    }

    static Commands openHListbox(List<String> options) {
        HListbox list = new HListbox();
        return listbox(list, options)
                .act(
                        "insert _ ...",
                        args -> list.insert(args.get(0), args.from(1).toArray()))
                .ask("findIndex _", args -> list.findIndex(args.get(0)))
                .act("fixPalette", args -> list.fixPalette())
                .ask("getEntry _", args -> list.getEntry(args.get(0)))
                .act("hide _", args -> list.hide(args.get(0)))
                .act("hide -entry _", args -> list.hide(args.get(0)))
                .act("show _", args -> list.show(args.get(0)))
                .act("show -entry _", args -> list.show(args.get(0)));
    }

    static Commands openTList(List<String> options) {
        TList list = new TList();
        return list(list, options)
                .act("anchor set _", args -> list.anchorSet(args.get(0)))
                .act("anchor clear", args -> list.anchorClear())
                .act("dragsite set _", args -> list.dragsiteSet(args.get(0)))
                .act("dragsite clear", args -> list.dragsiteClear())
                .act("dropsite set _", args -> list.dropsiteSet(args.get(0)))
                .act("dropsite clear", args -> list.dropsiteClear())
                .ask("entrycget _ _", args -> list.entrycget(args.get(0), args.get(1)))
                .ask("entryconfigure _", args -> list.entryconfigure(args.get(0)))
                .ask("entryconfigure _ _", args -> list.entryconfigure(args.get(0), args.get(1)))
                .act(
                        "entryconfigure _ _ _ ...",
                        args -> list.entryconfigure(args.get(0), args.from(1).toArray()))
                .ask("index _", args -> list.index(args.get(0)))
                .ask("info anchor", args -> list.infoAnchor())
                .ask("info dragsite", args -> list.infoDragsite())
                .ask("info dropsite", args -> list.infoDropsite())
                .ask("info selection", args -> list.infoSelection())
                .ask("info size", args -> list.size())
                .act(
                        "insert _ ...",
                        args -> list.insert(args.get(0), args.from(1).toArray()))
                .ask("nearest _ _", args -> list.nearest(args.integer(0), args.integer(1)))
                .act("selection clear", args -> list.selectionClear())
                .act("xview _", args -> list.xview(args.get(0)))
                .act("yview _", args -> list.yview(args.get(0)))
                .act(
                        "box _ _ _",
                        args -> list.insert(
                                args.get(0),
                                "-itemtype",
                                "window",
                                "-window",
                                new Rectangle(args.integer(1), args.integer(2))))
                .act("resize _ _", args -> list.setPrefSize(args.integer(0), args.integer(1)));
    }

    private static Commands listbox(ListboxBase<?> list, List<String> options) {
        return list(list, options)
                .act("activate _", args -> list.activate(args.get(0)))
                .ask("bbox _", args -> list.bbox(args.get(0)))
                .ask("curselection", args -> list.curselection())
                .ask("get _", args -> list.get(args.get(0)))
                .ask("get _ _", args -> list.get(args.get(0), args.get(1)))
                .ask("index _", args -> list.index(args.get(0)))
                .ask("itemcget _ _", args -> list.itemcget(args.get(0), args.get(1)))
                .ask("itemconfigure _", args -> list.itemconfigure(args.get(0)))
                .ask("itemconfigure _ _", args -> list.itemconfigure(args.get(0), args.get(1)))
                .act(
                        "itemconfigure _ _ _ ...",
                        args -> list.itemconfigure(args.get(0), args.from(1).toArray()))
                .ask("nearest _", args -> list.nearest(args.integer(0)))
                .act("scan mark _ _", args -> list.scanMark(args.integer(0), args.integer(1)))
                .act("scan dragto _ _", args -> list.scanDragto(args.integer(0), args.integer(1)))
                .act("selection anchor _", args -> list.selectionAnchor(args.get(0)))
                .ask("size", args -> list.size())
                .act("xview _", args -> list.xview(args.integer(0)))
                .act("yview _", args -> list.yview(args.get(0)))
                .act("mouse _ _ ...", args -> stroke(list, args.get(0), args.from(1)));
    }

    private static Commands list(ListBase<?> list, List<String> options) {
        return ControlCommands.open(list, options)
                .act("delete _", args -> list.delete(args.get(0)))
                .act("delete _ _", args -> list.delete(args.get(0), args.get(1)))
                .act("see _", args -> list.see(args.get(0)))
                .act("selection clear _", args -> list.selectionClear(args.get(0)))
                .act("selection clear _ _", args -> list.selectionClear(args.get(0), args.get(1)))
                .ask("selection includes _", args -> list.selectionIncludes(args.get(0)))
                .act("selection set _", args -> list.selectionSet(args.get(0)))
                .act("selection set _ _", args -> list.selectionSet(args.get(0), args.get(1)));
    }

    private static void stroke(ListboxBase<?> list, String modifier, List<String> rows) {
        KeyCode[] held = KeyStroke.parse(modifier.isEmpty() ? "a" : modifier + "-a")
                .modifiers()
                .toArray(KeyCode[]::new);
        BiConsumer<EventType<MouseEvent>, String> send = (type, row) -> {
            Bounds box = list.bbox(row).orElseThrow();
            Events.mouse(list, type, box.getMinX() + 2, box.getCenterY(), held);
        };
        send.accept(MouseEvent.MOUSE_PRESSED, rows.get(0));
        rows.subList(1, rows.size()).forEach(row -> send.accept(MouseEvent.MOUSE_DRAGGED, row));
        send.accept(MouseEvent.MOUSE_RELEASED, rows.get(rows.size() - 1));
    }
}
