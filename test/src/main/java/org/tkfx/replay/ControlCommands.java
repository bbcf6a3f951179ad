package org.tkfx.replay;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.tkfx.control.KeyMap;
import org.tkfx.control.TkControl;
import org.tkfx.control.XScrollable;
import org.tkfx.control.YScrollable;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.window.Widgets;

/** The commands that whole families of widgets have. */
final class ControlCommands {
    private ControlCommands() {}

    /** Configures a fresh control with the Tk key map, shows it, and returns its {@code configure} and {@code cget}. */
    static Commands open(TkControl control, List<String> options) {
        control.setKeyMap(KeyMap.TK);
        control.configure(options.toArray());
        Fx.show(control);
        control.requestFocus();
        Commands commands = new Commands()
                .ask("cget _", args -> control.cget(args.get(0)))
                .ask("configure", args -> control.configure())
                .ask("configure _", args -> control.configure(args.get(0)))
                .act("configure _ _ ...", args -> control.configure(args.words().toArray()))
                .act("type _", args -> Events.type(control, args.get(0)))
                .act("key _", args -> press(control, KeyStroke.parse(args.get(0))));
        if (control instanceof XScrollable view) {
            commands.ask("xview", args -> view.xview())
                    .act("xview moveto _", args -> view.xviewMoveto(args.number(0)))
                    .act("xview scroll _ _", args -> view.xviewScroll(countOf(args), args.get(1)));
        }
        if (control instanceof YScrollable view) {
            commands.ask("yview", args -> view.yview())
                    .act("yview moveto _", args -> view.yviewMoveto(args.number(0)))
                    .act("yview scroll _ _", args -> view.yviewScroll(countOf(args), args.get(1)));
        }
        return commands;
    }

    /** A count of pixels may be any distance. */
    private static int countOf(Args args) {
        return args.get(1).startsWith("pi") ? Widgets.pixels(args.get(0)) : args.integer(0);
    }

    private static void press(Node node, KeyStroke stroke) {
        Events.key(node, stroke.key(), stroke.modifiers().toArray(KeyCode[]::new));
    }
}
