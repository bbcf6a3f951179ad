package org.tkfx.samples.invoices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Bounds;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TixTable;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class InvoicesTest {
    private static final int DUE = 5;
    private static final int AMOUNT = 6;
    private static final int DISCOUNT = 7;
    private static final int PAID = 9;

    private Parent sample;
    private TixTable<Invoice> table;

    @BeforeEach
    @SuppressWarnings("unchecked")
    void show() throws IOException {
        sample = FXMLLoader.load(InvoicesController.class.getResource("invoices.fxml"));
        Fx.show(sample);
        table = (TixTable<Invoice>) sample.lookup("#table");
        User.click(sample.lookup("#search"));
        User.type("100001");
    }

    @Test
    void aPaidInvoiceKeepsItsAmountUntilItIsUnticked() {
        enter(AMOUNT, "200");
        assertThat(table.getMessage()).isEqualTo("A paid invoice keeps its amount");
        User.push(KeyCode.ESCAPE);
        click(PAID);
        enter(AMOUNT, "200");
        click(DISCOUNT);
        User.push(KeyCode.F2);
        User.push(KeyCode.UP);
        User.push(KeyCode.ENTER);
        assertThat(((Label) sample.lookup("#status")).getText()).isEqualTo("1 of 1 selected, net 170.00");
    }

    @Test
    void theRecordRefusesADueDateBeforeItsIssue() {
        enter(DUE, "2001-01-01");
        assertThat(table.getMessage()).isEqualTo("An invoice cannot be due before it is issued");
    }

    private void enter(int column, String text) {
        click(column);
        User.type(text);
        User.push(KeyCode.ENTER);
    }

    private void click(int column) {
        Bounds box = table.bbox(column, table.getTopMargin());
        User.click(table, box.getCenterX(), box.getCenterY());
    }
}
