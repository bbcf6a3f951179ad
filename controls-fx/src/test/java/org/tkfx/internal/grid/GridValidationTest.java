package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.core.value.EditCause;
import org.tkfx.event.CellValidateEvent;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class GridValidationTest extends GridFixture {
    private final List<String> asked = new ArrayList<>();
    private final List<String> done = new ArrayList<>();

    @BeforeEach
    void refuseWhatIsBad() {
        grid.setOnValidate(event -> {
            asked.add(event.getCause() + " " + event.getOldText() + ">" + event.getNewText());
            if (event.getNewText().contains("bad")) {
                event.reject("Not that");
            }
        });
        grid.setOnEditDone(event -> done.add(event.getNewText()));
        click(2, 2, 1);
    }

    @Test
    void eachChangeComesWithItsCause() {
        List<EditCause> notified = new ArrayList<>();
        grid.setOnEditNotify(event -> notified.add(event.getCause()));
        User.type("a");
        grid.editApply();
        Fx.copy("b");
        User.push(KeyCode.CONTROL, KeyCode.V);
        User.push(KeyCode.DELETE);
        User.push(KeyCode.CONTROL, KeyCode.D);
        User.push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(asked).containsExactly("TYPING 2,2>a", "PASTE a>b", "DELETE b>", "FILL >2,1", "UNDO 2,1>");
        assertThat(notified).containsExactly(EditCause.values());
    }

    @Test
    void aRefusedEditStaysOpenAndSaysWhy() {
        User.type("bad");
        User.push(KeyCode.ENTER);
        Label why = (Label) grid.lookup(".edit-message");
        assertThat(why.isVisible()).isTrue();
        assertThat(why.getText()).isEqualTo(grid.getMessage()).isEqualTo("Not that");
        assertThat(grid.queryAccessibleAttribute(AccessibleAttribute.HELP)).isEqualTo("Not that");
        click(4, 4, 1);
        assertThat(grid.getEditingCell()).isEqualTo(at(2, 2));
        assertThat(grid.anchorGet()).contains(at(2, 2));
        User.push(KeyCode.BACK_SPACE);
        assertThat(why.isVisible()).isFalse();
        User.push(KeyCode.ENTER);
        assertThat(done).containsExactly("ba");
    }

    @Test
    void aRefusedEditWaitsForTheFocusToComeBack() {
        User.type("bad");
        User.click(after);
        User.type("x");
        assertThat(after.getText()).isEqualTo("x");
        grid.requestFocus();
        assertThat(grid.getEditor().isFocused()).isTrue();
        User.push(KeyCode.ESCAPE);
        assertThat(grid.getEditingCell()).isNull();
        assertThat(grid.getMessage()).isEmpty();
        assertThat(grid.get(2, 2)).isEqualTo("2,2");
    }

    @Test
    void aRefusedEditGoesAlongWithItsCell() {
        User.type("bad");
        grid.editApply();
        grid.insertRows(1, 1);
        assertThat(grid.getEditingCell()).isEqualTo(at(2, 3));
        grid.setEditable(false);
        assertThat(grid.getEditingCell()).isNull();
        assertThat(done).isEmpty();
    }

    @Test
    void aCorrectionIsWhatIsStoredAndUndone() {
        grid.setOnValidate(event -> event.correct(event.getNewText().toUpperCase(Locale.ROOT)));
        User.type("up");
        User.push(KeyCode.ENTER);
        grid.undo();
        grid.redo();
        assertThat(done).containsExactly("UP", "2,2", "UP");
    }

    @Test
    void aPasteIsCheckedWholeBeforeAnythingIsWritten() {
        List<String> firstCell = new ArrayList<>();
        grid.addEventHandler(CellValidateEvent.VALIDATE, event -> firstCell.add(grid.get(2, 2)));
        Fx.copy("a\tb\nc\tbad");
        User.push(KeyCode.CONTROL, KeyCode.V);
        assertThat(firstCell).containsExactly("2,2", "2,2", "2,2", "2,2");
        assertThat(done).isEmpty();
        assertThat(grid.canUndo()).isFalse();
        assertThat(grid.getMessage()).isEqualTo("Not that");
        assertThat(marks("refused-cell")).containsExactly(grid.bbox(3, 3));
        User.push(KeyCode.DOWN);
        assertThat(grid.getMessage()).isEmpty();
        assertThat(marks("refused-cell")).isEmpty();
    }

    @Test
    void aRefusedUndoStaysInTheHistory() {
        grid.set(2, 2, "bad");
        User.type("good");
        grid.editApply();
        grid.undo();
        assertThat(grid.get(2, 2)).isEqualTo("good");
        grid.setOnValidate(null);
        grid.undo();
        assertThat(grid.get(2, 2)).isEqualTo("bad");
    }

    @Test
    void aHandlerThatThrowsHasRefused() {
        grid.setOnValidate(event -> {
            throw new IllegalStateException("broken");
        });
        assertThat(Fx.uncaughtDuring(() -> User.push(KeyCode.DELETE)))
                .singleElement()
                .hasToString("java.lang.IllegalStateException: broken");
        assertThat(grid.get(2, 2)).isEqualTo("2,2");
        assertThat(grid.getMessage()).isEqualTo("Not a valid entry");
    }

    @Test
    void aHandlerThatMovesRowsDoesNotMisleadAPaste() {
        grid.setOnValidate(event -> grid.insertRows(1, 1));
        Fx.copy("a\nb");
        grid.paste();
        assertThat(column(2)).containsExactly("", "", "2,1", "a", "b", "2,4", "2,5", "2,6");
    }

    @Test
    void theProgramsOwnChangesAreNotAskedAbout() {
        grid.set(1, 1, "bad");
        assertThat(asked).isEmpty();
    }
}
