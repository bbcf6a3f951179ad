package org.tkfx.samples.viewer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file that a sample is made of.
 *
 * @param location where it lies
 * @param text its content
 */
public record Source(URL location, String text) {
    private static final Pattern CONTROLLER = Pattern.compile("fx:controller\\s*=\\s*[\"']([\\w.]+)");

    /** Returns its name, without folders. */
    public String name() {
        return location.getPath().substring(location.getPath().lastIndexOf('/') + 1);
    }

    /** Returns the source of the controller that it names, if the build has copied that. */
    public Optional<Source> controller() {
        Matcher named = CONTROLLER.matcher(text);
        URL java = named.find()
                ? Source.class.getResource("/sources/" + named.group(1).replace('.', '/') + ".java")
                : null;
        try {
            return java == null
                    ? Optional.empty()
                    : Optional.of(new Source(java, TextFile.read(java).text()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
