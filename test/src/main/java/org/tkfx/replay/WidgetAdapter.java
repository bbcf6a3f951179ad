package org.tkfx.replay;

import org.tkfx.window.Widgets;

/** The commands that every widget has. */
final class WidgetAdapter {
    private WidgetAdapter() {}

    static Commands open() {
        return new Commands()
                .ask("fpixels _", args -> Widgets.fpixels(args.get(0)))
                .ask("pixels _", args -> Widgets.pixels(args.get(0)))
                .ask("rgb _", args -> Widgets.rgb(args.get(0)));
    }
}
