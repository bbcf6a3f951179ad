package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Labeled;
import javafx.scene.control.PopupControl;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.util.StringConverter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.GridColumn;
import org.tkfx.control.ItemStyle;
import org.tkfx.core.TkException;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.EditorType;
import org.tkfx.core.value.SortKey;
import org.tkfx.core.value.ValueType;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class GridColumnTest extends GridFixture {
    private final GridColumn<Object, Object> first = new GridColumn<>("First");

    @BeforeEach
    void declare() {
        grid.deleteColumn(1);
        first.configure("-size", "116", "-locale", "en-US");
        grid.getColumns().add(first);
        Fx.layout();
        click(1, 1, 1);
    }

    @Test
    void numbersAreStoredPlainShownFormattedAndLieToTheRight() {
        first.configure("-valuetype", "decimal", "-format", "#,##0.00", "-locale", "de-DE");
        enter("1234,5");
        assertThat(new BigDecimal(grid.get(1, 1))).isEqualByComparingTo("1234.5");
        assertThat(gapAfter("1.234,50")).isLessThan(8);
        assertThat(gapAfter("First")).isLessThan(8);
        first.setAnchor(Anchor.W);
        assertThat(gapAfter("1.234,50")).isGreaterThan(30);
    }

    @Test
    void numbersSortByValueWithOtherTextAfterThem() {
        first.setValueType(ValueType.INTEGER);
        List<String> texts = List.of("10", "n/a", "9", "-2", "100");
        IntStream.range(0, 5).forEach(i -> grid.set(1, i + 1, texts.get(i)));
        grid.sortBy(new SortKey(1, false));
        assertThat(column(1)).startsWith("-2", "9", "10", "100", "n/a", "");
    }

    @ParameterizedTest
    @CsvSource({"1.5, Enter a whole number", "11, Must be from 1 to 10", "x, Enter a whole number"})
    void aTextThatIsNoValueIsRefusedAsInAnEntry(String text, String message) {
        first.configure("-valuetype", "integer", "-min", "1", "-max", "10");
        enter(text);
        assertThat(grid.getMessage()).isEqualTo(message);
        User.push(KeyCode.ESCAPE);
        Fx.copy("5\n" + text);
        grid.paste();
        assertThat(grid.getMessage()).isEqualTo(message);
        assertThat(column(1)).containsOnly("");
    }

    @Test
    void aRequiredCellIsNotEmptied() {
        first.setRequired(true);
        grid.set(1, 1, "kept");
        grid.selectionSet(1, 1, 2, 1);
        User.push(KeyCode.DELETE);
        assertThat(List.of(grid.get(1, 1), grid.get(2, 1), grid.getMessage()))
                .containsExactly("kept", "2,1", "Required");
    }

    @Test
    void aMaskGuidesTypingInItsColumnAlone() {
        first.setMask("00-00");
        enter("1x234");
        enter("12");
        assertThat(grid.getMessage()).isEqualTo("Incomplete");
        User.push(KeyCode.ESCAPE);
        assertThat(column(1)).startsWith("12-34", "");
        assertThat(grid.getEditor().getMask()).isEmpty();
    }

    @Test
    void aConverterReadsAndWritesTheText() {
        GridColumn<Object, Integer> hex = new GridColumn<>();
        hex.setConverter(new StringConverter<>() {
            @Override
            public String toString(Integer value) {
                return Integer.toHexString(value);
            }

            @Override
            public Integer fromString(String text) {
                return Integer.valueOf(text, 16);
            }
        });
        grid.getColumns().set(0, hex);
        enter("100");
        enter("0FF");
        grid.sortBy(new SortKey(1, false));
        assertThat(column(1)).startsWith("ff", "100");
        enter("nonsense");
        assertThat(grid.getMessage()).isNotEmpty();
    }

    @Test
    void aStyleReachesEmptyCellsAndFollowsItsChanges() {
        ItemStyle style = ItemStyle.of("-background", "gold");
        first.setStyle(style);
        assertThat(colourIn(1, 3, 5, 5)).isEqualTo(Color.GOLD);
        style.setBackground(Color.PINK);
        assertThat(colourIn(1, 3, 5, 5)).isEqualTo(Color.PINK);
        assertThat(colourIn(1, 0, 5, 5)).isNotEqualTo(Color.PINK);
    }

    @Test
    void aCheckBoxIsWorkedByAClickOrSpaceAndIsNoControl() {
        first.setEditor(EditorType.CHECK);
        Fx.layout();
        click(1, 2, 1);
        assertThat(grid.get(1, 2)).isEqualTo("true");
        assertThat(marks("cell-tick")).singleElement().matches(grid.bbox(1, 2)::contains);
        Node cell = (Node) grid.queryAccessibleAttribute(AccessibleAttribute.FOCUS_ITEM);
        assertThat(cell.queryAccessibleAttribute(AccessibleAttribute.TEXT)).isEqualTo("First, checked");
        User.push(KeyCode.SPACE);
        assertThat(grid.get(1, 2)).isEqualTo("false");
        assertThat(grid.getEditingCell()).isNull();
        assertThat(grid.lookupAll(".check-box")).isEmpty();
    }

    @Test
    void aChoiceIsCompletedSteppedThroughOrRefused() {
        first.getChoices().addAll("North", "South", "South-west");
        enter("so");
        User.push(KeyCode.ALT, KeyCode.DOWN);
        assertThat(popups(PopupControl.class)).hasSize(1);
        User.push(KeyCode.DOWN);
        User.push(KeyCode.ENTER);
        assertThat(popups(PopupControl.class)).isEmpty();
        enter("east");
        assertThat(grid.getMessage()).isEqualTo("Choose one from the list");
        assertThat(column(1)).startsWith("South", "North", "");
    }

    @Test
    void aChoiceIsMadeWithTheMouse() {
        first.getChoices().addAll("North", "South");
        Bounds arrow = marks("drop-arrow").get(0);
        User.click(grid, arrow.getCenterX(), arrow.getCenterY());
        Node list = popups(PopupControl.class).get(0).getSkin().getNode();
        Events.mouse(
                list.lookupAll(".list-cell").stream()
                        .filter(row -> "South".equals(((Labeled) row).getText()))
                        .findFirst()
                        .orElseThrow(),
                MouseEvent.MOUSE_PRESSED,
                3,
                3);
        assertThat(grid.get(1, 1)).isEqualTo("South");
        assertThat(popups(PopupControl.class)).isEmpty();
    }

    @Test
    void aDateIsTypedOrPicked() {
        first.setValueType(ValueType.DATE);
        enter("3/14/2026");
        User.push(KeyCode.UP);
        User.push(KeyCode.ALT, KeyCode.DOWN);
        DatePicker calendar = (DatePicker) grid.lookup(".date-picker");
        assertThat(calendar.isShowing()).isTrue();
        assertThat(calendar.getValue()).isEqualTo(LocalDate.of(2026, 3, 14));
        calendar.setValue(LocalDate.of(2026, 4, 1));
        assertThat(grid.get(1, 1)).isEqualTo("2026-04-01");
        assertThat(grid.lookup(".date-picker")).isNull();
    }

    @Test
    void theProgramsOwnNodeExistsOnlyDuringAnEdit() {
        grid.set(1, 1, "3");
        first.setEditorFactory(text -> {
            Slider slider = new Slider(0, 9, Double.parseDouble(text.get()));
            slider.setBlockIncrement(1);
            text.bind(slider.valueProperty().asString("%.0f"));
            return slider;
        });
        User.push(KeyCode.F2);
        User.push(KeyCode.RIGHT);
        User.push(KeyCode.ESCAPE);
        User.push(KeyCode.F2);
        assertThat(grid.lookup(".slider").isFocused()).isTrue();
        User.push(KeyCode.LEFT);
        User.push(KeyCode.TAB);
        assertThat(grid.get(1, 1)).isEqualTo("2");
        assertThat(grid.anchorGet()).contains(at(2, 1));
        assertThat(grid.isFocused()).isTrue();
        assertThat(grid.lookup(".slider")).isNull();
    }

    @Test
    void aColumnThatIsNotEditableIsPassedOver() {
        first.setEditable(false);
        Fx.copy("a\tb");
        grid.paste();
        assertThat(List.of(grid.get(1, 1), grid.get(2, 1))).containsExactly("", "b");
    }

    @Test
    void columnsStayOverTheirCells() {
        grid.insertColumns(1, 2);
        assertThat(grid.columnAt(3)).isSameAs(first);
        grid.removeColumns(3, 1);
        assertThat(grid.getColumns()).doesNotContain(first);
    }

    @Test
    void badDeclarationsAreRefused() {
        first.setValueType(ValueType.INTEGER);
        assertThatThrownBy(() -> grid.getColumns().add(first))
                .isInstanceOf(TkException.class)
                .hasMessageContaining("First");
        assertThatThrownBy(() -> first.setMin("many")).isInstanceOf(TkException.class);
        assertThatThrownBy(() -> first.setWeight(-1)).isInstanceOf(TkException.class);
        assertThatThrownBy(() -> first.setProperty("a b")).isInstanceOf(TkException.class);
        assertThat(grid.getColumns()).containsExactly(first);
    }

    private static void enter(String text) {
        User.type(text);
        User.push(KeyCode.ENTER);
    }

    /** Returns the room between a text and the first column's right edge. */
    private double gapAfter(String text) {
        Text node = textNode(text);
        return grid.bbox(1, 1).getMaxX()
                - grid.sceneToLocal(node.localToScene(node.getLayoutBounds())).getMaxX();
    }
}
