package org.tkfx.internal.grid;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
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

    private final GridHost host;
    private final Keyboard keys;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridEditor editor;
    private final GridEditCommands commands;
    private final GridValues values;
    private final Typing typing = new Typing();

    GridKeys(
            GridHost host,
            Keyboard keys,
            GridActions actions,
            GridEdits edits,
            GridEditor editor,
            GridEditCommands commands,
            GridValues values) {
        this.values = values;
        this.host = host;
        this.keys = keys;
        this.actions = actions;
        this.edits = edits;
        this.editor = editor;
        this.commands = commands;
    }

    void install(GridSorting sorting, ColumnMover mover) {
        keys.setDefaultKeys(KEYS);
        provideMovement("Up", "Left", "First", -1);
        provideMovement("Down", "Right", "Last", 1);
        provideSelection();
        provideEditing();
        provideColumns("Ascending", "Left", -1, sorting, mover);
        provideColumns("Descending", "Right", 1, sorting, mover);
        host.control().addEventHandler(KeyEvent.KEY_TYPED, this::typed);
        keys.keepTypingKeys(press -> edits.isAllowed());
        host.control().addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    /** The manuals name no keys, so both maps have a spreadsheet's. */
    private static KeyTable table() {
        KeyTable table = new KeyTable();
        BiConsumer<String, String> move =
                (action, key) -> table.tk(action, key).tk(Keyboard.prefixed("extend", action), "Shift-" + key);
        for (String arrow : List.of("Up", "Down", "Left", "Right")) {
            move.accept(arrow.toLowerCase(Locale.ROOT), arrow);
            move.accept("edge" + arrow, "Shortcut-" + arrow);
        }
        move.accept("pageUp", "Prior");
        move.accept("pageDown", "Next");
        move.accept("pageLeft", "Alt-Prior");
        move.accept("pageRight", "Alt-Next");
        move.accept("firstColumn", "Home");
        move.accept("lastColumn", "End");
        move.accept("firstCell", "Shortcut-Home");
        move.accept("lastCell", "Shortcut-End");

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
                .tk("selectNone", "Control-backslash", "Shortcut-backslash")
                .tk("edit", "F2")
                .both("dropDown", "Alt-Down")
                .tk("fillDown", "Shortcut-d")
                .tk("fillRight", "Shortcut-r")
                .both("moveColumnLeft", "Alt-Left")
                .both("moveColumnRight", "Alt-Right")
                .both("sort", "Alt-Up")
                .both("sortFurther", "Alt-Shift-Up", "Alt-Return")
                .both("showTooltip", "Control-F1")
                .tk("deleteSelection", "Delete", "BackSpace")
                .both("copy", "Shortcut-c", "Control-Insert", "Copy")
                .both("cut", "Shortcut-x", "Shift-Delete", "Cut")
                .both("paste", "Shortcut-v", "Shift-Insert", "Paste")
                .tk("undo", "Shortcut-z")
                .tk("redo", "Shortcut-Shift-z")
                .mac("toggle", "Command-Control-space")
                .platform("redo", "Shortcut-y")
                .platform("selectAll", "Shortcut-a");
    }

    /** Provides the actions that go one way, such as {@code edgeUp}, {@code pageLeft} and {@code firstCell}. */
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
        // While the grid has no cursor, Tab moves the focus on as in any control.
        keys.provideOptional(
                order + "Cell",
                () -> isUsable()
                        && !keys.isPassingFocus()
                        && actions.selection().anchor().isPresent()
                        && actions.tab(sign));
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
        keys.provide(Keyboard.prefixed("extend", action), this::isUsable, () -> {
            if (host.selectMode() == SelectMode.EXTENDED) {
                actions.stretch(move);
            } else {
                keys.invoke(action);
            }
        });
    }

    private void provideSelection() {
        keys.provideOptional("toggle", () -> {
            boolean selects = isUsable() && host.selectMode() == SelectMode.MULTIPLE;
            if (selects) {
                CellIndex cell = actions.cursor();
                actions.useUnit(null);
                actions.browse(cell, () -> actions.begin(cell));
            }
            return selects || togglesCheckBox();
        });
        keys.provide("selectRow", this::isUsable, () -> actions.selectLine(SelectUnit.ROW));
        keys.provide("selectColumn", this::isUsable, () -> actions.selectLine(SelectUnit.COLUMN));
        keys.provide("selectAll", this::isUsable, actions::selectAll);
        keys.provide(
                "selectNone", this::isUsable, () -> actions.perform(actions.cursor(), actions.gestures()::selectNone));
        keys.provide(
                "invoke",
                this::isUsable,
                () -> Callbacks.fire(host.control(), new CellEvent(CellEvent.ACTION, actions.cursor())));
    }

    private void provideEditing() {
        BooleanSupplier hasTarget =
                () -> actions.hasSelection() || actions.selection().anchor().isPresent();
        BooleanSupplier changeable = () -> edits.isAllowed() && hasTarget.getAsBoolean();
        keys.provide("edit", edits::isAllowed, () -> {
            CellIndex cell = actions.showCursor();
            if (!togglesCheckBox() && !(values.isTable() && actions.selection().isAnchorLost())) {
                editor.start(cell);
            }
        });
        keys.provide(
                "dropDown",
                () -> edits.isAllowed()
                        && actions.selection()
                                .liveAnchor()
                                .filter(values::dropsDown)
                                .isPresent(),
                () -> editor.dropDown(actions.cursor()));
        keys.provide("fillDown", changeable, () -> Callbacks.run(() -> commands.fill(GridAxis.ROW)));
        keys.provide("fillRight", changeable, () -> Callbacks.run(() -> commands.fill(GridAxis.COLUMN)));
        keys.provide("copy", hasTarget, () -> Callbacks.run(commands::copy));
        keys.provide("cut", changeable, () -> Callbacks.run(commands::cut));
        keys.provide("paste", edits::isAllowed, () -> Callbacks.run(commands::paste));
        keys.provide("deleteSelection", changeable, () -> Callbacks.run(commands::clear));
        keys.provide("undo", edits::canUndo, commands::undo);
        keys.provide("redo", edits::canRedo, commands::redo);
    }

    /** Provides the actions on the cursor's column that go one way. */
    private void provideColumns(String order, String side, int sign, GridSorting sorting, ColumnMover mover) {
        IntSupplier column = () -> actions.cursor().column();
        keys.provide(
                "sort" + order,
                () -> sorting.allows(column.getAsInt()),
                () -> sorting.choose(column.getAsInt(), sign > 0));
        keys.provideOptional(sign > 0 ? "sortFurther" : "sort", () -> sorting.cycle(column.getAsInt(), sign > 0));
        keys.provideOptional("moveColumn" + side, () -> mover.step(column.getAsInt(), sign * keys.rightwards()));
    }

    private boolean togglesCheckBox() {
        return edits.isAllowed()
                && actions.selection().liveAnchor().filter(edits::toggle).isPresent();
    }

    /** In an edit that was interrupted, BackSpace is meant for a character and not for the whole selection. */
    private void pressed(KeyEvent event) {
        boolean erases = event.getCode() == KeyCode.BACK_SPACE || event.getCode() == KeyCode.DELETE;
        if (erases && host.control().equals(event.getTarget()) && edits.isAllowed() && editor.resume()) {
            editor.pass(event);
            event.consume();
        }
    }

    private void typed(KeyEvent event) {
        if (host.control().equals(event.getTarget()) && edits.isAllowed() && !keys.isPressHandled()) {
            String text = typing.textOf(event);
            if (!text.isEmpty()) {
                editor.type(text);
                event.consume();
            }
        }
    }

    private boolean isUsable() {
        return !host.isInert();
    }
}
