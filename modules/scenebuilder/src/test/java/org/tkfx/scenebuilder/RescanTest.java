package org.tkfx.scenebuilder;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLClassLoader;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Scene Builder loads the jar for its import dialog, and again for each scan of its library. */
@FxTest
class RescanTest {
    @Test
    void everyClassIsInitialisedInEveryCopy() throws Exception {
        for (int scan = 0; scan < 3; scan++) {
            ClassLoader library = ImportedJar.load();
            try (JarFile jar = new JarFile(ImportedJar.PATH.toFile())) {
                for (String entry : jar.stream().map(JarEntry::getName).toList()) {
                    if (entry.endsWith(".class")) {
                        String name = entry.replace(".class", "").replace('/', '.');
                        assertThat(Class.forName(name, true, library).getClassLoader())
                                .isSameAs(library);
                    }
                }
            }
        }
    }

    @Test
    void aKeywordFromAStylesheetReachesTheNextCopy() throws ReflectiveOperationException {
        Pane canvas = Fx.show();
        for (int scan = 0; scan < 2; scan++) {
            Node text = ImportedJar.open(ImportedJar.load(), "<TkText style='-tk-wrap: word'/>");
            canvas.getChildren().setAll(text);
            Fx.layout();

            assertThat(text.getClass().getMethod("getWrap").invoke(text)).hasToString("WORD");
        }
    }

    @Test
    void aTextThatSetsTheGridLeavesTheWindowAlone() {
        Node text = ImportedJar.open(ImportedJar.load(), "<TkText setGrid='true'/>");
        Window window = Fx.show(text).getScene().getWindow();

        assertThat(window.getProperties().keySet())
                .noneMatch(key -> key instanceof Class<?> type && type.getClassLoader() instanceof URLClassLoader);
    }
}
