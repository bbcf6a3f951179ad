package org.tkfx.testing;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.skin.TextInputControlSkin;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.testfx.api.FxToolkit;

/** The headless toolkit and its one window. Apart from {@link #call}, every method belongs on the FX thread. */
public final class Fx {
    private static final long PATIENCE_MILLIS = 20_000;
    private static final int POLL_MILLIS = 10;
    private static final int REST_MILLIS = 100;
    /** The system whose keys a test gets unless it pretends another. */
    private static final String SYSTEM_NAME = System.getProperty("tkfx.keysOf", System.getProperty("os.name"));

    private static final ExecutorService BACKGROUND = Executors.newCachedThreadPool(Fx::daemon);
    private static final Set<Scene> CLOSED = Collections.newSetFromMap(new WeakHashMap<>());

    /** Kept apart from their scenes, which a node such as a cell's field may leave with its caret blinking. */
    private static final Set<Node> ONCE_FOCUSED = Collections.newSetFromMap(new WeakHashMap<>());

    private static boolean started;
    private static @Nullable Stage window;

    private Fx() {}

    /** Runs code on the FX thread, which starts if need be, and passes on its result or what it throws. */
    public static <T> T call(Callable<T> code) {
        start();
        FutureTask<T> task = new FutureTask<>(code);
        Platform.runLater(task);
        return resultOf(task);
    }

    /** Runs code on another thread while the FX thread goes on handling events. */
    public static <T> T offThread(Callable<T> code) {
        FutureTask<T> task = new FutureTask<>(code);
        BACKGROUND.execute(() -> {
            task.run();
            Platform.runLater(() -> Platform.exitNestedEventLoop(task, null));
        });
        Platform.enterNestedEventLoop(task);
        return resultOf(task);
    }

    /** Shows the nodes in a column at their preferred sizes, laid out, in a new 1000 by 700 window. */
    public static VBox show(Node... nodes) {
        VBox root = new VBox(10, nodes);
        root.setFillWidth(false);
        root.setPadding(new Insets(40));
        close();
        Stage stage = new Stage();
        window = stage;
        stage.setScene(new Scene(root, 1000, 700));
        stage.getScene().focusOwnerProperty().addListener((property, before, now) -> ONCE_FOCUSED.add(now));
        stage.setX(0);
        stage.setY(0);
        stage.show();
        stage.requestFocus();
        layout();
        return root;
    }

    /** Applies styles and lays the window out, as the next frame would. */
    public static void layout() {
        if (window != null) {
            Parent root = window.getScene().getRoot();
            root.applyCss();
            root.layout();
        }
    }

    /** Closes the window. */
    public static void close() {
        if (window != null) {
            window.close();
            window = null;
        }
    }

    /** Stops the carets of closed windows: on JavaFX 25 a TextField's blinks on, and brings frames to later tests. */
    static void stopCarets() {
        for (Scene scene : List.copyOf(CLOSED)) {
            // Losing the focus later would start it again.
            scene.getRoot().requestFocus();
            scene.getRoot().lookupAll(".text-input").forEach(Fx::stopCaret);
        }
        ONCE_FOCUSED.forEach(Fx::stopCaret);
        ONCE_FOCUSED.clear();
        CLOSED.clear();
    }

    private static void stopCaret(@Nullable Node node) {
        if (node instanceof Control field && field.getSkin() instanceof TextInputControlSkin<?> skin) {
            skin.setCaretAnimating(false);
        }
    }

    /** Lets events and frames pass for a while. */
    public static void pause(long millis) {
        offThread(() -> {
            Thread.sleep(millis);
            return millis;
        });
    }

    /** Lets events and frames pass until the condition holds, and fails if it never does. */
    public static void await(String what, BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!condition.getAsBoolean()) {
            if (System.currentTimeMillis() > deadline) {
                throw new AssertionError("gave up waiting until " + what);
            }
            pause(POLL_MILLIS);
        }
    }

    /** Fails unless the window comes to rest, so that no frame is asked for. A blinking caret counts as unrest. */
    public static void awaitRest() {
        Scene scene = requireNonNull(window).getScene();
        int[] frames = {0};
        Runnable count = () -> frames[0]++;
        scene.addPostLayoutPulseListener(count);
        try {
            await("the window rests", () -> {
                frames[0] = 0;
                pause(REST_MILLIS);
                return frames[0] == 0 && !scene.getRoot().isNeedsLayout();
            });
        } finally {
            scene.removePostLayoutPulseListener(count);
        }
    }

    /** Fails if an exception has left a layout, after which JavaFX never lays the window out again. */
    public static void requireLayout() {
        Pane root = (Pane) requireNonNull(window).getScene().getRoot();
        Region probe = new Region();
        probe.setMinSize(1, 1);
        root.getChildren().add(probe);
        layout();
        root.getChildren().remove(probe);
        if (probe.getWidth() == 0) {
            throw new AssertionError("the window is no longer laid out");
        }
    }

    /** Gives TkFX the keys and clicks of the system with this {@code os.name}, until the test ends. */
    public static void pretend(String systemName) {
        System.setProperty("os.name", systemName);
    }

    static void stopPretending() {
        pretend(SYSTEM_NAME);
    }

    /** Puts text on the clipboard as another program would. */
    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** Throws any throwable, as Kotlin can. */
    @SuppressWarnings({"unchecked", "DoNotCallSuggester"})
    public static <E extends Throwable> void sneak(Throwable fault) throws E {
        throw (E) fault;
    }

    /** Fails unless the garbage collector takes the object. */
    public static void awaitCollected(WeakReference<?> reference) {
        await("the object is collected", () -> {
            System.gc();
            return reference.get() == null;
        });
    }

    /** Runs code and returns what reached the uncaught-exception handler meanwhile. */
    public static List<Throwable> uncaughtDuring(Runnable code) {
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler outer = thread.getUncaughtExceptionHandler();
        List<Throwable> caught = new ArrayList<>();
        thread.setUncaughtExceptionHandler((source, problem) -> caught.add(problem));
        try {
            code.run();
        } finally {
            thread.setUncaughtExceptionHandler(outer);
        }
        return caught;
    }

    /** Loads FXML elements with the controls, layouts and the {@code fx} prefix at hand. */
    public static <T> T load(Class<T> rootType, String fxml, @Nullable Object controller) {
        String imports = Stream.of(
                        "org.tkfx.control",
                        "org.tkfx.layout",
                        "org.tkfx.window",
                        "javafx.stage",
                        "javafx.scene",
                        "javafx.scene.control",
                        "javafx.scene.layout",
                        "javafx.scene.text",
                        "javafx.scene.image",
                        "javafx.geometry",
                        "java.lang")
                .map(name -> "<?import " + name + ".*?>")
                .collect(Collectors.joining());
        String document = imports + fxml.replaceFirst("<(\\w+)", "<$1 xmlns:fx=\"http://javafx.com/fxml\"");
        FXMLLoader loader = new FXMLLoader();
        loader.setController(controller);
        try {
            return rootType.cast(loader.load(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static synchronized void start() {
        if (started) {
            return;
        }
        if (!Boolean.getBoolean("tkfx.realWindows")) {
            System.setProperty("glass.platform", "Monocle");
            System.setProperty("monocle.platform", "Headless");
        }
        System.setProperty("prism.order", "sw");
        System.setProperty("testfx.robot", "glass");
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new IllegalStateException("JavaFX did not start", e);
        }
        Platform.runLater(() -> Window.getWindows().addListener(Fx::noteClosed));
        // Only now, as JavaFX has chosen its native libraries by the true name.
        stopPretending();
        started = true;
    }

    private static void noteClosed(ListChangeListener.Change<? extends Window> change) {
        while (change.next()) {
            change.getRemoved().stream()
                    .map(Window::getScene)
                    .filter(Objects::nonNull)
                    .forEach(CLOSED::add);
        }
    }

    private static <T> T resultOf(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "test background");
        thread.setDaemon(true);
        return thread;
    }
}
