package org.tkfx.replay;

import java.util.List;
import org.tkfx.control.TkScrollbar;

/** The commands of {@code scrollbar}. */
final class ScrollbarAdapter {
    private ScrollbarAdapter() {}

    static Commands open(List<String> options) {
        TkScrollbar bar = new TkScrollbar();
        return ControlCommands.open(bar, options)
                .ask("activate", args -> bar.activate())
                .act("activate _", args -> bar.activate(args.get(0)))
                .ask("delta _ _", args -> bar.delta(args.integer(0), args.integer(1)))
                .ask("fraction _ _", args -> bar.fraction(args.integer(0), args.integer(1)))
                .ask("get", args -> bar.units().isPresent() ? bar.units() : bar.get())
                .ask("identify _ _", args -> bar.identify(args.integer(0), args.integer(1)))
                .act("set _ _", args -> bar.set(args.number(0), args.number(1)))
                .act(
                        "set _ _ _ _",
                        args -> bar.set(args.integer(0), args.integer(1), args.integer(2), args.integer(3)));
    }
}
