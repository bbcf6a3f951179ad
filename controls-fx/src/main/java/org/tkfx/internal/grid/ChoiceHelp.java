package org.tkfx.internal.grid;

import java.util.List;
import javafx.scene.control.Control;
import org.tkfx.internal.font.FontMetrics;

/** Helps with a list of choices. */
final class ChoiceHelp implements EditorHelp {
    /** A long list is measured by its start. */
    private static final int MOST_MEASURED = 500;

    private final Session session;
    private final ChoiceList list;
    private final double widest;

    ChoiceHelp(Session session, Control entry, List<String> choices, FontMetrics metrics) {
        this.session = session;
        widest = choices.stream()
                .limit(MOST_MEASURED)
                .mapToDouble(metrics::width)
                .max()
                .orElse(0);
        list = new ChoiceList(entry, choices, metrics.lineHeight(), choice -> {
            session.load(choice);
            session.apply();
        });
    }

    @Override
    public void dropDown() {
        list.offerAll(session.text());
        list.showBelow(session.onScreen(), widest);
    }

    @Override
    public void typed() {
        list.narrowTo(session.text());
        list.showBelow(session.onScreen(), widest);
    }

    /** The entry shows each choice, so that a screen reader says it. */
    @Override
    public boolean step(int sign) {
        if (list.isShowing()) {
            list.step(sign);
            complete();
        }
        return list.isShowing();
    }

    @Override
    public void complete() {
        list.marked().filter(any -> list.isShowing()).ifPresent(session::load);
    }

    @Override
    public void fold() {
        list.hide();
    }
}
