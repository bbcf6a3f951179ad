package org.tkfx.x11;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.stage.Popup;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.testing.Fx;
import org.tkfx.window.Wm;

/** Which X window the module takes for a stage's. A new {@link X11System} stands for the module's first use. */
@EnabledIfEnvironmentVariable(named = OnDisplay.DISPLAY, matches = ".+")
class PairingTest extends OnDisplay {
    private static long idAtFirstUse(Stage shown) {
        X11System system = new X11System();
        assertThat(system.isInUse()).isTrue();
        return system.id(shown);
    }

    /** JavaFX keeps the window of a stage that a click closes until that click is over. */
    private static void inClickOn(Stage dialog, Runnable handler) {
        boolean[] clicked = {false};
        dialog.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            handler.run();
            clicked[0] = true;
        });
        Wm.of(dialog).geometry("+600+600");
        Observer.xdotool("mousemove --window " + show(dialog).id() + " 50 50 click 1");
        Fx.await("the click is handled", () -> clicked[0]);
    }

    private static void whileListChanges(Runnable cause, Consumer<Window> added, Runnable removed) {
        ListChangeListener<Window> listener = change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(added);
                change.getRemoved().forEach(window -> removed.run());
            }
        };
        Window.getWindows().addListener(listener);
        try {
            cause.run();
        } finally {
            Window.getWindows().removeListener(listener);
        }
    }

    @Test
    void aDialogThatHasJustClosedIsPassedOver() {
        stage.show();
        Stage dialog = newStage();
        List<Long> ids = new ArrayList<>();
        inClickOn(dialog, () -> {
            dialog.close();
            ids.add(idAtFirstUse(stage));
        });
        assertThat(ids).containsExactly(x.id());
    }

    @Test
    void aWindowThatReturnsWithinAClickHasItsNewWindow() {
        List<Long> ids = new ArrayList<>();
        inClickOn(stage, () -> {
            wm.withdraw();
            wm.deiconify();
            ids.addAll(List.of(wm.wrapper(), idAtFirstUse(stage)));
        });
        x.awaitManaged();
        assertThat(ids).containsExactly(x.id(), x.id());
    }

    @Test
    void equalTitlesAndPopupsConfuseNothing() {
        List<Stage> stages = List.of(newStage(), stage, newStage());
        Popup popup = new Popup();
        popup.getContent().add(new Label("tip"));
        stages.forEach(each -> {
            each.show();
            popup.show(stages.get(0));
        });
        wm.withdraw();
        wm.deiconify();
        x.awaitManaged();
        List<Long> ids =
                stages.stream().map(each -> new Observer(each.getTitle()).id()).toList();
        stages.forEach(each -> each.setTitle("same"));
        stages.get(0).toFront();
        assertThat(stages.stream().map(PairingTest::idAtFirstUse)).containsExactlyElementsOf(ids);
        assertThat(stages.stream().map(each -> Wm.of(each).wrapper())).containsExactlyElementsOf(ids);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWindowThatIsHalfOpenOrHalfClosedIsPassedOver(boolean older) {
        Stage other = newStage();
        List<Long> ids = new ArrayList<>();
        (older ? other : stage).show();
        whileListChanges(
                (older ? stage : other)::show, added -> ids.add(idAtFirstUse(older ? other : stage)), () -> {});
        x.awaitManaged();
        long first = new Observer((older ? other : stage).getTitle()).id();
        whileListChanges(other::close, added -> {}, () -> ids.add(idAtFirstUse(stage)));
        assertThat(ids).containsExactly(first, x.id());
    }

    @Test
    void aStageThatIsAboutToShowKeepsAHintForItsWindow() {
        stage.setOnShowing(event -> {
            wm.client("early.example");
            assertThatThrownBy(wm::wrapper).isInstanceOf(IllegalStateException.class);
        });
        assertThat(Fx.uncaughtDuring(stage::show)).isEmpty();
        x.expectProperty("WM_CLIENT_MACHINE", "early.example");
    }
}
