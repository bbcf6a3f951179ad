package org.tkfx.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.ItemView;
import org.tkfx.control.ListBase;
import org.tkfx.control.ListboxBase;
import org.tkfx.control.TList;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkScrollbar;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class ItemKeysTest {
    /** A ListView has the same keys on Linux as on Windows, and on a Mac with Command for Control. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Down",
                "Home",
                "End",
                "Shift-Down Shift-Down",
                "Shift-Home",
                "Shift-End",
                "Shortcut-Down Shortcut-Down",
                "Shortcut-Up",
                "Shortcut-Home",
                "Shortcut-End",
                "Shortcut-Shift-Down Shortcut-Shift-Down",
                "Shortcut-Shift-Up",
                "Shift-Down Shortcut-Shift-Up",
                "Shift-Down Shortcut-Shift-Home",
                "Shortcut-Shift-Home",
                "Shortcut-Shift-End",
                "Shortcut-Down Shortcut-Down Shift-space",
                "Shortcut-Down Shortcut-Down Shortcut-Shift-space",
                "Shortcut-Down Shortcut-Down TOGGLE"
            })
    void eachListSelectsAsAListViewDoes(String keys) {
        ListView<Integer> peer = new ListView<>(FXCollections.observableArrayList(
                IntStream.range(0, Filled.ROWS).boxed().toList()));
        peer.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        Fx.show(peer);
        Keys.press(peer, "Home Down Down Down " + keys.replace("TOGGLE", "Control-space"));
        List<Integer> expected =
                peer.getSelectionModel().getSelectedIndices().stream().sorted().toList();

        for (String system : List.of(Keys.WINDOWS, Keys.MAC)) {
            Fx.pretend(system);
            String toggle = system.equals(Keys.MAC) ? "Command-Control-space" : "Control-space";
            for (Filled kind : List.of(Filled.LISTBOX, Filled.HLISTBOX, Filled.TLIST)) {
                ListBase<?> list = (ListBase<?>) kind.show();
                Keys.press(list, "Home Down Down Down " + keys.replace("TOGGLE", toggle));
                assertThat(list.curselection()).as("%s on %s", kind, system).isEqualTo(expected);
                assertThat(cursorOf(list))
                        .as("the cursor of %s on %s", kind, system)
                        .isEqualTo(peer.getFocusModel().getFocusedIndex());
            }
        }
    }

    @Test
    void commandBackslashSelectsNothing() {
        Fx.pretend(Keys.MAC);
        for (Filled kind : Filled.values()) {
            ItemView view = kind.show();
            Keys.press(view, "Command-a");
            assertThat(Filled.selectedRows(view)).hasSize(Filled.ROWS);
            Keys.press(view, "Command-backslash");
            assertThat(Filled.selectedRows(view)).isEmpty();
        }
    }

    @Test
    void theShortcutWithAPageKeyMovesTheCursorAlone() {
        Fx.pretend(Keys.MAC);
        ListBase<?> list = (ListBase<?>) Filled.LISTBOX.show();
        Keys.press(list, "Home Next");
        int page = cursorOf(list);

        Keys.press(list, "Home Command-Next");

        assertThat(cursorOf(list)).isEqualTo(page).isPositive();
        assertThat(list.curselection()).containsExactly(0);
    }

    @ParameterizedTest
    @CsvSource({
        "Command-z, undo",
        "Command-Shift-z, redo",
        "Command-Down, edgeDown",
        "Command-Shift-Left, extendEdgeLeft",
        "Command-Home, firstCell",
        "Command-Shift-End, extendLastCell",
        "Command-Return, invoke",
        "Command-a, selectAll",
        "Command-c, copy",
        "Command-d, fillDown",
        "Option-Next, pageRight",
        "Option-Shift-Prior, extendPageLeft",
        "Option-Down, dropDown"
    })
    void theGridsHaveCommandAndOptionKeysOnAMac(String key, String action) {
        Fx.pretend(Keys.MAC);
        for (Filled kind : List.of(Filled.GRID, Filled.TABLE)) {
            assertThat(kind.create().keyBindings().actionFor(key)).hasValue(action);
        }
    }

    @Test
    void commandZUndoesAnEditOfACell() {
        Fx.pretend(Keys.MAC);
        TixGrid grid = (TixGrid) Filled.GRID.show();
        grid.setEditable(true);
        grid.anchorSet(1, 1);

        Keys.press(grid, "Delete");
        assertThat(grid.infoExists(1, 1)).isFalse();
        Keys.press(grid, "Command-z");
        assertThat(grid.entrycget(1, 1, "-text")).isEqualTo("item 0");
    }

    /** Tk's Meta is the one key that a Mac cannot spare. */
    @Test
    void aMacHasAKeyForEachActionThatLinuxHasOneFor() {
        List<TkControl> controls = Stream.concat(
                        Stream.of(Filled.values()).map(Filled::create),
                        Stream.of(new TkEntry(), new TkText(), new TkScrollbar()))
                .toList();
        for (TkControl control : controls) {
            Fx.pretend(Keys.LINUX);
            Set<String> onLinux = boundActions(control);
            Fx.pretend(Keys.MAC);
            assertThat(boundActions(control)).as("%s", control).containsAll(onLinux);
        }
    }

    @Test
    void optionWithAnArrowReordersOnAMac() {
        Fx.pretend(Keys.MAC);
        TkListbox<String> list = new TkListbox<>(FXCollections.observableArrayList("a", "b", "c"));
        list.setReorderable(true);

        Keys.press(list, "Home Option-Down");

        assertThat(list.getItems()).containsExactly("b", "a", "c");
    }

    private static int cursorOf(ListBase<?> list) {
        return list instanceof TList tiles ? tiles.index("active") : ((ListboxBase<?>) list).index("active");
    }

    private static Set<String> boundActions(TkControl control) {
        Set<String> actions = new TreeSet<>();
        for (KeyCode key : KeyCode.values()) {
            for (int held = 0; held < 16; held++) {
                String modifiers = ((held & 1) > 0 ? "Shift-" : "")
                        + ((held & 2) > 0 ? "Control-" : "")
                        + ((held & 4) > 0 ? "Alt-" : "")
                        + ((held & 8) > 0 ? "Meta-" : "");
                control.keyBindings()
                        .actionFor(modifiers + key.name().replace("DIGIT", ""))
                        .ifPresent(actions::add);
            }
        }
        return actions;
    }
}
