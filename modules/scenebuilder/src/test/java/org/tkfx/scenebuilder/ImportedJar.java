package org.tkfx.scenebuilder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.tkfx.testing.Fx;

/** The finished jar in a class loader of its own, as Scene Builder has it. */
final class ImportedJar {
    static final Path PATH = Path.of("target/tkfx-scenebuilder.jar");

    private static final String IMPORTS = """
            <?import javafx.scene.*?><?import javafx.scene.control.*?><?import javafx.scene.shape.*?>\
            <?import javafx.stage.*?><?import org.tkfx.control.*?><?import org.tkfx.layout.*?>\
            <?import org.tkfx.window.*?>""";

    private ImportedJar() {}

    /** Returns a new copy of TkFX, which also sees the classes in some folders. */
    static ClassLoader load(Path... folders) {
        ClassLoader host = new ClassLoader(ImportedJar.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("org.tkfx.") || name.startsWith("org.jspecify.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }

            @Override
            public URL getResource(String name) {
                return name.startsWith("org/tkfx/") ? null : super.getResource(name);
            }

            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                return name.contains("org.tkfx.") ? Collections.emptyEnumeration() : super.getResources(name);
            }
        };
        try {
            URL[] path = new URL[folders.length + 1];
            path[0] = PATH.toUri().toURL();
            for (int i = 0; i < folders.length; i++) {
                path[i + 1] = folders[i].toUri().toURL();
            }
            return new URLClassLoader(path, host);
        } catch (MalformedURLException e) {
            throw new AssertionError(e);
        }
    }

    /** Loads elements with the usual imports. */
    static <T> T open(ClassLoader library, String elements) {
        FXMLLoader loader = new FXMLLoader();
        loader.setClassLoader(library);
        String fxml = IMPORTS + elements.replaceFirst("<([\\w.]+)", "<$1 xmlns:fx='http://javafx.com/fxml'");
        try {
            return loader.load(new ByteArrayInputStream(fxml.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Shows a node, and returns the messages on it once those that come at layout have arrived. */
    static List<String> messagesOn(Node root) {
        Fx.show(root);
        Fx.offThread(() -> Fx.call(() -> null));
        Fx.layout();
        return root.lookupAll(".tk-note > .label").stream()
                .flatMap(label -> ((Label) label).getText().lines())
                .toList();
    }
}
