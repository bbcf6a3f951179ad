package org.tkfx.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.AccessibleAction;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.TkEntry;
import org.tkfx.control.ValidateMode;
import org.tkfx.internal.input.Clipboards;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class EntryValidationTest {
    private final TkEntry entry = new TkEntry("ab");
    private final Button other = new Button();
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void show() {
        Fx.show(other, entry);
        other.requestFocus();
        entry.setValidate(ValidateMode.KEY);
        entry.icursor("end");
        entry.setOnValidate(event -> {
            if (event.getProposedValue().contains("x")) {
                event.reject();
            }
        });
        entry.setOnInvalid(event -> heard.add("invalid " + event.getProposedValue()));
    }

    @ParameterizedTest
    @CsvSource({
        "none,''",
        "focus,FOCUSIN FOCUSOUT FORCED",
        "focusin,FOCUSIN FORCED",
        "focusout,FOCUSOUT FORCED",
        "key,KEY FORCED",
        "all,FOCUSIN KEY FOCUSOUT FORCED"
    })
    void eachModeHasItsTriggers(String mode, String triggers) {
        entry.configure("-validate", mode);
        entry.setOnValidate(event -> heard.add(event.getTrigger().name()));
        entry.requestFocus();
        User.type("c");
        other.requestFocus();
        entry.setText("new");
        assertThat(String.join(" ", heard)).isEqualTo(triggers);
    }

    @Test
    void everyWayInIsValidated() {
        entry.requestFocus();
        User.type("x");
        Clipboards.copy("xy");
        entry.paste();
        Events.compose(entry, "", "x1");
        entry.executeAccessibleAction(AccessibleAction.SET_TEXT, "x2");
        entry.setText("x3");
        assertThat(heard).containsExactly("invalid abx", "invalid abxy", "invalid abx1", "invalid x2", "invalid x3");
        assertThat(entry.getText()).isEqualTo("ab");
    }

    @Test
    void aRefusedUndoCanBeTriedAgain() {
        entry.setValidate(ValidateMode.NONE);
        entry.setText("x");
        entry.selectAll();
        Events.type(entry, "y");
        entry.setValidate(ValidateMode.KEY);
        entry.undo();
        assertThat(entry.getText()).isEqualTo("y");
        entry.setValidate(ValidateMode.NONE);
        entry.undo();
        assertThat(entry.getText()).isEqualTo("x");
    }

    @Test
    void refusedTypingLeavesTheSelectionThatItWouldReplace() {
        entry.selectAll();
        Events.type(entry, "x");
        assertThat(entry.getSelectedText()).isEqualTo("ab");
    }

    @Test
    void aCorrectionKeepsTheCaretAndCanBeUndone() {
        entry.setText("AB");
        entry.icursor(1);
        entry.setOnValidate(event -> event.correct(event.getProposedValue().toUpperCase(Locale.ROOT)));
        Events.type(entry, "yz");
        assertThat(entry.getText()).isEqualTo("AYZB");
        assertThat(entry.getCaretPosition()).isEqualTo(3);
        entry.undo();
        assertThat(entry.getText()).isEqualTo("AB");
    }

    @Test
    void aHandlerMayEditTheEntryAndValidationStaysOn() {
        entry.setOnInvalid(event -> entry.insert("end", "-x"));
        Events.type(entry, "x");
        assertThat(entry.getText()).isEqualTo("ab-x");
        Events.type(entry, "c");
        assertThat(entry.getText()).isEqualTo("ab-x-x");
        assertThat(entry.getValidate()).isEqualTo(ValidateMode.KEY);
    }

    @Test
    void aHandlerThatThrowsIsReportedAndTurnsValidationOff() {
        RuntimeException problem = new IllegalStateException();
        entry.setOnValidate(event -> {
            throw problem;
        });
        assertThat(Fx.uncaughtDuring(() -> Events.type(entry, "cd"))).containsExactly(problem);
        assertThat(entry.getText()).isEqualTo("abd");
        assertThat(entry.getValidate()).isEqualTo(ValidateMode.NONE);
    }

    @Test
    void aRefusedVariableIsSetBack() {
        StringProperty variable = new SimpleStringProperty("ok");
        entry.textProperty().bindBidirectional(variable);
        variable.set("x");
        assertThat(entry.getText()).isEqualTo("ok");
        Fx.await("the variable is set back", () -> variable.get().equals("ok"));
    }

    @Test
    void aOneWayBindingMakesTheEntryReadOnly() {
        entry.textProperty().bind(new SimpleStringProperty("bound"));
        Events.type(entry, "c");
        entry.insert(0, "c");
        assertThat(entry.getText()).isEqualTo("bound");
    }

    @Test
    void aRefusedValueStaysMarkedButARefusedKeyDoesNot() {
        entry.requestFocus();
        Events.type(entry, "x");
        assertThat(entry.isInvalid()).isTrue();
        other.requestFocus();
        assertThat(entry.isInvalid()).isFalse();

        entry.setValidate(ValidateMode.FOCUSOUT);
        entry.requestFocus();
        Events.type(entry, "x");
        other.requestFocus();
        entry.requestFocus();
        assertThat(entry.isInvalid()).isTrue();
        assertThat(entry.validate()).isFalse();
        Events.key(entry, KeyCode.BACK_SPACE);
        assertThat(entry.isInvalid()).isFalse();
        assertThat(entry.validate()).isTrue();
    }
}
