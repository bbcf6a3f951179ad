package org.tkfx.core.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tkfx.core.value.Aspect;
import org.tkfx.core.value.Size;

/** The sizes that a window may have, and the places where it can be reached. */
class WindowRulesTest {
    private static final List<Area> MONITORS = List.of(new Area(0, 0, 1920, 1080), new Area(-1280, -200, 1280, 1024));

    @Test
    void aCorrectedSizeNeedsNoFurtherCorrection() {
        Random random = new Random(6);
        for (int i = 0; i < 20_000; i++) {
            int numer = 1 + random.nextInt(4);
            int denom = 1 + random.nextInt(4);
            SizeRules rules = new SizeRules(
                    range(random),
                    range(random),
                    random.nextBoolean() ? null : new Aspect(numer, denom, numer + random.nextInt(2), denom));
            Size fitted = rules.fit(new Size(random.nextInt(2000), random.nextInt(2000)));
            assertThat(fitted.width())
                    .isBetween(rules.width().min(), rules.width().max());
            assertThat(fitted.height())
                    .isBetween(rules.height().min(), rules.height().max());
            assertThat(rules.fit(fitted)).as("%s", rules).isEqualTo(fitted);
        }
    }

    @Test
    void aMonitorLeftOfAndAboveTheMainOneIsValid() {
        Area frame = new Area(-1000, -150, 400, 300);
        assertThat(frame.reachableOn(MONITORS)).isEqualTo(frame);
        assertThat(frame.reachableOn(MONITORS.subList(0, 1))).isEqualTo(new Area(0, 0, 400, 300));
    }

    @Test
    void aLostWindowGoesToTheNearestMonitorAndFitsIt() {
        assertThat(new Area(-32000, -32000, 1500, 300).reachableOn(MONITORS))
                .isEqualTo(new Area(-1280, -200, 1280, 300));
    }

    private static SizeRules.Range range(Random random) {
        int min = 1 + random.nextInt(300);
        return new SizeRules.Range(
                min, min + random.nextInt(1500), new Steps(random.nextInt(40), 1 + random.nextInt(100) / 5.0));
    }
}
