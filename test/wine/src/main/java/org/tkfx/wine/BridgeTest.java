package org.tkfx.wine;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.ItemView;
import org.tkfx.control.ListBase;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEditor;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** JavaFX's own code for Windows' screen readers gets what it needs from the controls. */
@FxTest
class BridgeTest {
    private static final int NAME = 30_005;
    private static final int NEXT_SIBLING = 1;
    private static final int NO_SCROLL = 2;
    private static final int PAGE_ON = 3;
    private static final int LINE = 3;
    private static final int FAR = 60;

    @ParameterizedTest
    @ValueSource(strings = {"TkListbox", "HListbox", "TList"})
    void itWalksSelectsAndShowsAListsItems(String kind) {
        ListBase<?> list = Rows.list(kind);
        Hands.focus(list);
        IntFunction<Bridge> item = index ->
                Bridge.of(requireNonNull(list.queryAccessibleAttribute(AccessibleAttribute.ITEM_AT_INDEX, index)));

        assertThat(item.apply(FAR - 1).call("Navigate", NEXT_SIBLING))
                .isEqualTo(item.apply(FAR).field("peer"));
        selectAndShow(list, item);

        assertThat(list.curselection()).containsExactly(FAR);
        assertThat(nameOf(item.apply(FAR))).isEqualTo(Rows.TEXTS.get(FAR));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TixGrid", "TixTable"})
    void itSelectsAndShowsAGridsCells(String kind) {
        TixGrid grid = Rows.grid(kind);
        Hands.focus(grid);
        int column = grid.getLeftMargin();
        IntFunction<Bridge> cell = row -> Bridge.of(
                requireNonNull(grid.queryAccessibleAttribute(AccessibleAttribute.CELL_AT_ROW_COLUMN, row, column)));

        selectAndShow(grid, cell);

        assertThat(List.of(grid.selectionIncludes(column, 2), grid.selectionIncludes(column, FAR)))
                .containsExactly(false, true);
        assertThat(nameOf(cell.apply(FAR))).isEqualTo("a" + (FAR - 1));
        assertThat((long[]) cell.apply(FAR).call("GetColumnHeaderItems")).hasSize(1);
    }

    @Test
    void itNamesACellsEditorByItsHeading() {
        TixGrid table = Rows.grid("TixTable");
        Hands.focus(table);

        table.editSet(1, 2);

        assertThat(nameOf(Bridge.of(table.getEditor()))).isEqualTo("b");
    }

    @Test
    void itReadsATextByTheLinesThatShow() {
        TkText text = new TkText("one two three four\n".repeat(100));
        text.configure("-width", 10, "-height", 5, "-wrap", "word");
        Hands.focus(text);
        text.markSet("insert", "50.0");
        Bridge range = rangeAtCaret(text);

        range.call("ExpandToEnclosingUnit", LINE);
        assertThat(range.call("GetText", -1)).isEqualTo("one two ");
        range.call("Move", LINE, 1);
        assertThat(range.call("GetText", -1)).isEqualTo("three four\n");
        range.call("ScrollIntoView", true);
        Fx.layout();

        Bounds box = text.localToScreen(text.bbox("50.8").orElseThrow());
        assertThat((double[]) range.call("GetBoundingRectangles"))
                .hasSize(4)
                .startsWith(new double[] {box.getMinX(), box.getMinY()}, within(1.0));
    }

    @Test
    void itReadsAnEntryAndFindsItsText() {
        TkEntry entry = new TkEntry();
        entry.setText("one two");
        Hands.focus(entry);
        Bridge range = rangeAtCaret(entry);

        range.call("ExpandToEnclosingUnit", LINE);
        range.call("Select");

        assertThat(entry.getSelectedText()).isEqualTo("one two");
        Bounds box = entry.localToScreen(entry.bbox(0));
        assertThat((double[]) range.call("GetBoundingRectangles"))
                .hasSize(4)
                .startsWith(new double[] {box.getMinX(), box.getMinY()}, within(1.0));
    }

    /** Pages on, selects two items, takes the first out again, and scrolls to the second. */
    private static void selectAndShow(ItemView view, IntFunction<Bridge> item) {
        Bridge.of(view).call("Scroll", NO_SCROLL, PAGE_ON);
        assertThat((Double) Bridge.of(view).call("get_VerticalScrollPercent")).isStrictlyBetween(0.0, 100.0);

        item.apply(2).call("Select");
        item.apply(FAR).call("AddToSelection");
        assertThat(item.apply(2).call("get_IsSelected")).isEqualTo(true);
        item.apply(2).call("RemoveFromSelection");
        Bridge far = item.apply(FAR);
        far.call("ScrollIntoView");
        Fx.layout();

        float[] box = (float[]) requireNonNull(far.call("get_BoundingRectangle"));
        assertThat(view.localToScreen(view.getLayoutBounds()).contains(box[0] + 1, box[1] + box[3] / 2))
                .isTrue();
    }

    private static Bridge rangeAtCaret(TkEditor editor) {
        Bridge.of(editor).call("GetSelection");
        return new Bridge(Bridge.of(editor).field("selectionRange"));
    }

    private static Object nameOf(Bridge element) {
        return new Bridge(requireNonNull(element.call("GetPropertyValue", NAME))).field("bstrVal");
    }
}
