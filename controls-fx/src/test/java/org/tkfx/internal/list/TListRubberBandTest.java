package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.ItemStyle;
import org.tkfx.control.TList;
import org.tkfx.core.value.SelectMode;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class TListRubberBandTest {
    private final TList list = new TList();
    private final List<String> heard = new ArrayList<>();
    private Bounds first;

    /** Eight cells of 60 by 60, three a line, each with an image from 20 to 40. */
    @BeforeEach
    void show() {
        add(8);
        list.configure("-orient", "horizontal", "-selectmode", "extended", "-rubberband", true);
        list.setPrefSize(220, 220);
        Fx.show(list);
        first = list.infoBbox(0);
    }

    private void add(int count) {
        ItemStyle padded = ItemStyle.of("-padx", "20", "-pady", "20");
        Image icon = Lists.square(20, Color.RED);
        IntStream.range(0, count)
                .forEach(n -> list.insert("end", "-itemtype", "image", "-image", icon, "-style", padded));
    }

    private void press(double x, double y, KeyCode... keys) {
        Events.mouse(list, MouseEvent.MOUSE_PRESSED, first.getMinX() + x, first.getMinY() + y, keys);
    }

    private void drag(double x, double y) {
        Events.mouse(list, MouseEvent.MOUSE_DRAGGED, first.getMinX() + x, first.getMinY() + y);
    }

    private void release(double x, double y, KeyCode... keys) {
        Events.mouse(list, MouseEvent.MOUSE_RELEASED, first.getMinX() + x, first.getMinY() + y, keys);
    }

    private void click(double x, double y, KeyCode... keys) {
        press(x, y, keys);
        release(x, y, keys);
    }

    private boolean showsBand() {
        return Lists.outline(list, "rubber-band").isPresent();
    }

    @ParameterizedTest
    @CsvSource({"HORIZONTAL, '[1, 2, 4, 5]', '[2]'", "VERTICAL, '[3, 4, 6, 7]', '[6]'"})
    void aBandSelectsTheCellsThatItTouchesAsItGrowsAndShrinks(Orientation orient, String grown, String shrunk) {
        list.setOrient(orient);
        list.selectionSet(0);
        list.setOnSelect(event -> heard.add(list.infoSelection().toString()));
        press(200, 10);
        drag(110, 70);
        drag(100, 80);
        Bounds band = Lists.outline(list, "rubber-band").orElseThrow();
        assertThat(List.of(band.getMinX() - first.getMinX(), band.getWidth(), band.getHeight()))
                .containsExactly(100.0, 100.0, 70.0);
        drag(170, 30);
        drag(190, 100);
        release(190, 100);

        assertThat(heard).containsExactly(grown, shrunk, "[]");
        assertThat(showsBand()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "EXTENDED, SHIFT, '[0, 1, 2, 4, 5]'",
        "EXTENDED, CONTROL, '[0, 2, 4, 5]'",
        "MULTIPLE, CONTROL, '[0, 2, 4, 5]'"
    })
    void shiftAddsAndControlToggles(SelectMode mode, KeyCode key, String selection) {
        list.setSelectMode(mode);
        list.selectionSet(0, 1);
        press(200, 10, key);
        drag(10, 170);
        drag(100, 80);
        release(100, 80);

        assertThat(list.infoSelection()).hasToString(selection);
    }

    @Test
    void escapeTakesTheBandBackAndTheRestOfTheStrokeDoesNothing() {
        list.selectionSet(6);
        list.setOnSelect(event -> heard.add(list.infoSelection().toString()));
        press(200, 10);
        drag(100, 30);
        Events.key(list, KeyCode.ESCAPE);
        drag(10, 30);
        assertThat(showsBand()).isFalse();
        release(10, 30);

        assertThat(heard).containsExactly("[1, 2]", "[6]");
    }

    @Test
    void whatABandHasDeselectedDoesNotComeBackWithLaterGestures() {
        list.selectionSet(4, 6);
        press(200, 10);
        drag(150, 30);
        release(150, 30);
        click(90, 150, KeyCode.SHIFT);
        click(30, 90, KeyCode.SHIFT);

        assertThat(list.infoSelection()).containsExactly(2, 3);
    }

    @ParameterizedTest
    @EnumSource(Orientation.class)
    void aBandScrollsPastTheEdgeUntilTheRelease(Orientation orient) {
        add(22);
        list.setOrient(orient);
        boolean down = orient == Orientation.HORIZONTAL;
        press(5, 5);
        drag(down ? 10 : 400, down ? 400 : 10);
        Fx.await("the last line is selected", () -> list.selectionIncludes(27));
        assertThat(list.infoSelection()).containsExactly(0, 3, 6, 9, 12, 15, 18, 21, 24, 27);

        drag(down ? 10 : -20, down ? -20 : 10);
        release(10, 10);
        Bounds last = list.infoBbox(27);
        Fx.awaitRest();
        assertThat(list.infoBbox(27)).isEqualTo(last);
    }

    @Test
    void aBandSelectsNothingThatHasNotBeenInView() {
        add(22);
        list.yview(6);
        press(5, 70);
        drag(5, -1);
        release(5, -1);

        assertThat(list.infoSelection()).containsExactly(6, 9);
    }

    @Test
    void aBandWhoseStartHasScrolledAwayHasNoEdgeThere() {
        add(22);
        list.yview(12);
        press(5, 130);
        drag(50, 50);
        list.yviewMoveto(0);

        assertThat(Lists.outline(list, "rubber-band").orElseThrow().getMaxY())
                .isGreaterThan(list.getHeight() - first.getMinY());
    }

    @Test
    void aBandPassesOverDisabledEntriesAndADisabledListHasNone() {
        list.entryconfigure(1, "-state", "disabled");
        press(200, 10);
        drag(10, 30);
        drag(70, 30);
        release(70, 30);
        assertThat(list.infoSelection()).containsExactly(2);

        list.configure("-state", "disabled");
        press(200, 70);
        drag(10, 90);
        assertThat(showsBand()).isFalse();
        release(10, 90);
        click(200, 200);
        assertThat(list.infoSelection()).containsExactly(2);
    }

    @Test
    void aClickSelectsFromAnywhereInACellAndDeselectsOutsideAll() {
        click(65, 5);
        click(5, 65, KeyCode.CONTROL);
        click(200, 200, KeyCode.CONTROL);
        assertThat(list.infoSelection()).containsExactly(1, 3);

        press(150, 150);
        drag(149, 151);
        assertThat(showsBand()).isFalse();
        release(149, 151);
        assertThat(list.infoSelection()).isEmpty();
    }

    @Test
    void aDoubleClickInvokesFromAnywhereInACellButNotFromOutside() {
        list.setOnAction(event -> heard.add("action " + event.getIndex()));
        User.moveTo(list, first.getMinX() + 125, first.getMinY() + 5);
        User.click(MouseButton.PRIMARY, 2);
        User.moveTo(list, first.getMinX() + 200, first.getMinY() + 5);
        User.click(MouseButton.PRIMARY, 2);

        assertThat(heard).containsExactly("action 2");
        assertThat(list.infoSelection()).isEmpty();
    }

    @Test
    void aBandIsNoDragAndDropButAStrokeFromAnImageOrAHighlightIs() {
        list.setOnDragDetected(event -> heard.add("from " + list.infoDragsite().orElse(-1)));
        for (int[] start : new int[][] {{5, 5}, {65, 65}, {150, 30}}) {
            User.moveTo(list, first.getMinX() + start[0], first.getMinY() + start[1]);
            User.press(MouseButton.PRIMARY);
            User.moveTo(list, first.getMinX() + 80, first.getMinY() + 80);
            User.moveTo(list, first.getMinX() + 100, first.getMinY() + 100);
            heard.add("band " + showsBand());
            User.release(MouseButton.PRIMARY);
        }

        assertThat(heard).containsExactly("band true", "from 4", "band false", "from 2", "band false");
    }

    @Test
    void theEntriesMayChangeUnderABand() {
        list.selectionSet(7);
        press(200, 10, KeyCode.SHIFT);
        drag(100, 30);
        list.delete(0);
        drag(101, 30);
        assertThat(list.infoSelection()).containsExactly(1, 2, 6);

        list.delete(0, "end");
        drag(10, 30);
        release(10, 30);
        assertThat(list.infoSelection()).isEmpty();
        assertThat(showsBand()).isFalse();
    }

    @Test
    void aBandEndsWhenTheModeNoLongerSelectsMany() {
        press(200, 10);
        drag(150, 30);
        list.setSelectMode(SelectMode.SINGLE);
        drag(10, 30);

        assertThat(list.infoSelection()).containsExactly(2);
        assertThat(showsBand()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"false, EXTENDED, '[2, 3, 4]'", "true, BROWSE, [4]", "true, SINGLE, [4]"})
    void thereIsNoBandUnlessItIsOnInAModeThatSelectsMany(boolean on, SelectMode mode, String selection) {
        list.setRubberBand(on || new TList().isRubberBand());
        list.setSelectMode(mode);
        press(200, 10);
        drag(100, 80);
        assertThat(showsBand()).isFalse();
        release(100, 80);

        assertThat(list.infoSelection()).hasToString(selection);
    }
}
