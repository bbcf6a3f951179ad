package org.tkfx.internal.scroll;

import javafx.scene.Node;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.ScrollCommand;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewUnits;
import org.tkfx.event.ScrollCommandEvent;
import org.tkfx.internal.Callbacks;

/** Turns what the user does into commands, for the linked widgets and then for the program. */
public final class ScrollbarActions {
    private final Node bar;
    private final ScrollbarFace face;
    private final ScrollLinks links;

    ScrollbarActions(Node bar, ScrollbarFace face, ScrollLinks links) {
        this.bar = bar;
        this.face = face;
        this.links = links;
    }

    /** Asks for the view to move by units or pages. */
    public void step(int count, ScrollUnit unit) {
        ViewUnits units = face.units().orElse(null);
        if (units == null) {
            send(new ScrollCommand.Scroll(count, unit));
        } else {
            long size = unit == ScrollUnit.PAGES ? Math.max(1, units.window() - 1) : 1;
            sendUnit(units.first() + count * size, units);
        }
    }

    /** Asks for the view to start at a fraction. */
    public void moveTo(double fraction) {
        face.units()
                .ifPresentOrElse(
                        units -> sendUnit(Math.round(fraction * units.total()), units),
                        () -> send(new ScrollCommand.MoveTo(Numbers.clamp(fraction, 0, 1))));
    }

    private void sendUnit(long unit, ViewUnits document) {
        send(new ScrollCommand.ShowUnit(Numbers.clamp(unit, 0, document.total())));
    }

    private void send(ScrollCommand command) {
        if (!bar.isDisabled()) {
            links.obey(command);
            Callbacks.fire(bar, new ScrollCommandEvent(command));
        }
    }
}
