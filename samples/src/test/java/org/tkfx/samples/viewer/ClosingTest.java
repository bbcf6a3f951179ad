package org.tkfx.samples.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.window.Widgets;
import org.tkfx.window.Wm;

/** When the viewer takes its window to be gone. */
@FxTest
class ClosingTest {
    private final Stage stage = (Stage) Fx.show(new Pane()).getScene().getWindow();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    @Test
    void withdrawingIsNotClosing() {
        Windows.completeOnClose(stage, closed);
        Wm.of(stage).withdraw();
        Widgets.update();
        assertThat(closed).isNotDone();
        Wm.of(stage).deiconify();
        stage.close();
        assertThat(closed).isDone();
    }

    @Test
    void destroyingAWithdrawnWindowIs() {
        Windows.completeOnClose(stage, closed);
        Wm.of(stage).withdraw();
        Widgets.destroy(stage);
        Widgets.update();
        assertThat(closed).isDone();
    }
}
