package org.tkfx.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds TkFX to every recorded trace. */
class TracesTest {
    private static final Path TRACES = Path.of(System.getProperty("tkfx.root"), "test/tk/traces");

    @TestFactory
    Stream<DynamicTest> everyCaseAgreesWithTk() throws IOException {
        List<Trace.Case> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(TRACES)) {
            for (Path file : files.sorted().toList()) {
                cases.addAll(Trace.read(file));
            }
        }
        assertThat(cases).isNotEmpty();
        return DynamicTest.stream(
                cases.stream(),
                Trace.Case::name,
                each -> assertThat(Replay.firstMismatch(each, listed -> {}))
                        .as(each.name())
                        .isEmpty());
    }
}
