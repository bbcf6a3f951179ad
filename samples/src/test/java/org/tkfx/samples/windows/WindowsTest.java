package org.tkfx.samples.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.tkfx.control.Theme;
import org.tkfx.control.TkEntry;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** The panel drives the second window, which ends with it. */
@FxTest
class WindowsTest {
    @Test
    void theButtonsDriveTheSecondWindow() throws IOException {
        Node panel = FXMLLoader.load(WindowsController.class.getResource("windows.fxml"));
        Fx.show(panel);
        Label status = (Label) panel.lookup("#status");
        press(panel, "Normal");
        assertThat(status.getText()).isEqualTo("normal 48x12-40+40");
        assertThat(Window.getWindows()).hasSize(2);
        ((TkEntry) panel.lookup("#geometry")).setText("large");
        press(panel, "Set");
        assertThat(status.getText()).startsWith("bad geometry \"large\"");
        Fx.close();
        assertThat(Window.getWindows()).isEmpty();
    }

    @Test
    void theSecondWindowFollowsTheTheme() throws IOException {
        Node panel = FXMLLoader.load(WindowsController.class.getResource("windows.fxml"));
        Fx.show(panel);
        press(panel, "Normal");
        Theme.DARK.applyTo(panel.getScene());
        assertThat(Window.getWindows())
                .hasSize(2)
                .allMatch(window -> window.getScene()
                        .getStylesheets()
                        .equals(panel.getScene().getStylesheets()));
    }

    @Test
    void enterSetsTheGeometry() throws IOException {
        Node panel = FXMLLoader.load(WindowsController.class.getResource("windows.fxml"));
        Fx.show(panel);
        panel.lookup("#geometry").requestFocus();
        User.push(KeyCode.ENTER);
        assertThat(((Label) panel.lookup("#status")).getText()).contains("60x20");
    }

    @Test
    void draggingTheMiniatureMovesTheWindow() throws IOException {
        Node panel = FXMLLoader.load(WindowsController.class.getResource("windows.fxml"));
        Fx.show(panel);
        Node miniature = panel.lookup(".miniature");
        Node screen = panel.lookup(".screen");
        User.moveTo(miniature);
        User.press(MouseButton.PRIMARY);
        User.moveTo(screen, 1, 1);
        User.release(MouseButton.PRIMARY);
        Fx.layout();
        assertThat(((Label) panel.lookup("#status")).getText()).endsWith("48x12+0+0");
        assertThat(miniature.getLayoutX()).isCloseTo(screen.getLayoutX(), within(1.0));
    }

    private static void press(Node panel, String text) {
        for (Node node : panel.lookupAll(".button")) {
            if (node instanceof Button button && button.getText().equals(text)) {
                button.fire();
            }
        }
    }
}
