package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tkfx.internal.list.Lists.drawnLines;
import static org.tkfx.internal.list.Lists.drawnTexts;
import static org.tkfx.internal.list.Lists.numbers;
import static org.tkfx.internal.list.Lists.square;

import java.util.ArrayList;
import java.util.List;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.ItemStyle;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class ListboxDisplayTest {
    @Test
    void theFunctionIsAskedOnceAboutEachRowInView() {
        List<Integer> asked = new ArrayList<>();
        TkListbox<Integer> list = numbers(1_000_000);
        list.configure("-fixedcellsize", 20, "-height", 3);
        list.setDisplayFactory(item -> {
            asked.add(item);
            return new DisplayItem("#" + item);
        });
        Fx.show(list);
        list.yview(500_000);
        Fx.layout();
        list.getSelectionModel().select(500_001);
        list.getItems().add(0, -1);

        assertThat(drawnTexts(list)).containsExactly("#500000", "#500001", "#500002");
        assertThat(asked).containsExactly(0, 1, 2, 500_000, 500_001, 500_002);
    }

    @Test
    void aRowHasItsImageItsStyleAndTheHeightThatTheyNeed() {
        TkListbox<Integer> list = numbers(3);
        Image image = square(40, Color.LIME);
        ItemStyle red = ItemStyle.of("-foreground", "red");
        list.setDisplayFactory(item -> new DisplayItem("#" + item, item == 1 ? image : null, item == 2 ? red : null));
        list.itemconfigure(0, "-background", "blue");
        Fx.show(list);

        assertThat(Picture.of(list).count(Color.LIME)).isEqualTo(1600);
        assertThat(Picture.of(list).at(100, 5)).isEqualTo(Color.BLUE);
        assertThat(list.bbox(2).orElseThrow().getMinY()
                        - list.bbox(1).orElseThrow().getMinY())
                .isGreaterThan(40);
        assertThat(drawnLines(list).get(2).getFill()).isEqualTo(Color.RED);

        red.setForeground(Color.GREEN);
        assertThat(drawnLines(list).get(2).getFill()).isEqualTo(Color.GREEN);
    }

    @Test
    void aChangedItemIsDrawnAgain() {
        ObservableList<Task> tasks = Task.list(2);
        String[] suffix = {""};
        TkListbox<Task> list = new TkListbox<>(tasks);
        list.setDisplayFactory(task -> new DisplayItem(task.name() + suffix[0]));
        Fx.show(list);
        suffix[0] = "!";
        tasks.get(1).name.set("renamed");
        assertThat(drawnTexts(list)).containsExactly("task 0", "renamed!");

        list.refresh();
        assertThat(drawnTexts(list)).containsExactly("task 0!", "renamed!");
    }

    @Test
    void typingAndCopyingGoByTheShownText() {
        TkListbox<Task> list = new TkListbox<>(Task.list(100));
        list.setDisplayFactory(Task::display);
        list.getItems().get(70).name.set("zebra");
        Fx.show(list);
        Events.type(list, "z");
        assertThat(list.getSelectedText()).isEqualTo("zebra");
    }

    @Test
    void aLetterThatStartsNoItemAsksAboutEachOnce() {
        List<Integer> asked = new ArrayList<>();
        TkListbox<Integer> list = numbers(100);
        list.setDisplayFactory(item -> {
            asked.add(item);
            return new DisplayItem("#" + item);
        });
        Fx.show(list);
        Events.type(list, "z");
        assertThat(asked).hasSize(100).doesNotHaveDuplicates();
    }

    @Test
    void aFaultThatLosesItsStackTraceIsNotReportedAgain() {
        TkListbox<Integer> list = numbers(3);
        list.setDisplayFactory(item -> {
            NullPointerException fault = new NullPointerException();
            if (item > 0) {
                // As the JVM does in hot code.
                fault.setStackTrace(new StackTraceElement[0]);
            }
            throw fault;
        });
        assertThat(Fx.uncaughtDuring(() -> Fx.show(list))).hasSize(1);
    }

    @Test
    void aWideRowCanBeScrolledTo() {
        TkListbox<Integer> list = numbers(100);
        list.setDisplayFactory(item -> new DisplayItem("w".repeat(item == 50 ? 200 : 1)));
        Fx.show(list);
        assertThat(list.xview().showsAll()).isTrue();
        list.see(50);
        Fx.layout();
        assertThat(list.xview().span()).isLessThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"throws", "null", "node"})
    void aFunctionThatFailsCostsOneRowAndOneReport(String way) {
        TkListbox<Integer> list = numbers(100);
        list.setDisplayFactory(item -> item != 1
                ? new DisplayItem("#" + item)
                : switch (way) {
                    case "throws" -> throw new IllegalStateException("no");
                    case "node" -> new DisplayItem(new Button());
                    default -> null;
                });
        List<Throwable> reports = Fx.uncaughtDuring(() -> {
            Fx.show(list);
            list.yview(50);
            Fx.layout();
            list.yview(0);
            Fx.layout();
        });

        assertThat(reports).hasSize(1);
        assertThat(drawnTexts(list)).startsWith("#0", "1", "#2");
    }
}
