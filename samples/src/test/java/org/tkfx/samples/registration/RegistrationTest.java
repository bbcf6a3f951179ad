package org.tkfx.samples.registration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.EntryField;
import org.tkfx.control.TkEntry;
import org.tkfx.layout.FormPane;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class RegistrationTest {
    private static final Color PROBLEM = Color.web("#d32f2f");

    private FormPane form;

    @BeforeEach
    void show() throws IOException {
        form = FXMLLoader.load(RegistrationController.class.getResource("registration.fxml"));
        Fx.show(form);
        User.click(form.lookup("#reset"));
    }

    @Test
    void isFilledInByKeyboardAlone() {
        for (String text : List.of("Ada", "Lovelace", "ada @example.org", "analytical", "analytical", "3x6", "tk-86")) {
            User.type(text);
            User.push(KeyCode.TAB);
        }
        User.push(KeyCode.SPACE);
        User.push(KeyCode.SHIFT, KeyCode.TAB);
        User.push(KeyCode.ENTER);

        assertThat(message()).isEqualTo("Welcome, Ada. You are registered.");
        assertThat(field("email").getText()).isEqualTo("ada@example.org");
        assertThat(field("age").getText()).isEqualTo("36");
        assertThat(((TkEntry) form.lookup("#voucher")).getText()).isEqualTo("TK-86");
    }

    @Test
    void marksWhatIsMissingAndLeadsToIt() {
        User.type("Ada");
        assertThat(Picture.of(field("lastName")).count(PROBLEM)).isZero();

        User.push(KeyCode.ENTER);
        assertThat(field("lastName").getMessage()).isEqualTo("Required");
        assertThat(Picture.of(field("lastName")).count(PROBLEM)).isPositive();

        User.type("L");
        assertThat(Picture.of(field("lastName")).count(PROBLEM)).isZero();
        assertThat(field("email").getMessage()).isEqualTo("Required");
    }

    @ParameterizedTest
    @CsvSource({
        "email, ada@example, Enter an address", "password, short, Too short", "repeat, other, The two passwords",
        "age, 15, Must be from 16", "age, 121, Must be from 16", "age, 16, Accept the terms"
    })
    void refusesABadValue(String id, String value, String advice) {
        Map.of(
                        "firstName",
                        "A",
                        "lastName",
                        "L",
                        "email",
                        "a@l.org",
                        "password",
                        "12345678",
                        "repeat",
                        "12345678",
                        "age",
                        "36")
                .forEach((name, text) -> field(name).setText(text));
        field(id).setText(value);
        User.push(KeyCode.ENTER);

        assertThat(field(id).getMessage() + message()).startsWith(advice);
    }

    @Test
    void mnemonicsReachTheVoucherAndClearTheForm() {
        TkEntry voucher = (TkEntry) form.lookup("#voucher");
        User.type("Ada");
        User.push(KeyCode.ALT, KeyCode.A);
        assertThat(field("age").isFocused()).isTrue();
        User.push(KeyCode.ALT, KeyCode.V);
        User.type("36");
        assertThat(voucher.getText()).isEqualTo("36");

        User.push(KeyCode.ALT, KeyCode.C);
        assertThat(voucher.getText() + field("firstName").getText()).isEmpty();
        assertThat(field("firstName").isFocused()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "340, 0", "900, 620"})
    void nothingOverlapsOrLeavesTheFormAtAnySize(double width, double height) {
        form.setPrefSize(width, height);
        Fx.layout();
        List<Bounds> boxes = form.getChildren().stream()
                .map(child -> form.formGeometry(child).orElseThrow())
                .toList();

        for (Bounds box : boxes) {
            assertThat(form.getLayoutBounds().contains(box)).as("%s", box).isTrue();
            assertThat(boxes).filteredOn(box::intersects).containsExactly(box);
        }
        assertThat(field("firstName").getWidth()).isCloseTo(field("lastName").getWidth(), within(1.0));
        Bounds register = form.formGeometry(form.lookup("#register")).orElseThrow();
        assertThat(register.getMaxY())
                .isEqualTo(form.getHeight() - form.getInsets().getBottom());
    }

    private EntryField field(String id) {
        return (EntryField) form.lookup("#" + id);
    }

    private String message() {
        return ((Label) form.lookup("#outcome")).getText();
    }
}
