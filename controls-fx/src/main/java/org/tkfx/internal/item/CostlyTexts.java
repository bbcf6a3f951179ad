package org.tkfx.internal.item;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.Bisect;
import org.tkfx.internal.font.FontMetrics;

/**
 * Remembers how the texts came out that are long or need shaping, since each frame measures the items in view. It keeps
 * no text alive, and serves any thread.
 */
final class CostlyTexts {
    /** Of a longer line only what is in view is given to a node. */
    static final int LONGEST_WHOLE_LINE = 256;

    private static final int MOST_KEPT = 1024;
    private static final double MILESTONE_PIXELS = 2048;
    private static final Map<String, Broken> BROKEN = new WeakHashMap<>();
    private static final Map<String, Milestones> MILESTONES = new WeakHashMap<>();

    /** A text's lines, and the width of the widest. */
    record Lines(List<TextLine> lines, double width) {
        static Lines of(List<TextLine> lines, FontMetrics metrics) {
            double widest = 0;
            for (TextLine line : lines) {
                widest = Math.max(widest, metrics.width(line.text()));
            }
            return new Lines(lines, Math.ceil(widest));
        }
    }

    /** A place in a line, and the width of what comes before it. */
    record Place(int index, double x) {}

    /** {@code lines} is null for the text itself, which as part of the value would keep its own key alive. */
    private record Broken(
            FontMetrics metrics,
            double wrapLength,
            @Nullable List<TextLine> lines,
            double width) {}

    private record Milestones(FontMetrics metrics, List<Place> places) {}

    private CostlyTexts() {}

    /** Returns a text's lines as {@code breaker} gives them for a wrap length; NaN stands for no breaks at all. */
    static Lines linesOf(String text, FontMetrics metrics, double wrapLength, Supplier<List<TextLine>> breaker) {
        if (text.length() <= LONGEST_WHOLE_LINE && FontMetrics.isSimple(text)) {
            return Lines.of(breaker.get(), metrics);
        }
        List<TextLine> itself = List.of(new TextLine(text, 0));
        Broken known = find(BROKEN, text);
        if (known != null && known.metrics.equals(metrics) && Double.compare(known.wrapLength, wrapLength) == 0) {
            return new Lines(known.lines != null ? known.lines : itself, known.width);
        }
        Lines made = Lines.of(breaker.get(), metrics);
        keep(BROKEN, text, new Broken(metrics, wrapLength, made.lines.equals(itself) ? null : made.lines, made.width));
        return made;
    }

    /** Returns the last edge between graphemes of a long line that lies no further in than {@code x}. */
    static Place placeAt(String line, FontMetrics metrics, double x) {
        Place from = x < MILESTONE_PIXELS ? new Place(0, 0) : milestoneBefore(line, metrics, x);
        return advance(line, metrics, from, x - from.x);
    }

    private static Place milestoneBefore(String line, FontMetrics metrics, double x) {
        Milestones known = find(MILESTONES, line);
        if (known == null || !known.metrics.equals(metrics)) {
            known = milestonesOf(line, metrics);
            keep(MILESTONES, line, known);
        }
        List<Place> places = known.places;
        return places.get(Bisect.last(0, places.size() - 1, each -> places.get(each).x <= x));
    }

    private static Milestones milestonesOf(String line, FontMetrics metrics) {
        List<Place> places = new ArrayList<>();
        Place place = new Place(0, 0);
        do {
            places.add(place);
            place = advance(line, metrics, place, MILESTONE_PIXELS);
        } while (place.index > places.get(places.size() - 1).index);
        return new Milestones(metrics, places);
    }

    private static Place advance(String line, FontMetrics metrics, Place from, double pixels) {
        int index = TextLine.fitting(line, from.index, metrics, pixels);
        return new Place(index, from.x + metrics.width(line.substring(from.index, index)));
    }

    private static synchronized <V> @Nullable V find(Map<String, V> kept, String text) {
        return kept.get(text);
    }

    private static synchronized <V> void keep(Map<String, V> kept, String text, V value) {
        if (kept.size() >= MOST_KEPT) {
            kept.clear();
        }
        kept.put(text, value);
    }
}
