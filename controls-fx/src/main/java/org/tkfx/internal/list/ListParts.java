package org.tkfx.internal.list;

import java.util.List;
import java.util.function.Function;
import org.tkfx.core.list.ListState;
import org.tkfx.internal.Access;
import org.tkfx.internal.Surface;
import org.tkfx.internal.Threads;
import org.tkfx.internal.input.Keyboard;

/**
 * Builds a list's parts around its kind, and gives each the others that it needs.
 *
 * @param <T> the class of the items
 * @param <K> the kind of list
 */
public final class ListParts<T, K extends ListKind> {
    /** How a skin gets it. */
    public static final Access<ListParts<?, ?>> ACCESS = new Access<>();

    private final ListHost host;
    private final Keyboard keys;
    private final ListRules rules;
    private final ListContent<T> content;
    private final K kind;
    private final ListActions actions;
    private final ListMouse mouse;
    private final ListEditor editor;
    private final ItemTips tips;
    private final ItemSorter<T> sorter;
    private final ListPresenter presenter;

    /** Builds the parts of a list. */
    public ListParts(ListHost host, Keyboard keys, ListRules rules, Function<ListContent<T>, K> kindOf) {
        this.host = host;
        this.keys = keys;
        this.rules = rules;
        ListState state = new ListState(rules.permanentMarks(), () -> rules.gestureMode(host.selectMode()));
        content = new ListContent<>(state, new Follower());
        sorter = new ItemSorter<>(content);
        kind = kindOf.apply(content);
        actions = new ListActions(host, keys, rules, content, kind.entries(), kind.layout());
        ListKeys.install(host, keys, kind, actions);
        mouse = kind.addInput(keys, actions);
        editor = new ListEditor(host, kind, actions);
        EditGestures.install(host, keys, kind.layout(), actions, editor);
        tips = new ItemTips(host, keys, kind, actions);
        ListPointer pointer = new ListPointer(host, kind.layout(), tips::pointerMoved);
        presenter = new ListPresenter(host, state, kind, mouse, pointer);
        host.surface().setListener(new Frames(pointer));
    }

    /** Returns the control's side. */
    public ListHost host() {
        return host;
    }

    /** Returns the keys and named actions. */
    public Keyboard keys() {
        return keys;
    }

    /** Returns whether the list follows Tk or Tix. */
    public ListRules rules() {
        return rules;
    }

    /** Returns the items with the selection. */
    public ListContent<T> content() {
        return content;
    }

    /** Returns what is special to this kind of list. */
    public K kind() {
        return kind;
    }

    /** Returns what the user can do. */
    public ListActions actions() {
        return actions;
    }

    /** Returns what sorts the items on another thread. */
    public ItemSorter<T> sorter() {
        return sorter;
    }

    /** Returns the editor of an item. */
    public ListEditor editor() {
        return editor;
    }

    /** Returns what the items say to a screen reader. */
    public ListSpeech speech() {
        return new ListSpeech(host, kind, actions, tips);
    }

    /** Returns what tells the skin how to draw each item. */
    public ListPresenter presenter() {
        return presenter;
    }

    /** Ends the mouse's stroke, since a drag and drop has taken over. */
    public void dragStarted() {
        mouse.dragStarted();
    }

    private final class Frames implements Surface.Listener {
        private final ListPointer pointer;

        Frames(ListPointer pointer) {
            this.pointer = pointer;
        }

        @Override
        public void measure() {
            kind.entries().checkWindows();
        }

        @Override
        public void prepare() {
            kind.prepareFrame();
            pointer.update();
        }

        @Override
        public void drawn() {
            editor.drawn();
        }

        @Override
        public void scrolled() {
            tips.dismiss();
        }
    }

    private final class Follower implements ListContent.Follower {
        @Override
        public void spliced(int at, List<?> removed, int added) {
            content.revise();
            kind.entries().spliced(at, removed, added);
            kind.spliced(at, removed.size(), added);
            kind.layout().spliced(at, removed.size(), added);
            if (at + added < content.state().size()) {
                host.surface().forgetScroll();
            }
            host.contentChanged();
        }

        @Override
        public void renewed(int from, int to) {
            content.revise();
            kind.entries().renewed(from, to);
            kind.renewed(from, to);
            host.contentChanged();
        }

        @Override
        public void checkThread() {
            Threads.check(host.control());
        }

        @Override
        public void settled() {
            editor.followRecord();
            tips.followRecord();
            host.exportSelection();
            host.surface().invalidate();
        }
    }
}
