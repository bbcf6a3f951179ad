package org.tkfx.internal.scroll;

import org.tkfx.internal.Access;
import org.tkfx.internal.Surface;
import org.tkfx.internal.input.Keyboard;

/** Builds a scrollbar's parts, and gives each the others that it needs. */
public final class ScrollbarParts {
    /** How the skin of a widget beside it gets it. */
    public static final Access<ScrollbarParts> ACCESS = new Access<>();

    private final ScrollbarFace face;
    private final ScrollLinks links;
    private final ScrollbarActions actions;

    /** Builds the parts of a bar. */
    public ScrollbarParts(ScrollbarHost host, Surface surface, Keyboard keys) {
        face = new ScrollbarFace(host, surface);
        links = new ScrollLinks(host, face);
        actions = new ScrollbarActions(host.control(), face, links);
        ScrollbarKeys.install(host, keys, actions);
        ScrollbarMouse.install(host, face, actions);
    }

    /** Returns what the bar shows, and where. */
    public ScrollbarFace face() {
        return face;
    }

    /** Returns the links to the widgets. */
    public ScrollLinks links() {
        return links;
    }

    /** Returns what the user can do. */
    public ScrollbarActions actions() {
        return actions;
    }
}
