package org.tkfx.internal.text;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.internal.input.EditorHost;
import org.tkfx.internal.input.EditorKeys;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.input.Selections;

/** A text's keys and the names of its actions. */
final class TextKeys {
    private static final KeyTable KEYS = EditorKeys.table()
            .tk("previousLine", "Up", "Control-p")
            .tk("nextLine", "Down", "Control-n")
            .tk("previousParagraph", "Control-Up")
            .tk("nextParagraph", "Control-Down")
            .tk("previousPage", "Prior")
            .tk("nextPage", "Next")
            .tk("textStart", "Control-Home", "Meta-less", "Meta-Shift-less", "Meta-Shift-comma")
            .tk("textEnd", "Control-End", "Meta-greater", "Meta-Shift-greater", "Meta-Shift-period")
            .tk("selectPreviousLine", "Shift-Up")
            .tk("selectNextLine", "Shift-Down")
            .tk("selectPreviousParagraph", "Control-Shift-Up")
            .tk("selectNextParagraph", "Control-Shift-Down")
            .tk("selectPreviousPage", "Shift-Prior")
            .tk("selectNextPage", "Shift-Next")
            .tk("selectTextStart", "Control-Shift-Home")
            .tk("selectTextEnd", "Control-Shift-End")
            .tk("scrollPageDown", "Control-v")
            .tk("scrollPageLeft", "Control-Prior")
            .tk("scrollPageRight", "Control-Next")
            .tk("newline", "Return", "Shift-Return")
            .tk("tab", "Tab")
            .tk("focusNext", "Control-Tab")
            .tk("focusPrevious", "Control-Shift-Tab")
            .tk("openLine", "Control-o")
            .tk("pasteSelection", "Insert")
            .tk("deleteSelection", "Control-x")
            .tk("deletePreviousWord", "Meta-BackSpace", "Meta-Delete")
            .tk("undo", "Control-z")
            .tk("redo", "Control-Shift-z")
            .platform(KeyStroke.MAC, "textStart", "Meta-Up")
            .platform(KeyStroke.MAC, "textEnd", "Meta-Down")
            .platform(KeyStroke.MAC, "selectTextStart", "Meta-Shift-Up")
            .platform(KeyStroke.MAC, "selectTextEnd", "Meta-Shift-Down");

    private final Keyboard keys;
    private final TextActions actions;

    private TextKeys(Keyboard keys, TextActions actions) {
        this.keys = keys;
        this.actions = actions;
    }

    static void install(EditorHost host, Keyboard keys, TextActions actions, TextScroller scroller) {
        keys.setDefaultKeys(KEYS);
        EditorKeys.provide(keys, actions);
        TextKeys installer = new TextKeys(keys, actions);
        installer.provideMovement();
        installer.provideScrolling(scroller);
        installer.provideEditing(host::canEdit);
    }

    private void provideMovement() {
        provideMotion("previousLine", () -> actions.rowsAway(-1));
        provideMotion("nextLine", () -> actions.rowsAway(1));
        provideMotion("previousParagraph", () -> actions.paragraphAway(-1));
        provideMotion("nextParagraph", () -> actions.paragraphAway(1));
        provideMotion("previousPage", () -> actions.pageAway(-1));
        provideMotion("nextPage", () -> actions.pageAway(1));
        provideMotion("textStart", () -> 0);
        provideMotion("textEnd", actions::end);
        keys.provide("focusNext", () -> keys.passFocus(false));
        keys.provide("focusPrevious", () -> keys.passFocus(true));
    }

    private void provideScrolling(TextScroller scroller) {
        keys.provide("scrollPageDown", () -> scroller.scroll(view -> view.yviewScroll(1, ScrollUnit.PAGES)));
        keys.provide("scrollPageLeft", () -> scroller.scroll(view -> view.xviewScroll(-1, ScrollUnit.PAGES)));
        keys.provide("scrollPageRight", () -> scroller.scroll(view -> view.xviewScroll(1, ScrollUnit.PAGES)));
    }

    private void provideEditing(BooleanSupplier editable) {
        keys.provide("pasteSelection", editable, () -> actions.pasteAt(actions.caret(), Selections.exported()));
        keys.provide("newline", editable, actions::newline);
        keys.provide("openLine", editable, actions::openLine);
        keys.provide("tab", () -> editable.getAsBoolean() && !keys.isPassingFocus(), () -> actions.type("\t"));
    }

    /** Provides an action that moves the caret, and its twin that takes the selection along. */
    private void provideMotion(String name, IntSupplier target) {
        keys.provide(name, () -> actions.moveTo(target.getAsInt()));
        keys.provide(Keyboard.prefixed("select", name), () -> actions.extendTo(target.getAsInt()));
    }
}
