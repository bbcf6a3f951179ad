package org.tkfx.wine;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;

/** Sizes and positions, as Windows has them. */
class GeometryTest extends WithStage {
    @ParameterizedTest
    @ValueSource(strings = {"400x250+30+40", "333x221+71+83", "300x200+-6+-8", "320x240-0-0", "301x203-21-33"})
    void aGeometryHoldsBeforeAndAfterShowing(String geometry) {
        wm.geometry(geometry);
        stage.show();
        expectGeometry(geometry);
        wm.geometry("150x100+300+300");
        expectGeometry("150x100+300+300");
        wm.geometry(geometry);
        expectGeometry(geometry);
    }

    @ParameterizedTest
    @ValueSource(strings = {"333x221+71+83", "333x221-71-83"})
    void savingAndRestoringMovesNothing(String geometry) {
        wm.geometry(geometry);
        stage.show();
        for (int i = 0; i < 30; i++) {
            if (i % 5 == 0) {
                wm.withdraw();
                wm.deiconify();
            }
            wm.restore(wm.geometry());
            Fx.pause(10);
        }
        expectGeometry(geometry);
    }

    @Test
    void aWindowInTheFarCornerStaysThereAsItsContentGrows() {
        wm.geometry("-0-0");
        stage.show();
        expectGeometry("300x200-0-0");
        content.setPrefSize(351, 263);
        expectGeometry("351x263-0-0");
    }

    @Test
    void theUsersSizeAndPlaceAreKept() {
        wm.geometry("+100+100");
        stage.show();
        frame.dragCorner(40, 60);
        expectGeometry("340x260+100+100");
        frame.dragTitleBar(-30, 20);
        content.setPrefSize(250, 150);
        expectGeometry("340x260+70+120");
        wm.geometry("");
        expectGeometry("250x150+70+120");
    }

    @Test
    void limitsHoldAgainstTheUserAndTheProgram() {
        wm.geometry("+100+100");
        wm.minsize(250, 150);
        wm.maxsize(400, 260);
        stage.show();
        frame.dragCorner(200, 200);
        Fx.pause(400);
        // Wine stops a drag a pixel short of the largest size, also that of a plain Stage.
        assertThat(frame.size()).matches("(399|400)x(259|260)");
        frame.dragCorner(-280, -200);
        expectGeometry("250x150+100+100");
        wm.geometry("900x20");
        expectGeometry("400x150+100+100");
    }

    @ParameterizedTest
    @CsvSource({"true,false,360x200", "false,true,300x240", "false,false,300x200"})
    void eachAxisLocksAgainstTheUserOnly(boolean width, boolean height, String size) {
        wm.geometry("+100+100");
        wm.resizable(width, height);
        stage.show();
        frame.dragCorner(60, 40);
        frame.expectGeometry(size);
        wm.geometry("222x334");
        frame.expectGeometry("222x334");
        wm.resizable(true, true);
        frame.expectGeometry("222x334");
    }

    @Test
    void aGridCountsInUnitsAndSnapsAfterADrag() {
        wm.wmGrid(28, 9, 10, 20);
        wm.geometry("40x12+50+50");
        stage.show();
        frame.expectGeometry("420x260");
        frame.dragCorner(32, 44);
        frame.expectGeometry("450x300");
        assertThat(wm.geometry()).isEqualTo("43x14+50+50");
    }

    @Test
    void aTextThatSetsTheGridShowsWholeCharactersAndLines() {
        TkText text = new TkText();
        text.configure("-setgrid", true, "-font", "Courier -13", "-width", 20, "-height", 5);
        text.insert("end", "x".repeat(2000));
        stage.setScene(new Scene(text));
        wm.geometry("60x10+50+50");
        stage.show();
        Frame.expect(() -> cellsIn(text), "60x10");
        frame.dragCorner(-100, 36);
        Frame.expect(() -> cellsIn(text), "47x12");
        assertThat(wm.geometry()).isEqualTo("47x12+50+50");
        text.configure("-font", "Courier -20");
        Frame.expect(() -> cellsIn(text), "47x12");
    }

    @Test
    void restoreBringsALostWindowWithinReach() {
        // Where Windows keeps a minimized window.
        wm.restore("300x200+-32000+-32000");
        stage.show();
        expectGeometry("300x200+0+0");
        wm.restore("300x200+5000+4000");
        frame.expectGeometry("300x200");
        // At 150% the screen is 682.7 pixels high, which JavaFX reports as 683.
        assertThat(frame.farCorner()).isIn("-0-0", "-0--1");
    }

    /** Counts the characters of the first row, and the rows in view. At 150%, a sliver of the next may show. */
    private static String cellsIn(TkText text) {
        int columns = text.index("1.0 display lineend").column() + 1;
        int rows = 0;
        while (text.bbox("1." + rows * columns)
                .filter(box -> box.getHeight() > 1)
                .isPresent()) {
            rows++;
        }
        return columns + "x" + rows;
    }
}
