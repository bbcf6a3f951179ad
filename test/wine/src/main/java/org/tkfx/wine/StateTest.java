package org.tkfx.wine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.window.Wm;

/** A window goes into each state, and comes back as it was. */
class StateTest extends WithStage {
    private static final String GEOMETRY = "333x221+71+83";

    @BeforeEach
    void place() {
        wm.geometry(GEOMETRY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zoomed",
                "iconic",
                "withdrawn",
                "zoomed iconic",
                "zoomed withdrawn",
                "zoomed iconic zoomed",
                "zoomed withdrawn zoomed",
                "iconic zoomed",
                "iconic withdrawn",
                "withdrawn iconic"
            })
    void theProgramChangesTheState(String states) {
        stage.show();
        expectState("normal");
        for (String state : (states + " normal").split(" ", -1)) {
            Wm.setState(stage, state);
            expectState(state);
        }
        expectGeometry(GEOMETRY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zoomed", "iconic"})
    void aWindowOpensInAState(String state) {
        Wm.setState(stage, state);
        stage.show();
        expectState(state);
        Wm.setState(stage, "normal");
        expectState("normal");
        expectGeometry(GEOMETRY);
    }

    @ParameterizedTest
    @CsvSource({"MAXIMIZE,zoomed", "MINIMIZE,iconic"})
    void theUserChangesTheState(Frame.Command command, String state) {
        stage.show();
        frame.send(command);
        expectState(state);
        frame.send(Frame.Command.RESTORE);
        expectState("normal");
        expectGeometry(GEOMETRY);
    }

    @Test
    void anIconKeepsItsGeometry() {
        stage.show();
        wm.iconify();
        expectState("iconic");
        assertThat(wm.geometry()).isEqualTo(GEOMETRY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zoomed", "iconic", "withdrawn"})
    void aGeometryGivenMeanwhileHoldsOnReturn(String state) {
        stage.show();
        Wm.setState(stage, state);
        expectState(state);
        wm.geometry("400x260+30+40");
        Wm.setState(stage, "normal");
        expectState("normal");
        expectGeometry("400x260+30+40");
    }

    @Test
    void fullScreenAndBack() {
        stage.show();
        wm.attributes("-fullscreen", true);
        frame.expectGeometry(frame.screenSize() + "+0+0");
        wm.attributes("-fullscreen", false);
        expectGeometry(GEOMETRY);
    }

    @Test
    void theCloseButtonRunsTheProtocol() {
        wm.protocol("WM_DELETE_WINDOW", wm::iconify);
        stage.show();
        frame.send(Frame.Command.CLOSE);
        expectState("iconic");
    }

    private void expectState(String state) {
        frame.expectState(state);
        assertThat(wm.state().name().toLowerCase(Locale.ROOT)).isEqualTo(state);
    }
}
