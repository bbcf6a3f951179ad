package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tkfx.internal.list.Lists.click;
import static org.tkfx.internal.list.Lists.drawnTexts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkListbox;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.State;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class ListboxChecksTest {
    private final ObservableList<Task> tasks = FXCollections.observableArrayList(Task.list(50));
    private final TkListbox<Task> list = new TkListbox<>(tasks);

    @BeforeEach
    void show() {
        list.setDisplayFactory(Task::display);
        list.setCheckFactory(task -> task.done);
        list.setSelectMode(SelectMode.EXTENDED);
        Fx.show(list);
        list.requestFocus();
    }

    private List<CheckBox> boxes() {
        Fx.layout();
        return list.lookupAll(".check-box").stream()
                .filter(Node::isVisible)
                .map(CheckBox.class::cast)
                .sorted(Comparator.comparingDouble(Node::getLayoutY))
                .toList();
    }

    private List<Integer> done() {
        return IntStream.range(0, tasks.size())
                .filter(index -> tasks.get(index).done.get())
                .boxed()
                .toList();
    }

    @Test
    void aClickChangesTheProgramsPropertyAndNotTheSelection() {
        User.click(boxes().get(2));
        assertThat(done()).containsExactly(2);
        assertThat(boxes().get(2).isSelected()).isTrue();
        assertThat(list.curselection()).isEmpty();

        click(list, 3);
        assertThat(done()).containsExactly(2);
        assertThat(list.curselection()).containsExactly(3);
        assertThat(list.bbox(3).orElseThrow().getMinX())
                .isGreaterThan(boxes().get(3).getBoundsInParent().getMaxX());
    }

    @Test
    void aBoxFollowsItsPropertyAndItsItem() {
        tasks.get(1).done.set(true);
        assertThat(boxes().get(1).isSelected()).isTrue();
        tasks.remove(0);
        assertThat(boxes()).extracting(CheckBox::isSelected).startsWith(true, false);

        Fx.offThread(() -> {
            tasks.get(3).done.set(true);
            return null;
        });
        Fx.await("the box is ticked", () -> boxes().get(3).isSelected());
    }

    @Test
    void spaceChecksTheSelectionAndControlSpaceSelects() {
        list.selectionSet(1, 3);
        list.activate(2);
        User.push(KeyCode.SPACE);
        assertThat(done()).containsExactly(1, 2, 3);

        User.push(KeyCode.CONTROL, KeyCode.SPACE);
        User.push(KeyCode.SPACE);
        assertThat(list.curselection()).containsExactly(1, 3);
        assertThat(done()).containsExactly(1, 3);
    }

    @Test
    void checkingASelectionThatFiltersItselfAwayChecksNoOtherItem() {
        ObservableList<Task> source = Task.list(6);
        list.setItems(source.filtered(task -> !task.done.get()));
        list.selectionSet(0, 2);
        User.push(KeyCode.SPACE);
        assertThat(drawnTexts(list)).containsSubsequence("task 3", "task 4", "task 5");
        assertThat(list.size()).isEqualTo(3);
    }

    @Test
    void aBoundValueIsLockedAndNullHasNoBox() {
        tasks.get(0).done.bind(new SimpleBooleanProperty(true));
        list.setCheckFactory(task -> task.equals(tasks.get(1)) ? null : task.done);
        User.click(boxes().get(0));

        assertThat(boxes()).hasSize(9).extracting(Node::isDisabled).startsWith(true, false);
        assertThat(done()).containsExactly(0);
        list.activate(1);
        User.push(KeyCode.SPACE);
        assertThat(list.curselection()).containsExactly(1);
    }

    @Test
    void aDisabledListChecksNothing() {
        list.setState(State.DISABLED);
        User.click(boxes().get(0));
        Events.key(list, KeyCode.SPACE);
        assertThat(done()).isEmpty();
    }

    @Test
    void aScreenReaderHearsTheState() {
        tasks.get(40).done.set(true);
        assertThat(Stream.of(0, 40)
                        .map(index -> ((Node) list.queryAccessibleAttribute(AccessibleAttribute.ITEM_AT_INDEX, index))
                                .queryAccessibleAttribute(AccessibleAttribute.TEXT)))
                .containsExactly("task 0, not checked", "task 40, checked");
    }

    @Test
    void aFunctionThatThrowsCostsOneBoxAndOneReport() {
        list.setCheckFactory(
                task -> task.equals(tasks.get(1)) ? List.<BooleanProperty>of().get(0) : task.done);
        assertThat(Fx.uncaughtDuring(() -> {
                    assertThat(boxes()).hasSize(9);
                    list.refresh();
                    assertThat(boxes()).hasSize(9);
                }))
                .hasSize(1);
    }
}
