package org.tkfx.samples.viewer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.geometry.Dimension2D;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** One window that shows each new version of a document, and so neither moves nor takes the focus from the editor. */
public final class LiveWindow {
    private static final Dimension2D SIZE_FOR_ERRORS = new Dimension2D(520, 140);
    private static final String STYLESHEET =
            requireNonNull(LiveWindow.class.getResource("errors.css")).toExternalForm();

    private final Stage window = new Stage();
    private final Label errors = new Label();
    private final StackPane withErrors = new StackPane();
    private Parent content = new Pane();
    private Dimension2D wanted = SIZE_FOR_ERRORS;

    /** Creates the window, not yet shown. */
    public LiveWindow(String title) {
        window.setTitle(title);
        window.setScene(new Scene(content, wanted.getWidth(), wanted.getHeight()));
        errors.getStyleClass().add("viewer-errors");
        errors.getStylesheets().add(STYLESHEET);
        errors.setWrapText(true);
        errors.setMaxWidth(Double.MAX_VALUE);
        withErrors.setAlignment(Pos.TOP_LEFT);
        StackPane.setAlignment(errors, Pos.BOTTOM_LEFT);
    }

    /** Returns the window. */
    public Stage stage() {
        return window;
    }

    /** Takes the content of a stage that is not shown. The window follows its size, unless the user has set another. */
    public void adopt(Stage document) {
        Scene source = document.getScene();
        Scene scene = window.getScene();
        Dimension2D size = withinScreen(Windows.sizeOf(source));
        content = source.getRoot();
        source.setRoot(new Group());
        window.setTitle(document.getTitle());
        scene.setFill(source.getFill());
        scene.setNodeOrientation(source.getNodeOrientation());
        scene.getStylesheets().setAll(source.getStylesheets());
        withErrors.getChildren().clear();
        scene.setRoot(content);
        follow(size);
    }

    /** Lays these lines over the content, or with none takes them away. */
    public void showErrors(List<String> lines) {
        Scene scene = window.getScene();
        errors.setText(String.join("\n", lines));
        if (lines.isEmpty() && withErrors.equals(scene.getRoot())) {
            withErrors.getChildren().clear();
            scene.setRoot(content);
        } else if (!lines.isEmpty() && content.equals(scene.getRoot())) {
            scene.setRoot(withErrors);
            withErrors.getChildren().setAll(content, errors);
            // The scene has taken the class away, and the document's stylesheets may rely on it.
            content.getStyleClass().add("root");
        }
    }

    private static Dimension2D withinScreen(Dimension2D size) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        return new Dimension2D(
                Math.min(size.getWidth(), screen.getWidth()), Math.min(size.getHeight(), screen.getHeight()));
    }

    private void follow(Dimension2D size) {
        Scene scene = window.getScene();
        boolean untouched = Math.abs(scene.getWidth() - wanted.getWidth()) <= 1
                && Math.abs(scene.getHeight() - wanted.getHeight()) <= 1;
        wanted = size;
        if (!window.isShowing()) {
            Windows.resize(window, size.getWidth(), size.getHeight());
        } else if (untouched) {
            window.setWidth(window.getWidth() - scene.getWidth() + size.getWidth());
            window.setHeight(window.getHeight() - scene.getHeight() + size.getHeight());
        }
    }
}
