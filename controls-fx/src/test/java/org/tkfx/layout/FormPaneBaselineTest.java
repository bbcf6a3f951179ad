package org.tkfx.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.NodeOrientation;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkEntry;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Baselines of real controls, judged by where their texts stand after one layout pass. */
@FxTest
class FormPaneBaselineTest {
    private static final String WORD = "Hxg";

    private FormPane form;
    private double scale = 1;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Label text='Hxg' style='-fx-font-size: 30'/>",
                "<Label text='Hxg' prefHeight='61'/>",
                "<Button text='Hxg'/>",
                "<CheckBox text='Hxg'/>",
                "<TextField text='Hxg' promptText='hint'/>",
                "<TextField text='Hxg' prefHeight='41'/>",
                "<TextField text='Hxg' FormPane.bottom='-0'/>",
                "<ComboBox value='Hxg'/>",
                "<ComboBox value='Hxg' editable='true'/>",
                "<TkEntry text='Hxg'/>",
                "<TkEntry text='Hxg' prefHeight='41'/>",
                "<EntryField text='Hxg' labelText='Above' labelPos='NW'/>",
                "<StackPane prefHeight='50'><Label text='Hxg'/></StackPane>",
                "<javafx.scene.text.Text text='Hxg'/>"
            })
    void textsShareARowOfPixelsWhicheverFollows(String control) {
        for (double renderScale : new double[] {1, 1.25, 1.5}) {
            for (String rules : List.of("label -baseline it", "it -baseline label; label -top 3")) {
                scale = renderScale;
                load(
                        "style='-fx-font-size: 16' rules='" + rules + "'",
                        "<Label id='label' text='Hxg'/>" + control.replaceFirst(" ", " id='it' "));
                layOutOnce();

                assertThat(rowOf("label")).as("%s at %s", rules, scale).isEqualTo(rowOf("it"));
                assertAllInside();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"LEFT_TO_RIGHT, 1", "RIGHT_TO_LEFT, 1", "LEFT_TO_RIGHT, 1.25", "RIGHT_TO_LEFT, 1.25"})
    void anInvoiceIsRightInTheFirstPass(NodeOrientation orientation, double renderScale) {
        scale = renderScale;
        load("nodeOrientation='" + orientation + "'", """
                <Label id='l1' text='Hxg' FormPane.baseline='e1' style='-fx-font-size: 30'/>
                <Label id='l2' text='Hxg and more words' FormPane.baseline='e2'/>
                <Label id='l3' text='Hxg' FormPane.baseline='e3'/>
                <TkEntry id='e1' text='Hxg' FormPane.left='l1,l2,l3 8' FormPane.right='-0'/>
                <TextField id='e2' text='Hxg' FormPane.left='l1,l2,l3 8' FormPane.top='e1 6'/>
                <ComboBox id='e3' value='Hxg' FormPane.left='l1, l2, l3 8' FormPane.top='e2 6'/>
                """);
        layOutOnce();

        for (int row = 1; row <= 3; row++) {
            assertThat(rowOf("l" + row)).isEqualTo(rowOf("e" + row));
            assertThat(pixels(child("e" + row).getLayoutX()))
                    .isEqualTo(pixels(child("l2").getWidth() + 8));
        }
        assertThat(child("l1").getLayoutY()).isZero();
        assertThat(pixels(form.getHeight())).isEqualTo(pixels(bottomOf(child("e3"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<Region prefWidth='9' prefHeight='9'/>", "<javafx.scene.shape.Rectangle width='9' height='9'/>"
            })
    void aNodeWithoutTextStandsOnTheBaseline(String box) {
        load("rules='box -baseline it'", "<Button id='it' text='Hxg'/>" + box.replaceFirst(" ", " id='box' "));
        layOutOnce();

        assertThat(pixels(bottomOf(form.lookup("#box")))).isEqualTo(rowOf("it"));
    }

    @Test
    void aWrappedLabelStandsOnItsFirstLine() {
        load("prefWidth='200'", """
                <Label id='label' text='Hxg and words that take several lines' wrapText='true'
                       FormPane.left='0' FormPane.right='50%' FormPane.baseline='it'/>
                <TextField id='it' text='Hxg' FormPane.left='50%' FormPane.right='-0'/>
                """);
        layOutOnce();

        assertThat(child("label").getHeight()).isGreaterThan(child("it").getHeight());
        assertThat(rowOf("label")).isEqualTo(rowOf("it"));
        assertAllInside();
    }

    @Test
    void measuringDoesNotUseUpAScrollFromBeforeTheFirstLayout() {
        load("prefWidth='100'", """
                <Label text='Hxg' FormPane.baseline='it'/>
                <TkEntry id='it' FormPane.left='30' FormPane.right='-0'/>
                """);
        TkEntry entry = (TkEntry) child("it");
        entry.setText(WORD.repeat(40));
        entry.see("end");
        layOutOnce();

        assertThat(entry.xview().last()).isOne();
    }

    @Test
    void followsAChangeAndComesToRest() {
        load("prefHeight='150'", """
                <Label id='label' text='Hxg' wrapText='true' FormPane.baseline='it'/>
                <StackPane id='it' FormPane.left='label' FormPane.top='0' FormPane.bottom='-0'>
                  <Label text='Hxg'/>
                </StackPane>
                """);
        Fx.show(form);
        Fx.awaitRest();
        child("label").setStyle("-fx-font-size: 30");
        form.setPrefHeight(Region.USE_COMPUTED_SIZE);
        Fx.layout();

        assertThat(rowOf("label")).isEqualTo(rowOf("it"));
        assertAllInside();
        Fx.awaitRest();
    }

    private void load(String attributes, String children) {
        form = Fx.load(FormPane.class, "<FormPane " + attributes + ">" + children + "</FormPane>", null);
    }

    private void layOutOnce() {
        Group root = new Group(form);
        Stage stage = new Stage();
        stage.setScene(new Scene(root));
        stage.setRenderScaleX(scale);
        stage.setRenderScaleY(scale);
        root.applyCss();
        root.layout();
    }

    private void assertAllInside() {
        for (Node child : form.getChildren()) {
            assertThat(form.formGeometry(child).orElseThrow().getMinY()).isGreaterThan(-0.01);
            assertThat(bottomOf(child)).isLessThan(form.getHeight() + 0.01);
        }
    }

    private Region child(String id) {
        return (Region) form.lookup("#" + id);
    }

    private double bottomOf(Node child) {
        return form.formGeometry(child).orElseThrow().getMaxY();
    }

    private int rowOf(String id) {
        Text text = textsIn(form.lookup("#" + id))
                .filter(it -> it.getText().startsWith(WORD))
                .findFirst()
                .orElseThrow();
        return pixels(text.localToScene(0, text.getLayoutBounds().getMinY() + text.getBaselineOffset())
                .getY());
    }

    /** Scene coordinates pass through floats, which can leave half a pixel a hair short. */
    private int pixels(double length) {
        return (int) Math.round(length * scale + 1e-3);
    }

    private static Stream<Text> textsIn(Node node) {
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(FormPaneBaselineTest::textsIn)
                : Stream.of(node).filter(Text.class::isInstance).map(Text.class::cast);
    }
}
