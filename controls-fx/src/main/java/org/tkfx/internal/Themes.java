package org.tkfx.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.Scene;

/** Finds out which theme surrounds a control, and gives it that theme's pseudo-class. */
public final class Themes {
    private static final PseudoClass DARK = PseudoClass.getPseudoClass("dark");
    private static final PseudoClass CLASSIC = PseudoClass.getPseudoClass("classic");
    private static final PseudoClass ATLANTAFX = PseudoClass.getPseudoClass("atlantafx");
    private static final List<PseudoClass> ALL = List.of(DARK, CLASSIC, ATLANTAFX);

    /** Programs often copy or rebuild AtlantaFX's themes, so they are known by a colour that they define. */
    private static final Pattern ATLANTAFX_MARK = Pattern.compile("-color-bg-default\\s*:");

    private static final Pattern LOCAL = Pattern.compile("(jar:)?file:|jrt:");
    private static final int MOST_BYTES_READ = 50_000;
    private static final Map<String, Optional<PseudoClass>> BY_ADDRESS = new ConcurrentHashMap<>();

    private Themes() {}

    /** Brings a control's pseudo-class up to date. */
    public static void follow(Parent control) {
        Optional<PseudoClass> theme = around(control);
        for (PseudoClass each : ALL) {
            control.pseudoClassStateChanged(each, each.equals(theme.orElse(null)));
        }
    }

    private static Optional<PseudoClass> around(Parent control) {
        for (Parent parent = control; parent != null; parent = parent.getParent()) {
            Optional<PseudoClass> theme = among(parent.getStylesheets());
            if (theme.isPresent()) {
                return theme;
            }
        }
        Scene scene = control.getScene();
        if (scene == null) {
            return Optional.empty();
        }
        String platforms = scene.getUserAgentStylesheet() != null
                ? scene.getUserAgentStylesheet()
                : Application.getUserAgentStylesheet();
        return among(scene.getStylesheets()).or(() -> platforms == null ? Optional.empty() : among(List.of(platforms)));
    }

    private static Optional<PseudoClass> among(List<String> stylesheets) {
        Optional<PseudoClass> theme = Optional.empty();
        for (int i = stylesheets.size() - 1; i >= 0 && theme.isEmpty(); i--) {
            String address = stylesheets.get(i);
            // A program can make up any number of data addresses, so they are not kept.
            theme = address == null || address.startsWith("data:")
                    ? theme
                    : BY_ADDRESS.computeIfAbsent(address, Themes::identify);
        }
        return theme;
    }

    private static Optional<PseudoClass> identify(String address) {
        if (address.endsWith("org/tkfx/css/dark.css")) {
            return Optional.of(DARK);
        }
        if (address.endsWith("org/tkfx/css/classic.css")) {
            return Optional.of(CLASSIC);
        }
        return address.contains("atlantafx/base/theme/")
                        || ATLANTAFX_MARK.matcher(startOf(address)).find()
                ? Optional.of(ATLANTAFX)
                : Optional.empty();
    }

    private static String startOf(String address) {
        try (InputStream in = LOCAL.matcher(address).lookingAt()
                ? URI.create(address).toURL().openStream()
                : ClassLoader.getSystemResourceAsStream(address.replaceFirst("^/", ""))) {
            return in == null ? "" : new String(in.readNBytes(MOST_BYTES_READ), StandardCharsets.ISO_8859_1);
        } catch (IOException | IllegalArgumentException e) {
            // JavaFX itself reports a stylesheet that it cannot read.
            return "";
        }
    }
}
