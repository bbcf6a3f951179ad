package org.tkfx.window;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.tkfx.core.value.WindowState;
import org.tkfx.internal.window.WindowSystem;

/** Whether a stage is normal, iconic, zoomed or withdrawn. To JavaFX a withdrawn stage is a closed one; not so here. */
final class StageState {
    private static final Set<Stage> WITHDRAWN = new LinkedHashSet<>();

    private static boolean exitSuspended;

    private final Stage stage;
    private final List<StageState> withdrawnAlong = new ArrayList<>();
    /** Runs while an icon may still come back zoomed, as JavaFX does not unzoom a window that is minimized. */
    private final AnswerTimer unzooming = new AnswerTimer(Duration.ofSeconds(2), () -> {});

    private final StateWatch iconified;
    private final StateWatch maximized;
    private boolean everShown;
    /** After an icon's size is set, JavaFX on X11 takes the window for restored, and drops a request to restore it. */
    private boolean sizedAsIcon;

    StageState(Stage stage) {
        this.stage = stage;
        everShown = wasShown(stage);
        iconified = new StateWatch(stage, stage.iconifiedProperty(), stage::setIconified, WindowSystem::isIconic);
        maximized = new StateWatch(stage, stage.maximizedProperty(), stage::setMaximized, WindowSystem::isZoomed);
        stage.maximizedProperty().addListener((source, before, zoomed) -> {
            if (zoomed && unzooming.isRunning()) {
                unzooming.stop();
                Platform.runLater(() -> stage.setMaximized(false));
            }
        });
        ChangeListener<Number> resized = (source, before, now) -> sizedAsIcon |= stage.isIconified();
        stage.widthProperty().addListener(resized);
        stage.heightProperty().addListener(resized);
        stage.addEventFilter(WindowEvent.WINDOW_SHOWN, event -> {
            sizedAsIcon = stage.isIconified();
            everShown = true;
            setWithdrawn(false);
            List<StageState> followers = List.copyOf(withdrawnAlong);
            withdrawnAlong.clear();
            followers.stream().filter(StageState::isWithdrawn).forEach(follower -> follower.stage.show());
        });
    }

    /** JavaFX tells this only by refusing a style. */
    static boolean wasShown(Stage stage) {
        try {
            stage.initStyle(stage.getStyle());
            return false;
        } catch (IllegalStateException shown) {
            return true;
        }
    }

    /** Returns a window's transients, whether they are showing or withdrawn. */
    static List<Stage> transientsOf(Window master) {
        return Stream.concat(Stacking.showing().stream(), WITHDRAWN.stream())
                .filter(other -> master.equals(Wm.masterOf(other)))
                .toList();
    }

    WindowState get() {
        if (isWithdrawn() || (everShown && !stage.isShowing())) {
            return WindowState.WITHDRAWN;
        } else if (stage.isIconified()) {
            return WindowState.ICONIC;
        }
        return stage.isMaximized() ? WindowState.ZOOMED : WindowState.NORMAL;
    }

    boolean isWithdrawn() {
        return WITHDRAWN.contains(stage);
    }

    /** Brings back a withdrawn stage. One that was never shown waits for {@code show}. */
    void present(boolean iconic) {
        boolean hidden = get() == WindowState.WITHDRAWN;
        if (!iconic && !hidden && sizedAsIcon && stage.isIconified()) {
            stage.setIconified(false);
            stage.setIconified(true);
        }
        sizedAsIcon &= iconic;
        iconified.set(iconic);
        if (hidden) {
            stage.show();
        }
    }

    /** Brings back a stage zoomed or not, whichever it was before. */
    void presentZoomed(boolean zoomed) {
        unzooming.stop();
        if (!zoomed && stage.isShowing() && stage.isIconified() && stage.isMaximized()) {
            unzooming.restart();
        }
        if (!stage.isShowing()) {
            stage.setMaximized(zoomed);
        }
        present(false);
        maximized.set(zoomed);
    }

    void withdraw() {
        // Only a master that is watched takes its withdrawn transients along when it is closed.
        Optional.ofNullable(Wm.masterOf(stage)).ifPresent(Lifetime::of);
        setWithdrawn(true);
        for (Stage other : Stacking.showing()) {
            if (stage.equals(Wm.masterOf(other))) {
                StageState follower = Wm.of(other).state;
                follower.withdraw();
                withdrawnAlong.add(follower);
            }
        }
        stage.hide();
    }

    /** Gives up a stage that is being destroyed, so that it keeps the application running no longer. */
    void release() {
        everShown = true;
        setWithdrawn(false);
        withdrawnAlong.clear();
    }

    private void setWithdrawn(boolean value) {
        if (value) {
            WITHDRAWN.add(stage);
        } else {
            WITHDRAWN.remove(stage);
        }
        if (!WITHDRAWN.isEmpty() && Platform.isImplicitExit()) {
            exitSuspended = true;
            Platform.setImplicitExit(false);
        } else if (WITHDRAWN.isEmpty() && exitSuspended) {
            exitSuspended = false;
            Platform.setImplicitExit(true);
        }
    }
}
