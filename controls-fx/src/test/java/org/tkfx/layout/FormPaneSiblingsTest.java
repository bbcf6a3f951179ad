package org.tkfx.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tkfx.layout.Boxes.box;
import static org.tkfx.layout.Boxes.layOut;
import static org.tkfx.layout.Boxes.placeOf;

import java.util.List;
import java.util.Map;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.tkfx.core.TkException;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Attachments to several siblings, and alignments, as the siblings come and go. */
@FxTest
class FormPaneSiblingsTest {
    private final Region a = box("a");
    private final Region b = box("b");
    private final Region c = box("c");
    private final FormPane pane = new FormPane(a, b, c);

    @Test
    void takesNodesWithoutIds() {
        pane.form(b, "-left", "30", "-top", "50");
        b.setId(null);
        c.setPrefHeight(10);
        FormPane.setLeft(c, Attachment.opposite(List.of(a, b), 8));
        FormPane.setCenterY(c, Attachment.parallel(b, 1));
        layOut(pane, 200, 100);

        assertThat(placeOf(c)).isEqualTo("78,56 40x10");
        assertThat(FormPane.getCenterY(c)).isEqualTo(Attachment.parallel(b, 1));
        assertThat(FormPane.getCenterX(c)).isNull();
        assertThat(Attachment.parallel(List.of(a, c, a), 2)).hasToString("&a,c 2");
        assertThat(Attachment.opposite(List.of(a), 2)).isEqualTo(Attachment.opposite(a, 2));
    }

    @Test
    void aChildTurnsOffTheAlignmentInItsRule() {
        pane.setRules("a -left 50; c -left 5 -centerx a");
        FormPane.setCenterX(c, "none");
        layOut(pane, 200, 100);
        assertThat(c.getLayoutX()).isEqualTo(5);
        assertThat(pane.formInfo(c)).doesNotContainKey("-centerx");

        FormPane.setCenterX(c, (Attachment) null);
        pane.layout();
        assertThat(c.getLayoutX()).isEqualTo(50);
        assertThat(pane.formInfo(c)).containsEntry("-centerx", "a 0");
        assertThat(pane.formInfo(c, "-baseline")).isEqualTo("none");
    }

    @Test
    void badInputIsQuotedAndChangesNothing() {
        FormPane.setBaseline(c, "a");
        Map<String, String> before = pane.formInfo(c);
        Map<String, Runnable> mistakes = Map.of(
                "a b", () -> FormPane.setBaseline(c, "a b"),
                "-5", () -> FormPane.setCenterX(c, Attachment.end(-5)),
                "&a,b 0", () -> FormPane.setCenterY(c, Attachment.parallel(List.of(a, b), 0)),
                "[]", () -> FormPane.setLeft(c, Attachment.opposite(List.of(), 0)),
                "50%", () -> pane.form(c, "-left", "a,b", "-centery", "50%"));
        mistakes.forEach((input, mistake) -> assertThatThrownBy(mistake::run)
                .isInstanceOf(TkException.class)
                .hasMessageContaining('"' + input + '"'));

        assertThat(pane.formInfo(c)).isEqualTo(before);
    }

    @Test
    void aListDoesWithoutASiblingThatIsAway() {
        pane.setRules("b -left 30; c -left {a, b}");
        layOut(pane, 200, 100);
        List<Runnable> departures = List.of(
                () -> b.setManaged(false),
                () -> b.setId("x"),
                () -> pane.getChildren().remove(b));
        for (Runnable departure : departures) {
            departure.run();
            pane.layout();
            pane.form(a, "-top", "1");
            pane.layout();
            assertThat(c.getLayoutX()).isEqualTo(40);

            b.setManaged(true);
            b.setId("b");
            pane.form(b);
            pane.layout();
            assertThat(c.getLayoutX()).isEqualTo(70);
        }

        pane.getChildren().removeAll(a, b);
        pane.layout();
        assertThat(c.getLayoutX()).isEqualTo(70);
    }

    @Test
    void aNameThatNeverHadAChildIsReportedOnce() {
        pane.setRules("c -left a,typo,b");
        List<Throwable> reports = Fx.uncaughtDuring(() -> {
            layOut(pane, 200, 100);
            pane.getChildren().remove(b);
            pane.layout();
        });

        assertThat(reports)
                .map(Throwable::getMessage)
                .containsExactly("c.left is attached to \"typo\", which is not a child of the form");
        assertThat(c.getLayoutX()).isEqualTo(40);
    }

    @Test
    void anAlignedChildWaitsInPlaceForItsSibling() {
        pane.setRules("a -top 50%; c -baseline a -centery b -bottom -0");
        layOut(pane, 200, 100);
        pane.getChildren().remove(a);
        layOut(pane, 200, 160);
        assertThat(placeOf(c)).isEqualTo("0,50 40x20");

        pane.getChildren().add(a);
        pane.layout();
        assertThat(placeOf(c)).isEqualTo("0,80 40x20");
    }

    @Test
    void forgettingShortensAListAndPinsAnAlignedChild() {
        pane.setRules("b -left 30 -top 25; c -left {a,b 2} -baseline b -bottom -0");
        layOut(pane, 200, 100);
        pane.formForget(b);
        pane.layout();

        assertThat(placeOf(c)).isEqualTo("42,25 40x20");
        assertThat(pane.formInfo(c))
                .containsEntry("-left", "a 2")
                .containsEntry("-top", "%0 25")
                .doesNotContainKey("-baseline");
    }

    @Test
    void aStretchedChildThatLendsItsBaselineStillGivesWay() {
        a.setPrefHeight(80);
        pane.setRules("a -top 0 -bottom -0; b -baseline a");

        assertThat(List.of(pane.minHeight(-1), pane.prefHeight(-1))).containsExactly(20.0, 80.0);
    }
}
