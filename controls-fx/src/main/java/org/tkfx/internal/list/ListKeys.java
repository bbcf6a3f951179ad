package org.tkfx.internal.list;

import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import org.tkfx.core.list.SelectGestures;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.SelectMode;
import org.tkfx.internal.input.Clipboards;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.input.OperatingSystem;

/** A list's keys and the names of its actions. */
final class ListKeys {
    private static final KeyTable KEYS = table();

    private final ListHost host;
    private final ListKind kind;
    private final ListActions actions;
    private final Keyboard keys;

    private ListKeys(ListHost host, Keyboard keys, ListKind kind, ListActions actions) {
        this.host = host;
        this.keys = keys;
        this.kind = kind;
        this.actions = actions;
        actions.setTypingAhead(new TypeAhead(host.control(), keys, kind.entries(), actions)::isTyping);
    }

    static KeyTable table() {
        // On Linux, Tk's home, the manual keeps the keys with which a ListView moves its focus alone.
        Set<OperatingSystem> notLinux = Set.of(OperatingSystem.WINDOWS, OperatingSystem.MAC);
        return new KeyTable()
                .tk("up", "Up")
                .tk("down", "Down")
                .tk("left", "Left")
                .tk("right", "Right")
                .tk("extendUp", "Shift-Up")
                .tk("extendDown", "Shift-Down")
                .tk("extendLeft", "Shift-Left")
                .tk("extendRight", "Shift-Right")
                .tk("scrollPageLeft", "Control-Left", "Control-Prior")
                .tk("scrollPageRight", "Control-Right", "Control-Next")
                .tk("scrollPageUp", "Prior")
                .tk("scrollPageDown", "Next")
                .tk("scrollToLeftEdge", "Home")
                .tk("scrollToRightEdge", "End")
                .tk("selectFirst", "Control-Home")
                .tk("selectLast", "Control-End")
                .tk("extendToFirst", "Control-Shift-Home")
                .tk("extendToLast", "Control-Shift-End")
                .tk("select", "space")
                .tk("extendToCursor", "Control-Shift-space")
                .tk("cancel", "Escape")
                .tk("selectAll", "Control-slash")
                .tk("selectNone", "Control-backslash")
                .tk("copy", "F16", "Copy", "Meta-w")
                .tk("invoke", "Return")
                .both("edit", "F2")
                .both("showTooltip", "Control-F1")
                .platform("first", "Home")
                .platform("last", "End")
                .platform("extendToFirst", "Shift-Home")
                .platform("extendToLast", "Shift-End")
                .platform("pageUp", "Prior")
                .platform("pageDown", "Next")
                .platform("extendPageUp", "Shift-Prior")
                .platform("extendPageDown", "Shift-Next")
                .platform("cursorUp", "Shortcut-Up")
                .platform("cursorDown", "Shortcut-Down")
                .on(notLinux, "cursorLeft", "Shortcut-Left")
                .on(notLinux, "cursorRight", "Shortcut-Right")
                .on(notLinux, "cursorPageUp", "Shortcut-Prior")
                .on(notLinux, "cursorPageDown", "Shortcut-Next")
                .on(notLinux, "cursorFirst", "Shortcut-Home")
                .on(notLinux, "cursorLast", "Shortcut-End")
                .platform("addUp", "Shortcut-Shift-Up")
                .platform("addDown", "Shortcut-Shift-Down")
                .platform("addLeft", "Shortcut-Shift-Left")
                .platform("addRight", "Shortcut-Shift-Right")
                .platform("addPageUp", "Shortcut-Shift-Prior")
                .platform("addPageDown", "Shortcut-Shift-Next")
                .on(notLinux, "addToFirst", "Shortcut-Shift-Home")
                .on(notLinux, "addToLast", "Shortcut-Shift-End")
                .platform("toggle", "Control-space")
                .mac("toggle", "Command-Control-space")
                .mac("selectNone", "Command-backslash")
                .platform("extendToCursor", "Shift-space", "Shortcut-Shift-space")
                .platform("selectAll", "Shortcut-a")
                .platform("copy", "Shortcut-c", "Control-Insert");
    }

    static void install(ListHost host, Keyboard keys, ListKind kind, ListActions actions) {
        ListKeys installer = new ListKeys(host, keys, kind, actions);
        keys.setDefaultKeys(KEYS);
        installer.provideMovement("Up", "Left", "First", -1);
        installer.provideMovement("Down", "Right", "Last", 1);
        installer.provideCursor("Up", "Left", "First", -1);
        installer.provideCursor("Down", "Right", "Last", 1);
        Stream.of("Up", "Down", "Left", "Right", "PageUp", "PageDown", "ToFirst", "ToLast")
                .forEach(installer::provideAdding);
        installer.provideSelection();
    }

    /**
     * Provides the actions that go one way, such as {@code extendUp}, {@code scrollPageLeft} and {@code selectFirst}.
     */
    private void provideMovement(String vertical, String sideways, String end, int sign) {
        BooleanSupplier usable = actions::isUsable;
        BooleanSupplier extensible = () -> actions.isUsable() && actions.gestureMode() == SelectMode.EXTENDED;
        IntSupplier across = () -> sign * keys.rightwards();
        keys.provide(vertical.toLowerCase(Locale.ROOT), usable, () -> actions.step(Orientation.VERTICAL, sign));
        keys.provide(sideways.toLowerCase(Locale.ROOT), () -> {
            if (hasColumns() && actions.isUsable()) {
                actions.step(Orientation.HORIZONTAL, across.getAsInt());
            } else {
                scrollAcross(across.getAsInt(), ScrollUnit.UNITS);
            }
        });
        keys.provide(
                "extend" + vertical,
                extensible,
                () -> actions.stretchTo(actions.neighbour(Orientation.VERTICAL, sign)));
        keys.provide(
                "extend" + sideways,
                () -> extensible.getAsBoolean() && hasColumns(),
                () -> actions.stretchTo(actions.neighbour(Orientation.HORIZONTAL, across.getAsInt())));
        keys.provide("page" + vertical, usable, () -> actions.jumpTo(actions.page(sign)));
        keys.provide("extendPage" + vertical, extensible, () -> actions.stretchTo(actions.page(sign)));
        keys.provide("scrollPage" + vertical, () -> actions.scrollPage(sign));
        keys.provide("scrollPage" + sideways, () -> scrollAcross(across.getAsInt(), ScrollUnit.PAGES));
        keys.provide(
                "scrollTo" + sideways + "Edge",
                () -> host.surface().scrollTo(() -> kind.layout().across().moveto(Math.max(0, sign))));
        keys.provide(end.toLowerCase(Locale.ROOT), usable, () -> actions.jumpTo(actions.end(sign)));
        keys.provide("select" + end, usable, () -> actions.selectAt(actions.end(sign)));
        keys.provide(
                "extendTo" + end,
                () -> actions.isUsable() && host.selectMode().allowsMany(),
                () -> actions.stretchToEnd(sign));
    }

    /** Provides the actions that move the cursor one way, and select nothing. */
    private void provideCursor(String vertical, String sideways, String end, int sign) {
        IntConsumer move = index -> actions.moveCursor(index, () -> {});
        BooleanSupplier usable = actions::isUsable;
        keys.provide("cursor" + vertical, usable, () -> move.accept(actions.neighbour(Orientation.VERTICAL, sign)));
        keys.provide("cursorPage" + vertical, usable, () -> move.accept(actions.page(sign)));
        keys.provide("cursor" + end, usable, () -> move.accept(actions.end(sign)));
        keys.provide("cursor" + sideways, () -> {
            int across = sign * keys.rightwards();
            if (hasColumns() && actions.isUsable()) {
                move.accept(actions.neighbour(Orientation.HORIZONTAL, across));
            } else {
                scrollAcross(across, ScrollUnit.PAGES);
            }
        });
    }

    /** Provides the twin of an extending action that deselects nothing on its way back. */
    private void provideAdding(String way) {
        keys.provide("add" + way, () -> keys.isEnabled("extend" + way), () -> {
            actions.content().state().remember();
            keys.invokeDefault("extend" + way);
        });
    }

    private void provideSelection() {
        SelectGestures<Integer> gestures = actions.gestures();
        keys.provide(
                "select",
                () -> actions.isUsable() && !actions.isTypingAhead(),
                () -> actions.atCursor(index -> kind.selectByKey(actions, index)));
        keys.provide(
                "toggle",
                actions::isUsable,
                () -> actions.atCursor(
                        actions.gestureMode() == SelectMode.EXTENDED ? gestures::toggle : gestures::begin));
        keys.provide("extendToCursor", actions::isUsable, () -> actions.atCursor(gestures::extend));
        keys.provide(
                "selectAll",
                actions::isUsable,
                () -> actions.perform(actions.cursor(), () -> gestures.selectAll(actions.cursor())));
        keys.provide("selectNone", actions::isUsable, () -> actions.perform(actions.cursor(), gestures::selectNone));
        keys.provide("copy", actions::hasSelection, () -> Clipboards.copy(actions.selectedText()));
        keys.provideOptional("cancel", () -> actions.isUsable() && actions.perform(actions.cursor(), gestures::cancel));
        keys.provideOptional("invoke", () -> actions.isUsable() && actions.invoke());
    }

    private boolean hasColumns() {
        return kind.layout().stride(Orientation.HORIZONTAL) > 0;
    }

    private void scrollAcross(int count, ScrollUnit unit) {
        host.surface().scroll(() -> kind.layout().across().scroll(count, unit));
    }
}
