package org.tkfx.samples;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.Theme;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkText;
import org.tkfx.controlsfx.OptionSheet;
import org.tkfx.layout.FormPane;
import org.tkfx.samples.viewer.Documents;
import org.tkfx.samples.viewer.SampleTexts;
import org.tkfx.testing.Contrast;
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
        Region root = FXMLLoader.load(sample.fxml(), SampleTexts.load(sample.fxml()));
        Fx.show(root);

        assertThat(root.getStylesheets()).isNotEmpty();
        assertThat(List.of(root.getWidth(), root.getHeight())).allMatch(size -> size > 100);
    }

    /** Scene Builder writes the imports anew, without those that only {@code fx:define} uses. */
    @ParameterizedTest
    @MethodSource("samples")
    void whatASampleDefinesNeedsNoImport(Sample sample) throws IOException {
        try (InputStream in = sample.fxml().openStream()) {
            assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .doesNotContainPattern("(?s)<fx:define>.*<\\p{Upper}.*</fx:define>");
        }
    }

    @Test
    void theSpringsSampleDrawsItsAttachmentsOnRequest() throws IOException {
        FormPane form = FXMLLoader.load(Launcher.class.getResource("springs/springs.fxml"));
        CheckBox plain = new CheckBox();
        Fx.show(form, plain);
        assertThat(form.lookup("#draw > .box").getLayoutBounds())
                .as("the sample's boxes are not the check box's")
                .isEqualTo(plain.lookup(".box").getLayoutBounds());
        assertThat(form.isAttachmentsVisible()).isFalse();
        ((CheckBox) form.lookup("#draw")).fire();
        assertThat(form.isAttachmentsVisible()).isTrue();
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
        ComboBox<?> themes = (ComboBox<?>) launcher.lookup("#theme");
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

    @Test
    void theThemeIsSwitchedByKeysThatTheFormDoesNotUse() throws IOException {
        Launcher launcher = show("EntryField");
        User.push(KeyCode.ALT, KeyCode.M);
        User.push(KeyCode.DOWN);
        assertThat(((ComboBox<?>) launcher.lookup("#theme")).getValue()).isEqualTo(Theme.DARK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TkListbox", "TkScrollbar"})
    void theSheetOpensOnTheWidgetThatThePageIsNamedAfter(String name) throws IOException {
        OptionSheet sheet = (OptionSheet) show(name).lookup(".property-sheet");
        assertThat(requireNonNull(sheet.getWidget()).getClass().getSimpleName()).isEqualTo(name);
    }

    @Test
    void anExampleThatOutgrowsItsRoomLeavesTheOptionsInPlace() throws IOException {
        Launcher launcher = show("TkEntry");
        Node sheet = launcher.lookup(".property-sheet");
        Bounds before = sheet.localToScene(sheet.getLayoutBounds());
        ((TkControl) launcher.lookup("#plain")).setBorderWidth(900);
        Fx.layout();
        assertThat(sheet.localToScene(sheet.getLayoutBounds())).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"'TkText: a tour', Layout", "HListbox, Answer the printer", "EntryField, Everything but"})
    void colouredWordsAreLegibleInEveryTheme(String page, String words) throws IOException {
        Launcher launcher = show(page);
        for (Theme theme : Theme.values()) {
            theme.applyTo(launcher.getScene());
            Picture picture = Picture.of(launcher);
            List<Text> texts = launcher.lookupAll("*").stream()
                    .filter(Text.class::isInstance)
                    .map(Text.class::cast)
                    .filter(text -> text.isVisible() && text.getText().startsWith(words))
                    .toList();
            assertThat(texts).isNotEmpty().allSatisfy(text -> {
                Bounds box = launcher.sceneToLocal(text.localToScene(text.getLayoutBounds()));
                Color ground = picture.at(box.getCenterX(), box.getMinY() + 1);
                assertThat(Contrast.of(text.getFill(), ground))
                        .as("the contrast in %s", theme)
                        .isGreaterThanOrEqualTo(Contrast.LEAST_FOR_TEXT);
            });
        }
    }

    private static Launcher show(String title) throws IOException {
        List<Sample> named = Sample.all().stream()
                .filter(sample -> sample.title().startsWith(title))
                .toList();
        Launcher launcher = new Launcher(named, new Documents());
        Fx.show(launcher);
        return launcher;
    }
}
