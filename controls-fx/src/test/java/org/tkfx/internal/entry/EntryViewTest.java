package org.tkfx.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkEntry;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class EntryViewTest {
    private final TkEntry entry = new TkEntry("0123456789".repeat(10));

    private String drawnText() {
        Fx.layout();
        return ((Text) entry.lookup(".text")).getText();
    }

    @Test
    void scrollsWithNoSkinOrScene() {
        List<Double> heard = new ArrayList<>();
        entry.xviewProperty().addListener((property, before, now) -> heard.add(now.first()));
        entry.xviewMoveto(0.3);
        entry.xviewScroll(1, "pag");
        entry.xviewScroll(-3, ScrollUnit.UNITS);
        entry.xview("end");
        assertThat(heard).containsExactly(0.3, 0.48, 0.45, 0.8);
        assertThat(entry.xview().last()).isEqualTo(1);
    }

    @Test
    void manyScrollsMakeOneEventAFrame() {
        Fx.show(entry);
        List<Double> heard = new ArrayList<>();
        entry.setOnXScroll(event -> heard.add(event.getView().first()));
        IntStream.rangeClosed(1, 10).forEach(entry::xview);
        Fx.layout();
        assertThat(heard).containsExactly(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain text", "e\u0301 中 😀 x", "abc שלום def"})
    void boxesAndCoordinatesAgree(String text) {
        entry.setText(text);
        entry.setJustify(Justify.CENTER);
        Fx.show(entry);
        for (int index = 0; index < text.length(); index = Graphemes.next(text, index)) {
            assertThat(entry.index("@" + (int) entry.bbox(index).getCenterX()))
                    .as("in %s", entry.bbox(index))
                    .isEqualTo(index);
        }
    }

    @Test
    void aBoxMayLieOutOfView() {
        Fx.show(entry);
        Bounds first = entry.bbox(0);
        entry.xview(50);
        assertThat(entry.bbox(50)).isEqualTo(first);
        assertThat(entry.bbox(40).getMinX()).isCloseTo(first.getMinX() - 10 * first.getWidth(), within(0.01));
        assertThat(entry.bbox("end").getMinX()).isCloseTo(first.getMinX() + 49 * first.getWidth(), within(0.01));
    }

    @Test
    void onlyTheVisiblePartOfALongValueIsDrawn() {
        entry.setText("x".repeat(100_000));
        Fx.show(entry);
        entry.requestFocus();
        User.push(KeyCode.END);
        User.type("yz");
        assertThat(drawnText()).endsWith("xyz").hasSizeLessThan(40);
        assertThat(entry.bbox("end").getMaxX()).isLessThan(entry.getWidth());
    }

    @Test
    void noWidthFitsTheText() {
        entry.setText("short");
        entry.setPrefColumnCount(0);
        Fx.show(entry);
        double before = entry.getWidth();
        entry.insert("end", " and then some");
        Fx.layout();
        assertThat(entry.getWidth()).isGreaterThan(2 * before);
        assertThat(entry.xview()).isEqualTo(ViewFractions.ALL);
    }

    @Test
    void anIndexNeverSplitsASurrogatePair() {
        entry.setText("a😀b");
        assertThat(entry.index("2")).isEqualTo(1);
        entry.delete(2);
        assertThat(entry.getText()).isEqualTo("ab");
    }

    @Test
    void aLineBreakFromTheProgramStaysInTheValueAndOnOneLine() {
        entry.setText("a\nb");
        Fx.show(entry);
        assertThat(drawnText()).isEqualTo("a↵b");
        assertThat(entry.get()).isEqualTo("a\nb");
    }

    @Test
    void rightToLeftPutsTheTextAtTheRight() {
        entry.setText("שלום");
        entry.setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT);
        Fx.show(entry);
        Node text = entry.lookup(".text");
        Bounds drawn = text.localToScene(text.getLayoutBounds());
        assertThat(entry.localToScene(entry.getLayoutBounds()).getMaxX() - drawn.getMaxX())
                .isLessThan(12);
        assertThat(entry.localToScene(entry.bbox(0)).getMaxX()).isCloseTo(drawn.getMaxX(), within(1.0));
    }

    @Test
    void theCaretIsDrawnWhereItHasMovedTo() {
        Fx.show(entry);
        entry.requestFocus();
        for (int index : List.of(3, 9, 0)) {
            entry.icursor(index);
            Fx.layout();
            assertThat(entry.lookup(".caret").localToScene(0, 0).getX())
                    .isCloseTo(entry.localToScene(entry.bbox(index)).getMinX(), within(0.5));
        }
    }

    @Test
    void theCaretBlinksOnlyWithTheFocus() {
        entry.configure("-insertontime", 20, "-insertofftime", 200);
        VBox root = Fx.show(entry);
        entry.requestFocus();
        Fx.layout();
        Node caret = entry.lookup(".caret");
        assertThat(caret.isVisible()).isTrue();
        Fx.await("the caret is off", () -> !caret.isVisible());
        root.requestFocus();
        caret.visibleProperty().addListener(changed -> {
            throw new AssertionError("the caret still blinks");
        });
        Fx.pause(500);
    }

    @Test
    void aMoveLightsTheCaretAndItsBlinkStartsAfresh() {
        entry.setText("abc");
        entry.configure("-insertontime", 20, "-insertofftime", 3_600_000);
        Fx.show(entry);
        entry.requestFocus();
        Fx.layout();
        Node caret = entry.lookup(".caret");

        for (int index = 1; index <= 2; index++) {
            Fx.await("the caret is off", () -> !caret.isVisible());
            entry.icursor(index);
            Fx.layout();
            assertThat(caret.isVisible()).isTrue();
        }
        Fx.await("the caret is off again", () -> !caret.isVisible());

        entry.configure("-insertofftime", 20);
        Fx.layout();
        Fx.await("the caret is off by its new times", () -> !caret.isVisible());
        Fx.await("the caret is on by its new times", caret::isVisible);
    }

    @Test
    void isAsTallAsATextFieldAndSharesItsBaseline() {
        TextField peer = new TextField();
        Fx.show(entry, peer);
        assertThat(entry.getHeight()).isCloseTo(peer.getHeight(), within(1.0));
        assertThat(entry.getBaselineOffset()).isCloseTo(peer.getBaselineOffset(), within(1.0));
    }

    @Test
    void seeBeforeTheFirstFrameHoldsAtTheRealWidth() {
        TkEntry narrow = new TkEntry("0123456789".repeat(10));
        narrow.setMaxWidth(60);
        narrow.see(50);

        Fx.show(narrow);

        assertThat(narrow.bbox(49).getMaxX()).isBetween(30.0, 60.0);
    }
}
