package org.tkfx.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javafx.event.EventType;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.internal.input.KeyStroke;

/**
 * One of Tk's event sequences, as far as tags take them.
 *
 * @param type the kind of event
 * @param modifiers the keys and buttons that must be down; others may be too
 * @param detail the button, the key or the name of the key action; null for any
 */
record EventPattern(
        EventType<?> type, Set<String> modifiers, @Nullable Object detail) {
    private static final Map<String, EventType<?>> TYPES = Map.of(
            "Enter", MouseEvent.MOUSE_ENTERED,
            "Leave", MouseEvent.MOUSE_EXITED,
            "Motion", MouseEvent.MOUSE_MOVED,
            "Button", MouseEvent.MOUSE_PRESSED,
            "ButtonPress", MouseEvent.MOUSE_PRESSED,
            "ButtonRelease", MouseEvent.MOUSE_RELEASED,
            "Key", KeyEvent.KEY_PRESSED,
            "KeyPress", KeyEvent.KEY_PRESSED,
            "KeyRelease", KeyEvent.KEY_RELEASED,
            "MouseWheel", ScrollEvent.SCROLL);
    private static final Map<String, MouseButton> BUTTONS =
            Map.of("1", MouseButton.PRIMARY, "2", MouseButton.MIDDLE, "3", MouseButton.SECONDARY);
    private static final List<String> MODIFIERS =
            List.of("Any", "Shift", "Control", "Alt", "Meta", "B1", "B2", "B3", "Double", "Triple");
    private static final int WEIGHT_OF_DETAIL = 16;

    /** Reads {@code <Enter>}, {@code <Double-1>}, {@code <Control-Key-a>} or {@code <<Copy>>}. */
    static EventPattern parse(String sequence) {
        if (sequence.startsWith("<<") && sequence.endsWith(">>")) {
            String action = sequence.substring(2, sequence.length() - 2);
            return new EventPattern(KeyEvent.KEY_PRESSED, Set.of(), action.toLowerCase(Locale.ROOT));
        }
        String bare = sequence.replaceAll("^<|>$", "").replaceAll("Button([123])-", "B$1-");
        Deque<String> words = new ArrayDeque<>(List.of(bare.split("-", -1)));
        Set<String> modifiers = new HashSet<>();
        while (words.size() > 1 && MODIFIERS.contains(words.peek())) {
            modifiers.add(words.pop());
        }
        modifiers.remove("Any");
        EventType<?> type = TYPES.get(words.peek());
        if (type != null) {
            words.pop();
        } else {
            type = BUTTONS.containsKey(words.peek()) ? MouseEvent.MOUSE_PRESSED : KeyEvent.KEY_PRESSED;
        }
        return new EventPattern(
                type, modifiers, words.isEmpty() ? null : detail(type, String.join("-", words), sequence));
    }

    /** Returns whether an event of this kind, whose key runs this action, is one that the pattern describes. */
    boolean matches(EventType<?> kind, InputEvent event, String action) {
        Object actual = event instanceof KeyEvent key
                ? key.getCode()
                : event instanceof MouseEvent mouse ? mouse.getButton() : "";
        return type.equals(kind)
                && (detail == null || detail.equals(actual) || detail.equals(action.toLowerCase(Locale.ROOT)))
                && modifiers.stream().allMatch(modifier -> holds(modifier, event));
    }

    /** Of the patterns that match an event, the one for which this is greatest wins. */
    int specificity() {
        return (detail == null ? 0 : WEIGHT_OF_DETAIL) + modifiers.size() + (modifiers.contains("Triple") ? 1 : 0);
    }

    private static Object detail(EventType<?> type, String word, String sequence) {
        boolean ofKey = type.equals(KeyEvent.KEY_PRESSED) || type.equals(KeyEvent.KEY_RELEASED);
        boolean ofButton = type.equals(MouseEvent.MOUSE_PRESSED) || type.equals(MouseEvent.MOUSE_RELEASED);
        Object detail =
                ofKey && !word.contains("-") ? KeyStroke.parse(word).key() : ofButton ? BUTTONS.get(word) : null;
        if (detail == null) {
            throw TkException.bad(
                    "event",
                    sequence,
                    "modifiers, then " + Keywords.either(new TreeSet<>(TYPES.keySet())) + ", then a button or a key");
        }
        return detail;
    }

    private static boolean holds(String modifier, InputEvent event) {
        if (event instanceof MouseEvent mouse) {
            return switch (modifier) {
                case "B1" -> mouse.isPrimaryButtonDown();
                case "B2" -> mouse.isMiddleButtonDown();
                case "B3" -> mouse.isSecondaryButtonDown();
                case "Double" -> mouse.getClickCount() >= 2;
                case "Triple" -> mouse.getClickCount() >= 3;
                default ->
                    held(modifier, mouse.isShiftDown(), mouse.isControlDown(), mouse.isAltDown(), mouse.isMetaDown());
            };
        }
        if (event instanceof KeyEvent key) {
            return held(modifier, key.isShiftDown(), key.isControlDown(), key.isAltDown(), key.isMetaDown());
        }
        return event instanceof ScrollEvent wheel
                && held(modifier, wheel.isShiftDown(), wheel.isControlDown(), wheel.isAltDown(), wheel.isMetaDown());
    }

    private static boolean held(String modifier, boolean shift, boolean control, boolean alt, boolean meta) {
        return Map.of("Shift", shift, "Control", control, "Alt", alt, "Meta", meta)
                .getOrDefault(modifier, false);
    }
}
