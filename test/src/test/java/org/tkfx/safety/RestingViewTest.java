package org.tkfx.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.HListbox;
import org.tkfx.control.ListboxBase;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.Wrap;
import org.tkfx.layout.Scrolled;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** The view stays through a refresh, and an idle control does nothing. */
@FxTest
class RestingViewTest {
    private static final List<String> ROWS =
            IntStream.range(0, 500).mapToObj(row -> "row " + row).toList();

    @Test
    void aListKeepsItsViewAndSelectionThroughARefresh() {
        FilteredList<String> some = FXCollections.observableArrayList(ROWS).filtered(row -> true);
        TkListbox<String> plain = new TkListbox<>(FXCollections.observableArrayList(ROWS));
        TkListbox<String> filtered = new TkListbox<>(some);
        HListbox entries = new HListbox();
        entries.insert("end", ROWS.toArray());
        List<ListboxBase<?>> lists = List.of(plain, filtered, entries);
        Fx.show(plain, filtered, entries);
        lists.forEach(list -> {
            list.yview(200);
            list.selectionSet(202);
        });
        Fx.layout();
        plain.getItems().setAll(ROWS.stream().map(String::new).toList());
        some.setPredicate(row -> !row.equals("row 499"));
        entries.getItems().setAll(new ArrayList<>(entries.getItems()));
        Fx.layout();
        assertThat(lists).allSatisfy(list -> {
            assertThat(list.nearest(5)).isEqualTo(200);
            assertThat(list.curselection()).containsExactly(202);
        });
    }

    @Test
    void aTextKeepsItsViewThroughARefreshButNotForAnotherText() {
        String content = String.join("\n", ROWS);
        TkText text = new TkText(content);
        Fx.show(text);
        text.yview("201.0");
        text.replace("1.0", "end", content.replace("row", "line"));
        assertThat(text.index("@0,0").line()).isEqualTo(201);
        text.setText(content.replace("row", "line").replace("line 203", "changed"));
        assertThat(text.index("@0,0").line()).isEqualTo(201);
        text.setText(content);
        assertThat(text.index("@0,0").line()).isOne();
    }

    @Test
    void aLongLineUnderAnOptionalBarLeavesTheWindowAtRest() {
        TkText text = unwrapped("short\n".repeat(14) + "w".repeat(200) + "\nshort".repeat(25));
        Fx.show(new Scrolled(text, "osoe"));
        text.yviewScroll(4, ScrollUnit.UNITS);
        Events.scroll(text, 0, -4);
        Fx.awaitRest();
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 9, 10})
    void theWheelGetsToBothEndsPastALongLine(int linesAfter) {
        TkText text = unwrapped("short\n".repeat(3) + "w".repeat(200) + "\nshort".repeat(linesAfter));
        Fx.show(new Scrolled(text, "osoe"));
        for (int pixels : new int[] {-4, 4}) {
            for (int turn = 0; turn < 30; turn++) {
                Events.scroll(text, 0, pixels);
                Fx.layout();
                Fx.layout();
            }
            assertThat(pixels < 0 ? 1 - text.yview().last() : text.yview().first())
                    .isZero();
        }
        Fx.awaitRest();
    }

    @Test
    void whatSeeShowedStaysInViewWhenABarAppears() {
        TkText wrapped = new TkText();
        wrapped.setWrap(Wrap.WORD);
        showWithBars(wrapped);
        wrapped.insert("end", "some words of text ".repeat(60));
        wrapped.see("end");
        Fx.awaitRest();
        assertThat(wrapped.yview().last()).isOne();

        TkText log = unwrapped("entry\n".repeat(50));
        showWithBars(log);
        log.insert("end", "w".repeat(100) + "\n");
        log.see("end");
        Fx.awaitRest();
        assertThat(log.yview().last()).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 50})
    void whatAListShowedStaysInViewWhenABarAppears(int index) {
        TkListbox<String> list = new TkListbox<>(FXCollections.observableArrayList(ROWS.subList(0, 50)));
        showWithBars(list);
        list.insert(index, "w".repeat(100));
        list.see(index);
        Fx.awaitRest();
        assertThat(list.yview().last() * list.size()).isGreaterThan(index + 0.5);
    }

    @Test
    void aProviderThatMakesNewNodesIsLeftInPeace() {
        TixGrid grid = new TixGrid();
        grid.configure("-rowcount", 60, "-columncount", 3, "-columnsize", "auto");
        boolean[] ticked = {false};
        grid.setValueProvider((column, row) -> {
            CheckBox box = new CheckBox("x");
            box.setSelected(ticked[0]);
            return column == 1 && row > 0 ? new DisplayItem(box) : null;
        });
        Fx.show(grid);
        Fx.awaitRest();
        ticked[0] = true;
        grid.refresh();
        Fx.awaitRest();
        assertThat(grid.lookupAll(".check-box")).hasSizeBetween(1, 20).allMatch(box -> ((CheckBox) box).isSelected());
    }

    @Test
    void soIsAFormatHandlerThatDoes() {
        TixGrid grid = new TixGrid();
        grid.setOnFormat(event -> grid.set(1, 1, new DisplayItem(new CheckBox("x"))));
        Fx.show(grid);
        Fx.awaitRest();
        assertThat(grid.lookupAll(".check-box")).hasSize(1);
    }

    private static TkText unwrapped(String content) {
        TkText text = new TkText(content);
        text.configure("-wrap", "none", "-width", 20, "-height", 10, "-takefocus", false);
        return text;
    }

    private static void showWithBars(Node widget) {
        widget.setFocusTraversable(false);
        Scrolled pane = new Scrolled(widget, "osoe");
        pane.setPrefSize(300, 150);
        Fx.show(pane);
        Fx.awaitRest();
    }
}
