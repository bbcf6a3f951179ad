package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.ItemStyle;
import org.tkfx.control.TList;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SelectMode;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class TListTest {
    private final TList list = new TList();
    private final List<String> heard = new ArrayList<>();

    /** Nine cells of 60 by 60, three a line. */
    @BeforeEach
    void show() {
        ItemStyle padded = ItemStyle.of("-padx", "20", "-pady", "20");
        Image icon = Lists.square(20, Color.RED);
        IntStream.range(0, 9).forEach(n -> list.insert("end", "-itemtype", "image", "-image", icon, "-style", padded));
        list.setOrient(Orientation.HORIZONTAL);
        list.setPrefSize(200, 200);
        Fx.show(list);
    }

    private Point2D onScreen(int index) {
        return list.localToScreen(
                list.infoBbox(index).getCenterX(), list.infoBbox(index).getCenterY());
    }

    private void pointAt(int index) {
        User.moveTo(
                list, list.infoBbox(index).getCenterX(), list.infoBbox(index).getCenterY());
    }

    private void click(int index) {
        pointAt(index);
        User.click(MouseButton.PRIMARY, 1);
    }

    private int entryUnder(String outline) {
        return Lists.outline(list, outline)
                .map(box -> list.nearest(box.getCenterX(), box.getCenterY()).orElseThrow())
                .orElse(-1);
    }

    private void allowDragging() {
        list.setOnDragDetected(event -> {
            heard.add("from " + list.infoDragsite().orElseThrow() + " with " + list.infoSelection());
            list.startDragAndDrop(TransferMode.ANY).setContent(Map.of(DataFormat.PLAIN_TEXT, "entry"));
        });
        list.setOnDragOver(event -> event.acceptTransferModes(TransferMode.ANY));
        list.setOnDragDropped(event -> {
            heard.add(entryUnder("drag-site") + " onto " + entryUnder("drop-site"));
            event.setDropCompleted(true);
        });
    }

    @Test
    void aResizeReflowsAndIsReported() {
        list.setOnSize(event -> heard.add("size"));
        assertThat(list.nearest(30, 90)).hasValue(3);

        list.setPrefWidth(260);
        Fx.layout();
        assertThat(list.nearest(30, 90)).hasValue(4);
        list.selectionSet(1);
        Fx.layout();
        assertThat(heard).containsExactly("size");
    }

    @ParameterizedTest
    @CsvSource({"HORIZONTAL, 5, 8, 7", "VERTICAL, 7, 8, 5"})
    void theArrowsMoveInTwoDimensions(Orientation orient, int right, int down, int left) {
        list.configure("-orient", orient, "-selectmode", "browse");
        click(4);
        list.setOnBrowse(event -> heard.add(list.infoSelection().toString()));
        Stream.of(KeyCode.RIGHT, KeyCode.DOWN, KeyCode.LEFT).forEach(User::push);

        assertThat(heard).containsExactly("[" + right + "]", "[" + down + "]", "[" + left + "]");
        assertThat(list.infoAnchor()).hasValue(left);
    }

    @ParameterizedTest
    @CsvSource({
        "SINGLE, [], [4]",
        "BROWSE, [4], [4]",
        "MULTIPLE, '[2, 3, 4]', '[2, 3, 4]'",
        "EXTENDED, '[2, 3, 4]', '[2, 3, 4]'"
    })
    void aDragSelectsAsInTix(SelectMode mode, String whileDown, String afterwards) {
        list.setSelectMode(mode);
        pointAt(2);
        User.press(MouseButton.PRIMARY);
        pointAt(4);
        assertThat(list.infoSelection()).hasToString(whileDown);

        User.release(MouseButton.PRIMARY);
        assertThat(list.infoSelection()).hasToString(afterwards);
    }

    @ParameterizedTest
    @CsvSource({"MULTIPLE, [8]", "EXTENDED, '[0, 8]'"})
    void onlyTheExtendedModeSelectsApart(SelectMode mode, String selection) {
        list.setSelectMode(mode);
        click(0);
        User.holding(KeyCode.CONTROL, () -> click(8));

        assertThat(list.infoSelection()).hasToString(selection);
    }

    @Test
    void aDoubleClickInvokesAllButADisabledEntry() {
        list.setOnAction(event -> heard.add("action " + event.getIndex()));
        list.entryconfigure(5, "-state", "disabled");
        for (int index : new int[] {4, 5}) {
            pointAt(index);
            User.click(MouseButton.PRIMARY, 2);
        }

        assertThat(heard).containsExactly("action 4");
        assertThat(list.infoSelection()).containsExactly(4);
    }

    @Test
    void theSitesFollowARealDragAndDrop() {
        list.setSelectMode(SelectMode.BROWSE);
        allowDragging();
        User.dragAndDrop(onScreen(0), onScreen(8));

        assertThat(heard).containsExactly("from 0 with [0]", "0 onto 8");
        assertThat(List.of(entryUnder("drag-site"), entryUnder("drop-site"))).containsOnly(-1);
    }

    @Test
    void aDragThatAParentsFilterStartsHasItsSiteToo() {
        allowDragging();
        list.setOnDragDetected(null);
        list.getParent()
                .addEventFilter(
                        MouseEvent.DRAG_DETECTED,
                        event -> list.startDragAndDrop(TransferMode.ANY)
                                .setContent(Map.of(DataFormat.PLAIN_TEXT, "entry")));
        User.dragAndDrop(onScreen(0), onScreen(8));

        assertThat(heard).containsExactly("0 onto 8");
    }

    @Test
    void aWholeSelectionCanBeDraggedAndAClickStillNarrowsIt() {
        list.setSelectMode(SelectMode.EXTENDED);
        list.selectionSet(0, 2);
        allowDragging();
        User.dragAndDrop(onScreen(1), onScreen(7));
        assertThat(heard).containsExactly("from 1 with [0, 1, 2]", "1 onto 7");

        click(2);
        assertThat(list.infoSelection()).containsExactly(2);
    }

    @Test
    void aStrokeThatStartsNoDragGoesOnSelecting() {
        list.setSelectMode(SelectMode.EXTENDED);
        list.selectionSet(0, 2);
        list.setOnDragDetected(event -> heard.add("asked"));
        pointAt(1);
        User.press(MouseButton.PRIMARY);
        pointAt(4);
        pointAt(5);

        assertThat(heard).containsExactly("asked");
        assertThat(list.infoSelection()).containsExactly(1, 2, 3, 4, 5);
        assertThat(list.infoDragsite()).isEmpty();
    }

    @Test
    void sitesSetByTheProgramAreDrawnAndFollowTheirEntries() {
        list.dragsiteSet(1);
        list.dropsiteSet("end");
        list.delete(0);

        assertThat(List.of(entryUnder("drag-site"), entryUnder("drop-site"))).containsExactly(0, 7);
    }

    @Test
    void badInputChangesNothing() {
        List<Runnable> calls = List.of(
                () -> list.insert(0, "-itemtype", "sound"),
                () -> list.insert(0, "-itemtype", "image", "-text", "an image has none"),
                () -> list.insert(-1, "-text", "x"),
                () -> list.delete("0", "last"),
                () -> list.entryconfigure(0, "-state", "disabled", "-padx", "wide"));

        calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(TkException.class));
        assertThat(list.size()).isEqualTo(9);
        assertThat(list.entrycget(0, "-state")).isEqualTo("normal");
    }
}
