package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.input.KeyCode;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkView;
import org.tkfx.core.TkException;
import org.tkfx.core.value.State;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.testing.Fx;

/** Does random things to one control: input, calls of any of its public methods, resizes and theme switches. */
final class Monkey {
    private static final List<KeyCode> KEYS = Stream.of(
                    ("UP DOWN LEFT RIGHT HOME END PAGE_UP PAGE_DOWN ENTER TAB ESCAPE SPACE DELETE "
                                    + "BACK_SPACE INSERT F2 SLASH BACK_SLASH A B C D E F H K N O P R T V W X Y Z")
                            .split(" "))
            .map(KeyCode::valueOf)
            .toList();

    private final TkControl control;
    private final Dice dice;
    private final Hands hands;
    private final Calls calls;
    private final List<Option<?, ?>> bindable;
    private int depth;
    private boolean quiet;

    /** What the monkey's own handlers throw: a checked exception, as from Kotlin. */
    static final class Mischief extends Exception {
        private static final long serialVersionUID = 1L;
    }

    Monkey(TkControl control, Dice dice) {
        this.control = control;
        this.dice = dice;
        hands = new Hands(control, dice);
        calls = new Calls(control, dice);
        bindable = Hostile.optionsOf(control.getClass());
        OptionTable.of(control.getClass()).orElseThrow().options().stream()
                .filter(option -> option.eventType().isPresent())
                .forEach(
                        option -> control.configure(option.switches().get(0), (EventHandler<Event>) event -> meddle()));
    }

    void step() {
        switch (dice.below(14)) {
            case 0, 1, 2 -> hands.pressAny(KEYS);
            case 3 -> hands.type(dice.any(Calls.WORDS));
            case 4, 5 ->
                hands.stroke(() -> {
                    if (dice.oneIn(10)) {
                        call();
                    }
                });
            case 6 -> disturb();
            case 7 -> disturbContent();
            case 8 -> hands.compose();
            case 9 -> {
                if (dice.oneIn(2)) {
                    hands.read();
                } else {
                    hands.useAnotherDesktop();
                }
            }
            default -> call();
        }
        if (dice.oneIn(3)) {
            Fx.layout();
        }
    }

    /** Makes the handlers keep quiet from now on. */
    void stop() {
        quiet = true;
    }

    private void meddle() {
        if (quiet) {
            return;
        }
        if (dice.oneIn(20)) {
            Fx.sneak(new Mischief());
        }
        if (depth < 2 && dice.oneIn(10)) {
            depth++;
            try {
                dice.noted("in a handler:");
                if (dice.oneIn(4)) {
                    disturbContent();
                } else {
                    call();
                }
            } finally {
                depth--;
            }
        }
    }

    private void disturb() {
        int choice = dice.below(40);
        dice.noted("disturbance " + choice);
        if (choice == 0) {
            dice.any(List.of(Look.values())).applyTo(control.getScene());
        } else if (choice < 5) {
            // Without this, most steps would meet a disabled or empty control.
            if (control instanceof TkView view) {
                view.setState(State.NORMAL);
            }
            refusable(() -> Fixture.of(control.getClass()).fill(control));
        } else if (choice < 20) {
            hands.resize();
        } else if (choice < 28) {
            bind();
        } else {
            hands.scroll();
        }
    }

    /** Binds an option to a value that may not be allowed, lays the window out, and lets go again. */
    private void bind() {
        Option<?, ?> option = dice.any(bindable);
        Object value = dice.any(Hostile.valuesFor(option));
        dice.noted("bind " + option.name() + " to " + value);
        Property<Object> property = Hostile.propertyOf(control, option);
        Object before = property.getValue();
        SimpleObjectProperty<Object> source = new SimpleObjectProperty<>(before);
        // A handler that set this option now would rightly be refused.
        quiet = true;
        property.bind(source);
        source.set(value);
        Fx.layout();
        source.set(before);
        property.unbind();
        quiet = false;
    }

    private void disturbContent() {
        refusable(() -> Fixture.of(control.getClass()).disturb(control, dice));
        call();
    }

    private void call() {
        refusable(calls.of(dice.any(calls.methods())));
    }

    private static void refusable(Runnable call) {
        try {
            call.run();
        } catch (TkException refused) {
            assertThat(refused).message().isNotBlank();
        }
    }
}
