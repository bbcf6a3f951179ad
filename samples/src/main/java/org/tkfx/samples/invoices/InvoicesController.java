package org.tkfx.samples.invoices;

import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.paint.Color;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixTable;
import org.tkfx.control.TkEntry;
import org.tkfx.core.value.EditCause;
import org.tkfx.event.CellValidateEvent;
import org.tkfx.event.FormatEvent;

/** 100,000 invoices to sort, filter and edit. */
public final class InvoicesController {
    @FXML
    private TixTable<Invoice> table;

    @FXML
    private GridColumn<Invoice, ?> amount;

    @FXML
    private TkEntry search;

    @FXML
    private Label status;

    @FXML
    void initialize() {
        table.setItems(Ledger.of(100_000));
        table.filterProperty().bind(search.textProperty().map(Invoice::mentioning));
        status.textProperty().bind(Ledger.summaryOf(table));
        table.selectionSet(6, 4, 8, 7);
        table.anchorSet(6, 4);
    }

    @FXML
    void protectPaid(CellValidateEvent event) {
        boolean isAmount = amount.equals(table.columnAt(event.getColumn()));
        if (isAmount && Invoice.isPaid(table.recordAt(event.getRow())) && event.getCause() != EditCause.UNDO) {
            event.reject("A paid invoice keeps its amount");
        }
    }

    @FXML
    void markOverdue(FormatEvent event) {
        boolean dark = table.getForeground() instanceof Color ink && ink.getBrightness() > 0.5;
        for (int row = event.getCells().top(); row <= event.getCells().bottom(); row++) {
            if (Invoice.isOverdue(table.recordAt(row))) {
                table.formatGrid(0, row, table.getColumns().size(), row, "-foreground", dark ? "#f4867d" : "#c62828");
            }
        }
    }
}
