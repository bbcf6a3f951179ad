package org.tkfx.control;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.SelectUnit;
import org.tkfx.event.CellEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.input.Typing;

/** A grid's keys and the names of its actions. */
final class GridKeys {
    private static final KeyTable KEYS = table();

    private final TixGrid grid;
    private final GridActions actions;
    private final Keyboard keys;
    private final Typing typing = new Typing();

    private GridKeys(TixGrid grid) {
        this.grid = grid;
        actions = grid.actions;
        keys = grid.keyboard;
    }

    static void install(TixGrid grid) {
        GridKeys installer = new GridKeys(grid);
        grid.keyboard.setDefaultKeys(KEYS);
        installer.provideMovement("Up", "Left", "First", -1);
        installer.provideMovement("Down", "Right", "Last", 1);
        installer.provideSelection();
        installer.provideEditing();
        grid.addEventHandler(KeyEvent.KEY_TYPED, installer::typed);
    }

    /** The manuals name no keys, so both maps have a spreadsheet's. */
    private static KeyTable table() {
        KeyTable table = new KeyTable();
        BiConsumer<String, String> move = (action, key) -> table.tk(action, key).tk(extending(action), "Shift-" + key);
        for (String arrow : List.of("Up", "Down", "Left", "Right")) {
            move.accept(arrow.toLowerCase(Locale.ROOT), arrow);
            move.accept("edge" + arrow, "Shortcut-" + arrow);
        }
        Map.of(
                        "pageUp",
                        "Prior",
                        "pageDown",
                        "Next",
                        "pageLeft",
                        "Alt-Prior",
                        "pageRight",
                        "Alt-Next",
                        "firstColumn",
                        "Home",
                        "lastColumn",
                        "End",
                        "firstCell",
                        "Shortcut-Home",
                        "lastCell",
                        "Shortcut-End")
                .forEach(move);
        return table.tk("nextCell", "Tab")
                .tk("previousCell", "Shift-Tab")
                .tk("nextRow", "Return")
                .tk("previousRow", "Shift-Return")
                .tk("focusNext", "Control-Tab")
                .tk("focusPrevious", "Control-Shift-Tab")
                .tk("invoke", "Shortcut-Return")
                .tk("toggle", "space")
                .tk("selectRow", "Shift-space")
                .tk("selectColumn", "Control-space")
                .tk("selectAll", "Control-slash")
                .tk("selectNone", "Control-backslash")
                .tk("edit", "F2")
                .tk("deleteSelection", "Delete", "BackSpace")
                .both("copy", "Shortcut-c", "Control-Insert", "Copy")
                .both("cut", "Shortcut-x", "Shift-Delete", "Cut")
                .both("paste", "Shortcut-v", "Shift-Insert", "Paste")
                .tk("undo", "Shortcut-z")
                .tk("redo", "Shortcut-Shift-z")
                .platform("redo", "Shortcut-y")
                .platform("selectAll", "Shortcut-a");
    }

    private static String extending(String action) {
        return "extend" + Character.toUpperCase(action.charAt(0)) + action.substring(1);
    }

    private void provideMovement(String vertical, String sideways, String end, int sign) {
        IntSupplier across = () -> sign * keys.rightwards();
        provideMove(vertical.toLowerCase(Locale.ROOT), from -> actions.neighbour(from, GridAxis.ROW, sign));
        provideMove(
                sideways.toLowerCase(Locale.ROOT), from -> actions.neighbour(from, GridAxis.COLUMN, across.getAsInt()));
        provideJump("edge" + vertical, from -> actions.dataEdge(from, GridAxis.ROW, sign));
        provideJump("edge" + sideways, from -> actions.dataEdge(from, GridAxis.COLUMN, across.getAsInt()));
        provideJump("page" + vertical, from -> actions.page(from, GridAxis.ROW, sign));
        provideJump("page" + sideways, from -> actions.page(from, GridAxis.COLUMN, across.getAsInt()));
        provideJump(end.toLowerCase(Locale.ROOT) + "Column", from -> actions.end(from, GridAxis.COLUMN, sign));
        provideJump(
                end.toLowerCase(Locale.ROOT) + "Cell",
                from -> actions.end(actions.end(from, GridAxis.COLUMN, sign), GridAxis.ROW, sign));
        String order = sign > 0 ? "next" : "previous";
        keys.provide(order + "Row", this::isUsable, () -> actions.enter(sign));
        // Until the user has entered the cells, Tab passes through the grid as through any control.
        keys.provideOptional(
                order + "Cell",
                () -> isUsable() && !keys.isPassingFocus() && grid.anchorGet().isPresent() && actions.tab(sign));
        keys.provide(sign > 0 ? "focusNext" : "focusPrevious", () -> keys.passFocus(sign < 0));
    }

    private void provideMove(String action, UnaryOperator<CellIndex> move) {
        keys.provide(action, this::isUsable, () -> actions.step(move));
        provideExtension(action, move);
    }

    private void provideJump(String action, UnaryOperator<CellIndex> move) {
        keys.provide(action, this::isUsable, () -> actions.jumpTo(move.apply(actions.cursor())));
        provideExtension(action, move);
    }

    private void provideExtension(String action, UnaryOperator<CellIndex> move) {
        keys.provide(extending(action), this::isUsable, () -> {
            if (grid.getSelectMode() == SelectMode.EXTENDED) {
                actions.stretch(move);
            } else {
                keys.invoke(action);
            }
        });
    }

    private void provideSelection() {
        keys.provide("toggle", () -> isUsable() && grid.getSelectMode() == SelectMode.MULTIPLE, () -> {
            CellIndex cell = actions.cursor();
            actions.useUnit(null);
            actions.browse(cell, () -> {
                grid.selection.setAnchor(cell);
                actions.gestures.begin(cell);
            });
        });
        keys.provide("selectRow", this::isUsable, () -> actions.selectLine(SelectUnit.ROW));
        keys.provide("selectColumn", this::isUsable, () -> actions.selectLine(SelectUnit.COLUMN));
        keys.provide("selectAll", this::isUsable, actions::selectAll);
        keys.provide(
                "selectNone", this::isUsable, () -> actions.perform(actions.cursor(), actions.gestures::selectNone));
        keys.provide(
                "invoke",
                this::isUsable,
                () -> Callbacks.fire(grid, new CellEvent(CellEvent.ACTION, actions.cursor())));
    }

    private void provideEditing() {
        BooleanSupplier aimed = () -> grid.hasSelection() || grid.anchorGet().isPresent();
        BooleanSupplier changeable = () -> grid.edits.isOpen() && aimed.getAsBoolean();
        keys.provide("edit", grid.edits::isOpen, () -> edit(null));
        keys.provide("copy", aimed, () -> Callbacks.run(grid::copy));
        keys.provide("cut", changeable, () -> Callbacks.run(grid::cut));
        keys.provide("paste", grid.edits::isOpen, () -> Callbacks.run(grid::paste));
        keys.provide("deleteSelection", changeable, () -> Callbacks.run(grid.clipboard::clear));
        keys.provide("undo", () -> grid.edits.isOpen() && grid.canUndo(), grid::undo);
        keys.provide("redo", () -> grid.edits.isOpen() && grid.canRedo(), grid::redo);
    }

    private void typed(KeyEvent event) {
        if (grid.equals(event.getTarget()) && grid.edits.isOpen() && !keys.isPressHandled()) {
            String text = typing.textOf(event);
            if (!text.isEmpty()) {
                edit(text);
                event.consume();
            }
        }
    }

    private void edit(@Nullable String typed) {
        grid.editor.start(actions.showCursor(), typed);
    }

    private boolean isUsable() {
        return !grid.isInert();
    }
}
