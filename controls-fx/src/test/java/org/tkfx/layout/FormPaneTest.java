package org.tkfx.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tkfx.layout.Boxes.box;
import static org.tkfx.layout.Boxes.layOut;
import static org.tkfx.layout.Boxes.placeOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.TkException;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class FormPaneTest {
    private final Region a = box("a");
    private final Region b = box("b");
    private final Region c = box("c");
    private final FormPane pane = new FormPane(a, b, c);

    @Test
    void takesTypedConstraintsBetweenNodesWithoutIds() {
        a.setId(null);
        FormPane.setLeft(a, Attachment.grid(25, 1));
        FormPane.setBottom(a, Attachment.end(-5));
        FormPane.setLeft(b, Attachment.opposite(a, 4));
        FormPane.setTop(b, Attachment.parallel(a, -2));
        layOut(pane, 200, 100);

        assertThat(placeOf(b)).isEqualTo("95,73 40x20");
        assertThat(FormPane.getLeft(b)).isEqualTo(Attachment.opposite(a, 4)).isNotEqualTo(Attachment.opposite(c, 4));
        assertThat(FormPane.getRight(b)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "-0", "-7", "%50 2", "a 0", "&a -1.5"})
    void anAttachmentPrintsAsItIsRead(String text) {
        assertThat(Attachment.valueOf(text)).hasToString(text);
    }

    @Test
    void takesEveryConstraintFromFxml() {
        FormPane loaded = Fx.load(FormPane.class, """
                <FormPane gridSizeX="10" gridSizeY="4" rules="c -right -0
                                                             d -bottom -0">
                  <Region fx:id="a" prefWidth="40" prefHeight="20" FormPane.left="b 0.25i" FormPane.top="&amp;b"
                          FormPane.padX="1" FormPane.padY="3p"/>
                  <Region fx:id="b" prefHeight="20" FormPane.left="1%" FormPane.right="\\%5" FormPane.top="2% -1"
                          FormPane.padLeft="1" FormPane.padRight="2" FormPane.padTop="3" FormPane.padBottom="4"/>
                  <Region fx:id="c" prefWidth="40" prefHeight="20" FormPane.left="0" FormPane.leftSpring="3"
                          FormPane.rightSpring="1" FormPane.top="0" FormPane.bottom="-0" FormPane.topSpring="1"
                          FormPane.bottomSpring="0.5" FormPane.fill="y"/>
                  <Region fx:id="d" prefWidth="40" prefHeight="20"/>
                </FormPane>
                """, null);
        layOut(loaded, 200, 100);

        assertThat(loaded.getChildren())
                .map(Boxes::placeOf)
                .containsExactly("125,53 40x20", "21,52 77x20", "120,0 40x100", "0,80 40x20");
    }

    @Test
    void aChildsOwnConstraintWinsOverTheSameOneInItsRule() {
        pane.setRules("a -left 10 -top 10 -right -10");
        FormPane.setLeft(a, "30");
        FormPane.setRight(a, Attachment.NONE);
        layOut(pane, 200, 100);
        assertThat(placeOf(a)).isEqualTo("30,10 40x20");

        FormPane.clearConstraints(a);
        pane.layout();
        assertThat(placeOf(a)).isEqualTo("10,10 180x20");
    }

    @Test
    void followsBoundRulesAndChangedIds() {
        StringProperty text = new SimpleStringProperty("a -left 1");
        pane.rulesProperty().bind(text);
        layOut(pane, 200, 100);
        text.set("a -left 2");
        pane.layout();
        assertThat(a.getLayoutX()).isEqualTo(2);

        a.toFront();
        pane.layout();
        a.setId("old");
        b.setId("a");
        pane.layout();
        assertThat(List.of(a.getLayoutX(), b.getLayoutX())).containsExactly(0.0, 2.0);
    }

    @Test
    void badInputChangesNothing() {
        pane.setRules("a -left 10");
        Map<String, String> before = pane.formInfo(a);
        Region stranger = box("stranger");

        List<Runnable> mistakes = List.of(
                () -> pane.setRules("a -left 20 -top sideways!x y"),
                () -> pane.form(a, "-top", "5", "-fill", "z"),
                () -> pane.form(a, "-top", "5", "-in", ""),
                () -> pane.form(a, "-in", "nowhere", "-top", "5"),
                () -> pane.form(stranger, "-top"),
                () -> pane.form(pane),
                () -> pane.formGrid(5, 0),
                () -> pane.formInfo(stranger),
                () -> pane.formInfo(a, "-colour"),
                () -> FormPane.setPadX(a, Double.NaN),
                () -> FormPane.setTopSpring(a, -1));
        mistakes.forEach(mistake -> assertThatThrownBy(mistake::run).isInstanceOf(TkException.class));

        assertThat(pane.formInfo(a)).isEqualTo(before);
        assertThat(pane.getRules()).isEqualTo("a -left 10");
        assertThat(pane.formGrid()).isEqualTo(new FormPane.GridSize(100, 100));
        assertThat(pane.formSlaves()).containsExactly(a, b, c);
    }

    @Test
    void infoCanBeGivenBackToForm() {
        pane.setId("main");
        pane.setRules("b -top -3");
        pane.form(b, "-l", "&a 2", "-rs", "2", "-pady", "1i", "-fill", "x");
        Map<String, String> info = pane.formInfo(b);
        pane.form(
                c,
                info.entrySet().stream()
                        .flatMap(option -> Stream.of(option.getKey(), option.getValue()))
                        .toArray(String[]::new));

        assertThat(pane.formInfo(c)).isEqualTo(info);
        assertThat(info.entrySet()).first().isEqualTo(Map.entry("-in", "main"));
        assertThat(pane.formInfo(b, "-t")).isEqualTo("%100 -3");
        assertThat(pane.formInfo(b, "-padbottom")).isEqualTo("96");
    }

    @Test
    void forgettingLeavesDependantsWhereTheyAre() {
        pane.setRules("a -left 50% -top 7; b -left {a 5} -top &a -right -0 -ls 1 -rs 1");
        FormPane.setPadTop(a, 1);
        layOut(pane, 300, 100);
        String before = placeOf(b);
        pane.formForget(a);
        pane.layout();

        assertThat(placeOf(b)).isEqualTo(before);
        assertThat(pane.formInfo(b, "-top")).isEqualTo("%0 7");
        assertThat(a.getParent()).isNull();
        assertThat(FormPane.getPadTop(a)).isZero();
    }

    @Test
    void forgettingBeforeTheFirstLayoutUsesThePreferredSize() {
        pane.setRules("a -right -0; b -right a");
        pane.form(a, "-top", "0");
        pane.setPrefWidth(200);
        pane.formForget(a);

        assertThat(pane.formInfo(b, "-right")).isEqualTo("%0 160");
    }

    @Test
    void dependantsWaitInPlaceForARemovedSiblingToReturn() {
        pane.setRules("a -left 50%; b -left a");
        layOut(pane, 200, 100);
        pane.getChildren().remove(a);
        layOut(pane, 300, 100);
        pane.getChildren().remove(c);
        pane.layout();
        assertThat(b.getLayoutX()).isEqualTo(140);

        pane.getChildren().add(a);
        pane.layout();
        assertThat(b.getLayoutX()).isEqualTo(190);
    }

    @Test
    void movingToAnotherFormDiscardsTheAttachments() {
        FormPane other = new FormPane();
        other.setId("other");
        new HBox(pane, new StackPane(other));
        pane.form(a, "-left", "10", "-top", "10");
        pane.form(b, "-left", "a");
        pane.form(a, "-in", "other", "-top", "3");

        assertThat(other.formSlaves()).containsExactly(a);
        assertThat(other.formInfo(a)).containsEntry("-left", "none").containsEntry("-top", "%0 3");
        assertThat(pane.formInfo(b, "-left")).isEqualTo("%0 50");
    }

    @Test
    void aCycleMayComeAndGoBeforeLayout() {
        List<String> heard = new ArrayList<>();
        pane.cycleProperty().addListener((property, before, now) -> heard.add(now));
        pane.form(a, "-left", "b");
        pane.form(b, "-top", "a");
        assertThat(pane.formCheck()).isFalse();

        pane.form(b, "-left", "a");
        assertThat(pane.formCheck()).isTrue();

        pane.form(a, "-left", "0");
        assertThat(Fx.uncaughtDuring(() -> layOut(pane, 200, 100))).isEmpty();
        assertThat(heard).containsExactly("a.left -> b.right -> b.left -> a.right -> a.left", "");
    }

    @Test
    void eachFaultIsReportedOnceAndItsChildrenStayVisible() {
        pane.setRules("a -top b; b -top a -right nobody; c -right -0; typo -left 0");
        List<Throwable> reports = Fx.uncaughtDuring(() -> {
            layOut(pane, 200, 100);
            pane.form(c, "-top", "5");
            layOut(pane, 300, 100);
        });

        assertThat(reports)
                .allMatch(TkException.class::isInstance)
                .map(Throwable::getMessage)
                .containsExactly(
                        "circular attachments: a.top -> b.bottom -> b.top -> a.bottom -> a.top",
                        "b.right is attached to \"nobody\", which is not a child of the form",
                        "the rules name \"typo\", which is not a child of the form");
        assertThat(pane.getChildren())
                .allMatch(child -> pane.formGeometry(child).isPresent());
        assertThat(placeOf(c)).isEqualTo("260,5 40x20");
    }

    @Test
    void laysOutAChainOfAHundredThousand() {
        List<Region> chain = Stream.generate(() -> box(null)).limit(100_000).toList();
        for (int i = 1; i < chain.size(); i++) {
            FormPane.setTop(chain.get(i - 1), Attachment.opposite(chain.get(i), 0));
        }
        pane.getChildren().setAll(chain);
        layOut(pane, 40, pane.prefHeight(-1));

        assertThat(chain.get(0).getLayoutY()).isEqualTo(20 * 99_999);
    }
}
