package org.tkfx.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.internal.Lineage;

/** Gives nodes Tk's names, such as {@code .bar.button1}. The root of a scene is {@code .}. */
final class PathNames {
    private static final String GIVEN = "org.tkfx.name";

    private PathNames() {}

    /** Returns the name of the main class or jar, with a small first letter. */
    static String programName() {
        String main = System.getProperty("sun.java.command", "").split(" ", -1)[0];
        String name = main.replaceFirst("\\.jar$", "").replaceFirst(".*[./\\\\]", "");
        return name.isEmpty() ? "tk" : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    static String className(Node node) {
        Class<?> type = node.getClass();
        while (type.isAnonymousClass()) {
            type = type.getSuperclass();
        }
        return type.getSimpleName();
    }

    /** Returns the node's id. One that has no usable id gets a name from its class, and keeps it. */
    static String name(Node node) {
        return names(node.getParent() == null ? List.of(node) : Nodes.children(node.getParent())).entrySet().stream()
                .filter(entry -> entry.getValue().equals(node))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    static String path(Node node) {
        List<String> names = new ArrayList<>(Lineage.of(node)
                .filter(step -> step.getParent() != null)
                .map(PathNames::name)
                .toList());
        Collections.reverse(names);
        return "." + String.join(".", names);
    }

    static Optional<Node> find(Node relative, String path) {
        if (!path.startsWith(".")) {
            throw TkException.bad("path name", path, "names that each follow a dot, such as .bar.ok");
        }
        Optional<Node> found = Lineage.of(relative).reduce((child, parent) -> parent);
        for (String name : path.equals(".") ? new String[0] : path.substring(1).split("\\.", -1)) {
            found = found.map(parent -> names(Nodes.children(parent)).get(name));
        }
        return found;
    }

    /** Names siblings apart: by their ids, then by the names that they had before, then by number. */
    private static Map<String, Node> names(List<Node> siblings) {
        Map<String, Node> names = new HashMap<>();
        List<Node> rest = new ArrayList<>(siblings);
        rest.removeIf(node -> claim(names, node.getId(), node));
        rest.removeIf(node -> claim(names, (String) node.getProperties().get(GIVEN), node));
        Map<String, Integer> counts = new HashMap<>();
        for (Node node : rest) {
            String stem = className(node).toLowerCase(Locale.ROOT);
            String name = stem;
            while (!claim(names, name, node)) {
                name = stem + counts.merge(stem, 1, Integer::sum);
            }
            node.getProperties().put(GIVEN, name);
        }
        return names;
    }

    private static boolean claim(Map<String, Node> names, @Nullable String name, Node node) {
        return name != null && !name.isEmpty() && !name.contains(".") && names.putIfAbsent(name, node) == null;
    }
}
