package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.scene.image.Image;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.TkControl;
import org.tkfx.core.TkException;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

/** Every option of every control can be set in each language, and every visual one shows. */
@FxTest
public class OptionContractTest {
    record Subject(Class<? extends TkControl> type, Option<?, ?> option) {
        List<Sample> samples() {
            List<Sample> samples = Sample.of(option, Fixture.of(type));
            assertThat(samples).isNotEmpty();
            return samples;
        }

        String name() {
            return option.switches().get(0);
        }

        Object valueIn(TkControl control) {
            try {
                Object property = type.getMethod(option.name() + "Property").invoke(control);
                Object value = ((ObservableValue<?>) property).getValue();
                return value instanceof Image image ? image.getUrl() : value;
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
        }

        Object configured(Sample sample) {
            TkControl control = Library.create(type);
            control.configure(name(), sample.tk());
            return valueIn(control);
        }

        @Override
        public String toString() {
            return type.getSimpleName() + " " + name();
        }
    }

    private int handled;

    static Stream<Subject> options() {
        return Fx.call(Library::controls).stream()
                .flatMap(type ->
                        OptionTable.of(type).orElseThrow().options().stream().map(option -> new Subject(type, option)));
    }

    static Stream<Subject> literalOptions() {
        return options().filter(subject -> subject.samples().get(0).fxml() != null);
    }

    static Stream<Subject> bindableOptions() {
        return options().filter(subject -> Hostile.optionsOf(subject.type()).contains(subject.option()));
    }

    static Stream<Subject> visualOptions() {
        return options().filter(subject -> subject.option().cssName().isPresent());
    }

    /** The handler that the FXML names. */
    public void handle(Event event) {
        handled++;
    }

    @ParameterizedTest
    @MethodSource("options")
    void configureSetsThePropertyAndCgetGivesWhatConfigureTakes(Subject subject) {
        for (Sample sample : subject.samples()) {
            TkControl control = Library.create(subject.type());
            Object before = subject.valueIn(control);
            control.configure(subject.name(), sample.tk());
            assertThat(subject.valueIn(control)).isNotSameAs(before);
            if (sample.tk() instanceof String) {
                Sample readBack = new Sample(control.cget(subject.name()), null, null);
                assertThat(subject.valueIn(control)).isNotEqualTo(before).isEqualTo(subject.configured(readBack));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("options")
    void aBadValueChangesNothing(Subject subject) {
        TkControl control = Library.create(subject.type());
        List<OptionInfo> before = control.configure();
        assertThatThrownBy(() -> control.configure("-bd", "9", subject.name(), Locale.ROOT))
                .isInstanceOf(TkException.class);
        assertThat(control.configure()).isEqualTo(before);
    }

    @ParameterizedTest
    @MethodSource("bindableOptions")
    void noBoundValueBreaksALayout(Subject subject) {
        TkControl control = Library.create(subject.type());
        Fixture.of(subject.type()).fill(control);
        Fx.show(control);
        control.requestFocus();
        for (Object value : Hostile.valuesFor(subject.option())) {
            List<Throwable> reports = Fx.uncaughtDuring(() -> {
                Hostile.propertyOf(control, subject.option()).bind(new SimpleObjectProperty<>(value));
                Fx.requireLayout();
            });
            assertThat(reports).as("for %s", value).hasSizeLessThan(2).allMatch(TkException.class::isInstance);
        }
    }

    @ParameterizedTest
    @MethodSource("literalOptions")
    void fxmlSetsIt(Subject subject) {
        String element = subject.type().getSimpleName();
        String property = subject.option().name();
        for (Sample sample : subject.samples()) {
            String form = sample.fxml().startsWith("<") ? "<%1$s><%2$s>%3$s</%2$s></%1$s>" : "<%s %s='%s'/>";
            TkControl control = Fx.load(subject.type(), form.formatted(element, property, sample.fxml()), this);
            if (subject.option().eventType().isPresent()) {
                control.fireEvent(new Event(subject.option().eventType().get()));
                assertThat(handled).isEqualTo(1);
            } else {
                assertThat(subject.valueIn(control)).isEqualTo(subject.configured(sample));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("visualOptions")
    void cssSetsItAndTakesItBack(Subject subject) {
        TkControl control = Library.create(subject.type());
        Fx.show(control);
        Object before = subject.valueIn(control);
        for (Sample sample : subject.samples()) {
            control.setStyle(subject.option().cssName().orElseThrow() + ": " + sample.css());
            Fx.layout();
            assertThat(subject.valueIn(control)).isEqualTo(subject.configured(sample));
        }
        control.setStyle("");
        Fx.layout();
        assertThat(subject.valueIn(control)).isEqualTo(before);
    }

    @ParameterizedTest
    @MethodSource("visualOptions")
    void itChangesThePicture(Subject subject) {
        Fixture<TkControl> fixture = Fixture.of(subject.type());
        assertThat(fixture.poses())
                .as("a pose in which %s shows", subject)
                .anyMatch(pose -> subject.samples().stream().anyMatch(sample -> {
                    TkControl control = Library.create(subject.type());
                    fixture.fill(control);
                    Fx.show(control);
                    control.requestFocus();
                    if (subject.option().initial() instanceof Boolean initial) {
                        // The stylesheet may have given it the sample's value already.
                        control.configure(subject.name(), initial);
                    }
                    pose.accept(control);
                    Picture before = Picture.of(control);
                    assertThat(Picture.of(control))
                            .as("the same picture with no change")
                            .isEqualTo(before);
                    control.configure(subject.name(), sample.tk());
                    return !Picture.of(control).equals(before);
                }));
    }
}
