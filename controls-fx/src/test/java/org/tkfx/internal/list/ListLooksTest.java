package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tkfx.internal.list.Lists.drawnLines;
import static org.tkfx.internal.list.Lists.drawnTexts;
import static org.tkfx.internal.list.Lists.hover;
import static org.tkfx.internal.list.Lists.middleOf;
import static org.tkfx.internal.list.Lists.numbers;
import static org.tkfx.internal.list.Lists.shown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import javafx.util.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.EditableList;
import org.tkfx.control.HListbox;
import org.tkfx.control.ListBase;
import org.tkfx.control.TList;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class ListLooksTest {
    private static final String LONG = "a text that is much too long for the list to show it all";
    private static final String CUT = "prefWidth='120' ellipsis='true' texts='short, " + LONG + "'";

    private static Optional<String> tooltip() {
        return Window.getWindows().stream()
                .filter(Tooltip.class::isInstance)
                .map(window -> ((Tooltip) window).getText())
                .findFirst();
    }

    private static Color colourOf(ListBase<?> list, int index) {
        return Picture.of(list)
                .at(list instanceof TList ? 2.5 : 3, middleOf(list, index).getY());
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void anEmptyListShowsItsPlaceholder(String kind) {
        EditableList<?> list = shown(kind, "placeholderText='Nothing'");
        assertThat(drawnTexts(list)).containsExactly("Nothing");

        Button add = new Button("Add");
        add.setOnAction(event -> list.setItemLines("item"));
        list.setPlaceholder(add);
        assertThat(drawnTexts(list)).containsExactly("Add");
        assertThat(list.sceneToLocal(add.localToScene(add.getLayoutBounds())).getCenterX())
                .isCloseTo(list.getWidth() / 2, within(1.0));

        User.click(add);
        assertThat(drawnTexts(list)).containsExactly("item");
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void longTextEndsInAnEllipsisOnRequest(String kind) {
        EditableList<?> list = shown(kind, CUT);
        assertThat(drawnTexts(list).get(1)).startsWith("a text").endsWith("…");
        assertThat(list.xview().showsAll()).isTrue();

        list.setEllipsis(false);
        assertThat(drawnTexts(list)).containsExactly("short", LONG);
        assertThat(list.xview().showsAll()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void cutTextIsItsOwnTooltip(String kind) {
        EditableList<?> list = shown(kind, CUT);
        hover(list, 1);
        Fx.await("the tip shows", () -> tooltip().equals(Optional.of(LONG)));

        hover(list, 0);
        Fx.pause(900);
        assertThat(tooltip()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void theProgramsTooltipComesByKeyAndToAScreenReader(String kind) {
        EditableList<?> list = shown(kind, CUT);
        list.setTooltipFactory(item -> item.toString().equals("short") ? "own" : null);
        List<Optional<String>> tips = new ArrayList<>();
        for (int index : List.of(0, 1)) {
            list.getSelectionModel().select(index);
            User.push(KeyCode.CONTROL, KeyCode.F1);
            tips.add(tooltip());
        }
        User.push(KeyCode.UP);

        assertThat(tips).containsExactly(Optional.of("own"), Optional.of(LONG));
        assertThat(tooltip()).isEmpty();
        Node first = (Node) list.queryAccessibleAttribute(AccessibleAttribute.ITEM_AT_INDEX, 0);
        assertThat(first.queryAccessibleAttribute(AccessibleAttribute.HELP)).isEqualTo("own");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scroll", "remove", "leave"})
    void aTooltipGoesWithItsItem(String change) {
        TkListbox<Integer> list = numbers(100);
        list.setTooltipFactory(item -> "tip " + item);
        VBox root = Fx.show(list);
        hover(list, 3);
        Fx.await("the tip shows", () -> tooltip().equals(Optional.of("tip 3")));
        switch (change) {
            case "scroll" -> list.yview(20);
            case "remove" -> list.getItems().remove(0);
            default -> root.getChildren().clear();
        }
        assertThat(tooltip()).isEmpty();
    }

    @Test
    void theDefaultTooltipGivesWay() {
        EditableList<?> list = shown("TkListbox", CUT + " showTooltips='false'");
        hover(list, 1);
        Fx.pause(900);
        assertThat(tooltip()).isEmpty();

        hover(list, 0);
        list.setShowTooltips(true);
        Tooltip own = new Tooltip("the list's");
        own.setShowDelay(Duration.hours(1));
        list.setTooltip(own);
        hover(list, 1);
        Fx.pause(900);
        assertThat(tooltip()).isEmpty();
        // That stops JavaFX's timer, which would bring frames to later tests.
        User.moveTo(list, -10, -10);
        Fx.awaitRest();
    }

    @Test
    void aCellsShortenedLabelIsItsTooltip() {
        TkListbox<Integer> list =
                Cells.filled(numbers(2), (cell, item) -> cell.setGraphic(new VBox(new Label("fits"), new Label(LONG))));
        Fx.show(list);
        list.keyBindings().invoke("showTooltip");
        assertThat(tooltip()).hasValue(LONG);
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void cssGivesStripesAndAHover(String kind) {
        EditableList<?> list =
                shown(kind, "texts='a, b, c, d' style='-tk-stripe-background: red; -tk-hover-background: lime'");
        User.moveTo(list, -10, -10);
        assertThat(IntStream.range(0, 4).mapToObj(index -> colourOf(list, index)))
                .containsExactly(Color.WHITE, Color.RED, Color.WHITE, Color.RED);

        assertThat(Picture.of(list).at(list.getWidth() - 3, middleOf(list, 1).getY()))
                .isEqualTo(Color.RED);

        hover(list, 2);
        assertThat(colourOf(list, 2)).isEqualTo(Color.LIME);
        User.moveTo(list, 20, list.getHeight() - 5);
        assertThat(Picture.of(list).count(Color.LIME)).isZero();
    }

    @Test
    void theHoverStaysUnderThePointerWhenTheViewMoves() {
        TkListbox<Integer> list = numbers(100);
        list.setHoverBackground(Color.LIME);
        Fx.show(list);
        hover(list, 2);
        list.yview(1);
        assertThat(List.of(colourOf(list, 2), colourOf(list, 3))).containsExactly(Color.WHITE, Color.LIME);
    }

    @Test
    void stripesPassOverHiddenEntries() {
        HListbox list = (HListbox) shown("HListbox", "texts='a, b, c, d' stripeBackground='red'");
        list.hide(1);
        assertThat(List.of(colourOf(list, 2), colourOf(list, 3))).containsExactly(Color.RED, Color.WHITE);
    }

    @ParameterizedTest
    @MethodSource("org.tkfx.internal.list.Lists#kinds")
    void aTouchpadScrollsByPixelsOnRequest(String kind) {
        EditableList<?> list = shown(kind, kind.equals("TList") ? "orient='horizontal'" : "");
        list.setItemLines("an item\n".repeat(200));
        double start = drawnLines(list).get(0).getLayoutY();
        Events.scroll(list, 0, -5);
        assertThat(drawnLines(list).get(0).getLayoutY()).isEqualTo(start);

        list.setSmoothScrolling(true);
        Events.scroll(list, 0, -3);
        // The pixels that were too few for a row are not lost.
        assertThat(drawnLines(list).get(0).getLayoutY()).isEqualTo(start - 8);
        Events.scroll(list, 0, 2);
        assertThat(drawnLines(list).get(0).getLayoutY()).isEqualTo(start - 6);
        Events.scroll(list, 0, -100_000);
        assertThat(list.yview().last()).isOne();
    }
}
