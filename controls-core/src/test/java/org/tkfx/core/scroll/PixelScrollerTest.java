package org.tkfx.core.scroll;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tkfx.core.value.ScrollUnit;

class PixelScrollerTest {
    private boolean smooth;
    private final PixelScroller view =
            new PixelScroller(() -> 305, () -> 100, () -> 10, true).smoothWhile(() -> smooth);

    @Test
    void theWheelMovesByUnitsOrWhileSmoothByPixels() {
        view.wheel(3);
        assertThat(view.offset()).isEqualTo(30);

        smooth = true;
        view.wheel(3);
        view.scroll(1, ScrollUnit.UNITS);
        assertThat(view.offset()).isEqualTo(43);

        smooth = false;
        assertThat(view.offset()).isEqualTo(40);
    }

    @Test
    void aSmoothViewEndsWithTheContent() {
        view.moveto(1);
        assertThat(view.offset()).isEqualTo(210);

        smooth = true;
        assertThat(view.offset()).isEqualTo(205);
        view.wheel(Integer.MIN_VALUE);
        assertThat(view.offset()).isZero();
    }
}
