package org.tkfx.replay;

import java.util.List;

/**
 * The places where a widget departs from Tk on purpose. A replay goes on past them and says how often it met each; any
 * other departure fails its case. {@code docs/from-tk.md} lists them for users.
 */
enum Difference {
    NOTHING_TO_UNDO("with nothing to undo or redo, a text answers false where Tk raises an error"),
    REFUSED_TAG_STAYS_UNDEFINED("a tag add or remove with a bad index does not define its tag, as it does in Tk");

    private final String description;

    Difference(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    /** Returns whether a result is the one that {@link #NOTHING_TO_UNDO} gives in place of Tk's error. */
    static boolean isNothingToUndo(List<String> command, List<String> result, Commands widget) {
        // With undo off, or in a disabled text, Tk does nothing and raises no error either.
        return is(command, widget, "edit undo", "edit redo")
                && result.equals(List.of("0"))
                && widget.run(List.of("cget", "-undo")).equals(List.of("1"))
                && !widget.run(List.of("cget", "-state")).equals(List.of("disabled"));
    }

    /**
     * Defines the tag that Tk has defined in a command that both have refused, so that the later steps can be compared.
     * Returns whether there was such a tag.
     */
    static boolean defineRefusedTag(List<String> command, Commands widget) {
        if (!is(command, widget, "tag add", "tag remove")
                || widget.run(List.of("tag", "names")).contains(command.get(2))) {
            return false;
        }
        widget.run(List.of("tag", "configure", command.get(2)));
        return true;
    }

    private static boolean is(List<String> command, Commands widget, String... names) {
        return List.of(names).contains(String.join(" ", widget.resolveName(command)));
    }
}
