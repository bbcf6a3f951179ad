package org.tkfx.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.event.EventType;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.tkfx.control.TkControl;
import org.tkfx.testing.Events;
import org.tkfx.testing.Finger;
import org.tkfx.testing.Fx;

/** The monkey's keys and mouse, and what it does to a control from outside. */
final class Hands {
    private static final List<KeyCode> TRAVEL = List.of(
            KeyCode.UP,
            KeyCode.DOWN,
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.PAGE_UP,
            KeyCode.PAGE_DOWN);

    private static final List<AccessibleAttribute> ITEM_ATTRIBUTES = List.of(
            AccessibleAttribute.TEXT,
            AccessibleAttribute.BOUNDS,
            AccessibleAttribute.SELECTED,
            AccessibleAttribute.CHILDREN,
            AccessibleAttribute.HEADER,
            AccessibleAttribute.HELP);

    private final TkControl control;
    private final Dice dice;

    Hands(TkControl control, Dice dice) {
        this.control = control;
        this.dice = dice;
    }

    void press(KeyCode key, KeyCode... held) {
        dice.noted(key + " " + Arrays.toString(held));
        Events.key(focused(), key, held);
    }

    void pressAny(List<KeyCode> keys) {
        press(dice.any(keys), modifiers());
    }

    void type(String text) {
        dice.noted("type " + text);
        text.codePoints().forEach(c -> Events.type(focused(), Character.toString(c)));
    }

    /** Presses, drags and releases, and runs some code after each of those. */
    void stroke(Runnable between) {
        KeyCode[] held = modifiers();
        List<EventType<MouseEvent>> types = new ArrayList<>(List.of(MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_PRESSED));
        types.addAll(Collections.nCopies(dice.below(3), MouseEvent.MOUSE_DRAGGED));
        types.add(MouseEvent.MOUSE_RELEASED);
        for (EventType<MouseEvent> type : types) {
            int x = dice.between(-10, (int) Math.min(control.getWidth(), 2000) + 10);
            int y = dice.between(-10, (int) Math.min(control.getHeight(), 2000) + 10);
            dice.noted("%s %d,%d".formatted(type, x, y));
            Events.mouse(control, type, x, y, held);
            between.run();
        }
    }

    void scroll() {
        dice.noted("wheel");
        Events.scroll(control, dice.between(-80, 80), dice.between(-80, 80));
    }

    void compose() {
        String composed = dice.oneIn(3) ? "" : dice.any(Calls.WORDS);
        String committed = dice.oneIn(3) ? dice.any(Calls.WORDS) : "";
        dice.noted("compose " + composed + ", commit " + committed);
        Events.compose(focused(), composed, committed);
    }

    void useAnotherDesktop() {
        Fx.pretend(dice.noted(dice.any(List.of("Windows 11", "Mac OS X", "Linux"))));
        int x = dice.below(200);
        int y = dice.below(200);
        switch (dice.noted(dice.any(List.of("tap", "slide", "notch")))) {
            case "tap" -> Finger.tap(control, x, y);
            case "slide" -> Finger.slide(control, x, y, dice.between(-80, 80), dice.between(-80, 80));
            default -> Events.wheel(control, dice.between(-9, 9), ScrollEvent.VerticalTextScrollUnits.LINES);
        }
    }

    /** Asks all that a screen reader may, of the control and of the nodes that it names, and acts on one of those. */
    void read() {
        int first = dice.between(-1, 30);
        int second = dice.between(-1, 30);
        dice.noted("read " + first + " " + second);
        List<Node> named = new ArrayList<>();
        for (AccessibleAttribute attribute : AccessibleAttribute.values()) {
            Object answer = attribute == AccessibleAttribute.OFFSET_AT_POINT
                    ? control.queryAccessibleAttribute(attribute, control.localToScreen(first, second))
                    : control.queryAccessibleAttribute(attribute, first, second);
            if (answer instanceof Node node && attribute != AccessibleAttribute.PARENT) {
                named.add(node);
                ITEM_ATTRIBUTES.forEach(node::queryAccessibleAttribute);
            }
        }
        control.executeAccessibleAction(AccessibleAction.SHOW_TEXT_RANGE, first, second);
        control.executeAccessibleAction(AccessibleAction.SET_TEXT_SELECTION, first, second);
        if (!named.isEmpty()) {
            control.executeAccessibleAction(AccessibleAction.SHOW_ITEM, dice.any(named));
            control.executeAccessibleAction(AccessibleAction.SET_SELECTED_ITEMS, FXCollections.observableList(named));
            dice.any(named).executeAccessibleAction(AccessibleAction.FIRE);
        }
    }

    void resize() {
        dice.noted("resize");
        control.setPrefSize(dice.below(400), dice.below(300));
    }

    /** Does something that must not change the content. */
    void wander() {
        switch (dice.below(8)) {
            case 0, 1 -> stroke(() -> {});
            case 2 -> scroll();
            case 3 -> {
                dice.noted("resize");
                control.setPrefSize(dice.between(120, 400), dice.between(80, 300));
            }
            default -> pressAny(TRAVEL);
        }
    }

    private Node focused() {
        Node owner = control.getScene().getFocusOwner();
        if (Stream.iterate(owner, Objects::nonNull, Node::getParent).noneMatch(control::equals)) {
            control.requestFocus();
            return control;
        }
        return owner;
    }

    private KeyCode[] modifiers() {
        return Stream.of(KeyCode.SHIFT, KeyCode.CONTROL)
                .filter(key -> dice.oneIn(3))
                .toArray(KeyCode[]::new);
    }
}
