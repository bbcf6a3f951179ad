package org.tkfx.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import org.tkfx.control.ItemView;
import org.tkfx.control.ListBase;
import org.tkfx.control.TkControl;
import org.tkfx.core.value.State;
import org.tkfx.testing.Events;

/** What the contract cannot know about a control. Each has one, named after it: {@code TkEntryFixture}. */
interface Fixture<C extends TkControl> {
    /** Gives a new control some content. */
    void fill(C control);

    /** Returns states of a filled, focused control. Each visual option must show in at least one of them. */
    List<Consumer<C>> poses();

    /** Gives a new control more content than any view holds. */
    void overfill(C control);

    /** Returns some answers of an overfilled control that depend on its size, about a point far from its origin. */
    List<Object> geometry(C control, double x, double y);

    /** Fills a new control, and returns what works it beside a model. */
    Oracle oracle(C control, Dice dice);

    /** Changes at random what the monkey cannot reach through the control's own methods. It may be refused. */
    default void disturb(C control, Dice dice) {}

    /** Returns values in Tk's form for the options, by property name, whose type does not suggest any. */
    default Map<String, String> samples() {
        return Map.of();
    }

    @SuppressWarnings("unchecked")
    static Fixture<TkControl> of(Class<? extends TkControl> control) {
        return (Fixture<TkControl>) Library.create(
                Library.load(Fixture.class.getPackageName() + "." + control.getSimpleName() + "Fixture"));
    }

    /** Moves the focus to the control's parent. */
    static void unfocus(Node control) {
        control.getParent().requestFocus();
    }

    /** Returns the poses that a list or a grid needs. */
    static <V extends ItemView> List<Consumer<V>> itemViewPoses() {
        return List.of(
                view -> view.configure("-relief", "sunken", "-bd", 2),
                Fixture::unfocus,
                view -> view.setState(State.DISABLED));
    }

    /** Returns those, and the poses that only a list needs. */
    static <L extends ListBase<?>> List<Consumer<L>> listPoses() {
        List<Consumer<L>> poses = new ArrayList<>(itemViewPoses());
        poses.add(list -> list.setItemLines("a line that is too long for any list ".repeat(4)));
        poses.add(list -> Events.mouse(list, MouseEvent.MOUSE_MOVED, 10, 34));
        return poses;
    }
}
