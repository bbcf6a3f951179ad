package org.tkfx.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.control.TkView;
import org.tkfx.core.value.State;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** A control takes the keys that it uses and leaves the rest. */
@FxTest
class KeysTest {
    private final List<KeyCode> fired = new ArrayList<>();
    private ScrollPane pane;

    static Stream<Supplier<TkView>> typedInto() {
        return Stream.of(
                TkEntry::new,
                TkText::new,
                TixGrid::new,
                () -> new TkListbox<>(FXCollections.observableArrayList("n", "-")));
    }

    @ParameterizedTest
    @MethodSource("typedInto")
    void aKeyThatTypesDoesNothingElse(Supplier<TkView> kind) {
        TkView view = show(kind.get());
        for (KeyCode key : List.of(KeyCode.SPACE, KeyCode.MINUS, KeyCode.N, KeyCode.SLASH, KeyCode.ADD)) {
            view.requestFocus();
            User.push(key);
        }
        assertThat(fired).isEmpty();
        assertThat(pane.getVvalue()).isZero();
    }

    @ParameterizedTest
    @MethodSource("typedInto")
    void otherKeysReachTheAccelerators(Supplier<TkView> kind) {
        TkView view = show(kind.get());
        Events.key(view, KeyCode.F5);
        Events.key(view, KeyCode.N, KeyCode.CONTROL, KeyCode.ALT);
        view.setState(State.DISABLED);
        Events.key(view, KeyCode.MINUS);
        assertThat(fired).containsExactly(KeyCode.F5, KeyCode.N, KeyCode.MINUS);
    }

    private TkView show(TkView view) {
        Region tall = new Region();
        tall.setPrefHeight(3000);
        pane = new ScrollPane(new VBox(view, tall));
        pane.setPrefSize(800, 500);
        Scene scene = Fx.show(pane).getScene();
        for (KeyCode key : List.of(KeyCode.MINUS, KeyCode.N, KeyCode.SLASH, KeyCode.ADD, KeyCode.F5)) {
            scene.getAccelerators().put(new KeyCodeCombination(key), () -> fired.add(key));
        }
        scene.getAccelerators().put(KeyCombination.valueOf("Ctrl+Alt+N"), () -> fired.add(KeyCode.N));
        return view;
    }
}
