package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** JavaFX repaints the nodes that have changed, so a small change must touch few. */
@FxTest
class GridRepaintTest extends GridFixture {
    private final Set<Node> touched = new HashSet<>();
    private final List<String> newTexts = new ArrayList<>();

    private void watchDuring(Runnable step) {
        Fx.layout();
        ((Parent) grid.lookup(".viewport"))
                .getChildrenUnmodifiable().stream()
                        .filter(node -> !node.equals(grid.getEditor()))
                        .forEach(this::watch);
        step.run();
        Fx.layout();
    }

    private void watch(Node node) {
        List<ObservableValue<?>> looks = new ArrayList<>(
                List.of(node.layoutXProperty(), node.layoutYProperty(), node.visibleProperty(), node.clipProperty()));
        if (node instanceof Shape shape) {
            looks.addAll(List.of(shape.fillProperty(), shape.layoutBoundsProperty()));
        }
        if (node instanceof Text text) {
            looks.add(text.textProperty());
            text.textProperty().addListener((property, before, now) -> newTexts.add(now));
        }
        looks.forEach(look -> look.addListener((property, before, now) -> touched.add(node)));
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().addListener((ListChangeListener<Node>) change -> touched.add(node));
            parent.getChildrenUnmodifiable().forEach(this::watch);
        }
    }

    @Test
    void anotherTextInACellTouchesItsNodeAlone() {
        watchDuring(() -> grid.set(2, 2, "new"));
        assertThat(touched).containsExactly(textNode("new"));
    }

    @Test
    void aKeyInTheEditorTouchesNothingAroundIt() {
        grid.editSet(2, 2);
        watchDuring(() -> User.type("ab"));
        assertThat(touched).isEmpty();
    }

    @Test
    void aMoveOfTheCursorTouchesTwoCellsAndTheirHeadings() {
        click(2, 2, 1);
        watchDuring(() -> User.push(KeyCode.DOWN));
        assertThat(newTexts).isEmpty();
        assertThat(touched).hasSizeLessThanOrEqualTo(8);
    }

    @Test
    void aScrollByOneRowSetsOnlyTheTextsOfTheNewOne() {
        watchDuring(() -> grid.yviewScroll(1, ScrollUnit.UNITS));
        assertThat(newTexts).containsExactlyInAnyOrder("6", "1,6", "2,6", "3,6", "4,6");
    }
}
