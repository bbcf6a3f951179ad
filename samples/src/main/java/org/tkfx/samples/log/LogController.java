package org.tkfx.samples.log;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.fxml.FXML;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.tkfx.control.TkText;

/** Feeds the log for as long as it is running and on screen. */
public final class LogController {
    private static final int MOST_LINES = 100_000;
    private static final int FIRST_LINES = 200;
    private static final Duration INTERVAL = Duration.millis(100);

    @FXML
    private TkText text;

    @FXML
    private CheckBox running;

    @FXML
    private Button follow;

    private final Traffic traffic = new Traffic();
    private Tail tail;

    @FXML
    void initialize() {
        tail = new Tail(text, MOST_LINES);
        text.tagRaise("sel");
        tail.append(traffic.next(FIRST_LINES));

        text.setOnYScroll(event -> follow.setDisable(tail.isFollowing()));

        Timeline feed = new Timeline(new KeyFrame(INTERVAL, event -> tail.append(traffic.next(2))));
        feed.setCycleCount(Animation.INDEFINITE);
        text.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .flatMap(showing -> showing ? running.selectedProperty() : null)
                .orElse(false)
                .subscribe(on -> {
                    if (on) {
                        feed.play();
                    } else {
                        feed.stop();
                    }
                });
    }

    @FXML
    void follow() {
        tail.follow();
    }
}
