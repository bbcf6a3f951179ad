package org.tkfx.platform;

import static javafx.scene.input.ScrollEvent.VerticalTextScrollUnits.LINES;
import static javafx.scene.input.ScrollEvent.VerticalTextScrollUnits.PAGES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.geometry.NodeOrientation;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.ItemView;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class WheelTest {
    @ParameterizedTest
    @EnumSource(Filled.class)
    void aNotchMovesTheLinesThatTheSystemAsksFor(Filled kind) {
        ItemView view = kind.show();

        Events.wheel(view, -3, LINES);
        assertThat(Filled.rowsScrolled(view)).isEqualTo(3);
        Events.wheel(view, -5, LINES);
        assertThat(Filled.rowsScrolled(view)).isEqualTo(8);
        Events.wheel(view, 1, LINES);
        assertThat(Filled.rowsScrolled(view)).isEqualTo(7);
    }

    @ParameterizedTest
    @EnumSource(Filled.class)
    void theFractionsOfAFineWheelAddUp(Filled kind) {
        ItemView view = kind.show();

        IntStream.range(0, 10).forEach(step -> Events.wheel(view, -0.3, LINES));

        assertThat(Filled.rowsScrolled(view)).isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource(Filled.class)
    void aWheelThatIsSetToPagesPassesOverNoRow(Filled kind) {
        ItemView view = kind.show();
        long shown = Math.round(view.yview().last() * Filled.ROWS);

        Events.wheel(view, -1, PAGES);

        assertThat(Filled.rowsScrolled(view)).isBetween(shown - 2, shown);
    }

    @Test
    void aListOfTwoRowsMovesByTwo() {
        ItemView list = Filled.LISTBOX.create();
        list.setPrefRowCount(2);
        Fx.show(list);

        Events.wheel(list, -3, LINES);

        assertThat(Filled.rowsScrolled(list)).isEqualTo(2);
    }

    @Test
    void aTextMovesAsFarAsATextArea() {
        TextArea area = new TextArea("line\n".repeat(100));
        TkText text = new TkText(area.getText());
        text.setPrefRowCount(10);
        Fx.show(area, text);
        double before = text.bbox("8.0").orElseThrow().getMinY();

        Events.wheel(area, -3, LINES);
        Events.wheel(text, -3, LINES);
        Fx.layout();

        assertThat(before - text.bbox("8.0").orElseThrow().getMinY())
                .isPositive()
                .isCloseTo(area.getScrollTop(), within(1.0));
    }

    @Test
    void aSlantingSwipeOverWhatScrollsOnlySidewaysGoesToThePaneAroundIt() {
        TkEntry entry = new TkEntry();
        entry.setText("long ".repeat(50));
        entry.xviewMoveto(0.3);
        TkText text = new TkText("long ".repeat(100));
        text.configure("-wrap", "none");
        VBox root = Fx.show(entry, text);
        List<Double> passed = new ArrayList<>();
        root.setOnScroll(event -> passed.add(event.getDeltaY()));

        Events.scroll(entry, -2, -30);
        Events.scroll(text, -2, -30);
        Events.scroll(text, -30, -2);

        assertThat(passed).containsExactly(-30.0, -30.0);
        assertThat(text.xview().first()).isPositive();
    }

    @Test
    void theContentOfAMirroredControlFollowsTheHand() {
        TkListbox<String> list = new TkListbox<>(FXCollections.observableArrayList("long ".repeat(100)));
        list.setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT);
        Fx.show(list);

        // The rest of the row lies to the left, and comes in as the content moves right.
        Events.scroll(list, 80, 0);

        assertThat(list.xview().first()).isPositive();
    }
}
