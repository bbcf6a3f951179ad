package org.tkfx.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Path;
import org.junit.jupiter.api.Test;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class AttachmentsVisibleTest {
    private static final Color BLUE = Color.web("#1e88e5");
    private static final Color RED = Color.web("#e02020");

    private FormPane form;

    @Test
    void drawsEachAttachmentFromTheSideToItsAnchor() {
        show("a -left 30 -top 40; b -left {a 50} -top &amp;a");
        Picture picture = Picture.of(form);

        assertThat(List.of(picture.at(15, 50), picture.at(40, 20), picture.at(75, 50)))
                .containsOnly(BLUE);
        assertThat(picture.at(150, 50)).isNotEqualTo(BLUE);
        assertThat(picture.count(RED)).isZero();
        assertThat(path("spring").getElements()).isEmpty();
    }

    @Test
    void drawsAnAlignedLineThroughTheChildToItsSibling() {
        show("a -left 30 -top 40; b -left 100 -top 5 -centery a");
        Picture picture = Picture.of(form);

        assertThat(List.of(picture.at(70, 50), picture.at(110, 50))).containsOnly(BLUE);
        assertThat(picture.at(110, 20)).as("the attachment that is ignored").isNotEqualTo(BLUE);
    }

    @Test
    void drawsTheSiblingsOfAListThatExistAndNamesTheOthers() {
        assertThat(Fx.uncaughtDuring(() -> show("a -left 30; b -left {x,a,y 90} -top 40")))
                .hasSize(2);

        assertThat(labels()).containsExactly("x,y?");
        assertThat(Picture.of(form).at(70, 50)).isEqualTo(BLUE);
    }

    @Test
    void followsTheFormsSizeAndInsets() {
        show("a -right -30 -top 40; b -left 50%");
        form.setStyle("-fx-padding: 10");
        form.setPrefWidth(300);
        Fx.layout();

        assertThat(Picture.of(form).at(275, 60)).isEqualTo(BLUE);
        assertThat(path("guide").getLayoutBounds().getCenterX()).isEqualTo(140.5);
    }

    @Test
    void drawsASpringWhicheverNeighbourDeclaresIt() {
        show("a -left 0 -rightspring 1; b -left a -right -0");
        Bounds spring = path("spring").getLayoutBounds();

        assertThat(spring.getMinX()).isBetween(15.0, 21.0);
        assertThat(spring.getMaxX()).isBetween(179.0, 185.0);
    }

    @Test
    void marksTheAttachmentsOfACycleAndNoOthers() {
        assertThat(Fx.uncaughtDuring(() -> show("a -left {b 30} -top 40; b -left {a 30} -top {a 30}")))
                .hasSize(1);

        assertThat(labels()).containsExactly("cycle", "cycle");
        assertThat(Picture.of(form).count(RED)).isPositive();
        assertThat(Picture.of(form).at(form.lookup("#a").getLayoutX() + 10, 20)).isEqualTo(BLUE);
    }

    @Test
    void marksWhatARenamedChildLeavesBehindUntilItIsNamedBack() {
        show("a -left 30; b -left {a 50} -top 40");
        Node renamed = form.lookup("#a");
        renamed.setId("other");
        Fx.layout();

        assertThat(labels()).containsExactly("a?", "rule for a?");
        assertThat(Picture.of(form).at(95, 50)).isEqualTo(RED);

        renamed.setId("a");
        Fx.layout();
        assertThat(labels()).isEmpty();
        assertThat(Picture.of(form).count(RED)).isZero();
    }

    @Test
    void changesNoLayoutAndLeavesNothingBehind() {
        show("a -left 0 -top 0; b -right -0 -top {a 5}");
        form.setPrefSize(Region.USE_COMPUTED_SIZE, Region.USE_COMPUTED_SIZE);
        Fx.layout();
        Bounds drawn = form.getBoundsInLocal();
        assertThat(form.formSlaves()).hasSize(2);

        form.setAttachmentsVisible(false);
        Fx.layout();
        assertThat(form.getBoundsInLocal()).isEqualTo(drawn);
        assertThat(form.getChildren()).hasSize(2);
        assertThat(Picture.of(form).count(BLUE)).isZero();
    }

    @Test
    void outlivesNewChildrenAndKeepsAnEmptyFormItsSize() {
        form = new FormPane();
        form.setAttachmentsVisible(true);
        assertThat(form.prefWidth(-1)).isEqualTo(new FormPane().prefWidth(-1));

        Label child = new Label("child");
        FormPane.setLeft(child, "30");
        form.getChildren().setAll(child);
        Fx.show(form);
        assertThat(Picture.of(form).count(BLUE)).isPositive();
    }

    @Test
    void comesFromAStylesheetToo() {
        form = Fx.load(FormPane.class, "<FormPane><Label text='a' FormPane.left='30'/></FormPane>", null);
        Fx.show(form);
        form.setStyle("-tk-attachments-visible: true");
        Fx.layout();
        assertThat(Picture.of(form).count(BLUE)).isPositive();

        form.setStyle("");
        Fx.layout();
        assertThat(form.isAttachmentsVisible()).isFalse();
    }

    private void show(String rules) {
        form = Fx.load(FormPane.class, """
                <FormPane attachmentsVisible='true' prefWidth='200' prefHeight='120' rules='%s'>
                  <Region id='a' prefWidth='20' prefHeight='20'/>
                  <Region id='b' prefWidth='20' prefHeight='20'/>
                </FormPane>""".formatted(rules), null);
        Fx.show(form);
    }

    private Path path(String styleClass) {
        return (Path) form.lookup(".attachments > ." + styleClass);
    }

    private List<String> labels() {
        return ((Region) form.lookup(".attachments"))
                .getChildrenUnmodifiable().stream()
                        .filter(Label.class::isInstance)
                        .map(label -> ((Label) label).getText())
                        .toList();
    }
}
