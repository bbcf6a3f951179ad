package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.EntryBase;
import org.tkfx.control.ListBase;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.internal.input.Selections;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** No control breaks under random use. {@code -Dtkfx.monkeySteps=100000} makes it a long run. */
@FxTest
class MonkeyTest {
    private static final int STEPS = Integer.getInteger("tkfx.monkeySteps", 2000);
    private static final int STEPS_A_SEED = 500;

    static Stream<Arguments> runs() {
        return Fx.call(Library::controls).stream()
                .flatMap(type -> IntStream.range(0, STEPS / STEPS_A_SEED).mapToObj(seed -> Arguments.of(type, seed)));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void nothingElseThrowsAndNothingIsLogged(Class<? extends TkControl> type, int seed) {
        TkControl control = Library.create(type);
        Fixture.of(type).fill(control);
        control.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        Scene scene = Fx.show(control).getScene();
        Monkey monkey = new Monkey(control, seed);
        Selections.copy("a\tb\nc");
        TkText.debug(true);
        try {
            IntStream.range(0, STEPS_A_SEED).forEach(step -> {
                for (Throwable fault : Fx.uncaughtDuring(() -> stepAndCheck(monkey, control))) {
                    // Some bad input, such as the id of a scrollbar's target, shows only in a layout and is reported
                    // then.
                    if (!(fault instanceof Monkey.Mischief || fault instanceof TkException)) {
                        throw new AssertionError(type.getSimpleName() + " " + seed + " after " + monkey.trail(), fault);
                    }
                }
            });
        } finally {
            TkText.debug(false);
            // Its handlers must not go on into the next test.
            Fx.uncaughtDuring(Fx::close);
            Look.DEFAULT.applyTo(scene);
        }
    }

    private static void stepAndCheck(Monkey monkey, TkControl control) {
        try {
            monkey.step();
            if (control instanceof ListBase<?> list) {
                assertThat(list.curselection())
                        .isSorted()
                        .allMatch(index -> index < list.size())
                        .isEqualTo(list.getSelectionModel().getSelectedIndices());
            } else if (control instanceof EntryBase entry) {
                assertThat(Math.max(
                                entry.getCaretPosition(), entry.getSelection().getEnd()))
                        .isBetween(0, entry.getText().length());
            } else if (control instanceof TixGrid grid) {
                assertThat(grid.getEditor().isVisible()).isEqualTo(grid.getEditingCell() != null);
            }
        } catch (RuntimeException | AssertionError fault) {
            throw new AssertionError(control.getClass().getSimpleName() + " after " + monkey.trail(), fault);
        }
    }
}
