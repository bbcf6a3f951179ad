package org.tkfx.css;

import static java.util.Objects.requireNonNull;

/** The addresses of TkFX's stylesheets, in the form that a scene's stylesheet list takes. */
public final class Stylesheets {
    /** The look that every control has with no set-up. It takes its colours from Modena's. */
    public static final String DEFAULT = locate("tkfx.css");

    /** The dark theme. */
    public static final String DARK = locate("dark.css");

    /** The theme with Tk's greys and reliefs. */
    public static final String CLASSIC = locate("classic.css");

    private Stylesheets() {}

    private static String locate(String name) {
        return requireNonNull(Stylesheets.class.getResource(name), name).toExternalForm();
    }
}
