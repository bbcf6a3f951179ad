package org.tkfx.internal.input;

import javafx.geometry.Bounds;
import javafx.scene.input.KeyEvent;

/** Brings typed and composed text to an editor, and gives it the edit menu. */
public final class EditorInput implements InputMethod.Client {
    private final EditorHost host;
    private final Keyboard keys;
    private final EditorActions actions;
    private final Typing typing = new Typing();
    private int committedEnd;

    private EditorInput(EditorHost host, Keyboard keys, EditorActions actions) {
        this.host = host;
        this.keys = keys;
        this.actions = actions;
    }

    /** Connects an editor, and returns its input method. */
    public static InputMethod install(EditorHost host, Keyboard keys, EditorActions actions) {
        EditorInput input = new EditorInput(host, keys, actions);
        InputMethod method = InputMethod.install(host.control(), input);
        keys.keepTypingKeys(press -> host.canEdit());
        host.control().addEventHandler(KeyEvent.KEY_TYPED, input::keyTyped);
        EditMenu.install(host, keys, actions::caretBounds);
        return method;
    }

    @Override
    public void commit(String text) {
        actions.type(text);
        committedEnd = actions.caret();
    }

    @Override
    public void takeBack(String text) {
        int start = committedEnd - text.length();
        if (start >= 0 && actions.holds(start, text)) {
            actions.moveTo(committedEnd);
            actions.deleteTo(start);
        }
    }

    @Override
    public void compositionChanged() {
        actions.revealCaret();
    }

    @Override
    public boolean acceptsInput() {
        return host.canEdit();
    }

    @Override
    public Bounds caretBounds() {
        return actions.caretBounds();
    }

    @Override
    public String selectedText() {
        return host.selectedText();
    }

    private void keyTyped(KeyEvent event) {
        if (host.control().equals(event.getTarget()) && !keys.isPressHandled() && host.canEdit()) {
            String text = typing.textOf(event);
            if (!text.isEmpty()) {
                actions.type(text);
                event.consume();
            }
        }
    }
}
