package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.FxTest;

@FxTest
class ListboxVariableTest {
    private final ObservableList<String> variable = FXCollections.observableArrayList("a", "b", "b", "c");
    private final TkListbox<String> list = new TkListbox<>(variable);

    @Test
    void unlinkingKeepsTheItemsWithTheirState() {
        list.configure("-height", 2);
        list.selectionSet(2);
        list.selectionAnchor(1);
        list.activate(3);
        list.itemconfigure(2, "-background", "red");
        list.yview(1);

        list.configure("-listvariable", "");

        assertThat(list.getItems())
                .isEqualTo(variable)
                .isSameAs(list.itemsProperty().get());
        assertThat(list.curselection()).containsExactly(2);
        assertThat(list.index("anchor")).isEqualTo(1);
        assertThat(list.index("active")).isEqualTo(3);
        assertThat(list.itemcget(2, "-background")).isEqualTo("red");
        assertThat(list.yview().first()).isEqualTo(0.25);
        assertThat(list.cget("-listvariable")).isEmpty();
    }

    @Test
    void afterwardsTheTwoListsGoTheirOwnWays() {
        list.configure("-listvariable", "");
        variable.remove("a");
        list.insert("end", "z");
        assertThat(list.getItems()).containsExactly("a", "b", "b", "c", "z");
        assertThat(list.size()).isEqualTo(5);
        assertThat(variable).containsExactly("b", "b", "c");
    }

    @Test
    void nullStillEmptiesTheList() {
        list.setItems(null);
        assertThat(list.size()).isZero();
    }
}
