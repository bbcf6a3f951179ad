package org.tkfx.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.geometry.Bounds;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.ItemView;
import org.tkfx.control.TList;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.control.TkView;
import org.tkfx.control.YScrollable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.list.Lists;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class ScrolledTest {
    private final TkListbox<Integer> list = Lists.numbers(5);
    private final Scrolled pane = new Scrolled(list, "osoe");

    private String bars() {
        return (pane.horizontalBar().isVisible() ? "s" : "")
                + (pane.verticalBar().isVisible() ? "e" : "");
    }

    @Test
    void anOptionalBarComesAndGoesWithoutResizingThePane() {
        Fx.show(pane);
        Bounds size = pane.getLayoutBounds();
        assertThat(bars()).isEmpty();

        list.getItems().addAll(Collections.nCopies(20, 7));
        Fx.await("the bar shows", () -> bars().equals("e"));
        assertThat(list.getWidth() + pane.verticalBar().getWidth()).isEqualTo(size.getWidth());

        list.delete(3, "end");
        Fx.await("the bar goes", () -> bars().isEmpty());
        assertThat(pane.getLayoutBounds()).isEqualTo(size);
    }

    @Test
    void barsThatAreNeededOnlyForEachOtherGo() {
        list.configure("-width", "0", "-height", "0");
        list.getItems().add(1_000_000_000);
        Fx.show(pane);
        double height = pane.getHeight();

        pane.setMinHeight(0);
        pane.setPrefHeight(height - 4);
        Fx.layout();
        assertThat(bars()).isEqualTo("se");

        pane.setPrefHeight(height);
        Fx.layout();
        assertThat(bars()).isEmpty();
    }

    /** A bar makes wrapped text longer, and makes a TList reflow. */
    @ParameterizedTest
    @ValueSource(strings = {"text", "horizontal", "vertical"})
    void atAnySizeTheBarsAreSettledInOneFrame(String kind) {
        ItemView tiles = new TList();
        TkText text = new TkText();
        text.configure("-wrap", "word");
        text.setText("some words to wrap ".repeat(12));
        tiles.configure("-orient", kind.equals("text") ? "vertical" : kind);
        ((TList) tiles).getTexts().setAll(Collections.nCopies(30, "entry"));
        TkView widget = kind.equals("text") ? text : tiles;
        pane.getChildren().set(0, widget);
        Fx.show(pane);

        for (int size = 140; size < 240; size++) {
            pane.setPrefSize(size, size);
            Fx.layout();
            String first = bars();
            assertThat(first.contains("s") || widget.xview().showsAll())
                    .as("size %d", size)
                    .isTrue();
            assertThat(first.contains("e") || ((YScrollable) widget).yview().showsAll())
                    .as("size %d", size)
                    .isTrue();

            pane.requestLayout();
            Fx.layout();
            assertThat(bars()).as("size %d", size).isEqualTo(first);
        }
    }

    @Test
    void theBarsFollowTheWidgetOnlyWhileThePaneIsShown() {
        list.getItems().addAll(Collections.nCopies(15, 7));
        assertThat(pane.verticalBar().get()).isEqualTo(ViewFractions.ALL);
        VBox window = Fx.show(pane);
        assertThat(pane.verticalBar().get()).isEqualTo(new ViewFractions(0, 0.5));

        window.getChildren().clear();
        list.yviewMoveto(1);
        assertThat(pane.verticalBar().get()).isEqualTo(ViewFractions.ALL);
        window.getChildren().add(pane);
        Fx.layout();
        assertThat(pane.verticalBar().get()).isEqualTo(new ViewFractions(0.5, 1));
    }

    @Test
    void anIdlePaneAsksForNoFrame() {
        list.getItems().addAll(Collections.nCopies(20, 7));
        AtomicInteger frames = new AtomicInteger();
        Fx.show(pane).getScene().addPostLayoutPulseListener(frames::incrementAndGet);

        Fx.await("no frame comes", () -> {
            frames.set(0);
            Fx.pause(200);
            return frames.get() == 0;
        });
        assertThat(bars()).isEqualTo("e");
    }

    @Test
    void theSidesAreReadFromFxmlAndTheBarsDriveTheChild() {
        Scrolled loaded = Fx.load(Scrolled.class, """
                <Scrolled scrollbars="nw"><TkListbox prefRowCount="2" texts="a, b, c, d"/></Scrolled>""", null);
        Fx.show(loaded);
        TkListbox<?> child = (TkListbox<?>) loaded.lookup(".tk-listbox");
        assertThat(child.getLayoutX())
                .isPositive()
                .isEqualTo(loaded.verticalBar().getWidth());
        assertThat(child.getLayoutY())
                .isPositive()
                .isEqualTo(loaded.horizontalBar().getHeight());

        User.click(loaded.verticalBar().lookup(".arrow2"));
        assertThat(child.nearest(0)).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "ns", "o", "seo"})
    void badSidesAreRefused(String sides) {
        assertThatThrownBy(() -> pane.setScrollbars(sides))
                .isInstanceOf(TkException.class)
                .hasMessageContaining(sides);
        assertThat(pane.getScrollbars()).isEqualTo("osoe");
    }
}
