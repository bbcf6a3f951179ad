package org.tkfx.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.HListbox;
import org.tkfx.control.ItemView;
import org.tkfx.control.TList;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListCell;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkScrollbar;
import org.tkfx.control.TkText;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.layout.Scrolled;
import org.tkfx.testing.Finger;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class TouchTest {
    @ParameterizedTest
    @EnumSource(Filled.class)
    void aTapSelectsAndASlideOnlyScrolls(Filled kind) {
        ItemView view = kind.show();
        Point2D item = Filled.middleOf(view, 2);

        Finger.tap(view, item.getX(), item.getY());
        assertThat(Filled.selectedRows(view)).containsExactly(2);
        Finger.slide(view, item.getX(), 250, 5, -200);
        assertThat(Filled.selectedRows(view)).containsExactly(2);
        assertThat(Filled.rowsScrolled(view)).isGreaterThan(4);
    }

    @Test
    void aSlideNeitherReordersNorChecksNorDrawsABand() {
        TkListbox<String> list = new TkListbox<>(FXCollections.observableArrayList("a", "b", "c", "d"));
        list.setReorderable(true);
        TList tiles = new TList();
        tiles.getTexts().setAll("a", "b", "c");
        tiles.configure("-selectmode", "extended", "-rubberband", true);
        Fx.show(list, tiles);

        Finger.slide(list, 30, 10, 0, 60);
        Finger.slide(tiles, 120, 120, -115, -115);

        assertThat(list.getItems()).containsExactly("a", "b", "c", "d");
        assertThat(tiles.curselection()).isEmpty();
    }

    @Test
    void aTapPlacesTheCaretAndASlideLeavesIt() {
        TkText text = new TkText("an ordinary line that is long enough\n".repeat(300));
        TkEntry entry = new TkEntry();
        entry.setText("an ordinary line that is far too long for an entry");
        Fx.show(entry, text);
        Bounds box = text.bbox("3.5").orElseThrow();

        Finger.tap(text, box.getMinX() + 1, box.getCenterY());
        Finger.slide(text, 100, 250, 20, -200);
        Finger.slide(entry, 120, 10, -100, 0);

        assertThat(text.isFocused()).isTrue();
        assertThat(text.index("insert")).hasToString("3.5");
        assertThat(text.getSelectedText() + entry.getSelectedText()).isEmpty();
        assertThat(List.of(text.yview().first(), entry.xview().first())).allMatch(first -> first > 0);
    }

    @Test
    void aLinkIsFollowedByATapAndNotByASlide() {
        TkText text = new TkText();
        text.insert("end", "a link\n".repeat(300), "link");
        text.markSet("insert", "1.0");
        int[] followed = {0};
        text.tagBind("link", "<Button-1>", event -> {
            followed[0]++;
            event.consume();
        });
        Fx.show(text);

        Finger.slide(text, 20, 250, 0, -200);
        assertThat(followed[0]).isZero();
        Finger.tap(text, 20, 100);
        assertThat(followed[0]).isOne();
        assertThat(text.index("insert")).as("the consumed press").hasToString("1.0");
    }

    @Test
    void aFingerDragsAColumnsBorderAndTheGridStaysPut() {
        TixGrid grid = (TixGrid) Filled.GRID.show();
        grid.set(40, 1, "far");
        grid.xviewScroll(1, ScrollUnit.UNITS);
        Fx.layout();
        Bounds heading = grid.bbox(2, 0);

        Finger.slide(grid, heading.getMaxX() - 1, heading.getCenterY(), 120, 0);

        assertThat(grid.bbox(2, 0).getMinX()).isEqualTo(heading.getMinX());
        assertThat(grid.bbox(2, 0).getWidth()).isCloseTo(heading.getWidth() + 120, within(2.0));
    }

    @Test
    void aFingerTakesASliderAlong() {
        TkText text = new TkText("line\n".repeat(300));
        VBox root = Fx.show(new Scrolled(text, "e"));
        TkScrollbar bar = root.lookupAll(".tk-scrollbar").stream()
                .map(TkScrollbar.class::cast)
                .filter(Node::isVisible)
                .findFirst()
                .orElseThrow();

        Finger.slide(bar, bar.getWidth() / 2, 22, 0, bar.getHeight() / 2);

        assertThat(text.yview().first()).isBetween(0.45, 0.65);
    }

    @Test
    void aSwipeGoesOnWhenTheEmbeddedNodeUnderItHasLeft() {
        TkText text = new TkText("an ordinary line\n".repeat(300));
        text.windowCreate("3.0", new Button("Details"));
        Fx.show(text);
        Bounds button = text.bbox("3.0").orElseThrow();

        Finger.swipe(
                text,
                button.getCenterX(),
                button.getCenterY(),
                0,
                -40 * text.bbox("1.0").orElseThrow().getHeight());

        assertThat(text.index("@0,0").line()).isBetween(39, 41);
    }

    @ParameterizedTest
    @EnumSource(names = {"HLISTBOX", "TLIST", "GRID"})
    void aSwipeGoesOnWhenTheWindowItemUnderItHasLeft(Filled kind) {
        ItemView view = kind.show();
        Finger.swipe(view, 50, 50, 0, -2000);
        long plain = Filled.rowsScrolled(view);
        view.yviewMoveto(0);
        Button button = new Button("Details");
        if (view instanceof TixGrid grid) {
            grid.set(1, 2, "-itemtype", "window", "-widget", button);
        } else if (view instanceof TList list) {
            list.insert(1, "-itemtype", "window", "-widget", button);
        } else {
            ((HListbox) view).insert(1, Map.of("-itemtype", "window", "-widget", button));
        }
        Fx.layout();
        Point2D middle = view.sceneToLocal(button.localToScene(button.getWidth() / 2, button.getHeight() / 2));

        Finger.swipe(view, middle.getX(), middle.getY(), 0, -2000);

        assertThat(Filled.rowsScrolled(view)).isGreaterThan(plain / 2);
    }

    @Test
    void aSwipeGoesOnWhenTheCellUnderItHasLeft() {
        TkListbox<Integer> list = new TkListbox<>(FXCollections.observableArrayList(
                IntStream.range(0, Filled.ROWS).boxed().toList()));
        list.setCellFactory(owner -> new TkListCell<>() {
            @Override
            protected void updateItem(Integer item, boolean empty) {
                super.updateItem(item, empty);
                setGraphic(empty ? null : new Button("item " + item));
            }
        });
        list.setFixedCellSize(30);
        Fx.show(list);

        Finger.swipe(list, 30, 45, 0, -40 * 30);

        assertThat(Filled.rowsScrolled(list)).isEqualTo(40);
    }
}
