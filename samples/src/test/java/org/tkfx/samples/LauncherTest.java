package org.tkfx.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.fxml.FXMLLoader;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.samples.viewer.Documents;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class LauncherTest {
    static List<Sample> samples() throws IOException {
        return Sample.all();
    }

    /** Loads without the viewer's allowances, so that a misspelt handler or controller fails. */
    @ParameterizedTest
    @MethodSource("samples")
    void everySampleLoadsAndLaysOutWithoutAFault(Sample sample) throws IOException {
        Region root = FXMLLoader.load(sample.fxml());
        Fx.show(root);

        assertThat(root.getStylesheets()).isNotEmpty();
        assertThat(List.of(root.getWidth(), root.getHeight())).allMatch(size -> size > 100);
    }

    @Test
    void opensTheFirstSampleAndSwitchesByKeyboard() throws IOException {
        Launcher launcher = new Launcher(Sample.all(), new Documents());
        Fx.show(launcher);
        assertThat(launcher.lookup(".registration")).isNotNull();
        assertThat(launcher.getScene().getFocusOwner()).isNotSameAs(launcher.getLeft());

        User.push(KeyCode.SHIFT, KeyCode.TAB);
        User.push(KeyCode.DOWN);

        assertThat(launcher.lookup(".registration")).isNull();
        assertThat(launcher.lookup(".springs")).isNotNull();
    }
}
