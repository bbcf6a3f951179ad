package org.tkfx.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** What was typed or copied arrives as it was. */
@FxTest
class FaithfulInputTest {
    private final TixGrid grid = new TixGrid();
    private final TkText text = new TkText();
    private final TkEntry entry = new TkEntry();

    @BeforeEach
    void show() {
        grid.configure("-selectunit", "cell", "-selectmode", "extended");
        text.setPrefRowCount(2);
        Fx.show(grid, text, entry);
        grid.requestFocus();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3\" nail", "+1 555 0100", "up\ndown", "\"quoted\"", "a\tb", "line\n"})
    void aCellTravelsBetweenTheGridItsEditorAndAText(String value) {
        grid.set(1, 1, value);
        grid.anchorSet(1, 1);
        grid.copy();
        text.paste();
        grid.editSet(2, 2);
        grid.getEditor().paste();
        grid.getEditor().selectAll();
        grid.getEditor().cut();
        grid.getEditor().paste();
        grid.editApply();
        grid.anchorSet(3, 3);
        grid.paste();
        assertThat(List.of(text.getText(), grid.get(2, 2), grid.get(3, 3))).containsOnly(value);
    }

    @Test
    void aCellComesToAnEntryWithoutQuotesOrGuard() {
        grid.set(1, 1, "=3\" nail");
        grid.anchorSet(1, 1);
        grid.copy();
        entry.paste();
        assertThat(entry.getText()).isEqualTo("=3\" nail");
    }

    @Test
    void anEditorGetsBackWhatWasCutFromIt() {
        String odd = "a\r\nb\0c\n";
        text.setText(odd);
        text.selectAll();
        text.cut();
        text.paste();
        entry.setText(odd);
        entry.selectAll();
        entry.cut();
        entry.paste();
        assertThat(List.of(text.getText(), entry.getText())).containsOnly(odd);
    }

    @Test
    void aZeroFromAnotherProgramIsDropped() {
        grid.set(1, 2, "kept");
        Fx.copy("word\r\n\0");
        text.paste();
        entry.paste();
        grid.anchorSet(1, 1);
        grid.paste();
        assertThat(List.of(text.getText(), entry.getText(), grid.get(1, 1), grid.get(1, 2)))
                .containsExactly("word\n", "word", "word", "kept");
    }

    @Test
    void typingGoesOnWhenTheProgramInsertsARowMeanwhile() {
        grid.anchorSet(1, 1);
        type("12 Main");
        grid.insertRows(1, 1);
        type(" Street");
        grid.editApply();
        assertThat(grid.get(1, 2)).isEqualTo("12 Main Street");
    }

    @Test
    void anInterruptedEditGoesOnWithWhatWasTypedAndNotWhatWasStored() {
        Orders orders = new Orders("1.0");
        orders.afterWrite = () ->
                orders.rows.get(0)[0] = Double.valueOf(orders.rows.get(0)[0]).toString();
        orders.grid.anchorSet(1, 1);
        orders.type("7");
        orders.grid.deleteRow(5);
        orders.type("56");
        orders.grid.deleteRow(5);
        orders.press(KeyCode.BACK_SPACE);
        orders.press(KeyCode.ENTER);
        assertThat(orders.data()).isEqualTo("75.0");
    }

    @Test
    void anEditIsAppliedWhenItsWindowClosesOrTheGridLeavesIt() {
        grid.anchorSet(1, 1);
        type("removed");
        Pane root = (Pane) grid.getParent();
        root.getChildren().remove(grid);
        assertThat(grid.get(1, 1)).isEqualTo("removed");
        root.getChildren().add(grid);
        grid.editSet(1, 2);
        type("closed");
        Fx.close();
        assertThat(grid.get(1, 2)).isEqualTo("closed");
    }

    private void type(String keys) {
        keys.chars().forEach(c -> Events.type(grid.getScene().getFocusOwner(), Character.toString(c)));
    }
}
