package org.tkfx.wine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.ListBase;
import org.tkfx.testing.FxTest;

/** After each key, a list has selected what a ListView has. */
@FxTest
class ListKeysTest {
    static Stream<Arguments> keys() {
        return Stream.of("TkListbox", "HListbox", "TList")
                .flatMap(kind -> Stream.of(
                                "DOWN DOWN UP END HOME",
                                "DOWN SHIFT+DOWN SHIFT+DOWN SHIFT+UP",
                                "DOWN DOWN SHIFT+HOME",
                                "END UP UP SHIFT+END",
                                "CONTROL+DOWN CONTROL+DOWN CONTROL+SPACE",
                                "CONTROL+A")
                        .map(keys -> Arguments.of(kind, keys)));
    }

    @ParameterizedTest
    @MethodSource("keys")
    void aListFollowsListView(String kind, String keys) {
        ListBase<?> list = Rows.list(kind);
        ListView<String> peer = Rows.listView();
        assertThat(selectionsOf(list, list.getSelectionModel(), keys))
                .isEqualTo(selectionsOf(peer, peer.getSelectionModel(), keys))
                .anyMatch(selection -> !selection.equals(List.of(0)));
    }

    private static List<List<Integer>> selectionsOf(Control list, MultipleSelectionModel<?> model, String keys) {
        Hands.push(Hands.focus(list), "HOME");
        List<List<Integer>> selections = new ArrayList<>();
        for (String chord : keys.split(" ", -1)) {
            Hands.push(list, chord);
            selections.add(model.getSelectedIndices().stream().sorted().toList());
        }
        return selections;
    }
}
