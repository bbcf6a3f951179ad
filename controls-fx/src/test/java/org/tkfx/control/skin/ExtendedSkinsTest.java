package org.tkfx.control.skin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SkinBase;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.EntryField;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkScrollbar;
import org.tkfx.control.TkText;
import org.tkfx.core.value.ScrollbarElement;
import org.tkfx.internal.list.Lists;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class ExtendedSkinsTest {
    static List<Supplier<Node>> nodes() {
        return List.of(() -> new Rectangle(5, 5), () -> new Label("new"), Group::new);
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void aSkinThatMakesNewNodesInEachFrameComesToRest(Supplier<Node> node) {
        TkListbox<Integer> list = Lists.numbers(50);
        List<Integer> drawnTops = new ArrayList<>();
        list.setSkin(new ViewSkin<>(list) {
            @Override
            protected void draw() {
                drawnTops.add(list.nearest(0));
                getViewport().getChildren().setAll(node.get());
            }
        });
        Fx.show(list);
        Fx.layout();
        drawnTops.clear();

        list.yview(7);
        IntStream.range(0, 5).forEach(frame -> Fx.layout());

        assertThat(drawnTops).containsExactly(7);
    }

    @Test
    void theLineNumbersMoveWithTheBoxThatASubclassPassesOn() {
        TkText text = new TkText("one");
        text.setLineNumbers(true);
        Fx.show(text);
        Bounds usual = text.lookup(".gutter").getBoundsInParent();

        text.setSkin(new TkTextSkin(text) {
            @Override
            protected void layoutChildren(double x, double y, double width, double height) {
                super.layoutChildren(x + 18, y + 10, width - 18, height - 30);
            }
        });
        Fx.layout();

        assertThat(text.lookup(".gutter").getBoundsInParent())
                .isEqualTo(new BoundingBox(
                        usual.getMinX() + 18, usual.getMinY() + 10, usual.getWidth(), usual.getHeight() - 30));
    }

    @Test
    void aSubclassCanKeepRoomInsideAFieldsEntry() {
        EntryField field = new EntryField("Name:");
        field.setText("x");
        Fx.show(field);
        double textStart = field.bbox(0).getMinX();
        Bounds frame = field.lookup(".frame").getBoundsInParent();

        field.setSkin(new EntryFieldSkin(field) {
            @Override
            protected void placeViewport(double x, double y, double width, double height) {
                super.placeViewport(x + 20, y, width - 20, height);
            }
        });
        Fx.layout();

        assertThat(field.bbox(0).getMinX()).isEqualTo(textStart + 20);
        assertThat(field.lookup(".frame").getBoundsInParent()).isEqualTo(frame);
    }

    @Test
    void anEmbeddedNodeEntersTheSceneOnlyWithTheFirstFrame() {
        TkText text = new TkText("hello");
        Button button = new Button("b");
        text.windowCreate("1.2", button);
        text.setSkin(new TkTextSkin(text));

        text.yview();
        assertThat(button.getParent()).isNull();

        Fx.show(text);
        assertThat(text.bbox("1.2").orElseThrow().getWidth())
                .isEqualTo(button.getWidth())
                .isGreaterThan(10);
    }

    @ParameterizedTest
    @EnumSource(Orientation.class)
    void aScrollbarsElementsTileItAndAreFoundAtTheirBoxes(Orientation orient) {
        TkScrollbar bar = new TkScrollbar(orient);
        bar.set(0.4, 0.6);
        bar.setSkin(new SkinBase<>(bar) {});
        boolean upright = orient == Orientation.VERTICAL;
        bar.setPrefSize(upright ? 15 : 300, upright ? 300 : 15);
        Fx.show(bar);

        double area = 0;
        for (ScrollbarElement element : ScrollbarElement.values()) {
            Bounds box = bar.bbox(element);
            assertThat(bar.identify(box.getCenterX(), box.getCenterY())).contains(element);
            area += box.getWidth() * box.getHeight();
        }
        assertThat(area).isEqualTo(15 * 300);
    }
}
