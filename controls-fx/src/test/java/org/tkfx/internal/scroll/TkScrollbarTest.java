package org.tkfx.internal.scroll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import javafx.util.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkScrollbar;
import org.tkfx.core.TkException;
import org.tkfx.core.value.ScrollCommand;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ScrollbarElement;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.list.Lists;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class TkScrollbarTest {
    private final TkScrollbar bar = new TkScrollbar();
    private final List<ScrollCommand> commands = new ArrayList<>();

    @BeforeEach
    void show() {
        bar.setPrefHeight(300);
        bar.set(0.4, 0.6);
        bar.setRepeatDelay(Duration.ZERO);
        bar.setOnCommand(event -> commands.add(event.getCommand()));
        Fx.show(bar);
    }

    private void pointAt(String element) {
        User.moveTo(bar.lookup("." + element));
    }

    private double lastMove() {
        return ((ScrollCommand.MoveTo) commands.get(commands.size() - 1)).fraction();
    }

    @ParameterizedTest
    @CsvSource({
        "arrow1, PRIMARY, -1, UNITS", "trough1, PRIMARY, -1, PAGES", "trough2, PRIMARY, 1, PAGES",
        "arrow2, PRIMARY, 1, UNITS", "arrow1, MIDDLE, -1, UNITS", "arrow2, MIDDLE, 1, UNITS"
    })
    void aPressStepsAndRepeatsUntilItIsReleased(String element, MouseButton button, int count, ScrollUnit unit) {
        pointAt(element);
        User.click(button, 1);
        assertThat(commands).hasSize(1);

        bar.configure("-repeatdelay", "20", "-repeatinterval", "5");
        User.press(button);
        Fx.await("the step repeats", () -> commands.size() > 4);
        User.release(button);
        int steps = commands.size();
        Fx.pause(60);
        assertThat(commands).hasSize(steps).containsOnly(new ScrollCommand.Scroll(count, unit));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theViewFollowsTheSliderAtOnceOrWithJumpOnRelease(boolean jump) {
        bar.setJump(jump);
        Node slider = bar.lookup(".slider");
        double before = slider.getLayoutY();
        User.moveTo(bar, 6, 150.5);
        User.press(MouseButton.PRIMARY);
        User.moveTo(bar, 60, 190.5);
        assertThat(commands.isEmpty()).isEqualTo(jump);
        assertThat(slider.getLayoutY() - before).isEqualTo(jump ? 40 : 0);

        User.release(MouseButton.PRIMARY);
        assertThat(lastMove()).isCloseTo(0.4 + bar.delta(0, 40), within(1e-9));
    }

    @Test
    void theMiddleButtonMovesTheViewToThePointerAndDragsIt() {
        bar.setOnCommand(event -> {
            commands.add(event.getCommand());
            bar.set(lastMove(), lastMove() + 0.2);
        });
        User.moveTo(bar, 6, 50.5);
        User.press(MouseButton.MIDDLE);
        assertThat(lastMove()).isEqualTo(bar.fraction(6, 50));

        User.moveTo(bar, 6, 80.5);
        assertThat(lastMove()).isCloseTo(bar.fraction(6, 80), within(1e-9));
    }

    @Test
    void aControlClickGoesToAnEndButNotOnTheSlider() {
        User.holding(
                KeyCode.CONTROL,
                () -> Stream.of("arrow1", "trough2", "slider", "trough1", "arrow2")
                        .forEach(element -> User.click(bar.lookup("." + element))));

        assertThat(commands)
                .isEqualTo(Stream.of(0, 1, 0, 1)
                        .map(end -> new ScrollCommand.MoveTo(end))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"VERTICAL, UP, DOWN, LEFT", "HORIZONTAL, LEFT, RIGHT, UP"})
    void theKeysWorkAlongTheBarOnly(Orientation orient, KeyCode back, KeyCode on, KeyCode across) {
        bar.setOrient(orient);
        bar.requestFocus();
        for (KeyCode key : List.of(back, on, across)) {
            User.push(key);
            User.push(KeyCode.CONTROL, key);
        }
        Stream.of(KeyCode.PAGE_UP, KeyCode.PAGE_DOWN, KeyCode.HOME, KeyCode.END).forEach(User::push);

        assertThat(commands)
                .containsExactly(
                        new ScrollCommand.Scroll(-1, ScrollUnit.UNITS), new ScrollCommand.Scroll(-1, ScrollUnit.PAGES),
                        new ScrollCommand.Scroll(1, ScrollUnit.UNITS), new ScrollCommand.Scroll(1, ScrollUnit.PAGES),
                        new ScrollCommand.Scroll(-1, ScrollUnit.PAGES), new ScrollCommand.Scroll(1, ScrollUnit.PAGES),
                        new ScrollCommand.MoveTo(0), new ScrollCommand.MoveTo(1));
    }

    @Test
    void theOldFormGetsUnitsUntilFractionsAreSetAgain() {
        bar.set(100, 10, 20, 29);
        Stream.of(KeyCode.DOWN, KeyCode.PAGE_UP, KeyCode.HOME).forEach(key -> Events.key(bar, key));
        bar.set(0.1, 0.2);
        Events.key(bar, KeyCode.HOME);

        assertThat(commands)
                .containsExactly(
                        new ScrollCommand.ShowUnit(21),
                        new ScrollCommand.ShowUnit(11),
                        new ScrollCommand.ShowUnit(0),
                        new ScrollCommand.MoveTo(0));
    }

    @Test
    void theElementUnderThePointerIsActive() {
        bar.setActiveBackground(Color.RED);
        pointAt("slider");
        assertThat(bar.activate()).contains(ScrollbarElement.SLIDER);
        assertThat(Picture.of(bar).at(6, 150)).isEqualTo(Color.RED);

        pointAt("trough1");
        assertThat(bar.activate()).isEmpty();
        assertThat(Picture.of(bar).count(Color.RED)).isZero();
    }

    @Test
    void theSliderOfAMillionRowsCanBeGrabbedAndReachesBothEnds() {
        TkListbox<Integer> list = Lists.numbers(1_000_000);
        bar.link(list);
        Fx.show(new HBox(list, bar));
        assertThat(bar.lookup(".slider").getLayoutBounds().getHeight()).isGreaterThan(16);

        pointAt("slider");
        User.press(MouseButton.PRIMARY);
        User.moveTo(bar, 6, 299);
        assertThat(Lists.drawnTexts(list)).contains("999999").hasSizeLessThan(20);
        User.moveTo(bar, 6, 1);
        assertThat(Lists.drawnTexts(list)).startsWith("0");
    }

    @Test
    void pagingStopsWhenTheSliderHasComeToThePointer() {
        TkListbox<Integer> list = Lists.numbers(100);
        bar.link(list);
        bar.configure("-repeatdelay", "5", "-repeatinterval", "5");
        Fx.show(new HBox(list, bar));
        User.moveTo(bar, 6, 150.5);
        User.press(MouseButton.PRIMARY);
        Fx.await("the slider arrives", () -> bar.identify(6, 150).orElseThrow() == ScrollbarElement.SLIDER);
        Fx.pause(60);

        assertThat(bar.identify(6, 150)).contains(ScrollbarElement.SLIDER);
    }

    @Test
    void targetsNamedInFxmlScrollInStepWhicheverIsMoved() {
        HBox box = Fx.load(HBox.class, """
                <HBox>
                  <TkScrollbar target="a b"/>
                  <TkListbox fx:id="a"/><VBox><TkListbox fx:id="b"/></VBox>
                </HBox>""", null);
        List<TkListbox<?>> lists = List.of((TkListbox<?>) box.lookup("#a"), (TkListbox<?>) box.lookup("#b"));
        lists.forEach(list -> list.getTexts().setAll(Collections.nCopies(100, "row")));
        TkScrollbar linked = (TkScrollbar) box.getChildren().get(0);
        Fx.show(box);

        Events.key(linked, KeyCode.DOWN);
        assertThat(lists).allMatch(list -> list.nearest(0) == 1);

        lists.get(1).yview(37);
        Fx.layout();
        assertThat(lists).allMatch(list -> list.nearest(0) == 37);
        assertThat(linked.get()).isEqualTo(new ViewFractions(0.37, 0.47));
    }

    @Test
    void aBadTargetIsRefusedOrReportedOnce() {
        assertThatThrownBy(() -> bar.link(new Button())).isInstanceOf(TkException.class);

        List<Throwable> reported = Fx.uncaughtDuring(() -> {
            bar.setTarget("nobody");
            Fx.layout();
            Events.key(bar, KeyCode.DOWN);
        });
        assertThat(reported).singleElement().asString().contains("nobody");
    }

    @Test
    void aLinkDoesNotKeepItsWidget() {
        WeakReference<Node> list = new WeakReference<>(linkedList());
        Fx.awaitCollected(list);

        Events.key(bar, KeyCode.DOWN);
        assertThat(bar.get()).isEqualTo(ViewFractions.ALL);
    }

    private Node linkedList() {
        Node list = Lists.numbers(100);
        bar.link(list);
        return list;
    }
}
