package org.tkfx.samples.grid;

import javafx.fxml.FXML;
import org.tkfx.control.TixGrid;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridRegion;
import org.tkfx.event.FormatEvent;

/** A multiplication table of a billion rows by a million columns, of which no cell is stored. */
public final class ProductsController {
    private static final int STRIPE = 5;

    @FXML
    private TixGrid grid;

    /** FXML creates it. */
    public ProductsController() {}

    @FXML
    void initialize() {
        grid.setValueProvider((column, row) -> (long) Math.max(1, column) * Math.max(1, row));
        grid.sizeColumn(0, "-size", "11char");
        grid.selectionSet(2, 6, 3, 9);
        grid.anchorSet(2, 6);
    }

    @FXML
    void stripe(FormatEvent event) {
        if (event.getRegion() == GridRegion.MAIN) {
            grid.formatGrid(event.getCells());
            grid.formatGrid(0, STRIPE, CellIndex.MAX, CellIndex.MAX, "-filled", true, "-yoff", STRIPE - 1);
        }
    }
}
