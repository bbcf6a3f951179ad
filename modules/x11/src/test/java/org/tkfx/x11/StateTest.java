package org.tkfx.x11;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.value.WindowState;
import org.tkfx.testing.Fx;
import org.tkfx.window.Widgets;
import org.tkfx.window.Wm;

/** States, closing and stacking under a window manager. */
@EnabledIfEnvironmentVariable(named = OnDisplay.DISPLAY, matches = ".+")
class StateTest extends OnDisplay {
    private static final String NO_ZOOM = "does not zoom a floating window";
    private static final String NO_ICONS = "does not iconify";

    @Test
    void aWithdrawnWindowComesBackWhereTheUserLeftIt() {
        wm.geometry("+100+100");
        show(stage);
        x.dragTitle(60, 40);
        x.dragCorner(20, 20);
        x.expectSize("320x220");
        String corner = x.corner(false);
        assertThat(corner).isNotEqualTo("+100+100");
        wm.withdraw();
        Observer.expect(x::info, "No window");
        wm.deiconify();
        x.expectCorner(corner);
        x.expectSize("320x220");
    }

    @Test
    void aWindowStaysZoomedThoughTheProgramIsBusyAfterAsking() throws InterruptedException {
        Manager.I3.skipBecauseIt(NO_ZOOM);
        show(stage);

        wm.state("zoomed");
        Thread.sleep(1_200);

        x.expectZoomed();
        Observer.expectLasting(() -> wm.state().name(), "ZOOMED");
    }

    @Test
    void iconifiesAndZooms() {
        Manager.I3.skipBecauseIt(NO_ICONS);
        wm.geometry("310x210+50+60");
        show(stage);
        wm.iconify();
        x.expectProperty("WM_STATE", "Iconic");
        wm.deiconify();
        x.awaitManaged();
        wm.state("zoomed");
        x.expectProperty("_NET_WM_STATE", "MAXIMIZED_VERT");
        x.expectZoomed();
        wm.state("normal");
        x.expectSize("310x210");
        x.expectCorner("+50+60");
        Observer.xdotool("windowminimize " + x.id());
        Fx.await("Wm sees the user's doing", () -> wm.state() == WindowState.ICONIC);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iconic", "withdrawn"})
    void aZoomedWindowThatWasPutAwayCanReturnNormal(String away) {
        Manager.I3.skipBecauseIt(NO_ZOOM);
        wm.geometry("310x210+50+60");
        show(stage);
        wm.state("zoomed");
        x.expectZoomed();
        wm.state(away);
        Observer.expectLasting(() -> String.valueOf(x.info().contains("IsViewable")), "false");
        wm.state("normal");
        x.awaitManaged();
        x.expectSize("310x210");
        assertThat(wm.state()).isEqualTo(WindowState.NORMAL);
    }

    @ParameterizedTest
    @CsvSource({"zoomed,true", "zoomed,false", "-fullscreen,true"})
    void aWindowReturnsFromFillingTheScreenToWhereItWas(String how, boolean module) {
        skipUnlessManagerCan(how);
        System.setProperty("tkfx.x11", String.valueOf(module));
        wm.geometry("400x240+80+80");
        show(stage);
        fillScreen(how, true);
        x.expectZoomed();
        assertThat(wm.geometry()).isEqualTo(x.size() + "+0+0");
        fillScreen(how, false);
        Observer.expectLasting(() -> x.size() + x.corner(false) + " " + wm.geometry(), "400x240+80+80 400x240+80+80");
    }

    @ParameterizedTest
    @CsvSource({"zoomed,true", "iconic,true", "zoomed,false", "iconic,false"})
    void aStateCanBeLeftWhetherTheManagerGrantsItOrNot(String state, boolean module) {
        System.setProperty("tkfx.x11", String.valueOf(module));
        show(stage);
        wm.state(state);
        if (module) {
            Observer.expectLasting(() -> Wm.getState(stage), Manager.RUNNING == Manager.I3 ? "normal" : state);
        } else {
            Fx.pause(200);
        }
        wm.state("normal");
        Observer.expect(() -> Wm.getState(stage), "normal");
        wm.geometry("340x220");
        x.expectSize("340x220");
    }

    private static void skipUnlessManagerCan(String how) {
        if (how.equals("zoomed")) {
            Manager.I3.skipBecauseIt(NO_ZOOM);
        }
    }

    private void fillScreen(String how, boolean on) {
        if (how.equals("zoomed")) {
            wm.state(on ? "zoomed" : "normal");
        } else {
            wm.attributes(how, String.valueOf(on));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"zoomed", "-fullscreen"})
    void aWindowWithNoManagerIgnoresARequestToFillTheScreen(String how) {
        show(stage);
        wm.overrideredirect(true);
        Observer.expect(x::info, "Override Redirect State: yes");
        fillScreen(how, true);
        wm.geometry("400x300+10+10");
        x.expectSize("400x300");
        assertThat(wm.state()).isEqualTo(WindowState.NORMAL);
        assertThat(wm.attributes("-fullscreen")).isEqualTo("0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zoomed", "-fullscreen"})
    void aWindowThatOpensWithNoManagerForgetsAnEarlierRequestToFillTheScreen(String how) {
        fillScreen(how, true);
        wm.overrideredirect(true);
        stage.show();
        Observer.expect(x::info, "Override Redirect State: yes");
        wm.geometry("400x300+10+10");
        x.expectSize("400x300");
        assertThat(wm.state()).isEqualTo(WindowState.NORMAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zoomed", "-fullscreen"})
    void aWindowThatLosesItsManagerWhileItFillsTheScreenCanBeSizedAgain(String how) {
        skipUnlessManagerCan(how);
        show(stage);
        fillScreen(how, true);
        x.expectZoomed();
        wm.overrideredirect(true);
        Observer.expect(x::info, "Override Redirect State: yes");
        fillScreen(how, false);
        wm.geometry("400x300+10+10");
        x.expectSize("400x300");
        x.expectCorner("+10+10");
    }

    @Test
    void aWindowCanStartAsAnIcon() {
        Manager.I3.skipBecauseIt(NO_ICONS);
        wm.iconify();
        stage.show();
        x.expectProperty("WM_STATE", "Iconic");
        wm.deiconify();
        x.awaitManaged();
        x.expectSize("300x200");
    }

    @Test
    void aWindowThatWasResizedAsAnIconComesBack() {
        Manager.I3.skipBecauseIt(NO_ICONS);
        show(stage);
        wm.iconify();
        x.expectProperty("WM_STATE", "Iconic");
        Fx.pause(200);
        wm.geometry("340x220");
        Fx.pause(400);
        wm.deiconify();
        x.awaitManaged();
        x.expectSize("340x220");
    }

    @Test
    void aHandlerReplacesClosing() {
        AtomicInteger requests = new AtomicInteger();
        wm.protocol("WM_DELETE_WINDOW", requests::incrementAndGet);
        show(stage);
        x.pressClose();
        Fx.await("the handler runs", () -> requests.get() == 1);
        x.awaitManaged();
        wm.protocol("WM_DELETE_WINDOW", null);
        x.pressClose();
        Observer.expect(x::info, "No window");
        assertThat(requests).hasValue(1);
    }

    @Test
    void attributesReachTheWindowManager() {
        wm.attributes("-toolwindow", true);
        show(stage);
        x.expectProperty("_NET_WM_WINDOW_TYPE", "UTILITY");
        wm.attributes("-topmost", true, "-alpha", 0.5);
        x.expectProperty("_NET_WM_WINDOW_OPACITY", "= 21");
        Manager.I3.skipBecauseIt("keeps no window on top");
        x.expectProperty("_NET_WM_STATE", "ABOVE");
    }

    @Test
    void fullScreenLeavesTheSizeAsItWas() {
        show(stage);
        wm.attributes("-fullscreen", true);
        x.expectSize("1280x1024");
        wm.attributes("-fullscreen", false);
        x.expectSize("300x200");
        content.setPrefSize(320, 240);
        x.expectSize("320x240");
    }

    @Test
    void theStackingOrderIsTheServers() {
        show(stage);
        Stage other = newStage();
        show(other);
        assertThat(wm.isBelow(other)).isTrue();
        Manager.I3.skipBecauseIt("lets no program restack its windows");
        Observer.xdotool("windowraise " + x.id());
        Fx.await("the raised window is above", () -> wm.isAbove(other));
        Widgets.lower(content, other.getScene().getRoot());
        Observer.expect(() -> Observer.run("xprop", "-root", "_NET_CLIENT_LIST_STACKING"), x.hexId() + ", ");
    }

    @Test
    void aFirstWindowHasItsSizeAndOutlivesWithdrawal(@TempDir Path folder) throws Exception {
        Process program = Program.start(FirstWindow.class, List.of(), Map.of(), folder.resolve("log"));
        try {
            Observer first = new Observer(FirstWindow.TITLE);
            Fx.await("the program opens", () -> first.info().contains("IsViewable"));
            first.expectSize("420x170");
            first.expectCorner("-0-0");
            String before = first.hexId();
            first.pressClose();
            Fx.await("the window is back", () -> !List.of(before, "?").contains(first.hexId()));
            first.expectSize("420x170");
            first.expectCorner("-0-0");
            first.pressClose();
            assertThat(Fx.offThread(() -> program.waitFor(20, TimeUnit.SECONDS)))
                    .isTrue();
        } finally {
            program.destroyForcibly();
        }
    }
}
