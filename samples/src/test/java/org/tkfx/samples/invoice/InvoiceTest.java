package org.tkfx.samples.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import javafx.fxml.FXMLLoader;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.EntryField;
import org.tkfx.control.Forms;
import org.tkfx.control.Messages;
import org.tkfx.samples.viewer.Documents;
import org.tkfx.samples.viewer.SampleTexts;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class InvoiceTest {
    private final Locale usual = Locale.getDefault();
    private InvoiceController page;

    @AfterEach
    void restore() {
        Locale.setDefault(usual);
        Messages.setBundle(null);
    }

    private void show(String language) throws IOException {
        Locale.setDefault(Locale.forLanguageTag(language));
        URL fxml = InvoiceController.class.getResource("invoice.fxml");
        FXMLLoader loader = new FXMLLoader(fxml, SampleTexts.load(fxml));
        Fx.show(loader.<Node>load());
        page = loader.getController();
        page.invoice.customer.set("");
        page.invoice.phone.set("");
        page.invoice.due.set(page.invoice.date.get());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | 2/1/2027 | 3/1/2027 | 1234.5 | 4,938.00
            de-DE | 1.2.2027 | 1.3.2027 | 1234,5 | 4.938,00
            ar-EG | 1/2/2027 | 1/3/2027 | 1234.5 | ٤٬٩٣٨٫٠٠
            """)
    void isFilledInByKeyboardAlone(String language, String date, String due, String price, String total)
            throws IOException {
        show(language);
        assertThat(page.save.isDisabled()).isTrue();
        for (String text : List.of("Ada", "5551234567", date, due)) {
            User.type(text);
            User.push(KeyCode.TAB);
        }
        User.push(KeyCode.UP);
        User.push(KeyCode.TAB);
        User.type(price);
        User.push(KeyCode.ENTER);

        assertThat(page.invoice.isSaved()).isTrue();
        assertThat(page.invoice.phone.get()).isEqualTo("(555) 123-4567");
        assertThat(page.invoice.due.get()).isEqualTo(LocalDate.of(2027, 3, 1));
        assertThat(page.invoice.getTotal()).hasToString("4938.00");
        assertThat(((EntryField) page.form.lookup("#total")).getText()).isEqualTo(total);
    }

    @Test
    void aDueDateBeforeTheInvoiceKeepsItFromBeingSaved() throws IOException {
        show("de-DE");
        page.customer.setText("Ada");
        assertThat(page.save.isDisabled()).isFalse();
        page.invoice.date.set(LocalDate.of(2999, 1, 2));
        assertThat(page.due.getMessage()).isEqualTo("Darf nicht vor 02.01.2999 liegen");
        assertThat(page.save.isDisabled()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "ar-EG"})
    void eachLabelStandsBeforeItsFieldOnTheSameBaseline(String language) throws IOException {
        Locale.setDefault(Locale.forLanguageTag(language));
        Pane form = (Pane) new Documents().load(InvoiceController.class.getResource("invoice.fxml"));
        Fx.show(form);
        ((EntryField) form.lookup("#price")).setText("x");
        Forms.focusFirstInvalid(form);
        Fx.layout();
        assertThat(form.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT)
                .isEqualTo(language.startsWith("ar"));
        assertThat(form.getChildren())
                .filteredOn(child -> child instanceof Label label && label.getLabelFor() != null)
                .hasSize(7)
                .allSatisfy(label -> {
                    Node field = ((Label) label).getLabelFor();
                    assertThat(label.getLayoutY() + label.getBaselineOffset())
                            .isCloseTo(field.getLayoutY() + field.getBaselineOffset(), within(0.51));
                    assertThat(label.getBoundsInParent().getMaxX()).isLessThan(field.getLayoutX());
                });
    }
}
