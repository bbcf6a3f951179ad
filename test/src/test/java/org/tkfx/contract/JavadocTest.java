package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.layout.Region;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JavadocTest {
    static Stream<Class<?>> widgetsAndPanes() {
        return Library.exportedClasses().stream()
                .filter(type -> Region.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()));
    }

    @ParameterizedTest
    @MethodSource("widgetsAndPanes")
    void opensWithAnExampleAndAPicture(Class<?> type) throws IOException {
        String file = type.getName().replace('.', '/') + ".java";
        String source = Files.readString(Path.of(System.getProperty("tkfx.root"), "controls-fx/src/main/java", file));

        assertThat(source.substring(0, source.indexOf("\npublic ")))
                .containsSubsequence("<pre>{@code", "<img src=\"{@docRoot}/images/");
    }
}
