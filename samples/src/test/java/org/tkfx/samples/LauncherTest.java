package org.tkfx.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.fxml.FXMLLoader;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.Theme;
import org.tkfx.control.TkText;
import org.tkfx.samples.viewer.Documents;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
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
        assertThat(launcher.lookup("#samples").isFocused()).isTrue();
        User.push(KeyCode.DOWN);

        assertThat(launcher.lookup(".registration")).isNull();
        assertThat(launcher.lookup(".springs")).isNotNull();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyPageShowsItsOwnSourceInEveryTheme(Sample sample) throws IOException {
        Launcher launcher = new Launcher(List.of(sample), new Documents());
        Fx.show(launcher);
        ChoiceBox<?> themes = (ChoiceBox<?>) launcher.lookup("#theme");
        Set<Picture> pictures = new HashSet<>();
        for (int i = themes.getItems().size() - 1; i >= 0; i--) {
            themes.getSelectionModel().select(i);
            pictures.add(Picture.of(launcher));
        }
        assertThat(pictures).hasSameSizeAs(Theme.values());
        try (InputStream fxml = sample.fxml().openStream()) {
            assertThat(launcher.lookupAll(".source").stream().map(source -> ((TkText) source).getText()))
                    .hasSize(2)
                    .contains(new String(fxml.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
