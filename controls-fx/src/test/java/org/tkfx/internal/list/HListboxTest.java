package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.HListEntry;
import org.tkfx.control.HListbox;
import org.tkfx.control.TakeFocus;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SelectMode;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class HListboxTest {
    private final HListbox list = new HListbox();
    private final Button other = new Button("other");

    @BeforeEach
    void show() {
        list.insert("end", "a", "b", "c", "d", "e");
        list.setTakeFocus(TakeFocus.ALWAYS);
        Fx.show(other, list);
    }

    private String order() {
        return String.join("", Lists.drawnTexts(list));
    }

    @Test
    void rowsAreAsHighAsWhatTheyShow() {
        list.insert(1, Lists.square(50, Color.RED), Map.of("-text", "two\nlines"));
        Bounds image = list.bbox(1).orElseThrow();

        assertThat(Picture.of(list).count(Color.RED)).isEqualTo(50 * 50);
        assertThat(list.nearest(image.getMaxY() - 1)).isEqualTo(1);
        assertThat(list.bbox(2).orElseThrow().getMinY()).isGreaterThan(image.getMaxY());
        assertThat(list.bbox(2).orElseThrow().getHeight())
                .isEqualTo(2 * list.bbox(0).orElseThrow().getHeight());
    }

    @ParameterizedTest
    @CsvSource({"w, 0, 0.5", "e, 1, 0.5", "n, 0.5, 0", "s, 0.5, 1"})
    void theTextAnchorNamesTheImagesSide(String side, double x, double y) {
        list.itemconfigure(0, "-image", Lists.square(20, Color.RED), "-textanchor", side);
        Bounds box = list.bbox(0).orElseThrow();

        assertThat(Picture.of(list)
                        .at(
                                box.getMinX() + 2 + x * (box.getWidth() - 4),
                                box.getMinY() + 2 + y * (box.getHeight() - 4)))
                .isEqualTo(Color.RED);
    }

    @Test
    void hiddenAndDisabledEntriesKeepTheirIndexAndAreSkipped() {
        list.setSelectMode(SelectMode.EXTENDED);
        list.hide(1);
        list.itemconfigure(2, "-state", "disabled");
        assertThat(order()).isEqualTo("acde");
        assertThat(list.findIndex("d")).hasValue(3);

        Lists.click(list, 0);
        Lists.click(list, 2);
        User.push(KeyCode.SHIFT, KeyCode.DOWN);
        assertThat(list.curselection()).containsExactly(0, 3);

        list.show(1);
        assertThat(order()).isEqualTo("abcde");
    }

    @Test
    void anIndicatorFiresItsEventAndDoesNotSelect() {
        List<Integer> clicked = new ArrayList<>();
        list.setIndicator(true);
        list.setOnIndicator(event -> clicked.add(event.getIndex()));
        list.itemconfigure(2, "-indicatorimage", Lists.square(12, Color.RED));
        double y = list.bbox(2).orElseThrow().getCenterY();
        assertThat(Picture.of(list).at(12, y)).isEqualTo(Color.RED);

        User.click(list, 12, y);
        assertThat(list.curselection()).isEmpty();
        list.activate(2);
        User.push(KeyCode.SHIFT, KeyCode.ENTER);
        assertThat(clicked).containsExactly(2, 2);
    }

    @ParameterizedTest
    @CsvSource({"1, true, true", "'', false, true", "0, false, false"})
    void theFocusComesByClickOrTabAsTheModelSays(String model, boolean byClick, boolean byTab) {
        list.configure("-takefocus", model);
        other.requestFocus();
        Lists.click(list, 1);
        assertThat(list.isFocused()).isEqualTo(byClick);
        assertThat(list.curselection()).containsExactly(1);

        other.requestFocus();
        User.push(KeyCode.TAB);
        assertThat(list.isFocused()).isEqualTo(byTab);
    }

    @Test
    void theCursorCanShowWithoutTheFocus() {
        other.requestFocus();
        list.configure("-activeforeground", "red");
        list.activate(1);
        assertThat(Lists.outline(list, "cursor")).isEmpty();

        list.setShowCursorAlways(true);
        assertThat(Lists.outline(list, "cursor")).isPresent();
        assertThat(Lists.drawnLines(list).get(1).getFill()).isEqualTo(Color.RED);
    }

    @ParameterizedTest
    @CsvSource({"0, 3, bcdae", "4, 1, aebcd"})
    void aDragShowsWhereTheEntryGoesAndMovesIt(int from, int to, String order) {
        list.setSelectMode(SelectMode.DRAGDROP);
        Lists.drag(list, from, to);
        Bounds line = Lists.outline(list, "drop-site").orElseThrow();
        assertThat(list.nearest(line.getCenterY())).isEqualTo(to);
        assertThat(line.getCenterY() > list.bbox(to).orElseThrow().getCenterY()).isEqualTo(to > from);

        User.release(MouseButton.PRIMARY);
        assertThat(order()).isEqualTo(order);
        assertThat(list.curselection()).containsExactly(to);
        assertThat(Lists.outline(list, "drop-site")).isEmpty();
    }

    @Test
    void escapeAbandonsADragAndTheKeysReorderToo() {
        list.setSelectMode(SelectMode.DRAGDROP);
        Lists.drag(list, 1, 3);
        User.push(KeyCode.ESCAPE);
        User.release(MouseButton.PRIMARY);
        assertThat(order()).isEqualTo("abcde");

        User.push(KeyCode.ALT, KeyCode.DOWN);
        assertThat(order()).isEqualTo("acbde");
    }

    @Test
    void theSelectionIsReadAndWrittenAsElementsIndicesOrBoth() {
        list.selectElements(List.of("b", "nothing", list.getItems().get(3)));
        assertThat(list.selectedPairs()).hasToString("{1=b, 3=d}");

        list.selectIndices(List.of(4, 0, 99));
        assertThat(list.selectedElements()).hasToString("[a, e]");

        list.selectPairs(Map.of(1, "b", 2, "not c"));
        assertThat(list.curselection()).containsExactly(1);
    }

    @Test
    void entriesSortByTheirOwnKeysWithTheirHeightsAndSelection() {
        IntStream.range(0, 5).forEach(index -> list.itemconfigure(index, "-sort", -index, "-user", "data " + index));
        list.itemconfigure(0, "-image", Lists.square(40, Color.RED));
        list.selectionSet(0);
        Fx.layout();
        FXCollections.sort(list.getItems(), Comparator.comparing(entry -> (Integer) entry.getSort()));

        assertThat(order()).isEqualTo("edcba");
        assertThat(Picture.of(list).count(Color.RED)).isEqualTo(40 * 40);
        assertThat(list.getSelectionModel().getSelectedItem().getData()).isEqualTo("data 0");
    }

    @Test
    void aMillionEntriesHaveNodesForTheVisibleOnesOnly() {
        list.getItems().setAll(Collections.nCopies(1_000_000, new HListEntry("same")));
        list.insert("end", "last");
        list.see("end");

        assertThat(Lists.drawnTexts(list)).endsWith("last").hasSize(10);
    }

    @Test
    void oneBadEntryRefusesThemAll() {
        for (Object bad : List.of(42, Map.of("-itemtype", "sound"), Map.of("-colour", "red"))) {
            assertThatThrownBy(() -> list.insert(0, "good", bad)).isInstanceOf(TkException.class);
        }
        assertThat(order()).isEqualTo("abcde");
    }
}
