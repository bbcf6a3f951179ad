package org.tkfx.x11;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.TkException;
import org.tkfx.core.value.WindowState;
import org.tkfx.testing.Fx;
import org.tkfx.window.Widgets;
import org.tkfx.window.Wm;
import org.tkfx.window.WmFeature;

/** What only the X11 module can say and ask. */
@EnabledIfEnvironmentVariable(named = OnDisplay.DISPLAY, matches = ".+")
class HintsTest extends OnDisplay {
    @Test
    void textHintsSurviveANewTitleAndAWithdrawal() {
        wm.client("far.example");
        wm.command(List.of("app", "two words"));
        wm.iconname("größe ✓");
        show(stage);
        wm.withdraw();
        wm.deiconify();
        wm.title("renamed");
        Observer renamed = new Observer("renamed");
        renamed.expectProperty("WM_CLIENT_MACHINE", "\"far.example\"");
        renamed.expectProperty("WM_COMMAND", "{ \"app\", \"two words\" }");
        renamed.expectProperty("_NET_WM_ICON_NAME", "\"größe ✓\"");
        wm.client("");
        wm.command(List.of());
        renamed.expectProperty("WM_CLIENT_MACHINE", "not found");
        renamed.expectProperty("WM_COMMAND", "not found");
    }

    @Test
    void hintsNameOtherWindowsEvenIfTheyShowLater() {
        Stage leader = newStage();
        wm.group(leader);
        wm.colormapwindows(List.of(leader));
        wm.iconposition(12, -34);
        wm.focusmodel("active");
        show(stage);
        String id = show(leader).hexId();
        wm.iconbitmap("questhead");
        x.expectProperty("WM_HINTS", "group leader: " + id);
        x.expectProperty("WM_HINTS", "icon: 12, -34");
        x.expectProperty("WM_HINTS", "input focus: False");
        x.expectProperty("WM_COLORMAP_WINDOWS", id + ", " + x.hexId());
        x.expectProperty("_NET_WM_ICON", "Icon (");
        wm.group(null);
        assertThat(x.property("WM_HINTS")).doesNotContain(id);
    }

    @Test
    void sizeHintsOutlastGtksOwn() {
        wm.wmGrid(28, 9, 10, 20);
        wm.sizefrom("user");
        wm.positionfrom("program");
        show(stage);
        wm.minsize(5, 2);
        x.expectProperty("WM_NORMAL_HINTS", "minimum size: 70 by 60");
        x.expectProperty("WM_NORMAL_HINTS", "resize increment: 10 by 20");
        assertThat(x.property("WM_NORMAL_HINTS"))
                .contains("base size: 20 by 20", "user specified size", "program specified location");
    }

    @Test
    void anIconWindowIsLeftToTheWindowManager() {
        Stage icon = newStage();
        Observer iconSeen = show(icon);
        show(stage);
        wm.iconwindow(icon);
        x.expectProperty("WM_HINTS", "use for icon: " + iconSeen.hexId());
        Observer.expect(iconSeen::info, "IsUnMapped");
        assertThat(Wm.of(icon).state()).isEqualTo(WindowState.ICON);
        assertThatThrownBy(Wm.of(icon)::deiconify).isInstanceOf(TkException.class);
        wm.iconwindow(null);
        Wm.of(icon).deiconify();
        iconSeen.awaitManaged();
    }

    @Test
    void aShownWindowBecomesATransient() {
        Stage master = newStage();
        String id = show(master).hexId();
        show(stage);
        wm.transientFor(master);
        x.expectProperty("WM_TRANSIENT_FOR", id);
        assertThat(Wm.of(master).stackorder()).containsExactly(master, stage);
        wm.transientFor(null);
        x.expectProperty("WM_TRANSIENT_FOR", "not found");
        wm.transientFor(master);
        Widgets.destroy(master);
        Observer.expect(x::info, "No window");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void overrideRedirectTakesTheFrameAndGivesItBack(boolean early) {
        wm.geometry("+100+120");
        if (!early) {
            show(stage);
        }
        wm.overrideredirect(true);
        stage.show();
        Observer.expect(x::info, "Override Redirect State: yes");
        x.expectCorner("+100+120");
        x.expectSize("300x200");
        assertThat(x.info()).contains("IsViewable");
        assertThat(wm.frame()).isEqualTo(x.id());
        assertThat(wm.geometry()).isEqualTo("300x200+100+120");
        wm.geometry("200x100-0-0");
        x.expectCorner("-0-0");
        wm.geometry("+100+120");
        x.expectCorner("+100+120");
        wm.overrideredirect(false);
        x.awaitManaged();
        x.expectCorner("+100+120");
        x.expectSize("200x100");
        assertThat(wm.frame()).isNotEqualTo(x.id());
    }

    @Test
    void aProtocolIsAnnouncedAndItsMessagesArrive() {
        AtomicInteger saves = new AtomicInteger();
        AtomicInteger messages = new AtomicInteger();
        wm.protocol("WM_SAVE_YOURSELF", saves::incrementAndGet);
        wm.protocol("WM_TAKE_FOCUS", messages::incrementAndGet);
        show(stage);
        show(newStage());
        x.expectProperty("WM_PROTOCOLS", "WM_SAVE_YOURSELF");
        x.sendProtocol("WM_SAVE_YOURSELF");
        Fx.await("the message arrives", () -> saves.get() == 1);
        messages.set(0);
        Observer.xdotool("windowactivate " + x.id());
        Fx.await("the window manager offers the focus", () -> messages.get() > 0);
        wm.protocol("WM_SAVE_YOURSELF", null);
        assertThat(x.property("WM_PROTOCOLS")).contains("WM_DELETE_WINDOW").doesNotContain("WM_SAVE_YOURSELF");
    }

    @Test
    void idsAreTheServers() {
        Stage before = newStage();
        long first = show(before).id();
        show(stage);
        long last = show(newStage()).id();
        assertThat(List.of(wm.wrapper(), Widgets.id(content)))
                .containsOnly(x.id())
                .doesNotContain(first, last);
        assertThat(Widgets.pathname(first)).isSameAs(before);
        assertThat(wm.frame()).isEqualTo(Long.decode(Observer.find(x.info(), "Parent window id: (\\w+)")));
    }

    @Test
    void theServerIsDescribedAsItsOwnToolsDescribeIt() {
        String display = Observer.run("xdpyinfo");
        assertThat(Wm.supports(WmFeature.SERVER_QUERIES)).isTrue();
        assertThat(Widgets.server())
                .isEqualTo("X11R0 " + Observer.find(display, "vendor string: +(.*)") + " "
                        + Observer.find(display, "release number: +(.*)"));
        assertThat(Widgets.screen()).isEqualTo(System.getenv(DISPLAY) + ".0");
        assertThat(Widgets.visualid()).isEqualTo(Long.decode(Observer.find(display, "default visual id: +(\\w+)")));
        assertThat(Widgets.visualsavailable())
                .hasSize(Integer.parseInt(Observer.find(display, "number of visuals: +(\\d+)")));
        assertThat(Widgets.visual() + Widgets.depth() + " " + Widgets.cells()).isEqualTo("truecolor24 256");
        assertThat(Widgets.screenwidth() + "x" + Widgets.vrootheight()).isEqualTo("1280x1024");
        long atom = Widgets.atom("TKFX_TEST");
        assertThat(Observer.run("xlsatoms", "-name", "TKFX_TEST")).isEqualTo(atom + "\tTKFX_TEST");
        assertThat(Widgets.atomname(atom)).isEqualTo("TKFX_TEST");
        assertThatThrownBy(() -> Widgets.atomname(9_999_999)).isInstanceOf(TkException.class);
        assertThat(Widgets.colormapfull()).isFalse();
        Widgets.bell();
    }

    @Test
    void interpsNamesTheTkApplicationsThatAreRunning() throws IOException {
        assumeFalse(Observer.run("sh", "-c", "command -v wish").isEmpty(), "needs Tk");
        Process wish = new ProcessBuilder("wish", "-name", "two words").start();
        try {
            Fx.await("Tk has registered", () -> Widgets.interps().contains("two words"));
        } finally {
            wish.destroyForcibly();
        }
        Fx.await("its entry no longer counts", () -> Widgets.interps().isEmpty());
        assertThat(Observer.run("xprop", "-root", "InterpRegistry")).contains("two words");
    }

    @Test
    void rootCoordinatesAndThePointerAreTheServers() {
        Button button = new Button("here");
        button.relocate(30, 40);
        content.getChildren().add(button);
        show(stage);
        int left = Integer.parseInt(Observer.find(x.info(), "Absolute upper-left X: +(\\d+)")) + 30;
        int top = Integer.parseInt(Observer.find(x.info(), "Absolute upper-left Y: +(\\d+)")) + 40;
        assertThat(List.of(Widgets.rootx(button), Widgets.rooty(button))).containsExactly(left, top);
        Observer.xdotool("mousemove " + (left + 15) + " " + (top + 9));
        assertThat(Widgets.pointerxy()).isEqualTo(new Point2D(left + 15, top + 9));
        assertThat(Widgets.containing(Widgets.pointerx(), Widgets.pointery())).contains(button);
    }
}
