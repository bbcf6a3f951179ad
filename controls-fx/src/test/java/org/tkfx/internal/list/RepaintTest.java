package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.HListEntry;
import org.tkfx.control.HListbox;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListCell;
import org.tkfx.control.TkListbox;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.SelectMode;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** JavaFX repaints the nodes that have changed, so a small change must touch few. */
@FxTest
class RepaintTest {
    private final HListbox list = new HListbox();
    private final List<Node> touched = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"select", "text", "colour"})
    void aChangeToOneRowTouchesOnlyItsNodes(String change) {
        showList();
        list.selectionSet(5, 8);
        list.selectionSet(2);
        Fx.layout();
        list.selectionClear(2);
        watch(list);

        switch (change) {
            case "select" -> list.selectionSet(2);
            case "text" -> list.getItems().get(2).setText("row 4");
            default -> list.itemconfigure(2, "-background", "red");
        }
        Fx.layout();

        Bounds row = list.localToScene(list.bbox(2).orElseThrow());
        assertThat(touched)
                .isNotEmpty()
                .allSatisfy(node -> assertThat(
                                node.localToScene(node.getLayoutBounds()).getCenterY())
                        .isBetween(row.getMinY(), row.getMaxY()));
    }

    @Test
    void movingTheCursorKeepsTheOrderOfTheCells() {
        TkListbox<Integer> numbers = Lists.numbers(50);
        numbers.setCellFactory(any -> new TkListCell<>() {});
        Fx.show(numbers);
        numbers.requestFocus();
        Fx.layout();
        Parent cells = (Parent) numbers.lookup(".cells");
        List<Node> before = List.copyOf(cells.getChildrenUnmodifiable());

        numbers.getSelectionModel().select(3);
        Fx.layout();

        assertThat(cells.getChildrenUnmodifiable()).isEqualTo(before);
    }

    @Test
    void aScrollByOneRowSetsOneText() {
        showList();
        List<String> set = new ArrayList<>();
        Lists.drawnLines(list).forEach(line -> line.textProperty().addListener((any, old, now) -> set.add(now)));

        list.yviewScroll(1, ScrollUnit.UNITS);

        List<String> drawn = Lists.drawnTexts(list);
        assertThat(drawn).startsWith("row 1", "row 2");
        assertThat(set).containsExactly(drawn.get(drawn.size() - 1));
    }

    @Test
    void aLayoutThatKeepsTheSizeTouchesNothing() {
        showList();
        list.setTile(Lists.square(4, Color.RED));
        list.setRelief(Relief.SUNKEN);
        list.setBorderWidth(2);
        list.selectionSet(1);
        watch(list);

        list.requestLayout();
        Fx.layout();

        assertThat(touched).isEmpty();
    }

    @Test
    void anEditOfAnEntryLeavesItsFrameAlone() {
        TkEntry entry = new TkEntry("some");
        Fx.show(entry);
        entry.requestFocus();
        Fx.layout();
        watch(entry.lookup(".frame"));

        entry.insert("end", "thing");
        Fx.layout();

        assertThat(touched).isEmpty();
    }

    @Test
    void anEntryWithoutTheFocusFollowsItsWidthAndItsOptions() {
        TkEntry entry = new TkEntry("some");
        Button other = new Button();
        Fx.show(other, entry);
        other.requestFocus();
        entry.configure("-justify", "right");
        Text line = Lists.drawnLines(entry).get(0);
        double x = line.getX();
        entry.setManaged(false);

        entry.resize(entry.getWidth() + 30, entry.getHeight());
        Fx.layout();
        assertThat(line.getX()).isEqualTo(x + 30);

        entry.setForeground(Color.RED);
        Fx.layout();
        assertThat(line.getFill()).isEqualTo(Color.RED);
    }

    private void showList() {
        list.setSelectMode(SelectMode.EXTENDED);
        list.setStripeBackground(Color.BEIGE);
        IntStream.range(0, 50)
                .forEach(n -> list.getItems().add(new HListEntry("row " + n, Lists.square(8, Color.BLUE))));
        Fx.show(list);
    }

    private void watch(Node root) {
        Fx.layout();
        watchTree(root);
    }

    private void watchTree(Node node) {
        List<Observable> looks = new ArrayList<>(
                List.of(node.visibleProperty(), node.clipProperty(), node.localToParentTransformProperty()));
        if (node instanceof Text text) {
            looks.addAll(List.of(text.textProperty(), text.fontProperty()));
        }
        if (node instanceof Shape shape) {
            looks.addAll(List.of(shape.fillProperty(), shape.smoothProperty(), shape.layoutBoundsProperty()));
        } else if (node instanceof ImageView view) {
            looks.addAll(List.of(view.imageProperty(), view.viewportProperty()));
        } else if (node instanceof Region region) {
            looks.addAll(List.of(region.backgroundProperty(), region.borderProperty()));
        }
        if (node instanceof Parent parent) {
            looks.add(parent.getChildrenUnmodifiable());
            parent.getChildrenUnmodifiable().forEach(this::watchTree);
        }
        for (Observable look : looks) {
            look.addListener(any -> touched.add(node));
            if (look instanceof ObservableValue<?> value) {
                value.getValue();
            }
        }
    }
}
