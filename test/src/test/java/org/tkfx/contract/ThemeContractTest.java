package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkEntry;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.State;
import org.tkfx.testing.Contrast;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class ThemeContractTest {
    private Scene scene;

    static List<Class<? extends TkControl>> controls() {
        return Fx.call(Library::controls);
    }

    @AfterEach
    void restoreTheDefault() {
        Look.DEFAULT.applyTo(scene);
    }

    private TkControl shown(Class<? extends TkControl> type) {
        TkControl control = Library.create(type);
        Fixture.of(type).fill(control);
        scene = Fx.show(control).getScene();
        Fixture.unfocus(control);
        return control;
    }

    @ParameterizedTest
    @MethodSource("controls")
    void aLiveSwitchLooksLikeAFreshStartAndLogsNothing(Class<? extends TkControl> type) {
        TkControl lasting = shown(type);
        Set<Picture> pictures = new HashSet<>();
        Stream.concat(Stream.of(Look.values()), Stream.of(Look.DEFAULT)).forEach(look -> {
            look.applyTo(scene);
            Picture switched = Picture.of(lasting);
            TkControl fresh = Library.create(type);
            Fixture.of(type).fill(fresh);
            List<Node> siblings = ((Pane) lasting.getParent()).getChildren();
            siblings.add(fresh);
            Fx.layout();
            assertThat(fresh.configure()).as(look.name()).isEqualTo(lasting.configure());
            siblings.remove(fresh);
            pictures.add(switched);
        });
        assertThat(pictures.size()).isGreaterThanOrEqualTo(Look.values().length);
    }

    @ParameterizedTest
    @MethodSource("controls")
    void aProgramsOwnValuesWinOverEveryTheme(Class<? extends TkControl> type) {
        TkControl control = shown(type);
        control.configure("-highlightcolor", "red", "-relief", "ridge");
        for (Look look : Look.values()) {
            look.applyTo(scene);
            Fx.layout();
            assertThat(List.of(control.getHighlightColor(), control.getRelief()))
                    .as(look.name())
                    .containsExactly(Color.RED, Relief.RIDGE);
        }
    }

    @ParameterizedTest
    @EnumSource(Look.class)
    void textHasEnoughContrastInEveryState(Look look) {
        TkEntry entry = (TkEntry) shown(TkEntry.class);
        look.applyTo(scene);
        for (boolean focused : List.of(false, true)) {
            (focused ? entry : entry.getParent()).requestFocus();
            for (State state : State.values()) {
                entry.setState(state);
                Fx.layout();
                Paint ground = entry.getBackground().getFills().get(0).getFill();
                Stream.of(entry.getForeground(), entry.getDisabledForeground(), entry.getPromptForeground())
                        .forEach(text -> assertThat(Contrast.of(text, ground))
                                .as(text + " on " + ground)
                                .isGreaterThanOrEqualTo(Contrast.LEAST_FOR_TEXT));
                assertThat(Contrast.of(entry.getSelectForeground(), entry.getSelectBackground()))
                        .as("the selection, focused: " + focused)
                        .isGreaterThanOrEqualTo(Contrast.LEAST_FOR_TEXT);
            }
        }
    }
}
