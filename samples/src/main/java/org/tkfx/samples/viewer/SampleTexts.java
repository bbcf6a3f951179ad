package org.tkfx.samples.viewer;

import java.net.URL;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.Messages;

/** Finds the translated texts of a bundled sample, which lie beside its FXML file and have its name. */
public final class SampleTexts {
    private static final Pattern SAMPLE = Pattern.compile(".*/(org/tkfx/samples/.+)\\.fxml");

    private static final Set<String> RIGHT_TO_LEFT = Set.of("ar", "fa", "he", "ur");

    private SampleTexts() {}

    /** Returns a sample's texts in the user's language, and lets them reword TkFX's. For any other file, null. */
    public static @Nullable ResourceBundle load(URL fxml) {
        Matcher path = SAMPLE.matcher(fxml.toExternalForm());
        if (!path.matches() || SampleTexts.class.getResource("/" + path.group(1) + ".properties") == null) {
            return null;
        }
        ResourceBundle texts = ResourceBundle.getBundle(path.group(1).replace('/', '.'));
        Messages.setBundle(texts);
        return texts;
    }

    /** Lays a sample out from right to left if its texts are written that way. */
    static void orient(Object root, ResourceBundle texts) {
        if (root instanceof Node node
                && texts.getLocale() != null
                && RIGHT_TO_LEFT.contains(texts.getLocale().getLanguage())) {
            node.setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT);
        }
    }
}
