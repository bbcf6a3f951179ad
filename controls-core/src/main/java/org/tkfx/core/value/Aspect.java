package org.tkfx.core.value;

import org.tkfx.core.TkException;
import org.tkfx.core.parse.Numbers;

/** The least and the greatest ratio of a window's width to its height. */
public record Aspect(int minNumer, int minDenom, int maxNumer, int maxDenom) {
    /** Refuses a range that no window can be in. */
    public Aspect {
        if (Math.min(Math.min(minNumer, minDenom), Math.min(maxNumer, maxDenom)) <= 0
                || (long) minNumer * maxDenom > (long) maxNumer * minDenom) {
            throw TkException.bad(
                    "aspect",
                    minNumer + " " + minDenom + " " + maxNumer + " " + maxDenom,
                    "two ratios of positive numbers, the smaller first");
        }
    }

    /** Reads four integers, as in {@code 4 3 16 9}. */
    public static Aspect valueOf(String text) {
        int[] parts = Numbers.parseInts("aspect", text, 4);
        return new Aspect(parts[0], parts[1], parts[2], parts[3]);
    }
}
