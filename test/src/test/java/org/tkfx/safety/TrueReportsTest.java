package org.tkfx.safety;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** A grid's events and history tell only of writes that happened. */
@FxTest
class TrueReportsTest {
    private final Orders orders = new Orders("nails 1.0 2.0");

    @Test
    void undoAndRedoWorkWhenTheProviderStoresATextInItsOwnForm() {
        orders.afterWrite = () -> {
            String[] record = orders.rows.get(0);
            record[1] = Double.toString(Double.parseDouble(record[1]));
            record[2] = Double.toString(2 * Double.parseDouble(record[1]));
        };
        orders.edit(2, 1, "7");
        orders.grid.undo();
        assertThat(orders.data()).isEqualTo("nails 1.0 2.0");
        orders.grid.redo();
        assertThat(orders.data()).isEqualTo("nails 7.0 14.0");
        assertThat(orders.events).containsExactly("1: 1.0 > 7.0", "1: 7.0 > 1.0", "1: 1.0 > 7.0");
    }

    @Test
    void aWriteThatIsIgnoredOrFailsIsNeitherToldNorKept() {
        orders.afterWrite = () -> orders.rows.get(0)[1] = "1.0";
        orders.edit(2, 1, "1");
        orders.afterWrite = () -> {
            orders.rows.get(0)[1] = "1.0";
            throw new NumberFormatException();
        };
        assertThat(Fx.uncaughtDuring(() -> orders.edit(2, 1, "x"))).hasSize(1);
        assertThat(orders.events).isEmpty();
        assertThat(orders.grid.canUndo()).isFalse();
    }

    @Test
    void whatCouldNotBeUndoneCannotBeRedone() {
        orders.edit(2, 1, "7");
        orders.rows.get(0)[1] = "8";
        orders.grid.undo();
        assertThat(orders.data()).isEqualTo("nails 8 2.0");
        assertThat(orders.grid.canRedo()).isFalse();
    }
}
