package org.tkfx.scenebuilder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tkfx.testing.FxTest;

/** In a host that is not built as expected, the plain import still works. */
@FxTest
class MisfitTest {
    private static final String REFUSED = "<TkListbox state='READONLY'/>";

    private final Logger log = Logger.getLogger("org.tkfx.scenebuilder");
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    private Path host;

    @BeforeEach
    void collectWarnings() {
        log.setFilter(entry -> !warnings.add(entry.getMessage()));
    }

    @AfterEach
    void stopCollecting() {
        log.setFilter(null);
    }

    @Test
    void withNoSceneBuilderNothingIsSaid() {
        assertThat(ImportedJar.messagesOn(ImportedJar.open(ImportedJar.load(), REFUSED)))
                .hasSize(1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void oneThatLacksAMethodIsLeftAsItIs() throws IOException {
        Path source = Files.writeString(
                host.resolve("SceneBuilderApp.java"),
                "package com.oracle.javafx.scenebuilder.app; public class SceneBuilderApp {}");
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        assertThat(javac.run(System.out, System.err, "-proc:none", "-d", host.toString(), source.toString()))
                .isZero();

        assertThat(ImportedJar.messagesOn(ImportedJar.open(ImportedJar.load(host), REFUSED)))
                .hasSize(1);
        assertThat(warnings).containsExactly("TkFX cannot tailor the library in this Scene Builder");
    }
}
