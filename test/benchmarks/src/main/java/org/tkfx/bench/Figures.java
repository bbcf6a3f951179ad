package org.tkfx.bench;

import java.util.stream.Stream;

/**
 * What a job comes to.
 *
 * @param value a time up to the end of a snapshot, or an amount of memory
 * @param pulseMedian the median time by real pulses, or NaN for work that is not timed so
 * @param pulse99 their 99th percentile
 */
record Figures(double value, double pulseMedian, double pulse99) {
    static Figures of(double value) {
        return new Figures(value, Double.NaN, Double.NaN);
    }

    static Figures parse(String line) {
        double[] all =
                Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        return new Figures(all[0], all[1], all[2]);
    }

    boolean hasPulses() {
        return !Double.isNaN(pulseMedian);
    }

    String line() {
        return value + " " + pulseMedian + " " + pulse99;
    }
}
