package org.tkfx.samples.windows;

import java.io.IOException;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import org.tkfx.control.TkEntry;
import org.tkfx.core.TkException;
import org.tkfx.core.value.WindowState;
import org.tkfx.window.Widgets;
import org.tkfx.window.Wm;

/** Drives a second window through {@link Wm} and {@link Widgets}. */
public final class WindowsController {
    @FXML
    private Node panel;

    @FXML
    private TkEntry geometry;

    @FXML
    private CheckBox across;

    @FXML
    private CheckBox down;

    @FXML
    private CheckBox topmost;

    @FXML
    private CheckBox frameless;

    @FXML
    private CheckBox busy;

    @FXML
    private Label status;

    @FXML
    private ScreenMap map;

    private Stage second;
    private Wm wm;

    @FXML
    void initialize() throws IOException {
        second = FXMLLoader.load(WindowsController.class.getResource("second.fxml"));
        wm = Wm.of(second);
        wm.protocol("WM_DELETE_WINDOW", wm::withdraw);
        setTopmost();
        map.show(wm, false);
        map.setOnMoved(position -> attempt(() -> wm.geometry(position)));
        Widgets.onDestroy(panel, () -> Widgets.destroy(second));
        panel.sceneProperty().subscribe(scene -> {
            if (scene != null) {
                // The theme is one of them.
                Bindings.bindContent(second.getScene().getStylesheets(), scene.getStylesheets());
            }
        });
        for (ObservableValue<?> figure : List.of(
                second.xProperty(),
                second.yProperty(),
                second.widthProperty(),
                second.heightProperty(),
                second.showingProperty(),
                second.iconifiedProperty())) {
            figure.addListener((source, before, now) -> Platform.runLater(this::report));
        }
    }

    @FXML
    void setState(ActionEvent event) {
        attempt(() -> {
            wm.state((String) ((Node) event.getSource()).getUserData());
            if (wm.state() != WindowState.WITHDRAWN) {
                second.show();
            }
        });
    }

    @FXML
    void setGeometry() {
        attempt(() -> wm.geometry(geometry.getText()));
    }

    @FXML
    void restore() {
        attempt(() -> wm.restore(geometry.getText()));
    }

    @FXML
    void setResizable() {
        wm.resizable(across.isSelected(), down.isSelected());
    }

    @FXML
    void setTopmost() {
        wm.attributes("-topmost", topmost.isSelected());
    }

    @FXML
    void setFrameless() {
        attempt(() -> wm.overrideredirect(frameless.isSelected()));
        frameless.setSelected(wm.overrideredirect());
    }

    @FXML
    void setBusy() {
        if (busy.isSelected()) {
            Widgets.busy(second.getScene().getRoot());
        } else {
            Widgets.unbusy(second.getScene().getRoot());
        }
    }

    private void attempt(Runnable command) {
        try {
            command.run();
            report();
        } catch (TkException | UnsupportedOperationException refusal) {
            status.setText(refusal.getMessage());
        }
    }

    private void report() {
        map.show(wm, second.isShowing() && !second.isIconified());
        status.setText(Wm.getState(second) + " " + wm.geometry());
    }
}
