package org.tkfx.control;

import java.util.stream.Stream;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;
import org.tkfx.css.Stylesheets;

/**
 * The looks that TkFX brings along. A theme also recolours Modena's controls to match, and can be switched at any time.
 *
 * <pre>{@code
 * Theme.DARK.applyTo(scene);
 * }</pre>
 *
 * <p>Under AtlantaFX none is needed: the controls follow its colours by themselves.
 */
public enum Theme {
    /** At home beside Modena. */
    DEFAULT(null),
    /** Light text on dark greys. */
    DARK(Stylesheets.DARK),
    /** Tk's greys and reliefs. */
    CLASSIC(Stylesheets.CLASSIC);

    private final @Nullable String stylesheet;

    Theme(@Nullable String stylesheet) {
        this.stylesheet = stylesheet;
    }

    /** Makes this the scene's theme, in place of any other. The scene's own stylesheets win over it. */
    public void applyTo(Scene scene) {
        Stream.of(values()).forEach(theme -> scene.getStylesheets().remove(theme.stylesheet));
        if (stylesheet != null) {
            scene.getStylesheets().add(0, stylesheet);
        }
    }
}
