package org.tkfx.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.ItemView;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** On a Mac, Control with the first button asks for the context menu, and Command adds to a selection. */
@FxTest
class MacClicksTest {
    @BeforeEach
    void onAMac() {
        Fx.pretend(Keys.MAC);
    }

    @ParameterizedTest
    @EnumSource(Filled.class)
    void aControlClickKeepsTheSelectionThatItIsOnAndOtherwiseSelectsItsItem(Filled kind) {
        ItemView view = kind.show();
        click(view, Filled.middleOf(view, 1));
        click(view, Filled.middleOf(view, 2), KeyCode.META);
        assertThat(Filled.selectedRows(view)).containsExactly(1, 2);

        click(view, Filled.middleOf(view, 2), KeyCode.CONTROL);
        assertThat(Filled.selectedRows(view)).containsExactly(1, 2);
        click(view, Filled.middleOf(view, 4), KeyCode.CONTROL);
        assertThat(Filled.selectedRows(view)).containsExactly(4);
    }

    @Test
    void aControlClickLeavesAnEditorsCaretAndSelection() {
        TkEntry entry = new TkEntry();
        entry.setText("one two three");
        TkText text = new TkText("one two three");
        Fx.show(entry, text);
        entry.requestFocus();
        Keys.press(entry, "Home Option-Shift-Right");
        Keys.press(text, "Command-Up Option-Shift-Right");

        click(entry, new Point2D(70, 10), KeyCode.CONTROL);
        assertThat(List.of(entry.getSelectedText(), entry.getCaretPosition())).containsExactly("one", 3);
        click(text, new Point2D(70, 10), KeyCode.CONTROL);
        assertThat(List.of(text.getSelectedText(), text.index("insert").toString()))
                .containsExactly("one", "1.3");
    }

    @Test
    void aControlClickOnALinkIsOneOfTheThirdButton() {
        TkText text = new TkText();
        text.insert("end", "a link", "link");
        List<String> heard = new ArrayList<>();
        text.tagBind("link", "<Button-1>", event -> heard.add("follow"));
        text.tagBind("link", "<Button-3>", event -> heard.add("menu"));
        Fx.show(text);
        Bounds box = text.bbox("1.2").orElseThrow();

        click(text, new Point2D(box.getCenterX(), box.getCenterY()), KeyCode.CONTROL);

        assertThat(heard).containsExactly("menu");
    }

    @Test
    void aControlClickOnAHeadingDoesNotSort() {
        TixGrid grid = (TixGrid) Filled.TABLE.show();
        grid.setSortable(true);
        Bounds heading = grid.bbox(1, 0);
        Point2D middle = new Point2D(heading.getCenterX(), heading.getCenterY());

        click(grid, middle, KeyCode.CONTROL);
        assertThat(grid.getSortOrder()).isEmpty();
        click(grid, middle);
        assertThat(grid.getSortOrder()).hasSize(1);
    }

    private static void click(Node node, Point2D at, KeyCode... held) {
        Events.mouse(node, MouseEvent.MOUSE_PRESSED, at.getX(), at.getY(), held);
        Events.mouse(node, MouseEvent.MOUSE_RELEASED, at.getX(), at.getY(), held);
        Fx.layout();
    }
}
