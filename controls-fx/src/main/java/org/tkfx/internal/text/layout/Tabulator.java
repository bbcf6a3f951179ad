package org.tkfx.internal.text.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tkfx.core.scroll.Bisect;
import org.tkfx.core.value.TabStops;
import org.tkfx.core.value.TabStyle;

/** Sizes a row's tabs. */
final class Tabulator {
    private static final Pattern NUMBER = Pattern.compile("[.,]?\\d[\\d.,]*+");

    private final Style.Tabs tabs;
    private final double maxX;

    /** The number of the next tab in its row. */
    private int number;

    /** The chunk of a tab whose width depends on the text after it, or -1. */
    private int pending = -1;

    private TabStops.Stop stop = new TabStops.Stop(0, TabStops.Alignment.LEFT);

    Tabulator(Style.Tabs tabs, double maxX, int firstTab) {
        this.tabs = tabs;
        this.maxX = maxX;
        this.number = firstTab;
    }

    /** Returns the room to keep for the tab that is about to become the chunk with this index. */
    double open(int index, double x, double space) {
        stop = stop(tabs.isEven() || tabs.style() == TabStyle.WORDPROCESSOR ? firstStopBeyond(x) : number);
        number++;
        pending = stop.alignment() == TabStops.Alignment.LEFT ? -1 : index;
        double room =
                switch (stop.alignment()) {
                    case LEFT, NUMERIC -> stop.position() - x;
                    // Centred text may reach as far before the stop as there is room after it.
                    case CENTER -> stop.position() - x - (maxX - stop.position());
                    case RIGHT -> 0;
                };
        return Math.max(0, Math.min(maxX - x, Math.max(space, room)));
    }

    /** Gives the open tab its width now that the text after it is known, and returns by how much it has grown. */
    double close(List<Chunk> chunks) {
        int index = pending;
        pending = -1;
        if (index < 0 || index >= chunks.size()) {
            return 0;
        }
        Chunk tab = chunks.get(index);
        List<Chunk> field = chunks.subList(index + 1, chunks.size());
        double right = chunks.get(chunks.size() - 1).right();
        double anchor =
                switch (stop.alignment()) {
                    case CENTER -> (tab.right() + right) / 2;
                    case NUMERIC -> decimalPoint(field, right);
                    default -> right;
                };
        double least = Math.min(0, tab.metrics().advance(' ') - tab.width);
        double growth = Math.max(least, Math.min(stop.position() - anchor, maxX - right));
        tab.width += growth;
        field.forEach(chunk -> chunk.x += growth);
        return growth;
    }

    private TabStops.Stop stop(int ordinal) {
        return tabs.stops().stop(ordinal, tabs.spacing());
    }

    private int firstStopBeyond(double x) {
        double reached = x + Typesetter.SLACK;
        return tabs.isEven()
                ? (int) (reached / tabs.spacing())
                : Bisect.last(0, Integer.MAX_VALUE - 1, next -> stop(next - 1).position() <= reached);
    }

    /** As in Tk, that is the first number's last point or comma, or else its end. */
    private static double decimalPoint(List<Chunk> field, double otherwise) {
        Matcher number = NUMBER.matcher(field.stream().map(chunk -> chunk.text).collect(Collectors.joining()));
        if (number.find()) {
            int point = Math.max(number.group().lastIndexOf('.'), number.group().lastIndexOf(','));
            int position = point < 0 ? number.end() : number.start() + point;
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
