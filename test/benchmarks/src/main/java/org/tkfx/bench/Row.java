package org.tkfx.bench;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/**
 * One line of the table.
 *
 * @param peers what ours is held against; the best of them counts, and with none ours is held against 1
 * @param factor how many times better ours must be or, if {@code ceiling}, how many times worse it may be
 * @param others what is measured beside them, for the notes
 */
record Row(String name, Job ours, List<Job> peers, double factor, boolean ceiling, Rule rule, List<Job> others) {
    /** Which figures decide. */
    enum Rule {
        /** Those of one run. */
        PLAIN,
        /** The medians by real pulses. */
        PULSES,
        /** Those of the worst of five runs. */
        WORST_RUN,
        /** Ours may also grow a little more than the two others, which are a plain copy at both sizes. */
        GROWTH
    }

    Row(String name, Job ours, List<Job> peers, double factor, boolean ceiling) {
        this(name, ours, peers, factor, ceiling, Rule.PLAIN, List.of());
    }

    Row by(Rule otherRule) {
        return new Row(name, ours, peers, factor, ceiling, otherRule, others);
    }

    Row beside(Job... jobs) {
        return new Row(name, ours, peers, factor, ceiling, rule, List.of(jobs));
    }

    /** Returns the tab-separated line: name, ours, the peer's, ratio, target, verdict. */
    String report(double own, double peer, double target) {
        double ratio = ceiling ? own / peer : peer / own;
        boolean met = ceiling ? ratio <= target : ratio >= target;
        return String.join(
                "\t",
                name,
                ours.work().format(own),
                peers.isEmpty() ? "" : ours.work().format(peer),
                String.format(Locale.ROOT, "%.2f", ratio),
                (ceiling ? "<=" : ">=")
                        + BigDecimal.valueOf(target)
                                .setScale(2, RoundingMode.HALF_EVEN)
                                .stripTrailingZeros()
                                .toPlainString(),
                met ? "ok" : "short");
    }
}
