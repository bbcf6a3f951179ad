package org.tkfx.samples.viewer;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.tkfx.window.Widgets;

/** A sample that runs, loaded from its files or from edited texts. Edits are given by the URL of their file. */
public final class Example {
    private final Node root;
    private final List<TextFile> markup;
    private Documents styles;

    private Example(Node root, Documents documents) {
        this.root = root;
        markup = documents.files().stream().filter(file -> !isStylesheet(file)).toList();
        styles = documents;
    }

    /** Loads a sample as it is bundled. */
    public static Example load(URL fxml) throws BrokenFileException {
        return load(fxml, new Documents());
    }

    /** Loads an edited sample, and makes sure that it can be styled and laid out in a place that is in a scene. */
    public static Example load(URL fxml, Map<String, String> edits, Region place) throws BrokenFileException {
        Example tried = load(fxml, new Documents(edits));
        Optional<String> fault = Trial.firstFaultOf(tried.root, place);
        tried.discard();
        if (fault.isPresent()) {
            throw tried.blame(fault.get());
        }
        // JavaFX mixes up the styles of nodes that it has styled in another scene.
        return load(fxml, new Documents(edits));
    }

    /** Returns its top node. */
    public Node root() {
        return root;
    }

    /** Returns the FXML files and stylesheets that it is made of, the main file first. */
    public List<Source> sources() {
        return files().stream()
                .map(file -> new Source(file.location(), file.text()))
                .toList();
    }

    /** Returns whether it was loaded from just the FXML that these edits have. */
    public boolean hasMarkupOf(Map<String, String> edits) {
        return markup.stream()
                .allMatch(file -> file.text().equals(edits.get(file.location().toExternalForm())));
    }

    /** Takes edited stylesheets while it runs. If one is at fault, it keeps those that it has. */
    public void restyle(Map<String, String> edits) throws IOException {
        Documents next = new Documents(edits);
        Map<Parent, List<String>> before = new HashMap<>();
        Map<Parent, List<String>> after = new HashMap<>();
        try {
            for (Node node : root.lookupAll("*")) {
                if (node instanceof Parent parent && !parent.getStylesheets().isEmpty()) {
                    before.put(parent, List.copyOf(parent.getStylesheets()));
                    after.put(parent, renewed(parent.getStylesheets(), next));
                }
            }
            Optional<String> fault = Trial.firstFaultOf(() -> style(after));
            if (fault.isPresent()) {
                style(before);
                throw next.blame(fault.get());
            }
        } catch (IOException failure) {
            next.deleteCopies();
            throw failure;
        }
        styles.deleteCopies();
        styles = next;
    }

    /** Finds the file and the line that a fault most likely comes from. */
    public BrokenFileException blame(String fault) {
        return Diagnosis.ofFault(fault, files());
    }

    /** Takes it from its pane for good, with its windows and its hold on the one that it was in. */
    public void discard() {
        Widgets.destroy(root);
        styles.deleteCopies();
    }

    private static Example load(URL fxml, Documents documents) throws BrokenFileException {
        try {
            Object root = documents.load(fxml);
            if (root instanceof Node node) {
                return new Example(node, documents);
            } else if (root instanceof Window window) {
                Widgets.destroy(window);
            }
            String kind = root == null ? "empty" : "a \"" + root.getClass().getSimpleName() + "\"";
            throw documents.blame("the root is " + kind + ", but a page can show only a node");
        } catch (BrokenFileException failure) {
            documents.deleteCopies();
            throw failure;
        }
    }

    private List<TextFile> files() {
        return Stream.concat(markup.stream(), styles.files().stream().filter(Example::isStylesheet))
                .toList();
    }

    private List<String> renewed(List<String> stylesheets, Documents next) throws IOException {
        List<String> renewed = new ArrayList<>();
        for (String stylesheet : stylesheets) {
            Optional<URL> original = styles.originalOf(stylesheet);
            renewed.add(original.isPresent() ? next.stylesheet(original.get()) : stylesheet);
        }
        return renewed;
    }

    private void style(Map<Parent, List<String>> stylesheets) {
        stylesheets.forEach((parent, own) -> parent.getStylesheets().setAll(own));
        root.applyCss();
    }

    private static boolean isStylesheet(TextFile file) {
        return file.location().getPath().endsWith(".css");
    }
}
