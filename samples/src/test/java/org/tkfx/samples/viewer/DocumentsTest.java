package org.tkfx.samples.viewer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.fxml.FXML;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.testing.Fx;

class DocumentsTest {
    private static final String IMPORTS = "<?import javafx.scene.control.*?><?import javafx.scene.layout.*?>"
            + "<?import javafx.scene.image.*?><?import java.net.URL?><?import org.tkfx.layout.*?>";
    private static final String FX = "xmlns:fx='http://javafx.com/fxml'";

    private Path folder;

    /** Has one of the two handlers that the FXML names. */
    public static final class Counter {
        @FXML
        private Button button;

        @FXML
        void count() {
            button.setText("counted");
        }
    }

    @BeforeEach
    void makeAwkwardFolder(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectories(temporary.resolve("my forms+1"));
    }

    @Test
    void loadsWithoutItsApplication() throws IOException {
        write("parts/part.fxml", IMPORTS + "<Button " + FX + " fx:controller='gone.Part' text='#1' onAction='#go'/>");
        Path file = write("main.fxml", IMPORTS + """
                <!-- <VBox fx:controller="in.a.Comment"> -->
                <fx:root type="VBox" onMouseClicked="#click" fx:controller="gone.Main"
                         xmlns:fx="http://javafx.com/fxml">
                  <Button text="%greeting" disable="${controller.busy}" onAction = '#go'/>
                  <fx:include source="parts/part.fxml" resources="gone.messages"/>
                </fx:root>
                """);

        assertThat(((VBox) load(file)).getChildren())
                .map(child -> ((Button) child).getText())
                .containsExactly("greeting", "#1");
    }

    @Test
    void usesAControllerThatIsPresent() throws IOException {
        Button button = (Button) load(write(
                "main.fxml",
                IMPORTS + "<Button " + FX + " fx:controller='" + Counter.class.getName()
                        + "' fx:id='button' onAction='#count' onMouseClicked='#absent'/>"));
        button.fire();

        assertThat(button.getText()).isEqualTo("counted");
    }

    @Test
    void findsFilesBesideAndAboveTheFxml() throws IOException {
        Path dot = folder.resolve("dot.png");
        Fx.call(() -> {
            Windows.snapshot(Windows.around(new Rectangle(3, 3, Color.RED)).orElseThrow(), dot);
            return dot;
        });
        write("css/base.css", "\uFEFF.root { -fx-background-image: url(../dot.png); }");
        write("css/app.css", "@charset \"UTF-8\";\n@import url('base.css');\n/* url(x) } */ .root { -fx-spacing: 7; }");
        write("views/view.css", ".root { -fx-padding: 5; }");
        write("part.fxml", IMPORTS + "<ImageView " + FX + " onMouseClicked='#no'><Image url='@dot.png'/></ImageView>");
        VBox root = (VBox) load(write(
                "views/main.fxml",
                IMPORTS + "<VBox " + FX + " stylesheets='@/css/app.css'>"
                        + "<stylesheets><URL value='@view.css'/></stylesheets>"
                        + "<fx:include source='/part.fxml'/></VBox>"));
        Fx.call(() -> new Scene(root).snapshot(null));

        assertThat(root.getSpacing()).isEqualTo(7);
        assertThat(root.getPadding()).isEqualTo(new Insets(5));
        assertThat(root.getBackground().getImages().get(0).getImage().getWidth())
                .isEqualTo(3);
        assertThat(((ImageView) root.getChildren().get(0)).getImage().getWidth())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, false",
        "UTF-8, true, true",
        "UTF-16LE, true, false",
        "UTF-16BE, true, true",
        "UTF-16LE, false, true",
        "UTF-32LE, true, false",
        "windows-1252, false, true"
    })
    void readsEncodings(String encoding, boolean marked, boolean declared) throws IOException {
        String text = (marked ? "\uFEFF" : "") + (declared ? "<?xml version='1.0' encoding='" + encoding + "'?>" : "")
                + IMPORTS + "\r\n<Label text='Größe €'/>";
        Path file = Files.writeString(folder.resolve("main.fxml"), text, Charset.forName(encoding));

        assertThat(((Label) load(file)).getText()).isEqualTo("Größe €");
    }

    @Test
    void doesNotGuessAtAnUndeclaredEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("main.fxml"), IMPORTS + "\n<Label text='Größe'/>", ISO_8859_1);

        assertThatThrownBy(() -> load(file)).hasMessageContaining("main.fxml:2: this is not UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <VBox>~<Label>~</VBox>                             | main.fxml:3: The element type "Label"
            <VBox>~<Lable/>~</VBox>                            | main.fxml:2: Lable is not a valid type
            ~<?import no.Such?>~<VBox/>                        | main.fxml:2: no class named "no.Such"
            ~                                                  | main.fxml:2: Premature end of file
            <Label~colour='red'~text='a'/>                     | main.fxml:2: Property "colour" does not exist
            <VBox onMouseClicked=~'#a'~spacing='wide'~/>       | main.fxml:3: not a number: "wide"
            <FormPane>~<VBox FormPane.top='1 2'>~</VBox></FormPane> | main.fxml:2: bad attachment "1 2"
            <FormPane>~<VBox FormPane.top='%50'/></FormPane>   | main.fxml:2: FXML takes "%50" for a resource key
            <FormPane><VBox~FormPane.fill='all'~/></FormPane>  | main.fxml:2: bad Fill "all": must be none, x, y or both
            <ScrollPane~hbarPolicy='no'~/>                     | main.fxml:2: bad ScrollBarPolicy "no": must be never,
            ~<VBox alignment=''/>                              | main.fxml:2: an attribute that needs a keyword is empty
            ~<FormPane rules='a -lift 0'/>                     | main.fxml:2: in the rule for "a": bad option
            <VBox~stylesheets='@none.css'/>                    | main.fxml:2: "@none.css" names no file
            <ImageView>~<Image url='@none.png'/></ImageView>   | main.fxml:2: "@none.png" names no file
            <VBox~style='-fx-padding 3'~/>                     | main.fxml:2: bad style: Expected COLON
            <VBox FX>~<fx:include source='none.fxml'/></VBox>  | main.fxml:2:
            <VBox FX><fx:include source='part.fxml'/></VBox>   | part.fxml:4: Lable is not a valid type
            """)
    void namesFileLineAndCauseOfBrokenFxml(String fxml, String message) throws IOException {
        write("part.fxml", IMPORTS + "\n\n\n<Lable/>");
        Path file = write("main.fxml", IMPORTS + fxml.replace('~', '\n').replace("FX", FX));

        assertThatThrownBy(() -> load(file)).hasMessageContaining(folder + File.separator + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            .a {~-fx-padding 3;~}              | main.css:2: Expected COLON
            .a {~-fx-padding: 3;~~             | main.css:2: Expected RBRACE
            .a { -fx-padding: 3; }~}~.b {}     | main.css:2: this } closes nothing
            @import "part.css";                | part.css:3: Expected COLON
            ~@import "none.css";               | main.css:2: "none.css" names no file
            @import "main.css";                | main.css:1: the stylesheet imports itself
            """)
    void namesFileLineAndCauseOfBrokenCss(String css, String message) throws IOException {
        write("part.css", "\n\n.a { -fx-padding 3; }");
        write("main.css", css.replace('~', '\n'));
        Path file = write("main.fxml", IMPORTS + "<VBox stylesheets='@main.css'/>");

        assertThatThrownBy(() -> load(file)).hasMessageEndingWith(folder + File.separator + message);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static Object load(Path file) {
        return Fx.call(() -> new Documents().load(Documents.locate(file)));
    }
}
