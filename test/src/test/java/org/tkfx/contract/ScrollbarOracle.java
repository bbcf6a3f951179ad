package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkScrollbar;
import org.tkfx.core.value.ViewFractions;

/** A scrollbar against the view of the list that it drives. */
final class ScrollbarOracle implements Oracle {
    private final TkListbox<Integer> list = new TkListbox<>();
    private final TkScrollbar bar;
    private final Dice dice;
    private final Hands hands;

    ScrollbarOracle(TkScrollbar bar, Dice dice) {
        this.bar = bar;
        this.dice = dice;
        hands = new Hands(bar, dice);
        list.getItems().setAll(Collections.nCopies(100, 0));
        bar.link(list);
    }

    @Override
    public void step() {
        ViewFractions before = list.yview();
        switch (dice.below(10)) {
            case 0 -> list.getItems().setAll(Collections.nCopies(dice.below(300), 0));
            case 1 -> list.see(dice.below(300));
            case 2 -> {
                bar.setDisable(true);
                hands.wander();
                bar.setDisable(false);
                assertThat(list.yview()).isEqualTo(before);
            }
            default -> hands.wander();
        }
    }

    @Override
    public void check() {
        assertThat(bar.get()).isEqualTo(list.yview());
    }
}
