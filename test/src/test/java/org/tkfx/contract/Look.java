package org.tkfx.contract;

import javafx.application.Application;
import javafx.scene.Scene;
import org.tkfx.control.Theme;

/** Every theme that the controls must suit. */
enum Look {
    DEFAULT(Theme.DEFAULT, null),
    DARK(Theme.DARK, null),
    CLASSIC(Theme.CLASSIC, null),
    PRIMER_LIGHT(Theme.DEFAULT, "primer-light"),
    PRIMER_DARK(Theme.DEFAULT, "primer-dark");

    private final Theme theme;
    private final String atlantafx;

    Look(Theme theme, String atlantafx) {
        this.theme = theme;
        this.atlantafx = atlantafx;
    }

    void applyTo(Scene scene) {
        // AtlantaFX's classes need Java 21, but its stylesheets do not.
        Application.setUserAgentStylesheet(
                atlantafx == null
                        ? null
                        : Look.class
                                .getResource("/atlantafx/base/theme/" + atlantafx + ".css")
                                .toExternalForm());
        theme.applyTo(scene);
    }
}
