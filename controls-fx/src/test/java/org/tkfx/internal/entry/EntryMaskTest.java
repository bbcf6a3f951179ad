package org.tkfx.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.EntryField;
import org.tkfx.control.InputRule;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class EntryMaskTest {
    private final EntryField phone = new EntryField();
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void show() {
        phone.setMask("(000) 000-0000");
        Fx.show(phone);
        phone.requestFocus();
    }

    private String state() {
        return new StringBuilder(phone.getText())
                .insert(phone.getCaretPosition(), '|')
                .toString();
    }

    @Test
    void literalsAppearAndAMisfitIsRefused() {
        phone.setOnInvalid(event -> heard.add(event.getChange()));
        phone.bareTextProperty().addListener((property, before, now) -> heard.add(now));
        User.type("5551x");
        assertThat(state()).isEqualTo("(555) 1|");
        assertThat(phone.isInvalid()).isTrue();
        assertThat(heard).containsExactly("5", "55", "555", "5551", "x");
    }

    @Test
    void deletionsPullTheRestForwardAcrossLiterals() {
        phone.setText("1234567890");
        phone.icursor(6);
        User.push(KeyCode.BACK_SPACE);
        assertThat(state()).isEqualTo("(12|4) 567-890");
        User.type("3");
        User.push(KeyCode.DELETE);
        assertThat(phone.getText()).isEqualTo("(123) 567-890");
        phone.selectAll();
        phone.cut();
        assertThat(state()).isEqualTo("|");
        phone.paste();
        assertThat(state()).isEqualTo("(123) 567-890|");
    }

    @Test
    void undoAndRedoBringTheLiteralsAlong() {
        phone.setValidate(InputRule.NUMERIC);
        User.type("5551234");
        phone.icursor(2);
        User.type("9");
        phone.undo();
        assertThat(phone.getText()).isEqualTo("(555) 123-4");
        phone.undo();
        assertThat(phone.getText()).isEmpty();
        phone.redo();
        phone.redo();
        assertThat(phone.getText()).isEqualTo("(595) 512-34");
    }

    @Test
    void anInputMethodComposesFreelyAndCommitsThroughTheMask() {
        Events.compose(phone, "ごご", "");
        assertThat(phone.getText()).isEmpty();
        Events.compose(phone, "", "５５５１");
        assertThat(state()).isEqualTo("(555) 1|");
        Events.compose(phone, "", "五");
        assertThat(state()).isEqualTo("(555) 1|");
    }

    @Test
    void onlyAFullMaskIsAValue() {
        User.type("555");
        User.push(KeyCode.ENTER);
        assertThat(phone.getMessage()).isEqualTo("Incomplete");
        assertThat(phone.getValue()).isEqualTo("");
        User.type("1234567");
        User.push(KeyCode.ENTER);
        assertThat(phone.getValue()).isEqualTo("(555) 123-4567");
    }

    @Test
    void aProgramsTextThatDoesNotFitIsKeptAndMarked() {
        StringProperty stored = new SimpleStringProperty("ext. 12");
        phone.valueProperty(String.class).bindBidirectional(stored);
        User.push(KeyCode.ENTER);
        assertThat(phone.getText()).isEqualTo("ext. 12");
        assertThat(phone.isInvalid()).isTrue();
        stored.set("5551234567");
        User.push(KeyCode.ENTER);
        assertThat(phone.getText()).isEqualTo("(555) 123-4567");
        assertThat(stored.get()).isEqualTo("5551234567");
    }

    @Test
    void bothEndsOfABoundTextGetTheLiterals() {
        StringProperty stored = new SimpleStringProperty("5551234567");
        phone.textProperty().bindBidirectional(stored);
        Fx.await("the other end", () -> stored.get().equals("(555) 123-4567"));
        assertThat(phone.getBareText()).isEqualTo("5551234567");
    }

    @Test
    void anotherMaskTakesTheBareCharacters() {
        User.type("5551234567");
        phone.setMask("00/00/00/00/00");
        assertThat(phone.getText()).isEqualTo("55/51/23/45/67");
        assertThat(phone.canUndo()).isFalse();
    }

    @Test
    void whatCannotBeDeletedIsSelectedToBeTypedOver() {
        phone.setMask("LL-000");
        User.type("ab123");
        phone.icursor(3);
        User.push(KeyCode.BACK_SPACE);
        assertThat(phone.getSelectedText()).isEqualTo("b-");
        User.type("x");
        assertThat(phone.getText()).isEqualTo("ax-123");
    }

    @Test
    void aMaskCanGuideADate() {
        phone.configure("-mask", "00.00.0000", "-valuetype", "date", "-format", "dd.MM.yyyy");
        User.type("28022026");
        User.push(KeyCode.UP);
        assertThat(phone.getText()).isEqualTo("01.03.2026");
        assertThat(phone.getValue()).isEqualTo(LocalDate.of(2026, 3, 1));
    }
}
