package org.tkfx.internal.text;

import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.tkfx.core.text.Carets;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.internal.input.EditorHost;
import org.tkfx.internal.input.EditorKeys;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.input.OperatingSystem;
import org.tkfx.internal.input.Selections;

/** A text's keys and the names of its actions. */
public final class TextKeys {
    private static final KeyTable KEYS = table();
    private static final KeyTable WITH_LINE_KEYS = table().both("indent", "Shortcut-bracketright")
            .both("outdent", "Shortcut-bracketleft", "Shift-Tab")
            .both("moveLinesUp", "Alt-Up")
            .both("moveLinesDown", "Alt-Down")
            .both("duplicateLines", "Shortcut-Shift-d");

    private final Keyboard keys;
    private final TextActions actions;
    private final BooleanSupplier editable;

    TextKeys(EditorHost host, Keyboard keys, TextActions actions, TextScroller scroller) {
        this.keys = keys;
        this.actions = actions;
        editable = host::canEdit;
        keys.setDefaultKeys(KEYS);
        EditorKeys.provide(keys, actions);
        provideMovement();
        provideScrolling(scroller);
    }

    /** Gives the actions on whole lines their keys, or takes those away. */
    public void setLineKeys(boolean on) {
        keys.setDefaultKeys(on ? WITH_LINE_KEYS : KEYS);
    }

    void provideEditing(LineActions lines) {
        keys.provide("pasteSelection", editable, () -> actions.pasteAt(actions.caret(), Selections.exported()));
        keys.provide("newline", editable, lines::newline);
        keys.provide("openLine", editable, () -> actions.atEachCaret(actions::openLine));
        BooleanSupplier takesTab = () -> editable.getAsBoolean() && !keys.isPassingFocus();
        keys.provide("tab", takesTab, lines::tab);
        keys.provide("indent", editable, lines::indent);
        keys.provide("outdent", takesTab, lines::outdent);
        keys.provide("moveLinesUp", editable, () -> lines.move(false));
        keys.provide("moveLinesDown", editable, () -> lines.move(true));
        keys.provide("duplicateLines", editable, lines::duplicate);
    }

    void provideBlocks(Blocks blocks, Carets carets, SelectionDrag drag) {
        Map.of("Previous", -1, "Next", 1).forEach((way, sign) -> {
            keys.provide("selectBlock" + way + "Line", () -> {
                blocks.growByRow(sign);
                actions.revealCaret();
            });
            keys.provide("selectBlock" + way + "Column", () -> {
                blocks.growByColumn(sign);
                actions.revealCaret();
            });
        });
        keys.provide("cancel", () -> carets.areMany() || drag.target().isPresent(), () -> {
            drag.cancel();
            if (carets.areMany()) {
                actions.moveTo(actions.caret());
            }
        });
    }

    void provideTagActions(TagTooltips tooltips) {
        keys.provide(
                "openFold",
                () -> actions.foldAtCaret().isPresent(),
                () -> actions.foldAtCaret().ifPresent(actions::open));
        keys.provide("showTooltip", () -> !tooltips.atCaret().isEmpty(), tooltips::showAtCaret);
    }

    private static KeyTable table() {
        Set<OperatingSystem> notMac = Set.of(OperatingSystem.WINDOWS, OperatingSystem.LINUX);
        return EditorKeys.table()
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
                .mac("textStart", "Command-Up", "Command-Home")
                .mac("textEnd", "Command-Down", "Command-End")
                .mac("selectTextStart", "Command-Shift-Up", "Command-Shift-Home")
                .mac("selectTextEnd", "Command-Shift-Down", "Command-Shift-End")
                .mac("previousParagraph", "Option-Up")
                .mac("nextParagraph", "Option-Down")
                .mac("selectPreviousParagraph", "Option-Shift-Up")
                .mac("selectNextParagraph", "Option-Shift-Down")
                .mac("selectBlockPreviousLine", "Command-Option-Shift-Up")
                .mac("selectBlockNextLine", "Command-Option-Shift-Down")
                .mac("selectBlockPreviousColumn", "Command-Option-Shift-Left")
                .mac("selectBlockNextColumn", "Command-Option-Shift-Right")
                .on(notMac, "selectBlockPreviousLine", "Alt-Shift-Up")
                .on(notMac, "selectBlockNextLine", "Alt-Shift-Down")
                .on(notMac, "selectBlockPreviousColumn", "Alt-Shift-Left")
                .on(notMac, "selectBlockNextColumn", "Alt-Shift-Right")
                .platform("cancel", "Escape")
                .platform("openFold", "Shortcut-Shift-bracketright")
                .platform("showTooltip", "Shortcut-F1");
    }

    private void provideMovement() {
        provideMotion("previousLine", () -> actions.rowsAway(-1), actions::atEachCaret);
        provideMotion("nextLine", () -> actions.rowsAway(1), actions::atEachCaret);
        provideMotion("previousParagraph", () -> actions.paragraphAway(-1), actions::atEachCaret);
        provideMotion("nextParagraph", () -> actions.paragraphAway(1), actions::atEachCaret);
        provideMotion("previousPage", () -> actions.pageAway(-1), Runnable::run);
        provideMotion("nextPage", () -> actions.pageAway(1), Runnable::run);
        keys.provide("textStart", () -> actions.moveTo(actions.start()));
        keys.provide("textEnd", () -> actions.moveTo(actions.end()));
        keys.provide("selectTextStart", () -> actions.extendToEdge(actions.start()));
        keys.provide("selectTextEnd", () -> actions.extendToEdge(actions.end()));
        keys.provide("focusNext", () -> keys.passFocus(false));
        keys.provide("focusPrevious", () -> keys.passFocus(true));
    }

    private void provideScrolling(TextScroller scroller) {
        keys.provide("scrollPageDown", () -> scroller.scroll(view -> view.yviewScroll(1, ScrollUnit.PAGES)));
        keys.provide("scrollPageLeft", () -> scroller.scroll(view -> view.xviewScroll(-1, ScrollUnit.PAGES)));
        keys.provide("scrollPageRight", () -> scroller.scroll(view -> view.xviewScroll(1, ScrollUnit.PAGES)));
    }

    /**
     * Provides an action that moves the caret, and its twin that takes the selection along.
     *
     * @param carets runs it at each caret, or only at one
     */
    private void provideMotion(String name, IntSupplier target, Consumer<Runnable> carets) {
        keys.provide(name, () -> carets.accept(() -> actions.moveTo(target.getAsInt())));
        keys.provide(Keyboard.prefixed("select", name), () -> carets.accept(() -> actions.extendTo(target.getAsInt())));
    }
}
