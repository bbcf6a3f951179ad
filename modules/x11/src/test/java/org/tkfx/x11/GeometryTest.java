package org.tkfx.x11;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;
import org.tkfx.window.Wm;

/** Sizes and positions, as the X server has them. */
@EnabledIfEnvironmentVariable(named = OnDisplay.DISPLAY, matches = ".+")
class GeometryTest extends OnDisplay {
    private static final String KEEPS_ON_SCREEN = "lets no program put a window past the edge of the screen";

    @ParameterizedTest
    @CsvSource({
        "=400x250+30+40,400x250,+30+40",
        "+-5+-7,300x200,+-5+-7",
        "320x240-0-0,320x240,-0-0",
        "-20-30,300x200,-20-30"
    })
    void aGeometryHoldsBeforeAndAfterShowing(String geometry, String size, String corner) {
        wm.geometry(geometry);
        show(stage);
        x.expectSize(size);
        if (corner.startsWith("+-")) {
            Manager.METACITY.skipBecauseIt(KEEPS_ON_SCREEN);
        }
        x.expectCorner(corner);
        assertThat(wm.geometry()).isEqualTo(size + corner);

        wm.geometry("150x100+500+500");
        x.expectCorner("+500+500");
        wm.geometry("");
        wm.geometry(geometry);
        x.expectSize(size);
        x.expectCorner(corner);
    }

    @ParameterizedTest
    @ValueSource(strings = {"333x222+70+80", "333x222-70-80"})
    void savingAndRestoringMovesNothing(String geometry) {
        wm.geometry(geometry);
        show(stage);
        for (int i = 0; i < 100; i++) {
            if (i % 10 == 0) {
                wm.withdraw();
                wm.deiconify();
            }
            wm.geometry(wm.geometry());
            Fx.pause(10);
        }
        x.expectSize("333x222");
        x.expectCorner(geometry.substring("333x222".length()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWindowGoesWhereItIsSentAndStaysInItsCornerAsItShrinks(boolean module) {
        System.setProperty("tkfx.x11", String.valueOf(module));
        show(stage);
        wm.geometry("400x300+300+300");
        for (int i = 0; i < 3; i++) {
            Fx.pause(50);
            wm.geometry(wm.geometry());
        }
        x.expectCorner("+300+300");
        assertThat(wm.geometry()).isEqualTo("400x300+300+300");
        wm.geometry("-0-0");
        Observer.expect(() -> x.corner(true), "-0-0");
        wm.geometry("250x150");
        Observer.expectLasting(() -> x.size() + x.corner(true) + " " + wm.geometry(), "250x150-0-0 250x150-0-0");
    }

    @Test
    void aWindowGoesStraightToItsSizeThoughTheProgramIsBusyAfterAsking() throws InterruptedException {
        show(stage);
        Observer.expectLasting(x::size, "300x200");
        List<Number> heights = new ArrayList<>();
        stage.getScene().heightProperty().addListener((property, before, now) -> heights.add(now));

        wm.geometry("360x280");
        Thread.sleep(400);

        Observer.expectLasting(x::size, "360x280");
        assertThat(heights).containsExactly(280.0);
    }

    @Test
    void aSizeIsInTheUnitsOfAGridThatHasJustArrived() {
        show(stage);
        TkText text = new TkText();
        text.setSetGrid(true);
        text.insert("end", "x".repeat(2000));
        stage.getScene().setRoot(text);
        wm.geometry("60x20");
        Observer.expectLasting(() -> x.cellsIn(text), "60x20");
    }

    @Test
    void aWindowFollowsItsContentUntilItIsGivenASize() {
        show(stage);
        content.setPrefSize(350, 120);
        x.expectSize("350x120");
        x.dragCorner(40, 60);
        x.expectSize("390x180");
        content.setPrefSize(250, 250);
        x.expectSize("390x180");
        assertThat(wm.geometry()).startsWith("390x180+");
        wm.geometry("");
        x.expectSize("250x250");
    }

    @Test
    void changesMadeOnTheStageAreKept() {
        wm.geometry("+100+100");
        show(stage);
        stage.setWidth(stage.getWidth() + 50);
        stage.setHeight(stage.getHeight());
        stage.setX(140);
        x.expectSize("350x200");
        content.setPrefSize(100, 100);
        wm.minsize(10, 10);
        x.expectSize("350x200");
        Manager.I3.skipBecauseIt("puts the content where Stage.setX sends the frame");
        x.expectCorner("+140+100");
        assertThat(wm.geometry()).isEqualTo("350x200+140+100");
    }

    @Test
    void aFrameUnlikeTheLastWindowsLeavesTheSizeAlone() {
        for (boolean resizable : List.of(false, true, false)) {
            Stage next = newStage();
            Wm.of(next).resizable(resizable, resizable);
            show(next).expectSize("300x200");
        }
    }

    @Test
    void aSceneKeepsItsOwnSize() {
        stage.setScene(new Scene(new Pane(), 420, 170));
        show(stage);
        x.expectSize("420x170");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void limitsHoldAgainstTheUserAndTheProgram(boolean module) {
        System.setProperty("tkfx.x11", String.valueOf(module));
        wm.geometry("+300+300");
        wm.minsize(250, 150);
        wm.maxsize(400, 260);
        show(stage);
        x.dragCorner(300, 300);
        x.expectSize("400x260");
        x.dragCorner(-280, -280);
        x.expectSize("250x150");
        wm.geometry("900x20");
        x.expectSize("400x150");
    }

    @ParameterizedTest
    @CsvSource({"true,false,360x200", "false,true,300x240", "false,false,300x200"})
    void eachAxisLocksAgainstTheUserOnly(boolean width, boolean height, String size) {
        wm.resizable(width, height);
        show(stage);
        x.dragCorner(60, 40);
        x.expectSize(size);
        wm.geometry("222x333");
        x.expectSize("222x333");
        wm.resizable(true, true);
        x.expectSize("222x333");
        x.dragCorner(20, 20);
        x.expectSize("242x353");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aGridCountsInUnitsAndHoldsAgainstTheUser(boolean module) {
        System.setProperty("tkfx.x11", String.valueOf(module));
        wm.wmGrid(28, 9, 10, 20);
        wm.geometry("40x12+50+50");
        show(stage);
        x.expectSize("420x260");
        x.dragCorner(32, 44);
        x.expectSize("450x300");
        assertThat(wm.geometry()).isEqualTo("43x14+50+50");
        wm.minsize(50, 5);
        x.expectSize("520x300");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAspectHoldsAgainstTheUser(boolean module) {
        System.setProperty("tkfx.x11", String.valueOf(module));
        wm.aspect(2, 1, 2, 1);
        show(stage);
        x.expectSize("300x150");
        x.dragCorner(100, 10);
        // Metacity takes the nearest size that has the aspect. The others, and Wm, keep the width.
        x.expectSize(module && Manager.RUNNING == Manager.METACITY ? "384x192" : "400x200");
    }

    @Test
    void aTextThatSetsTheGridShowsWholeCharactersAndLines() {
        TkText text = new TkText();
        text.configure("-setgrid", true, "-font", "Courier -13", "-width", 20, "-height", 5);
        text.insert("end", "x".repeat(2000));
        stage.setScene(new Scene(text));
        wm.geometry("70x10+250+50");
        show(stage);
        Observer.expectLasting(() -> x.cellsIn(text), "70x10");
        // Two rows, in DejaVu as in a taller font.
        x.dragCorner(-100, 36);
        Observer.expectLasting(() -> x.cellsIn(text), "57x12");
        assertThat(wm.geometry()).isEqualTo("57x12+250+50");
        text.configure("-font", "Courier -20");
        Observer.expectLasting(() -> x.cellsIn(text), "57x12");
        String pixels = x.size();
        text.setSetGrid(false);
        x.expectSize(pixels);
        assertThat(wm.geometry()).isEqualTo(pixels + "+250+50");
    }

    @Test
    void restoreBringsALostWindowWithinReach() {
        wm.restore("300x200+-32000+-32000");
        show(stage);
        x.expectCorner("+0+0");
        wm.restore("300x200+5000+4000");
        x.expectCorner("-0-0");
        Manager.METACITY.skipBecauseIt(KEEPS_ON_SCREEN);
        wm.restore("310x210+-40+60");
        x.expectCorner("+-40+60");
    }

    @Test
    void theSameCallsGiveTheSameSizesInTk(@TempDir Path folder) throws IOException {
        assumeFalse(Observer.run("sh", "-c", "command -v wish").isEmpty(), "needs Tk");
        List<List<String>> calls = List.of(
                List.of("geometry", "410x230"),
                List.of("minsize", "450 100"),
                List.of("maxsize", "600 210"),
                List.of("minsize", "1 1"),
                List.of("geometry", ""),
                List.of("maxsize", "900 900"),
                List.of("grid", "28 9 10 20"),
                List.of("geometry", "35x4"),
                List.of("minsize", "40 6"),
                List.of("geometry", ""));
        StringBuilder script = new StringBuilder("pack [frame .f -width 300 -height 200]; tkwait visibility .\n");
        calls.forEach(call -> script.append(
                        "wm %s . %s\n".formatted(call.get(0), call.get(1).isEmpty() ? "{}" : call.get(1)))
                .append("after 200 {set go 1}; vwait go; update; puts [winfo width .]x[winfo height .]\n"));
        Path file = Files.writeString(folder.resolve("sizes.tcl"), script + "exit\n");
        List<String> sizes = Observer.run("wish", file.toString()).lines().toList();
        show(stage);
        for (int i = 0; i < calls.size(); i++) {
            String value = calls.get(i).get(1);
            switch (calls.get(i).get(0)) {
                case "geometry" -> Wm.setGeometry(stage, value);
                case "minsize" -> Wm.setMinsize(stage, value);
                case "maxsize" -> Wm.setMaxsize(stage, value);
                default -> Wm.setWmGrid(stage, value);
            }
            x.expectSize(sizes.get(i));
        }
    }
}
