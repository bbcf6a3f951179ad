package org.tkfx.internal.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.tkfx.core.TkException;

/** A key with exactly these modifiers held. */
public record KeyStroke(KeyCode key, boolean shift, boolean control, boolean alt, boolean meta) {
    private static final Map<String, String> MODIFIERS = Map.ofEntries(
            Map.entry("shift", "shift"),
            Map.entry("control", "control"),
            Map.entry("ctrl", "control"),
            Map.entry("alt", "alt"),
            Map.entry("option", "alt"),
            Map.entry("meta", "meta"),
            Map.entry("command", "meta"),
            Map.entry("shortcut", "shortcut"),
            Map.entry("key", ""),
            Map.entry("keypress", ""));

    /** The keys whose Tk name is not their KeyCode's name without its underscores. */
    private static final Map<String, KeyCode> TK_NAMES = Map.of(
            "return", KeyCode.ENTER,
            "kpenter", KeyCode.ENTER,
            "prior", KeyCode.PAGE_UP,
            "next", KeyCode.PAGE_DOWN,
            "equal", KeyCode.EQUALS,
            "bracketleft", KeyCode.OPEN_BRACKET,
            "bracketright", KeyCode.CLOSE_BRACKET,
            "apostrophe", KeyCode.QUOTE,
            "grave", KeyCode.BACK_QUOTE,
            "menu", KeyCode.CONTEXT_MENU);

    private static final Map<String, KeyCode> KEYS = keysByName();

    /** Returns the stroke of a key event; the arrows of the keypad count as the ordinary ones. */
    public static KeyStroke of(KeyEvent event) {
        KeyCode key =
                switch (event.getCode()) {
                    case KP_LEFT -> KeyCode.LEFT;
                    case KP_RIGHT -> KeyCode.RIGHT;
                    case KP_UP -> KeyCode.UP;
                    case KP_DOWN -> KeyCode.DOWN;
                    default -> event.getCode();
                };
        return new KeyStroke(key, event.isShiftDown(), event.isControlDown(), event.isAltDown(), event.isMetaDown());
    }

    /** Reads Tk's {@code <Control-Key-slash>}, with or without the brackets, or JavaFX's {@code Shortcut+K}. */
    public static KeyStroke parse(String text) {
        return parse(text, OperatingSystem.current());
    }

    static KeyStroke parse(String text, OperatingSystem system) {
        String bare = text.startsWith("<") && text.endsWith(">") ? text.substring(1, text.length() - 1) : text;
        List<String> words =
                List.of(bare.toLowerCase(Locale.ROOT).replaceAll("[_ ]", "").split("[-+]", -1));
        List<String> modifiers = words.subList(0, words.size() - 1);
        KeyCode key = KEYS.get(words.get(modifiers.size()));
        if (key == null || !MODIFIERS.keySet().containsAll(modifiers)) {
            throw TkException.bad("key", text, "any of Shift, Control, Alt, Meta and Shortcut, then a key: Control-k");
        }
        String shortcut = system == OperatingSystem.MAC ? "meta" : "control";
        List<String> held = modifiers.stream()
                .map(MODIFIERS::get)
                .map(name -> "shortcut".equals(name) ? shortcut : name)
                .toList();
        return new KeyStroke(
                key, held.contains("shift"), held.contains("control"), held.contains("alt"), held.contains("meta"));
    }

    /** Returns the modifier keys that are held. */
    public List<KeyCode> modifiers() {
        Map<KeyCode, Boolean> down =
                Map.of(KeyCode.SHIFT, shift, KeyCode.CONTROL, control, KeyCode.ALT, alt, KeyCode.META, meta);
        return down.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    boolean isSideways() {
        return key == KeyCode.LEFT || key == KeyCode.RIGHT;
    }

    /** Returns Left for Right and Right for Left, with the same modifiers. */
    KeyStroke turnedRound() {
        return new KeyStroke(key == KeyCode.LEFT ? KeyCode.RIGHT : KeyCode.LEFT, shift, control, alt, meta);
    }

    private static Map<String, KeyCode> keysByName() {
        Map<String, KeyCode> keys = new HashMap<>(TK_NAMES);
        for (KeyCode key : KeyCode.values()) {
            keys.put(key.name().toLowerCase(Locale.ROOT).replace("_", "").replace("digit", ""), key);
        }
        return keys;
    }
}
