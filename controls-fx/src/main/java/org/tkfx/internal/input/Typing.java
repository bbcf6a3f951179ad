package org.tkfx.internal.input;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Picks the text out of key events. */
public final class Typing {
    /** The keys that type, apart from those of letters and digits. */
    private static final Set<KeyCode> SIGNS = Stream.of(KeyCode.values())
            .filter(key -> key.name()
                    .matches(
                            "SPACE|COMMA|MINUS|PERIOD|(BACK_)?SLASH|(SEMI)?COLON|EQUALS|.*_BRACKET|MULTIPLY|ADD|SEPARATOR|SUBTRACT|"
                                    + "DECIMAL|DIVIDE|.*QUOTE.*|DEAD_.*|AMPERSAND|ASTERISK|LESS|GREATER|BRACE.*|AT|CIRCUMFLEX|DOLLAR|.*_SIGN|"
                                    + ".*EXCLAMATION_MARK|.*_PARENTHESIS|PLUS|UNDERSCORE|STAR|POUND"))
            .collect(Collectors.toUnmodifiableSet());

    private String highSurrogate = "";

    /** Returns the text that a KEY_TYPED event types: none for a shortcut or a control character. */
    public String textOf(KeyEvent event) {
        String text = highSurrogate + event.getCharacter();
        highSurrogate = "";
        if (isShortcut(event) || text.isEmpty() || Character.isISOControl(text.charAt(0))) {
            return "";
        }
        // Windows sends the halves of an emoji as two events.
        if (text.length() == 1 && Character.isHighSurrogate(text.charAt(0))) {
            highSurrogate = text;
            return "";
        }
        return text;
    }

    /**
     * Returns whether a KEY_PRESSED event is the start of typing. As in JavaFX's own fields, one with Control or Alt is
     * not: nothing tells AltGr from a shortcut yet.
     */
    static boolean startsTyping(KeyEvent event) {
        KeyCode key = event.getCode();
        // A letter of another alphabet has no code.
        boolean unnamed = key == KeyCode.UNDEFINED && event.getText().chars().anyMatch(c -> !Character.isISOControl(c));
        return !(event.isControlDown() || event.isAltDown() || event.isMetaDown())
                && (key.isLetterKey() || key.isDigitKey() || SIGNS.contains(key) || unnamed);
    }

    /** Windows reports AltGr as Control with Alt, and a Mac types with Option. */
    private static boolean isShortcut(KeyEvent event) {
        boolean types = event.isAltDown() && (event.isControlDown() || KeyStroke.MAC);
        return event.isMetaDown() || ((event.isControlDown() || event.isAltDown()) && !types);
    }
}
