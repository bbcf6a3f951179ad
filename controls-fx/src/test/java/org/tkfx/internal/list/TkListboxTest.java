package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.geometry.Bounds;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.util.StringConverter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.KeyMap;
import org.tkfx.control.TkListbox;
import org.tkfx.core.TkException;
import org.tkfx.core.value.ActiveStyle;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.State;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

/** What the traces of Tk cannot show: drawing, real input, the platform's keys and JavaFX's lists. */
@FxTest
class TkListboxTest {
    private final TkListbox<String> list = new TkListbox<>();

    @BeforeEach
    void show() {
        list.insert("end", "apple", "apricot", "banana", "blue berry", "blue plum", "cherry");
        Fx.show(list);
        list.requestFocus();
    }

    @ParameterizedTest
    @CsvSource({"SINGLE, [1]", "BROWSE, [3]", "MULTIPLE, '[1, 5]'", "EXTENDED, '[1, 2, 3]'"})
    void aDragSelectsAsTheModeHasIt(SelectMode mode, String selection) {
        list.setSelectMode(mode);
        Lists.click(list, 5);
        Lists.drag(list, 1, 3);
        User.release(MouseButton.PRIMARY);

        assertThat(list.curselection()).hasToString(selection);
        assertThat(list.index("active")).isEqualTo(3);
    }

    @Test
    void theUserCausesEventsAndTheProgramDoesNot() {
        List<String> heard = new ArrayList<>();
        list.setOnSelect(event -> heard.add("select " + event.getIndex()));
        list.setOnAction(event -> heard.add("action " + event.getIndex()));
        list.selectionSet(0);
        Lists.pointAt(list, 2);
        User.click(MouseButton.PRIMARY, 2);
        User.push(KeyCode.DOWN);
        User.push(KeyCode.ENTER);

        assertThat(heard).containsExactly("select 2", "action 2", "select 3", "action 3");
    }

    @Test
    void thePlatformsKeysExtendToggleAndCopy() {
        list.setSelectMode(SelectMode.EXTENDED);
        User.push(KeyCode.DOWN);
        User.push(KeyCode.SHIFT, KeyCode.DOWN);
        User.push(KeyCode.CONTROL, KeyCode.DOWN);
        User.push(KeyCode.CONTROL, KeyCode.DOWN);
        User.push(KeyCode.CONTROL, KeyCode.SPACE);
        assertThat(list.curselection()).containsExactly(0, 1, 3);
        User.push(KeyCode.CONTROL, KeyCode.C);
        assertThat(Clipboard.getSystemClipboard().getString()).isEqualTo("apple\napricot\nblue berry");

        User.push(KeyCode.END);
        assertThat(list.curselection()).containsExactly(5);
        User.push(KeyCode.SHIFT, KeyCode.HOME);
        assertThat(list.curselection()).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({"PLATFORM, 0", "TK, 2"})
    void fillingAnEmptyListLeavesTheCursorWhereTheKeyMapExpectsIt(KeyMap keys, int cursor) {
        TkListbox<String> empty = new TkListbox<>();
        empty.setKeyMap(keys);
        empty.insert("end", "a", "b", "c");

        assertThat(empty.index("active")).isEqualTo(cursor);
    }

    @ParameterizedTest
    @CsvSource({"C, cherry", "apr, apricot", "bb, blue berry", "blue p, blue plum"})
    void typingJumpsToTheMatch(String typed, String item) {
        Events.type(list, typed);

        assertThat(list.selectedElements()).containsExactly(item);
    }

    @Test
    void draggingPastAnEdgeScrollsAndTheMiddleButtonScans() {
        list.configure("-height", "3", "-selectmode", "extended");
        Fx.layout();
        Lists.drag(list, 0, 1);
        User.moveTo(list, 20, list.getHeight() + 10);
        Fx.await("the last row is selected", () -> list.curselection().size() == 6);
        User.release(MouseButton.PRIMARY);
        assertThat(list.nearest(0)).isEqualTo(3);

        Lists.pointAt(list, 3);
        User.press(MouseButton.MIDDLE);
        Lists.pointAt(list, 4);
        assertThat(list.nearest(0)).isZero();
    }

    @ParameterizedTest
    @EnumSource(ActiveStyle.class)
    void theCursorIsDrawnInItsStyle(ActiveStyle style) {
        list.setActiveStyle(style);
        list.activate(2);
        Fx.await("the list has the focus", list::isFocused);

        assertThat(Lists.drawnLines(list).stream()
                        .filter(Text::isUnderline)
                        .map(Text::getText)
                        .toList())
                .isEqualTo(style == ActiveStyle.UNDERLINE ? List.of("banana") : List.of());
        assertThat(Lists.outline(list, "cursor").map(box -> list.nearest(box.getCenterY())))
                .isEqualTo(style == ActiveStyle.DOTBOX ? Optional.of(2) : Optional.empty());
    }

    @Test
    void anItemsOwnColoursAreDrawn() {
        list.itemconfigure(1, "-bg", "red", "-selectbackground", "blue");
        list.insert(0, "almond");
        double y = list.bbox(2).orElseThrow().getCenterY();
        assertThat(Picture.of(list).at(140, y)).isEqualTo(Color.RED);

        list.selectionSet(2);
        assertThat(Picture.of(list).at(140, y)).isEqualTo(Color.BLUE);
    }

    @Test
    void aDisabledListKeepsItsSelectionButNeitherShowsNorChangesIt() {
        list.setSelectBackground(Color.RED);
        list.selectionSet(1);
        list.setState(State.DISABLED);
        Lists.click(list, 3);
        Events.key(list, KeyCode.DOWN);
        list.delete(0, "end");

        assertThat(list.selectedElements()).containsExactly("apricot");
        assertThat(Picture.of(list).count(Color.RED)).isZero();
    }

    @Test
    void aSizeOfZeroFollowsTheContent() {
        list.configure("-width", "0", "-height", "0");
        list.insert("end", "a line that is a good deal longer than the others");
        Fx.layout();
        assertThat(List.of(list.xview(), list.yview())).containsOnly(ViewFractions.ALL);
        Bounds before = list.getLayoutBounds();

        list.delete("end");
        Fx.layout();
        assertThat(list.getWidth()).isLessThan(before.getWidth() / 2);
        assertThat(list.getHeight()).isLessThan(before.getHeight());
    }

    @Test
    void aMillionItemsAreLoadedSelectedAndMovedWithoutVisitingThem() {
        TkListbox<Integer> numbers = Lists.numbers(1_000_000);
        AtomicInteger converted = new AtomicInteger();
        numbers.setConverter(new StringConverter<>() {
            @Override
            public String toString(Integer number) {
                converted.incrementAndGet();
                return "#" + number;
            }

            @Override
            public Integer fromString(String text) {
                return Integer.valueOf(text.substring(1));
            }
        });
        Fx.show(numbers);
        numbers.selectionSet(0, "end");
        numbers.insert(0, -1);

        assertThat(Lists.drawnTexts(numbers)).startsWith("#-1", "#0").hasSize(10);
        assertThat(numbers.curselection().size()).isEqualTo(1_000_000);
        assertThat(numbers.selectionIncludes(0)).isFalse();
        assertThat(converted.get()).isLessThan(10_000);
    }

    @Test
    void theSelectModeAndTheModelsModeFollowEachOther() {
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        assertThat(list.getSelectMode()).isEqualTo(SelectMode.EXTENDED);

        list.setSelectMode(SelectMode.SINGLE);
        assertThat(list.getSelectionModel().getSelectionMode()).isEqualTo(SelectionMode.SINGLE);
    }

    @Test
    void badInputChangesNothing() {
        list.setItems(list.getItems().sorted());
        List<Runnable> calls = List.of(
                () -> list.selectionSet(0, "middle"),
                () -> list.itemconfigure(6, "-bg", "red"),
                () -> list.itemconfigure(0, "-bg", "red", "-fg", "no colour"),
                () -> list.configure("-selectmode", "dragdrop"),
                () -> list.insert(0, "into a sorted view"));

        calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(TkException.class));
        assertThat(list.curselection()).isEmpty();
        assertThat(list.itemcget(0, "-bg")).isEmpty();
        assertThat(list.size()).isEqualTo(6);
    }
}
