package org.tkfx.x11;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.tkfx.core.TkException;
import org.tkfx.testing.Fx;
import org.tkfx.window.Widgets;
import org.tkfx.window.Wm;

/** Requests that the X server refuses. An error that got through, or a lost connection, would end the JVM. */
@EnabledIfEnvironmentVariable(named = OnDisplay.DISPLAY, matches = ".+")
class ServerErrorTest extends OnDisplay {
    @AfterEach
    void theConnectionStillWorks() {
        assertThat(Widgets.atomname(Widgets.atom("TKFX_ALIVE"))).isEqualTo("TKFX_ALIVE");
    }

    @Test
    void badIdentifiersAreRefused() {
        stage.show();
        for (long id : List.of(0L, -1L, 9_999_999L, 0xFFFF_FFFFL, (1L << 32) + 1, Long.MIN_VALUE, Long.MAX_VALUE)) {
            assertThatThrownBy(() -> Widgets.atomname(id)).isInstanceOf(TkException.class);
            assertThatThrownBy(() -> Widgets.pathname(id)).isInstanceOf(TkException.class);
        }
        long gone = wm.wrapper();
        wm.withdraw();
        assertThatThrownBy(() -> Widgets.pathname(gone)).isInstanceOf(TkException.class);
        assertThatThrownBy(wm::frame).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void textThatIsTooLongForARequestIsRefusedOrCutShort() {
        stage.show();
        String longest = "n".repeat(65_535);
        assertThat(Widgets.atomname(Widgets.atom(longest))).isEqualTo(longest);
        assertThatThrownBy(() -> Widgets.atom(longest + "n")).isInstanceOf(TkException.class);
        assertThatThrownBy(() -> wm.protocol(longest.repeat(5), () -> {})).isInstanceOf(TkException.class);
        assertThat(wm.protocol()).isEmpty();
        wm.command(List.of("app", longest.repeat(300)));
        x.expectProperty("WM_COMMAND", "{ \"app\", \"nnn");
    }

    @Test
    void aWindowThatAnotherProgramHasDestroyedTakesEveryCall() throws Exception {
        Stage other = newStage();
        other.show();
        long id = show(stage).id();
        // No events are handled meanwhile, so the stage has yet to hear of it.
        assertThat(new ProcessBuilder("xdotool", "windowclose", String.valueOf(id))
                        .start()
                        .waitFor())
                .isZero();
        assertThat(wm.frame()).isEqualTo(id);
        wm.iconname("gone");
        wm.aspect(1, 1, 2, 1);
        wm.transientFor(other);
        Wm.of(other).group(stage);
        wm.overrideredirect(true);
        assertThat(Wm.of(other).stackorder()).containsExactlyInAnyOrder(stage, other);
        Fx.pause(100);
        wm.geometry("320x240+10+10");
        Fx.pause(100);
        stage.close();
        assertThat(Widgets.pathname(new Observer(other.getTitle()).id())).isSameAs(other);
    }

    @Test
    void windowsCanCloseWhileTheirHintsAreOnTheWay() {
        show(stage);
        List<Throwable> faults = Fx.uncaughtDuring(() -> {
            for (int i = 0; i < 12; i++) {
                Stage brief = newStage();
                wm.group(brief);
                brief.show();
                Wm.of(brief).transientFor(stage);
                Wm.of(brief).wmGrid(10, 10, 4, 4);
                Wm.of(brief).overrideredirect(i % 3 == 0);
                Fx.pause(i);
                brief.close();
            }
        });
        assertThat(faults).isEmpty();
        assertThat(wm.stackorder()).containsExactly(stage);
    }
}
