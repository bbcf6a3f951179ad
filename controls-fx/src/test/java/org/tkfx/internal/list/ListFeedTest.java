package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.EditableList;
import org.tkfx.control.HListEntry;
import org.tkfx.control.HListbox;
import org.tkfx.control.TList;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** Items come and go while the user is in the midst of a gesture. */
@FxTest
class ListFeedTest {
    @SuppressWarnings("unchecked")
    private static void feed(EditableList<?> list) {
        Object item = list instanceof HListbox
                ? new HListEntry("new")
                : list instanceof TList ? new DisplayItem("new") : "new";
        ((List<Object>) list.getItems()).add(0, item);
        Fx.layout();
    }

    private static List<String> invoked(EditableList<?> list) {
        List<String> invoked = new ArrayList<>();
        list.setOnAction(
                event -> invoked.add(list.getItems().get(event.getIndex()).toString()));
        return invoked;
    }

    @ParameterizedTest
    @CsvSource({
        "TkListbox,extended,0",
        "TkListbox,browse,1",
        "HListbox,dragdrop,0",
        "TList,single,1",
        "TList,extended,0"
    })
    void aClickStaysWithTheItemThatWasPressed(String kind, String mode, int index) {
        EditableList<?> list = Lists.shown(kind, "texts='a, b, c'");
        list.configure("-selectmode", mode);
        List<String> invoked = invoked(list);
        Lists.hover(list, index);
        Point2D point = Lists.middleOf(list, index);
        User.press(MouseButton.PRIMARY);
        feed(list);
        User.moveTo(list, point.getX() + 1, point.getY());
        User.release(MouseButton.PRIMARY);
        User.push(KeyCode.ENTER);

        assertThat(list.getItems()).hasToString("[new, a, b, c]");
        assertThat(list.curselection()).containsExactly(index + 1);
        assertThat(invoked).containsExactly(index == 0 ? "a" : "b");
    }

    @Test
    void aDoubleClickInvokesTheItemOfItsFirstHalf() {
        EditableList<?> list = Lists.shown("TkListbox", "texts='a, b, c'");
        List<String> invoked = invoked(list);
        list.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> feed(list));
        Lists.hover(list, 1);
        User.click(MouseButton.PRIMARY, 2);
        assertThat(invoked).containsExactly("b");
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void theRestOfALostEditGoesToNoOtherItem(String kind) {
        EditableList<?> list = Lists.shown(kind, "texts='alpha, beta, gamma'");
        List<String> invoked = invoked(list);
        list.getSelectionModel().select(0);
        list.editSet(1);
        list.getItems().remove(1);
        User.type("ga");
        User.push(KeyCode.ENTER);
        assertThat(invoked).isEmpty();
        assertThat(list.curselection()).containsExactly(0);

        User.type("g");
        User.push(KeyCode.ENTER);
        assertThat(invoked).containsExactly("gamma");
    }
}
