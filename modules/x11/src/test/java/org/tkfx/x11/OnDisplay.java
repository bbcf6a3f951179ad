package org.tkfx.x11;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.tkfx.testing.FxTest;
import org.tkfx.window.Widgets;
import org.tkfx.window.Wm;

/** A stage with content of 300 by 200, and the X server's view of it. Subclasses run only under test/with-display. */
@FxTest
abstract class OnDisplay {
    static final String DISPLAY = "TKFX_TEST_DISPLAY";

    private static int stages;

    final Stage stage = newStage();
    final Pane content = (Pane) stage.getScene().getRoot();
    final Wm wm = Wm.of(stage);
    final Observer x = new Observer(stage.getTitle());

    static Stage newStage() {
        Pane root = new Pane();
        root.setPrefSize(300, 200);
        Stage made = new Stage();
        made.setScene(new Scene(root));
        made.setTitle("window " + ++stages);
        return made;
    }

    static Observer show(Stage shown) {
        shown.show();
        Observer observer = new Observer(shown.getTitle());
        observer.awaitManaged();
        return observer;
    }

    @AfterEach
    void closeAll() {
        Widgets.destroy(stage);
        List.copyOf(Window.getWindows()).forEach(Widgets::destroy);
        System.clearProperty("tkfx.x11");
    }
}
