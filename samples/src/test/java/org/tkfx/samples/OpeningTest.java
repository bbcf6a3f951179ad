package org.tkfx.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.EntryField;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;
import org.tkfx.testing.User;

/** What the pages open with, and that their hints are true of it. */
class OpeningTest extends SamplerFixture {
    @Test
    void theEditorHasAFoldedFileWhoseWordsAreCompleted() throws IOException {
        show("editor");
        TkText text = (TkText) launcher.lookup(".editor #text");
        assertThat(text.getText()).startsWith("package harbour;");
        assertThat(text.tagRanges("folded")).hasSize(1);
        assertThat(text.editCanUndo()).isFalse();
        Fx.await("the slip is underlined", () -> !text.tagRanges("repeated").isEmpty());
        text.requestFocus();
        User.type("sp");
        User.push(KeyCode.CONTROL, KeyCode.SPACE);
        User.push(KeyCode.ENTER);
        assertThat(text.get("insert linestart", "insert")).isEqualTo("span");
    }

    @ParameterizedTest
    @CsvSource({"editor, Tides.java", "csv, orders.csv"})
    void anUntouchedExampleClosesWithoutAQuestion(String page, String name) throws IOException {
        show(page);
        assertThat(textOf("#title")).isEqualTo(name);
        Window window = launcher.getScene().getWindow();
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
        assertThat(window.isShowing()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"invoices, 4 of", "mail, 1 of", "icons, 1 of", "million, 3 selected"})
    void aListOpensWithASelection(String page, String status) throws IOException {
        show(page);
        Fx.await("it says " + status, () -> textOf("#status").contains(status));
    }

    @Test
    void theSignUpFormsMessageGoesWithTheEndOfTheAddress() throws IOException {
        show("registration");
        EntryField email = field("email");
        assertThat(email.getMessage()).startsWith("Enter an address");
        email.requestFocus();
        User.push(KeyCode.END);
        User.type(".org");
        assertThat(email.getMessage()).isEmpty();
        User.push(KeyCode.ENTER);
        assertThat(field("repeat").isFocused()).isTrue();
    }

    @Test
    void theInvoiceCanBeSavedAfterAStepOfItsDueDate() throws IOException {
        show("invoice");
        assertThat(field("due").getMessage()).startsWith("Must not be before");
        assertThat(launcher.lookup("#save").isDisabled()).isTrue();
        field("due").requestFocus();
        User.push(KeyCode.UP);
        assertThat(launcher.lookup("#save").isDisabled()).isFalse();
    }

    private EntryField field(String id) {
        return (EntryField) launcher.lookup("#" + id);
    }
}
