package org.tkfx.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tkfx.syntax.probe.EveryLanguage;

/** Runs a program in a JVM of its own, where nothing else can have started AWT. */
class LaunchTest {
    private static final Predicate<String> IS_PROGRAM = entry -> entry.endsWith("test-classes");
    private static final Predicate<String> IS_LIBRARY = entry -> entry.replace('\\', '/')
            .matches(".*/((controls-core|controls-fx|css|syntax)/target/(classes|[^/]*jar)"
                    + "|(tkfx-(core|controls|css)|javafx|rsyntaxtextarea)-[^/]*jar)");

    @Test
    void runsOnTheClassPathWithoutAwt() throws Exception {
        assertRuns("null", "--class-path", path(IS_PROGRAM.or(IS_LIBRARY)));
    }

    @Test
    void runsOnTheModulePathWithoutAwt() throws Exception {
        assertRuns(
                "org.tkfx.syntax",
                "--module-path",
                path(IS_LIBRARY),
                "--add-modules=org.tkfx.syntax",
                "--class-path",
                path(IS_PROGRAM));
    }

    private static void assertRuns(String module, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-verbose:class"));
        command.addAll(List.of(options));
        command.add(EveryLanguage.class.getName());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        // A toolkit without a display starts no thread, so the loaded classes are searched for one too.
        List<String> output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.contains("[class,load") || line.matches(".* sun\\.\\S*Toolkit .*"))
                .toList();

        assertThat(process.waitFor()).as("%s", output).isZero();
        assertThat(output)
                .contains("tag syntax-keyword", "module " + module, "thread main")
                .noneMatch(line -> line.matches(".*(AWT|Java2D|Swing|Toolkit).*"));
    }

    private static String path(Predicate<String> wanted) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(wanted)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
