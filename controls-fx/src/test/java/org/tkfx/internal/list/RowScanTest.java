package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.FxTest;

@FxTest
class RowScanTest {
    private final TkListbox<String> list = new TkListbox<>();

    @BeforeEach
    void fill() {
        list.configure("-width", 5, "-height", 3);
        list.insert("end", "0".repeat(40), "b", "c", "d", "e", "f", "g", "h");
        list.scanMark(0, 0);
    }

    @Test
    void turningBackPastTheStartActsAtOnce() {
        list.scanDragto(500, 500);
        list.scanDragto(496, 496);
        assertThat(list.xview().first()).isPositive();
        assertThat(list.yview().first()).isPositive();
    }

    @Test
    void turningBackPastTheEndActsAtOnce() {
        list.scanDragto(-500, -500);
        list.scanDragto(-496, -496);
        assertThat(list.xview().last()).isBetween(0.5, 0.99);
        assertThat(list.yview().last()).isBetween(0.5, 0.99);
    }

    @Test
    void theViewGoesToTheNearestColumn() {
        list.configure("-font", "{DejaVu Sans Mono} -10");
        list.xview(2);
        double twoColumns = list.xview().first();
        list.scanDragto(-1, 0);
        assertThat(list.xview().first()).isEqualTo(twoColumns);
        list.xviewMoveto(0.9 * twoColumns);
        assertThat(list.xview().first()).isEqualTo(twoColumns);
    }

    @Test
    void oneAxisAtItsEdgeLeavesTheOthersMark() {
        list.scanDragto(500, -3);
        list.scanDragto(500, 0);
        assertThat(list.yview().first()).isZero();
    }
}
