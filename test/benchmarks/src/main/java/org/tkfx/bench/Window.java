package org.tkfx.bench;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.stage.Stage;

/** The window in which everything is timed. Its methods are called off the FX thread. */
final class Window {
    static final long LIMIT_SECONDS = 120;
    static final int WIDTH = 900;
    static final int HEIGHT = 600;

    private static final int MOST_FRAMES = 5;

    private final StackPane root = new StackPane();
    private final Scene scene;
    private final Rectangle speck = new Rectangle(1, 1);
    private final WritableImage speckPicture = new WritableImage(1, 1);
    private boolean hurried;
    private boolean byPulses;
    private final WritableImage picture = new WritableImage(WIDTH, HEIGHT);

    private record Drawn(double millis, boolean right) {}

    /** A step has passed the limit. */
    static final class TooSlow extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Window() {
        Platform.startup(() -> {});
        scene = call(() -> {
            // Modena is loaded with the first control, so a subject that has none would be spared this fill.
            root.setStyle("-fx-background-color: null;");
            Stage stage = new Stage();
            stage.setScene(new Scene(root, WIDTH, HEIGHT));
            stage.show();
            stage.requestFocus();
            return stage.getScene();
        });
        awaitPulses(10);
    }

    <T> T call(Callable<T> code) {
        FutureTask<T> task = new FutureTask<>(code);
        Platform.runLater(task);
        return await(task);
    }

    /** Times the window's own frames from now on, in which JavaFX repaints only what has changed. */
    void usePulses() {
        byPulses = true;
    }

    private static <T> T await(Future<T> task) {
        try {
            return task.get(LIMIT_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new TooSlow();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(requireNonNullElse(e.getCause(), e));
        }
    }

    /** Runs steps whose times do not count, with no pause between them. */
    void hurry(Runnable steps) {
        hurried = true;
        steps.run();
        hurried = false;
        awaitPulses(2);
    }

    /** Makes a new subject the window's content. */
    <S extends Subject> S show(Callable<S> maker) {
        S subject = call(maker);
        time(() -> {
            root.getChildren().setAll(subject.node());
            subject.node().requestFocus();
        });
        return subject;
    }

    /** Returns the milliseconds from the start of a step to the end of the frame that shows it. */
    double time(Runnable step) {
        return time(step, () -> true);
    }

    /** Times a step, and fails unless the window then shows a text. */
    double timeShowing(Runnable step, String wanted) {
        return time(step, () -> shows(text -> text.getText().contains(wanted)));
    }

    /** A widget that needs more frames to be right is charged for their drawing, but not for the waits between. */
    double time(Runnable step, BooleanSupplier isRight) {
        double millis = 0;
        for (int frame = 0; frame < MOST_FRAMES; frame++) {
            Runnable work = frame == 0 ? step : () -> {};
            BooleanSupplier check =
                    () -> scene.getWidth() == WIDTH && scene.getHeight() == HEIGHT && isRight.getAsBoolean();
            Drawn drawn = byPulses ? pulse(work, check) : call(() -> new Drawn(draw(work), check.getAsBoolean()));
            millis += drawn.millis();
            if (!byPulses && (!hurried || !drawn.right())) {
                // The window's own painting must not run into the next timing.
                awaitPulses(2);
            }
            if (drawn.right()) {
                return millis;
            }
        }
        List<String> shown = new ArrayList<>();
        call(() -> shows(text -> !shown.add(text.getText())));
        throw new IllegalStateException("the window does not show what it should, but " + shown);
    }

    private double draw(Runnable step) {
        long start = System.nanoTime();
        step.run();
        root.applyCss();
        root.layout();
        scene.snapshot(picture);
        return (System.nanoTime() - start) / 1e6;
    }

    /**
     * Runs a step at the very start of a pulse, so that no wait for one is counted. JavaFX does not tell when it has
     * rendered, but it renders in order: the picture of a speck that is asked for after the pulse comes after the
     * frame.
     */
    private Drawn pulse(Runnable step, BooleanSupplier isRight) {
        CompletableFuture<Drawn> drawn = new CompletableFuture<>();
        AnimationTimer timer = new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                long start = System.nanoTime();
                step.run();
                Platform.runLater(() -> {
                    speck.snapshot(null, speckPicture);
                    drawn.complete(new Drawn((System.nanoTime() - start) / 1e6, isRight.getAsBoolean()));
                });
            }
        };
        Platform.runLater(timer::start);
        return await(drawn);
    }

    /** Returns whether some text in the window passes a test. It is called on the FX thread. */
    boolean shows(Predicate<Text> test) {
        return shows(root, test);
    }

    private boolean shows(Node node, Predicate<Text> test) {
        if (!node.isVisible()) {
            return false;
        }
        if (node instanceof Text text) {
            return test.test(text) && text.localToScene(text.getLayoutBounds()).intersects(0, 0, WIDTH, HEIGHT);
        }
        return node instanceof Parent parent
                && parent.getChildrenUnmodifiable().stream().anyMatch(child -> shows(child, test));
    }

    private void awaitPulses(int count) {
        Semaphore pulses = new Semaphore(0);
        Runnable listener = () -> {
            pulses.release();
            Platform.requestNextPulse();
        };
        Platform.runLater(() -> {
            scene.addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        pulses.acquireUninterruptibly(count);
        Platform.runLater(() -> scene.removePostLayoutPulseListener(listener));
    }
}
