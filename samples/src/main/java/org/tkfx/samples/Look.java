package org.tkfx.samples;

import static java.util.Objects.requireNonNullElse;

import javafx.application.Application;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.Theme;

/** What the theme switch offers: TkFX's themes on Modena, and two of AtlantaFX's. */
enum Look {
    LIGHT("Light", Theme.DEFAULT, null),
    DARK("Dark", Theme.DARK, null),
    CLASSIC("Classic Tk", Theme.CLASSIC, null),
    PRIMER_LIGHT("Primer Light", Theme.DEFAULT, "primer-light.css"),
    PRIMER_DARK("Primer Dark", Theme.DEFAULT, "primer-dark.css");

    private static final String MODENA_COLOURS = Sample.resource("primer.css").toExternalForm();

    private final String title;
    private final Theme theme;
    private final @Nullable String atlantaFx;

    Look(String title, Theme theme, @Nullable String atlantaFx) {
        this.title = title;
        this.theme = theme;
        this.atlantaFx = atlantaFx;
    }

    /** AtlantaFX is set for the whole program, so that dialogs and other windows have it too. */
    void applyTo(Scene scene) {
        theme.applyTo(scene);
        scene.getStylesheets().remove(MODENA_COLOURS);
        if (atlantaFx != null) {
            scene.getStylesheets().add(MODENA_COLOURS);
        }
        String base = atlantaFx == null
                ? Application.STYLESHEET_MODENA
                : Sample.resource("/atlantafx/base/theme/" + atlantaFx).toExternalForm();
        if (!base.equals(requireNonNullElse(Application.getUserAgentStylesheet(), Application.STYLESHEET_MODENA))) {
            Application.setUserAgentStylesheet(base);
        }
    }

    @Override
    public String toString() {
        return title;
    }
}
