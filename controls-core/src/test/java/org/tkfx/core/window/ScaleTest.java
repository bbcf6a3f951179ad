package org.tkfx.core.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.value.Aspect;
import org.tkfx.core.value.Size;

/** Lengths on their way to the device and back. */
class ScaleTest {
    @ParameterizedTest
    @ValueSource(floats = {1, 100 / 96f, 1.1f, 1.25f, 1.5f, 1.75f, 2, 2.5f, 3})
    void everyLengthAndCoordinateComesBack(float factor) {
        Scale scale = new Scale(factor);
        assertThat(IntStream.rangeClosed(1, 10_000).boxed())
                .allMatch(length -> scale.fromDevice(scale.toDevice(length)) == length)
                .allMatch(coordinate -> scale.nearestWhole(scale.nearestDevice(-coordinate)) == -coordinate)
                .allMatch(pixels -> (int) Math.ceil((float) scale.lengthOf(pixels) * factor) == pixels)
                .allMatch(pixels -> scale.toDevice(scale.lengthCovering(pixels)) >= pixels)
                .allMatch(pixels -> scale.toDevice(scale.lengthCovering(pixels)) <= pixels + scale.slack());
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 1.25f, 1.5f, 1.75f, 2})
    void aScreensDevicePixelsAreRecovered(float factor) {
        for (int pixels : new int[] {768, 1024, 1080, 1280, 1366, 1600, 2560}) {
            assertThat(new Scale(factor).screenToDevice((int) (pixels / factor)))
                    .isEqualTo(pixels);
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 1.25f, 1.5f, 1.75f, 2})
    void aScreensDevicePixelsAreRecoveredFromARoundedLength(float factor) {
        for (int pixels : new int[] {768, 1024, 1080, 1440, 1600, 2560}) {
            assertThat(new Scale(factor).screenToDevice(Math.round(pixels / factor)))
                    .isEqualTo(pixels);
        }
    }

    @Test
    void onlyStepsOfWholeDevicePixelsAreHinted() {
        Steps steps = new Steps(-7, 18);
        assertThat(steps.hintedIncrement(new Scale(1.25))).isEqualTo(1);
        assertThat(steps.hintedIncrement(new Scale(1.5))).isEqualTo(27);
        assertThat(steps.hintedBase(new Scale(1.5)) + 19 * 27).isEqualTo(new Scale(1.5).toDevice(steps.toPixels(20)));
        assertThat(new Steps(0, 7.5).hintedIncrement(new Scale(2))).isEqualTo(1);
    }

    @Test
    void anAspectIsWidenedOnlyWhereRoundingLeavesIt() {
        SizeRules.Range any = new SizeRules.Range(1, Size.LARGEST, Steps.PIXELS);
        SizeRules rules = new SizeRules(any, any, new Aspect(2, 1, 2, 1));
        Size size = new Size(300, 150);
        assertThat(rules.hintedAspect(size, new Scale(2), new Scale(2))).isEqualTo(rules.aspect());
        assertThat(rules.hintedAspect(size, new Scale(1.25), new Scale(1.25))).isEqualTo(new Aspect(749, 376, 2, 1));
    }
}
