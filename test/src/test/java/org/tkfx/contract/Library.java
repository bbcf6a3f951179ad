package org.tkfx.contract;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tkfx.control.TkControl;
import org.tkfx.controlsfx.TkValidation;
import org.tkfx.core.TkException;
import org.tkfx.syntax.Syntax;

/** Finds the library's classes, so that a new control is held to the contract without being listed anywhere. */
final class Library {
    private Library() {}

    /** Returns the public top-level classes of the packages that the two library modules export to everyone. */
    static List<Class<?>> exportedClasses() {
        return Stream.of(TkControl.class, TkException.class)
                .flatMap(member -> exportedBeside(member).stream())
                .toList();
    }

    /** Returns those, and the classes that the optional modules export. */
    static List<Class<?>> promisedClasses() {
        return Stream.of(exportedClasses(), exportedBeside(TkValidation.class), exportedBeside(Syntax.class))
                .flatMap(List::stream)
                .toList();
    }

    static Path sourceOf(Class<?> type) {
        String file = "/src/main/java/" + type.getName().replace('.', '/') + ".java";
        return Stream.of("controls-fx", "controls-core", "modules/controlsfx", "modules/syntax")
                .map(module -> Page.ROOT.resolve(module + file))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
    }

    static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    static List<Class<? extends TkControl>> controls() {
        return exportedClasses().stream()
                .filter(type -> TkControl.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                .<Class<? extends TkControl>>map(type -> type.asSubclass(TkControl.class))
                .toList();
    }

    static <T> T create(Class<T> type) {
        try {
            return type.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(type + " cannot be built with no arguments", e);
        }
    }

    static Class<?> load(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(name + " is missing", e);
        }
    }

    private static List<Class<?>> exportedBeside(Class<?> member) {
        try {
            Path home = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            var module = ModuleFinder.of(home).findAll().iterator().next();
            Set<String> packages = module.descriptor().exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(export -> export.source())
                    .collect(Collectors.toSet());
            try (var reader = module.open();
                    Stream<String> files = reader.list()) {
                return files.filter(file -> file.matches("[\\w/]+\\.class"))
                        .map(file -> file.replace(".class", "").replace('/', '.'))
                        .filter(name -> packages.contains(name.substring(0, name.lastIndexOf('.'))))
                        .sorted()
                        .<Class<?>>map(Library::load)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .toList();
            }
        } catch (IOException | URISyntaxException e) {
            throw new AssertionError(e);
        }
    }
}
