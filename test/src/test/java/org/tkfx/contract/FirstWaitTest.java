package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkEntry;
import org.tkfx.window.Widgets;

/** Needs a program of its own, as any earlier test would have started the watch on windows. */
class FirstWaitTest {
    @Test
    void aProgramsFirstWaitForAWindowThatShowsAlreadyLastsUntilAChange() throws Exception {
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dglass.platform=Monocle",
                        "-Dmonocle.platform=Headless",
                        "-Dprism.order=sw",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Program.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(program.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(program.inputReader().lines()).contains("viewable: false");
        } finally {
            program.destroy();
        }
    }

    static final class Program {
        private Program() {}

        public static void main(String[] args) {
            Platform.startup(() -> {
                TkEntry entry = new TkEntry();
                Stage stage = new Stage();
                stage.setScene(new Scene(entry));
                stage.show();
                Platform.runLater(() -> {
                    PauseTransition pause = new PauseTransition(Duration.millis(500));
                    pause.setOnFinished(event -> entry.setVisible(false));
                    pause.play();
                    Widgets.waitVisibility(entry);
                    System.out.println("viewable: " + Widgets.viewable(entry));
                    Platform.exit();
                });
            });
        }
    }
}
