package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The offsets from one up to another.
 *
 * @param start the first offset
 * @param end the offset after the last
 */
public record Range(int start, int end) {
    /** Returns the ranges that are not empty, in order, with those that overlap joined. */
    static List<Range> merged(List<Range> ranges) {
        List<Range> apart = new ArrayList<>();
        for (Range range :
                ranges.stream().sorted(Comparator.comparingInt(Range::start)).toList()) {
            int last = apart.size() - 1;
            if (last >= 0 && range.start < apart.get(last).end) {
                apart.set(last, new Range(apart.get(last).start, Math.max(range.end, apart.get(last).end)));
            } else if (range.start < range.end) {
                apart.add(range);
            }
        }
        return apart;
    }
}
