package org.tkfx.samples;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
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
import org.tkfx.control.HListEntry;
import org.tkfx.control.HListbox;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkText;
import org.tkfx.layout.FormPane;
import org.tkfx.samples.viewer.SampleTexts;
import org.tkfx.testing.Contrast;
import org.tkfx.testing.Fx;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

class LauncherTest extends SamplerFixture {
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
        assertThat(form.isAttachmentsVisible()).isTrue();
        ((CheckBox) form.lookup("#draw")).fire();
        assertThat(form.isAttachmentsVisible()).isFalse();
    }

    @Test
    void opensTheEditorAndGoesOnByKeyboardPastTheHeadings() throws IOException {
        show(Sample.all());
        assertThat(launcher.lookup("#samples").isFocused()).isTrue();
        for (String example : List.of(".editor", ".invoices", ".mail", ".registration")) {
            Fx.layout();
            assertThat(launcher.lookup(example)).as(example).isNotNull();
            User.push(KeyCode.DOWN);
        }
        User.push(KeyCode.HOME);
        User.push(KeyCode.UP);
        Fx.layout();
        assertThat(launcher.lookup(".registration")).isNull();
        assertThat(launcher.lookup(".editor")).isNotNull();
    }

    @Test
    void aHeadingIsReadOutButCannotBeChosen() throws IOException {
        show("entry", "springs");
        HListbox list = (HListbox) launcher.lookup("#samples");
        User.click(list, 30, list.bbox(2).orElseThrow().getCenterY());
        assertThat(list.getSelectedText()).isEqualTo("Kinds of entry");
        Node heading = (Node) list.queryAccessibleAttribute(AccessibleAttribute.ITEM_AT_INDEX, 2);
        assertThat(heading.queryAccessibleAttribute(AccessibleAttribute.TEXT)).isEqualTo("LAYOUT AND WINDOWS");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyPageShowsItsHintAndItsOwnSourceInEveryTheme(Sample sample) throws IOException {
        show(List.of(sample));
        ComboBox<?> themes = (ComboBox<?>) launcher.lookup("#theme");
        Set<Picture> pictures = new HashSet<>();
        for (int i = themes.getItems().size() - 1; i >= 0; i--) {
            themes.getSelectionModel().select(i);
            pictures.add(Picture.of(launcher));
        }
        assertThat(pictures).hasSameSizeAs(Look.values());
        assertThat(textOf(".sampler-hint")).isEqualTo(sample.hint()).endsWith(".");

        String fxml = read(sample.fxml());
        List<TkText> sources =
                launcher.lookupAll(".source").stream().map(TkText.class::cast).toList();
        assertThat(sources)
                .allMatch(source -> source.getHighlighter() != null)
                .extracting(TkText::getText)
                .contains(fxml);
        assertThat(tabNames()).anyMatch(name -> name.endsWith(".css"));
        assertThat(tabNames().stream().anyMatch(name -> name.endsWith("Controller.java")))
                .isEqualTo(fxml.contains("fx:controller"));
    }

    /** The test fails at any warning of JavaFX's about a style. */
    @Test
    void aPageThatWasLeftComesBackInAnotherTheme() throws IOException {
        show(Sample.all());
        HListbox list = (HListbox) launcher.lookup("#samples");
        for (Look look : List.of(Look.LIGHT, Look.PRIMER_DARK, Look.DARK)) {
            look.applyTo(launcher.getScene());
            for (HListEntry entry : list.getItems().filtered(each -> each.getData() != null)) {
                list.getSelectionModel().select(entry);
                Fx.layout();
                assertThat(textOf(".sampler-title")).isEqualTo(entry.getText());
            }
        }
    }

    @Test
    void whatIsIncludedHasTabsTooAndAControllerIsReadOnly() throws IOException {
        show("editor");
        assertThat(tabNames())
                .containsExactly(
                        "Options",
                        "editor.fxml",
                        "editor.css",
                        "EditorController.java",
                        "find-bar.fxml",
                        "FindController.java");
        TkText java = open("FindController.java");
        User.type("x");
        assertThat(java.getText())
                .isEqualToNormalizingNewlines(
                        Files.readString(Path.of("src/main/java/org/tkfx/samples/editor/FindController.java")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"registration", "editor"})
    void theThemeIsSwitchedByKeysThatTheExampleDoesNotUse(String page) throws IOException {
        show(page);
        User.push(KeyCode.ALT, KeyCode.M);
        User.push(KeyCode.DOWN);
        assertThat(((ComboBox<?>) launcher.lookup("#theme")).getValue()).isEqualTo(Look.DARK);
    }

    @ParameterizedTest
    @CsvSource({"mail, TkListbox", "pair, TkScrollbar"})
    void theSheetOpensOnTheWidgetThatThePageIsAbout(String page, String name) throws IOException {
        show(page);
        assertThat(requireNonNull(sheet().getWidget()).getClass().getSimpleName())
                .isEqualTo(name);
    }

    @Test
    void theOptionsAreSearched() throws IOException {
        show("entry");
        User.click(launcher.lookup("#option-search"));
        User.type("-bd");
        Fx.layout();
        assertThat(sheet().lookupAll(".property-pane > .label"))
                .singleElement()
                .hasFieldOrPropertyWithValue("text", "borderWidth");
    }

    @Test
    void thePanelGoesBelowOrAway() throws IOException {
        show("entry");
        Region example = (Region) launcher.lookup(".entries");
        double beside = example.getWidth();
        User.click(launcher.lookup(".below"));
        Fx.layout();
        assertThat(example.getWidth()).isGreaterThan(beside);
        User.push(KeyCode.RIGHT);
        Fx.layout();
        assertThat(launcher.lookup(".sampler-workbench")).isNull();
    }

    @Test
    void anExampleThatOutgrowsItsRoomLeavesTheOptionsInPlace() throws IOException {
        show("entry");
        Node sheet = launcher.lookup(".property-sheet");
        Bounds before = sheet.localToScene(sheet.getLayoutBounds());
        ((TkControl) launcher.lookup("#plain")).setBorderWidth(900);
        Fx.layout();
        assertThat(sheet.localToScene(sheet.getLayoutBounds())).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"tour, Layout", "tasks, Answer the printer", "registration, Everything but", "entry, FORMS"})
    void colouredWordsAreLegibleInEveryTheme(String page, String words) throws IOException {
        show(page);
        for (Look theme : Look.values()) {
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
}
