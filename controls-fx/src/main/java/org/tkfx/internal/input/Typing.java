package org.tkfx.internal.input;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Picks the text out of key events. */
public final class Typing {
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

    /** Returns whether a KEY_PRESSED event is the start of typing a letter, a digit or a space. */
    static boolean startsTyping(KeyEvent event) {
        KeyCode key = event.getCode();
        return !isShortcut(event) && (key.isLetterKey() || key.isDigitKey() || key == KeyCode.SPACE);
    }

    /** Windows reports AltGr as Control with Alt, and a Mac types with Option. */
    private static boolean isShortcut(KeyEvent event) {
        boolean types = event.isAltDown() && (event.isControlDown() || KeyStroke.MAC);
        return event.isMetaDown() || ((event.isControlDown() || event.isAltDown()) && !types);
    }
}
