package org.tkfx.wine;

import java.util.UUID;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.tkfx.testing.FxTest;
import org.tkfx.window.Widgets;
import org.tkfx.window.Wm;

/** A stage with content of 300 by 200, and Windows' view of it. The tag has these tests run again at 150%. */
@FxTest
@Tag("scaled")
abstract class WithStage {
    final Stage stage = new Stage();
    final Pane content = new Pane();
    final Wm wm;
    final Frame frame;

    WithStage() {
        content.setPrefSize(300, 200);
        stage.setScene(new Scene(content));
        stage.setTitle(UUID.randomUUID().toString());
        wm = Wm.of(stage);
        frame = new Frame(stage.getTitle());
    }

    /** Expects Windows and Wm to agree on a geometry. */
    final void expectGeometry(String geometry) {
        frame.expectGeometry(geometry);
        Frame.expect(wm::geometry, geometry);
    }

    @AfterEach
    final void destroy() {
        Widgets.destroy(stage);
    }
}
