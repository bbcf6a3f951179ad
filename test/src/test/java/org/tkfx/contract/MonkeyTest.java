package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.BufferOverflowException;
import java.util.SplittableRandom;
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
import org.tkfx.control.YScrollable;
import org.tkfx.core.TkException;
import org.tkfx.layout.Scrolled;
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
        Scene scene = show(control);
        Dice dice = new Dice(seed);
        Monkey monkey = new Monkey(control, dice);
        Fx.copy("a\tb\nc");
        TkText.debug(true);
        try {
            IntStream.range(0, STEPS_A_SEED).forEach(step -> {
                for (Throwable fault : Fx.uncaughtDuring(() -> stepAndCheck(monkey, control, dice))) {
                    // Some bad input, such as the id of a scrollbar's target, shows only in a layout and is reported
                    // then.
                    if (!(fault instanceof Monkey.Mischief || fault instanceof TkException)) {
                        throw new AssertionError(type.getSimpleName() + " " + seed + " after " + dice.trail(), fault);
                    }
                }
            });
            monkey.stop();
            // Monocle overflows its buffer in each frame once setGrid has resized the window.
            assertThat(Fx.uncaughtDuring(() -> requireRest(control)))
                    .allMatch(fault -> fault instanceof TkException || fault instanceof BufferOverflowException);
        } finally {
            TkText.debug(false);
            // Its handlers must not go on into the next test.
            Fx.uncaughtDuring(Fx::close);
            Look.DEFAULT.applyTo(scene);
        }
    }

    @ParameterizedTest
    @MethodSource("runs")
    void theContentIsThatOfAPlainModel(Class<? extends TkControl> type, int seed) {
        TkControl control = Library.create(type);
        // Neighbouring seeds would make the same first choices.
        Dice dice = new Dice(new SplittableRandom(seed).nextLong());
        Oracle oracle = Fixture.of(type).oracle(control, dice);
        show(control);
        try {
            for (int step = 0; step < STEPS_A_SEED; step++) {
                oracle.step();
                if (dice.oneIn(3)) {
                    Fx.layout();
                }
                oracle.check();
            }
            oracle.finish();
        } catch (RuntimeException | AssertionError fault) {
            throw new AssertionError(type.getSimpleName() + " " + seed + " after " + dice.trail(), fault);
        }
        requireRest(control);
    }

    /** Shows a control at its preferred size, between optional bars if it scrolls. */
    private static Scene show(TkControl control) {
        Region shown = control instanceof YScrollable ? new Scrolled(control, "osoe") : control;
        shown.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        return Fx.show(shown).getScene();
    }

    private static void requireRest(TkControl control) {
        // With the focus, a caret would blink.
        control.getScene().getRoot().requestFocus();
        Fx.requireLayout();
        Fx.awaitRest();
    }

    private static void stepAndCheck(Monkey monkey, TkControl control, Dice dice) {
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
            throw new AssertionError(control.getClass().getSimpleName() + " after " + dice.trail(), fault);
        }
    }
}
