package org.tkfx.bench;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.HListEntry;
import org.tkfx.control.HListbox;
import org.tkfx.control.ListboxBase;
import org.tkfx.control.TList;
import org.tkfx.control.TkListbox;
import org.tkfx.core.value.SelectMode;

/** The lists under measurement. */
final class Lists {
    private Lists() {}

    private static Runnable filling(Subject.Selecting list, int size) {
        List<String> lines = Content.lines(size);
        return () -> list.items().addAll(lines);
    }

    /** What the two listboxes share. */
    abstract static class Box<L extends ListboxBase<?>> implements Subject.Stepping {
        final L list;

        Box(L list) {
            this.list = list;
            list.setSelectMode(SelectMode.EXTENDED);
        }

        @Override
        public Node node() {
            return list;
        }

        @Override
        public void jump(int index) {
            list.yview(index);
        }

        @Override
        public void placeCursor(int index) {
            list.getSelectionModel().clearAndSelect(index);
            list.activate(index);
            list.see(index);
        }

        @Override
        public int cursor() {
            return list.index("active");
        }
    }

    static final class Plain extends Box<TkListbox<String>> implements Subject.Selecting {
        Plain() {
            super(new TkListbox<>());
        }

        @Override
        public Runnable loading(int size) {
            return filling(this, size);
        }

        @Override
        public List<String> items() {
            return list.getItems();
        }

        @Override
        public MultipleSelectionModel<String> selection() {
            return list.getSelectionModel();
        }
    }

    static final class Hierarchical extends Box<HListbox> {
        Hierarchical() {
            super(new HListbox());
        }

        @Override
        public Runnable loading(int size) {
            List<HListEntry> entries =
                    Content.lines(size).stream().map(HListEntry::new).toList();
            return () -> list.getItems().addAll(entries);
        }
    }

    static final class Tiled implements Subject.Stepping {
        private final TList list = new TList();

        @Override
        public Node node() {
            return list;
        }

        @Override
        public Runnable loading(int size) {
            List<DisplayItem> entries =
                    Content.lines(size).stream().map(DisplayItem::new).toList();
            return () -> list.getItems().addAll(entries);
        }

        @Override
        public void jump(int index) {
            list.xview(index);
        }

        @Override
        public void placeCursor(int index) {
            list.anchorSet(index);
            list.see(index);
        }

        @Override
        public int cursor() {
            return list.infoAnchor().orElseThrow();
        }
    }

    static final class Peer implements Subject.Selecting {
        private final ListView<String> list = new ListView<>();

        Peer() {
            list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        }

        @Override
        public Node node() {
            return list;
        }

        @Override
        public Runnable loading(int size) {
            return filling(this, size);
        }

        @Override
        public void jump(int index) {
            list.scrollTo(index);
        }

        @Override
        public List<String> items() {
            return list.getItems();
        }

        @Override
        public MultipleSelectionModel<String> selection() {
            return list.getSelectionModel();
        }
    }
}
