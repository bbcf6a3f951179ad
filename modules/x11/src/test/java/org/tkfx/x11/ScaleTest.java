package org.tkfx.x11;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@link ScaledWindows} at each scale. JavaFX reads the scale once, so each takes a JVM. */
@EnabledIfEnvironmentVariable(named = OnDisplay.DISPLAY, matches = ".+")
class ScaleTest {
    @ParameterizedTest
    @CsvSource({"1.25,false", "1.5,false", "2,true"})
    void windowsKeepTheirMeasures(String scale, boolean fromEnvironment, @TempDir Path folder) throws Exception {
        Path log = folder.resolve("log");
        Process program = Program.start(
                ScaledWindows.class,
                fromEnvironment
                        ? List.of("-Dscale=" + scale)
                        : List.of("-Dscale=" + scale, "-Dglass.gtk.uiScale=" + scale),
                fromEnvironment ? Map.of("GDK_SCALE", scale) : Map.of(),
                log);
        try {
            assertThat(program.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(program.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            program.destroyForcibly();
        }
    }
}
