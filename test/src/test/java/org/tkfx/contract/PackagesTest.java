package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkControl;
import org.tkfx.core.TkException;
import org.tkfx.testing.Fx;

/** The packages depend on each other in one direction only. */
class PackagesTest {
    private static final Pattern DEPENDENCY = Pattern.compile("(?m)^\\s+(org\\.tkfx\\S*)\\s+->\\s+(org\\.tkfx\\S*)");

    @Test
    void thereIsNoCycle() throws URISyntaxException {
        Map<String, Set<String>> uses = uses();
        // JavaFX has each control make its default skin.
        assertThat(uses.get("org.tkfx.control").remove("org.tkfx.control.skin")).isTrue();

        List<String> onCycles = uses.keySet().stream()
                .flatMap(user -> uses.get(user).stream()
                        .filter(used -> reaches(uses, used, user, new HashSet<>()))
                        .map(used -> user + " -> " + used))
                .toList();
        assertThat(onCycles).isEmpty();
    }

    @Test
    void nothingInternalUsesTheControls() throws URISyntaxException {
        assertThat(uses()).containsKey("org.tkfx.internal.grid").allSatisfy((user, used) -> {
            if (user.startsWith("org.tkfx.internal")) {
                assertThat(used).as(user).noneMatch(name -> name.startsWith("org.tkfx.control"));
            }
        });
    }

    @Test
    void fewPrivateClassesLieBesideTheControls() throws IOException {
        Path folder = Path.of(System.getProperty("tkfx.root"), "controls-fx/src/main/java/org/tkfx/control");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".java", ""))
                            .filter(name -> Character.isUpperCase(name.charAt(0)))
                            .filter(name -> !Modifier.isPublic(Fx.call(() -> Library.load("org.tkfx.control." + name))
                                    .getModifiers())))
                    .as("what names no public type belongs under org.tkfx.internal")
                    .hasSizeBetween(1, 8);
        }
    }

    private static Map<String, Set<String>> uses() throws URISyntaxException {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (Class<?> member : List.of(TkException.class, TkControl.class)) {
            Path home = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            DEPENDENCY
                    .matcher(jdeps(home))
                    .results()
                    .forEach(pair -> uses.computeIfAbsent(pair.group(1), any -> new TreeSet<>())
                            .add(pair.group(2)));
        }
        return uses;
    }

    private static boolean reaches(Map<String, Set<String>> uses, String from, String to, Set<String> seen) {
        return from.equals(to)
                || (seen.add(from)
                        && uses.getOrDefault(from, Set.of()).stream().anyMatch(next -> reaches(uses, next, to, seen)));
    }

    private static String jdeps(Path home) {
        StringWriter out = new StringWriter();
        int status = ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(
                        new PrintWriter(out),
                        new PrintWriter(out),
                        "-verbose:package",
                        "--multi-release",
                        "17",
                        "--module-path",
                        modulePath(),
                        home.toString());
        assertThat(status).as(out.toString()).isZero();
        return out.toString();
    }

    private static String modulePath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry ->
                        entry.matches(".*(openjfx.javafx-|jspecify|(controls-core|css).target|tkfx-(core|css)).*"))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
