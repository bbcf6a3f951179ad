package org.tkfx.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the program as {@code samples/run} does, in another directory and without a display. */
class MainTest {
    private static final String IMPORTS = "<?import javafx.scene.*?><?import javafx.scene.layout.*?>"
            + "<?import javafx.scene.shape.*?><?import javafx.stage.*?><?import org.tkfx.layout.*?>";
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;

    @TempDir
    private Path folder;

    private record Outcome(int status, List<String> output) {}

    @Test
    void drawsTheSamplesInSilence() throws Exception {
        assertThat(run("--snapshot", "out.png", "--size", "900x500")).isEqualTo(new Outcome(0, List.of()));
        assertThat(picture().getWidth()).isEqualTo(900);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Pane id='it' prefWidth='30' prefHeight='20' stylesheets='@own.css'/>",
                "<Rectangle id='it' width='30' height='20'/>",
                "<Stage width='30' height='20'><scene><Scene><Pane id='it'/></Scene></scene></Stage>",
                "<?import org.tkfx.window.Wm?><Stage Wm.geometry='30x20-0+0'><scene><Scene><Pane id='it'/></Scene>"
                        + "</scene></Stage>"
            })
    void drawsAnyRootWithTheGivenStylesheetOnTop(String root) throws Exception {
        Files.writeString(folder.resolve("form.fxml"), IMPORTS + root);
        Files.writeString(folder.resolve("own.css"), "#it { -fx-background-color: blue; }");
        Files.writeString(folder.resolve("red.css"), "#it { -fx-background-color: red; -fx-fill: red; }");

        assertThat(run("form.fxml", "--css", "red.css", "--snapshot", "out.png"))
                .isEqualTo(new Outcome(0, List.of()));
        BufferedImage picture = picture();
        assertThat(List.of(picture.getWidth(), picture.getHeight(), picture.getRGB(5, 5)))
                .containsExactly(30, 20, RED);
    }

    @Test
    void reportsFaultsThatShowOnlyAtLayoutAndStillDraws() throws Exception {
        Files.writeString(folder.resolve("form.fxml"), IMPORTS + """
                <FormPane stylesheets="@form.css">
                  <Pane id="a" prefWidth="30" prefHeight="20" FormPane.left="a"/>
                  <Pane FormPane.top="nobody 5"/>
                  <Pane FormPane.left="5"
                        FormPane.top="nobody 9" id="c"/>
                </FormPane>
                """);
        Files.writeString(
                folder.resolve("form.css"), ".b { -fx-background-color: red; }\n#a {\n-fx-background-color: rde; }");
        Outcome outcome = run("form.fxml", "--snapshot", "out.png");

        assertThat(outcome.status()).isOne();
        assertThat(outcome.output())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("form.css:3: bad value for '-fx-background-color'"),
                        line -> assertThat(line).startsWith("form.fxml:2: circular attachments: a.left"),
                        line -> assertThat(line).startsWith("form.fxml:3: ").contains("\"nobody\""),
                        line -> assertThat(line).startsWith("form.fxml:5: c.top is attached to \"nobody\""));
        assertThat(picture().getWidth()).isEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            broken.fxml                        | broken.fxml:2: Pain is not a valid type.
            none.fxml                          | none.fxml: no such file
            none.fxml --watch --snapshot a.png | none.fxml: no such file
            huge.fxml --snapshot out.png       | out.png: the picture would have over 100 megapixels; choose a --size
            form.fxml --css none.css           | none.css: no such file
            form.fxml --snapshot none/out.png  | none/out.png: cannot write the picture: no such folder
            """)
    void explainsAFailureInOneLine(String arguments, String message) throws Exception {
        Files.writeString(folder.resolve("form.fxml"), IMPORTS + "<Pane/>");
        Files.writeString(folder.resolve("huge.fxml"), IMPORTS + "<Pane prefWidth='1e9'/>");
        Files.writeString(folder.resolve("broken.fxml"), IMPORTS + "\n<Pain/>");

        assertThat(run(arguments.split(" ")))
                .isEqualTo(new Outcome(1, List.of(message.replace('/', File.separatorChar))));
    }

    @Test
    void watchesTheFileAndItsStylesheetsAndKeepsTheLastGoodPicture() throws Exception {
        String form = IMPORTS + "\n<Pane prefWidth='%s' prefHeight='20' stylesheets='@form.css'/>";
        Files.writeString(folder.resolve("form.fxml"), form.formatted("30"));
        Files.writeString(folder.resolve("form.css"), "@import 'colours.css';");
        Files.writeString(folder.resolve("colours.css"), ".root { -fx-background-color: blue; }");
        Process viewer = start("form.fxml", "--watch", "--snapshot", "out.png");
        try {
            awaitPicture(30, BLUE);
            Files.writeString(folder.resolve("colours.css"), ".root { -fx-background-color: red; }");
            awaitPicture(30, RED);

            Files.writeString(folder.resolve("form.fxml"), form.formatted("wide"));
            assertThat(viewer.inputReader().readLine()).isEqualTo("form.fxml:2: not a number: \"wide\"");
            assertThat(picture().getRGB(29, 5)).isEqualTo(RED);
            Files.writeString(folder.resolve("form.fxml"), form.formatted("40"));
            awaitPicture(40, RED);

            Files.writeString(folder.resolve("colours.css"), "\n.root { -fx-background-color blue; }");
            assertThat(viewer.inputReader().readLine()).isEqualTo("colours.css:2: Expected COLON");
            Files.writeString(folder.resolve("colours.css"), ".root { -fx-background-color: blue; }");
            awaitPicture(40, BLUE);
        } finally {
            viewer.destroy();
            viewer.waitFor();
        }
    }

    @Test
    void thereIsNothingToWatchWithoutAFile() throws Exception {
        assertThat(run("--watch")).isEqualTo(new Outcome(2, List.of("--watch needs a FILE.fxml")));
    }

    /** The test's time limit ends a wait that is in vain. */
    private void awaitPicture(int width, int colour) throws InterruptedException {
        while (!isPicture(width, colour)) {
            Thread.sleep(20);
        }
    }

    private boolean isPicture(int width, int colour) {
        try {
            BufferedImage picture = picture();
            return picture != null && picture.getWidth() == width && picture.getRGB(5, 5) == colour;
        } catch (IOException notYetWritten) {
            return false;
        }
    }

    private BufferedImage picture() throws IOException {
        return ImageIO.read(folder.resolve("out.png").toFile());
    }

    private Outcome run(String... arguments) throws IOException, InterruptedException {
        Process process = start(arguments);
        List<String> output = process.inputReader().lines().toList();
        return new Outcome(process.waitFor(), output);
    }

    private Process start(String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        return builder.start();
    }
}
