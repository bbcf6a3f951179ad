package org.tkfx.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tkfx.layout.Boxes.box;
import static org.tkfx.layout.Boxes.layOut;
import static org.tkfx.layout.Boxes.placeOf;

import java.lang.ref.WeakReference;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Insets;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Orientation;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

/** What FormPane has in common with JavaFX's own panes. */
@FxTest
class FormPaneLayoutTest {
    private final Region a = box("a");
    private final Region b = box("b");
    private final Region c = box("c");
    private final FormPane pane = new FormPane(a, b, c);

    @Test
    void attachmentsStartInsideTheInsets() {
        pane.setPadding(new Insets(1, 2, 3, 4));
        pane.setRules("b -left a -right -0 -top a -bottom -0");
        layOut(pane, 200, 100);

        assertThat(placeOf(a)).isEqualTo("4,1 40x20");
        assertThat(placeOf(b)).isEqualTo("44,21 154x76");
        assertThat(List.of(pane.prefWidth(-1), pane.prefHeight(-1))).containsExactly(86.0, 44.0);
    }

    @Test
    void onlyStretchedChildrenGiveWayAtTheMinimumSize() {
        b.setMinWidth(15);
        pane.setRules("b -left a -right -0");

        assertThat(pane.minWidth(-1)).isEqualTo(55);
    }

    @Test
    void theNaturalSizeKeepsWithinAChildsLimitsAndFollowsChanges() {
        pane.setRules("b -left a");
        layOut(pane, 200, 100);
        a.setMaxWidth(30);
        b.setMinHeight(25);
        pane.layout();

        assertThat(placeOf(b)).isEqualTo("30,0 40x25");
    }

    @Test
    void aShapeIsMovedButNotResized() {
        Circle dot = new Circle(5);
        pane.form(dot, "-right", "-0", "-top", "10", "-bottom", "-0");
        layOut(pane, 200, 100);

        assertThat(placeOf(dot)).isEqualTo("190,10 10x10");
    }

    @Test
    void anUnmanagedChildIsLeftAloneAndItsDependantsCloseUp() {
        pane.setRules("b -top {a 5} -pady 2 -left 500; c -top {b 5}");
        b.setManaged(false);
        b.resizeRelocate(1, 2, 3, 4);
        layOut(pane, 200, 100);

        assertThat(placeOf(b)).isEqualTo("1,2 3x4");
        assertThat(placeOf(c)).isEqualTo("0,25 40x20");
        assertThat(pane.prefWidth(-1)).isEqualTo(40);
        assertThat(pane.formSlaves()).containsExactly(a, c);

        b.setManaged(true);
        pane.layout();
        assertThat(placeOf(c)).isEqualTo("0,54 40x20");
    }

    @Test
    void aWrappingLabelIsAsTallAsItsWidthRequires() {
        Label label = new Label("many words that cannot all stand on one line ".repeat(3));
        label.setWrapText(true);
        pane.form(label, "-left", "10", "-right", "-10");
        FormPane.setTop(a, Attachment.opposite(label, 0));
        pane.setMaxWidth(200);
        Fx.show(pane);

        assertThat(pane.getContentBias()).isEqualTo(Orientation.HORIZONTAL);
        assertThat(label.getHeight())
                .isEqualTo(Math.ceil(label.prefHeight(180)))
                .isGreaterThan(3 * label.prefHeight(-1));
        assertThat(a.getLayoutY()).isEqualTo(label.getHeight());
        assertThat(pane.getHeight()).isEqualTo(label.getHeight() + 20);
    }

    @Test
    void aVerticalFlowIsAsWideAsItsHeightRequires() {
        FlowPane flow = new FlowPane(Orientation.VERTICAL, box("x"), box("y"), box("z"));
        pane.form(flow, "-top", "0", "-bottom", "-0");
        FormPane.setLeft(a, Attachment.opposite(flow, 0));
        layOut(pane, 300, 45);

        assertThat(pane.getContentBias()).isEqualTo(Orientation.VERTICAL);
        assertThat(placeOf(a)).isEqualTo("80,0 40x20");
        assertThat(pane.prefWidth(25)).isEqualTo(160);
    }

    @Test
    void rightToLeftMirrorsTheForm() {
        pane.setRules("a -left 10");
        pane.setPrefWidth(200);
        pane.setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT);
        Fx.show(pane);

        assertThat(pane.localToScene(pane.getLayoutBounds()).getMaxX()
                        - a.localToScene(a.getLayoutBounds()).getMaxX())
                .isEqualTo(10);
    }

    @Test
    void snapsToTheWindowsPixelsUnlessToldNotTo() {
        pane.setRules("a -left {33% 0.3}");
        a.setPrefWidth(40.1);
        Stage stage = new Stage();
        stage.setScene(new Scene(new Group(pane)));
        layOut(pane, 110, 100);
        assertThat(List.of(a.getLayoutX(), a.getWidth())).containsExactly(36.0, 41.0);

        stage.setRenderScaleX(1.25);
        layOut(pane, 112, 100);
        assertThat(List.of(a.getLayoutX(), a.getWidth())).containsExactly(46 / 1.25, 51 / 1.25);

        pane.setSnapToPixel(false);
        layOut(pane, 110, 100);
        assertThat(a.getLayoutX()).isCloseTo(36.6, within(1e-9));
        assertThat(a.getWidth()).isCloseTo(40.1, within(1e-9));
    }

    @Test
    void aChildOutsideThePaneIsNotDrawnUntilThereIsRoom() {
        Rectangle ownClip = new Rectangle(40, 10);
        a.setClip(ownClip);
        a.setStyle("-fx-background-color: red");
        pane.setRules("a -left 150");
        pane.setMinWidth(0);
        pane.setPrefWidth(100);
        VBox window = Fx.show(pane);
        assertThat(Picture.of(window).count(Color.RED)).isZero();
        assertThat(pane.formGeometry(a)).isEmpty();

        pane.setPrefWidth(200);
        assertThat(Picture.of(window).count(Color.RED)).isEqualTo(400);
        assertThat(pane.formGeometry(a)).contains(new BoundingBox(150, 0, 40, 20));
        assertThat(a.getClip()).isSameAs(ownClip);
    }

    @Test
    void aHiddenChildThatLeavesIsShownAgain() {
        pane.setRules("a -left 50 -right -50");
        layOut(pane, 100, 100);
        assertThat(a.getClip()).isNotNull();

        pane.getChildren().remove(a);
        assertThat(a.getClip()).isNull();
    }

    @Test
    void aRemovedChildIsCollected() {
        pane.getChildren().set(2, box("d"));
        WeakReference<Node> removed = new WeakReference<>(pane.getChildren().get(2));
        FormPane.setLeft(a, Attachment.opposite(removed.get(), 0));
        layOut(pane, 200, 100);
        pane.getChildren().remove(2);
        pane.getChildren().add(box("e"));
        pane.layout();

        Fx.awaitCollected(removed);
        assertThat(placeOf(a)).isEqualTo("40,0 40x20");
    }

    @Test
    void isBuiltAndLaidOutOffTheFxThread() {
        String place = Fx.offThread(() -> {
            FormPane built = new FormPane(box("x"));
            built.setRules("x -right -0");
            layOut(built, 100, 100);
            return placeOf(built.getChildren().get(0));
        });

        assertThat(place).isEqualTo("60,0 40x20");
    }
}
