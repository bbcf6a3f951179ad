package org.tkfx.samples.invoices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An invoice. It knows nothing of the table, which makes a changed copy for each edit. */
public record Invoice(
        int number,
        String customer,
        String account,
        String region,
        LocalDate issued,
        LocalDate due,
        BigDecimal amount,
        int discount,
        boolean paid,
        String note) {
    /** Refuses dates that are out of order, with a message for the user. */
    public Invoice {
        if (due.isBefore(issued)) {
            throw new IllegalArgumentException("An invoice cannot be due before it is issued");
        }
    }

    /** Returns the amount less the discount, which is in percent. */
    public BigDecimal net() {
        return amount.multiply(BigDecimal.valueOf(100L - discount, 2));
    }

    static boolean isPaid(@Nullable Invoice invoice) {
        return invoice != null && invoice.paid;
    }

    static boolean isOverdue(@Nullable Invoice invoice) {
        return invoice != null && !invoice.paid && invoice.due.isBefore(Ledger.today());
    }

    static Predicate<Invoice> mentioning(String words) {
        String wanted = words.strip().toLowerCase(Locale.ROOT);
        return invoice -> (invoice.number + " " + invoice.customer + " " + invoice.note)
                .toLowerCase(Locale.ROOT)
                .contains(wanted);
    }
}
