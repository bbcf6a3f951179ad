package org.tkfx.internal.input;

import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Picks the text out of key events. */
public final class Typing {
    /** The names of the keys that type, apart from the letters, the digits and the dead keys. */
    private static final Set<String> SIGNS = Set.of("""
            SPACE COMMA PERIOD COLON SEMICOLON MINUS PLUS EQUALS SLASH BACK_SLASH UNDERSCORE QUOTE QUOTEDBL BACK_QUOTE
            OPEN_BRACKET CLOSE_BRACKET BRACELEFT BRACERIGHT LEFT_PARENTHESIS RIGHT_PARENTHESIS LESS GREATER AT
            AMPERSAND ASTERISK STAR POUND CIRCUMFLEX DOLLAR EURO_SIGN NUMBER_SIGN EXCLAMATION_MARK
            INVERTED_EXCLAMATION_MARK ADD SUBTRACT MULTIPLY DIVIDE DECIMAL SEPARATOR""".split("\\s"));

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
                && (key.isLetterKey()
                        || key.isDigitKey()
                        || SIGNS.contains(key.name())
                        || key.name().startsWith("DEAD_")
                        || unnamed);
    }

    /** Windows reports AltGr as Control with Alt, and a Mac types with Option. */
    private static boolean isShortcut(KeyEvent event) {
        boolean types = event.isAltDown() && (event.isControlDown() || OperatingSystem.MAC.isCurrent());
        return event.isMetaDown() || ((event.isControlDown() || event.isAltDown()) && !types);
    }
}
