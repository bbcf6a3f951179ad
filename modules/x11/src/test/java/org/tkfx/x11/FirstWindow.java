package org.tkfx.x11;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.tkfx.window.Wm;

/** A program with one window. The first request to close it withdraws it for a moment, and the second ends it. */
final class FirstWindow {
    static final String TITLE = "first window";

    private FirstWindow() {}

    public static void main(String[] args) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new Pane()));
            Wm wm = Wm.of(stage);
            wm.title(TITLE);
            wm.geometry("420x170-0-0");
            wm.protocol("WM_DELETE_WINDOW", () -> {
                wm.protocol("WM_DELETE_WINDOW", null);
                wm.withdraw();
                PauseTransition pause = new PauseTransition(Duration.millis(500));
                pause.setOnFinished(event -> wm.deiconify());
                pause.play();
            });
            stage.show();
        });
    }
}
