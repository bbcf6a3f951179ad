package org.tkfx.samples.viewer;

import static java.util.Objects.requireNonNullElse;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.geometry.Dimension2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javax.imageio.ImageIO;
import org.tkfx.window.Widgets;
import org.tkfx.window.Wm;

/** Puts whatever an FXML file holds into a window, and draws windows into files. */
public final class Windows {
    private static final Dimension2D GTK_DEFAULT_SIZE = new Dimension2D(200, 200);

    private static final int MOST_MEGAPIXELS = 100;

    private Windows() {}

    /** Returns a stage with a scene for an FXML root, or nothing if the root cannot be shown. */
    public static Optional<Stage> around(Object root) {
        if (root instanceof Stage stage) {
            return stage.getScene() == null ? Optional.empty() : Optional.of(stage);
        }
        Optional<Scene> scene =
                root instanceof Scene own ? Optional.of(own) : asParent(root).map(Scene::new);
        return scene.map(content -> {
            Stage stage = new Stage();
            stage.setScene(content);
            return stage;
        });
    }

    /** Gives a stage that is not yet shown a scene of this size, with the same content. */
    public static void resize(Stage stage, double width, double height) {
        Scene old = stage.getScene();
        Parent root = old.getRoot();
        old.setRoot(new Group());
        Scene sized = new Scene(root, width, height, old.getFill());
        sized.getStylesheets().setAll(old.getStylesheets());
        sized.setNodeOrientation(old.getNodeOrientation());
        stage.setScene(sized);
    }

    /** Shows a stage at the size of its scene. */
    public static void show(Stage stage) {
        if (Wm.isManaging(stage)) {
            stage.show();
            return;
        }
        Scene scene = stage.getScene();
        // Under some window managers, JavaFX 21 lets a program's first window fall back to GTK's default size.
        InvalidationListener mend = new InvalidationListener() {
            @Override
            public void invalidated(Observable size) {
                if (new Dimension2D(scene.getWidth(), scene.getHeight()).equals(GTK_DEFAULT_SIZE)) {
                    scene.widthProperty().removeListener(this);
                    scene.heightProperty().removeListener(this);
                    Platform.runLater(stage::sizeToScene);
                }
            }
        };
        scene.widthProperty().addListener(mend);
        scene.heightProperty().addListener(mend);
        stage.show();
    }

    /** Completes a future once a stage is closed and its handlers have run. Withdrawing is not closing. */
    public static void completeOnClose(Stage stage, CompletableFuture<Void> closed) {
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            if (!Widgets.exists(stage)) {
                closed.complete(null);
            }
        });
        // A withdrawn stage is hidden already, so its end brings no event.
        Widgets.onDestroy(stage, () -> Platform.runLater(() -> closed.complete(null)));
    }

    /** Writes a stage's content to a PNG file, without showing it. */
    public static void snapshot(Stage stage, Path file) throws BrokenFileException {
        requireDrawable(stage.getScene(), file);
        Image picture = stage.getScene().snapshot(null);
        int width = (int) picture.getWidth();
        int height = (int) picture.getHeight();
        int[] argb = new int[width * height];
        picture.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, argb, 0, width);
        try (OutputStream out = Files.newOutputStream(file)) {
            ImageIO.write(image, "png", out);
        } catch (NoSuchFileException e) {
            throw new BrokenFileException(file, "cannot write the picture: no such folder");
        } catch (IOException e) {
            String reason = e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
            throw new BrokenFileException(
                    file, "cannot write the picture: " + requireNonNullElse(reason, "no permission"));
        }
    }

    /** Returns the size that a scene was given, or else the one that it will take when it is shown. */
    static Dimension2D sizeOf(Scene scene) {
        Parent root = scene.getRoot();
        root.applyCss();
        double width = scene.getWidth() > 0 ? scene.getWidth() : root.prefWidth(-1);
        double height = scene.getHeight() > 0 ? scene.getHeight() : root.prefHeight(width);
        return new Dimension2D(Math.max(1, Math.ceil(width)), Math.max(1, Math.ceil(height)));
    }

    private static void requireDrawable(Scene scene, Path file) throws BrokenFileException {
        Dimension2D size = sizeOf(scene);
        if (size.getWidth() * size.getHeight() > MOST_MEGAPIXELS * 1e6) {
            throw new BrokenFileException(
                    file, "the picture would have over " + MOST_MEGAPIXELS + " megapixels; choose a --size");
        }
    }

    private static Optional<Parent> asParent(Object root) {
        if (root instanceof Parent parent) {
            return Optional.of(parent);
        } else if (root instanceof Node node) {
            return Optional.of(new StackPane(node));
        } else if (root instanceof Tab tab) {
            return Optional.of(new TabPane(tab));
        } else if (root instanceof Menu menu) {
            return Optional.of(new MenuBar(menu));
        } else if (root instanceof Dialog<?> dialog) {
            DialogPane pane = dialog.getDialogPane();
            dialog.setDialogPane(new DialogPane());
            return Optional.of(pane);
        }
        return Optional.empty();
    }
}
