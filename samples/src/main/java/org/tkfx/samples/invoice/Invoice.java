package org.tkfx.samples.invoice;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The model behind the form. It knows nothing of entries, formats or languages. */
public final class Invoice {
    final StringProperty customer = new SimpleStringProperty("Juniper Cycles");
    final StringProperty phone = new SimpleStringProperty("(555) 010-4477");
    final ObjectProperty<LocalDate> date = new SimpleObjectProperty<>(LocalDate.now(ZoneId.systemDefault()));
    final ObjectProperty<LocalDate> due = new SimpleObjectProperty<>(date.get().minusDays(1));
    final IntegerProperty quantity = new SimpleIntegerProperty(3);
    final ObjectProperty<BigDecimal> price = new SimpleObjectProperty<>(new BigDecimal("1249.90"));

    private final ObjectBinding<BigDecimal> total = Bindings.createObjectBinding(
            () -> price.get().multiply(BigDecimal.valueOf(quantity.get())), price, quantity);
    private final BooleanProperty saved = new SimpleBooleanProperty();

    /** Creates an invoice of today, with a due date that has to be put right. */
    public Invoice() {
        Stream.of(customer, phone, date, due, quantity, price)
                .forEach(part -> part.subscribe((before, now) -> saved.set(false)));
    }

    /** The price of all the items. */
    public ObjectBinding<BigDecimal> totalProperty() {
        return total;
    }

    public BigDecimal getTotal() {
        return total.get();
    }

    /** Whether nothing has changed since the last save. */
    public ReadOnlyBooleanProperty savedProperty() {
        return saved;
    }

    public boolean isSaved() {
        return saved.get();
    }

    /** A real program would write to its database here. */
    void save() {
        saved.set(true);
    }
}
