package org.tkfx.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;

/**
 * A bundled sample.
 *
 * @param title its name in the launcher
 * @param fxml its FXML file, which names its stylesheet and its controller
 */
record Sample(String title, URL fxml) {
    /** Returns the samples in the order of {@code samples.txt}. */
    static List<Sample> all() throws IOException {
        try (InputStream list = resource("samples.txt").openStream()) {
            return new String(list.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.strip().split("\\s+", 2))
                    .map(columns -> new Sample(columns[columns.length - 1], resource(columns[0])))
                    .toList();
        }
    }

    @Override
    public String toString() {
        return title;
    }

    private static URL resource(String name) {
        return requireNonNull(Sample.class.getResource(name), () -> "no resource named " + name);
    }
}
