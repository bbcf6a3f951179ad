package org.tkfx.internal.text.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tkfx.core.value.TabStops;

/** Sizes a row's tabs. The nth tab goes to the nth stop; without stops, each goes to the next eighth column. */
final class Tabulator {
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:,\\d++)*+|(?=\\.\\d)");

    private final TabStops stops;
    private final double spacing;
    private final double maxX;

    /** The number of the next tab in its row. */
    private int number;

    /** The chunk of a tab whose width depends on the text after it, or -1. */
    private int pending = -1;

    private TabStops.Stop stop = new TabStops.Stop(0, TabStops.Alignment.LEFT);

    Tabulator(TabStops stops, double spacing, double maxX, int firstTab) {
        this.stops = stops;
        this.spacing = spacing;
        this.maxX = maxX;
        this.number = firstTab;
    }

    /** Returns the least width of the tab that is about to become the chunk with this index. */
    double open(int index, double x, double space) {
        stop = stops.stop(stops.stops().isEmpty() ? (int) ((x + Typesetter.SLACK) / spacing) : number, spacing);
        number++;
        boolean left = stop.alignment() == TabStops.Alignment.LEFT;
        pending = left ? -1 : index;
        return Math.max(0, Math.min(maxX - x, left ? Math.max(space, stop.position() - x) : space));
    }

    /** Widens the open tab now that the text after it is known, and returns by how much. */
    double close(List<Chunk> chunks) {
        int tab = pending;
        pending = -1;
        if (tab < 0 || tab >= chunks.size()) {
            return 0;
        }
        List<Chunk> field = chunks.subList(tab + 1, chunks.size());
        double left = chunks.get(tab).right();
        double right = chunks.get(chunks.size() - 1).right();
        double anchor =
                switch (stop.alignment()) {
                    case CENTER -> (left + right) / 2;
                    case NUMERIC -> decimalPoint(field, right);
                    default -> right;
                };
        double growth = Math.max(0, Math.min(stop.position() - anchor, maxX - right));
        chunks.get(tab).width += growth;
        field.forEach(chunk -> chunk.x += growth);
        return growth;
    }

    private static double decimalPoint(List<Chunk> field, double otherwise) {
        Matcher number = NUMBER.matcher(field.stream().map(chunk -> chunk.text).collect(Collectors.joining()));
        if (number.find()) {
            int position = number.end();
            for (Chunk chunk : field) {
                if (position <= chunk.text.length()) {
                    return chunk.edge(chunk.start + position);
                }
                position -= chunk.text.length();
            }
        }
        return otherwise;
    }
}
