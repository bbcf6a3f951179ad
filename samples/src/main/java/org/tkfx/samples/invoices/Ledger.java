package org.tkfx.samples.invoices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.tkfx.control.TixTable;

/** Makes up the invoices of the last two months, and adds them up. */
final class Ledger {
    private static final List<String> NAMES =
            List.of("Alder", "Birch", "Cedar", "Elm", "Hazel", "Juniper", "Larch", "Maple", "Rowan", "Willow");
    private static final List<String> TRADES =
            List.of("Bakery", "Books", "Cycles", "Foundry", "Freight", "Optics", "Print", "Textiles");
    private static final List<String> REGIONS = List.of("North", "East", "South", "West");
    private static final List<String> NOTES = List.of(
            "", "", "", "Reminder sent", "Two deliveries", "Wants the order number on every page, and a copy by post");

    private Ledger() {}

    static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    static ObservableList<Invoice> of(int count) {
        Random random = new Random(1);
        LocalDate today = today();
        return FXCollections.observableArrayList(IntStream.range(0, count)
                .mapToObj(i -> invoice(100_001 + i, today, random))
                .toList());
    }

    /** Says how many are selected of those that are shown, and what they come to. */
    static StringBinding summaryOf(TixTable<Invoice> table) {
        ObservableList<Invoice> selected = table.getSelectedItems();
        return Bindings.createStringBinding(
                () -> "%,d of %,d selected, net %,.2f"
                        .formatted(selected.size(), table.getShownCount(), netOf(selected)),
                selected,
                table.shownCountProperty());
    }

    private static BigDecimal netOf(List<Invoice> invoices) {
        return invoices.stream().map(Invoice::net).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static Invoice invoice(int number, LocalDate today, Random random) {
        LocalDate issued = today.minusDays(random.nextInt(60));
        return new Invoice(
                number,
                anyOf(NAMES, random) + " " + anyOf(TRADES, random),
                digits(100, random) + "-" + digits(10_000, random),
                anyOf(REGIONS, random),
                issued,
                issued.plusDays(30),
                BigDecimal.valueOf(random.nextInt(2_000, 2_500_000), 2),
                5 * random.nextInt(4),
                random.nextBoolean(),
                anyOf(NOTES, random));
    }

    /** Returns a number below a power of ten, with its leading zeros. A formatter would take most of the time. */
    private static String digits(int powerOfTen, Random random) {
        return Integer.toString(powerOfTen + random.nextInt(powerOfTen)).substring(1);
    }

    private static String anyOf(List<String> texts, Random random) {
        return texts.get(random.nextInt(texts.size()));
    }
}
