package org.tkfx.samples.invoice;

import java.math.BigDecimal;
import java.time.LocalDate;
import javafx.scene.Node;
import org.tkfx.control.EntryField;
import org.tkfx.control.Forms;

/** Binds the form to an invoice. The FXML loader fills in the fields. */
@SuppressWarnings("NullAway.Init")
public final class InvoiceController {
    public Invoice invoice;
    public Node form;
    public Node save;
    public EntryField customer;
    public EntryField phone;
    public EntryField date;
    public EntryField due;
    public EntryField quantity;
    public EntryField price;

    public void initialize() {
        customer.valueProperty(String.class).bindBidirectional(invoice.customer);
        phone.valueProperty(String.class).bindBidirectional(invoice.phone);
        date.valueProperty(LocalDate.class).bindBidirectional(invoice.date);
        due.valueProperty(LocalDate.class).bindBidirectional(invoice.due);
        quantity.valueProperty(Number.class).bindBidirectional(invoice.quantity);
        price.valueProperty(BigDecimal.class).bindBidirectional(invoice.price);
        save.disableProperty().bind(Forms.validProperty(form).not());
    }

    public void save() {
        if (!Forms.focusFirstInvalid(form)) {
            invoice.save();
        }
    }
}
