package org.tkfx.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A bundled sample.
 *
 * @param group the heading that it is listed under
 * @param title its name in the launcher
 * @param widget the simple name of the class that it is about
 * @param hint what to try
 * @param fxml its FXML file, which names its stylesheet and its controller
 */
record Sample(String group, String title, String widget, String hint, URL fxml) {
    private static final Pattern HEADING_OR_SAMPLE = Pattern.compile(
            "^\\[(?<group>.+)]|^(?<file>[^#\\s]\\S*) *(?<title>[^|\\r\\n]*)\\|?(?<widget>.*)(?:\\R +(?<hint>.+))?",
            Pattern.MULTILINE);

    /** Returns the samples in the order of {@code samples.txt}. */
    static List<Sample> all() throws IOException {
        List<Sample> samples = new ArrayList<>();
        try (InputStream list = resource("samples.txt").openStream()) {
            Matcher entry = HEADING_OR_SAMPLE.matcher(new String(list.readAllBytes(), UTF_8));
            String group = "";
            while (entry.find()) {
                group = requireNonNullElse(entry.group("group"), group);
                if (entry.group("file") != null) {
                    samples.add(new Sample(
                            group,
                            entry.group("title").strip(),
                            entry.group("widget").strip(),
                            requireNonNullElse(entry.group("hint"), ""),
                            resource(entry.group("file"))));
                }
            }
        }
        return samples;
    }

    @Override
    public String toString() {
        return title;
    }

    static URL resource(String name) {
        return requireNonNull(Sample.class.getResource(name), () -> "no resource named " + name);
    }
}
