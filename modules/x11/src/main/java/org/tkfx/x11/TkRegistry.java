package org.tkfx.x11;

import java.util.List;
import java.util.regex.Pattern;

/** The list on the root window in which each Tk application enters a window of its own and its name. */
final class TkRegistry {
    private static final Pattern ENTRY = Pattern.compile("(\\p{XDigit}{1,8}) ([^\\x00]*)\\x00");

    private TkRegistry() {}

    static List<String> names(Server server) {
        return ENTRY.matcher(server.text(server.gtk.xDefaultRootWindow(server.display), "InterpRegistry"))
                .results()
                .filter(entry -> isRunning(server, Long.parseLong(entry.group(1), 16), entry.group(2)))
                .map(entry -> entry.group(2))
                .toList();
    }

    /** An application that was killed leaves its entry behind, but no window that bears its name. */
    private static boolean isRunning(Server server, long window, String name) {
        String names = " " + server.text(window, "TK_APPLICATION") + " ";
        return names.contains(" " + name + " ") || names.contains(" {" + name + "} ");
    }
}
