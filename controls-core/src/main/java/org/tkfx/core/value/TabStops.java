package org.tkfx.core.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Distances;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.parse.TclList;

/**
 * The tab stops of a line. Past the last one they go on with its spacing and alignment.
 *
 * @param stops the stops from left to right; none means one every eight characters
 */
public record TabStops(List<Stop> stops) {
    /** A stop every eight characters. */
    public static final TabStops DEFAULT = new TabStops(List.of());

    /** The part of the text after a tab that is put at the stop. */
    public enum Alignment {
        /** Its left edge. */
        LEFT,
        /** Its right edge. */
        RIGHT,
        /** Its middle. */
        CENTER,
        /** Its decimal point, or else the end of its number. */
        NUMERIC
    }

    /**
     * One stop.
     *
     * @param position its distance from the left edge of the text, in pixels
     * @param alignment how text lines up with it
     */
    public record Stop(double position, Alignment alignment) {}

    /** Refuses stops that do not advance. */
    public TabStops {
        stops = List.copyOf(stops);
        double previous = 0;
        for (Stop stop : stops) {
            if (Numbers.finite("tab stop", stop.position()) <= previous) {
                throw TkException.bad(
                        "tab stop", Numbers.format(stop.position()), "beyond " + Numbers.format(previous));
            }
            previous = stop.position();
        }
    }

    /** Reads distances, each followed by an alignment if wanted: {@code 2c left 4c 6c center}. */
    public static TabStops valueOf(String text) {
        List<Stop> stops = new ArrayList<>();
        List<String> words = TclList.split(text);
        int at = 0;
        while (at < words.size()) {
            double position = Distances.parse(words.get(at++));
            boolean aligned = at < words.size() && Distances.find(words.get(at)).isEmpty();
            stops.add(new Stop(
                    position,
                    aligned ? Keywords.match("tab alignment", words.get(at++), Alignment.class) : Alignment.LEFT));
        }
        return new TabStops(stops);
    }

    /** Returns the stop for a line's tab, counted from 0, given the spacing to use if there are no stops. */
    public Stop stop(int number, double defaultSpacing) {
        int count = stops.size();
        if (count == 0) {
            return new Stop((number + 1) * defaultSpacing, Alignment.LEFT);
        }
        if (number < count) {
            return stops.get(number);
        }
        Stop last = stops.get(count - 1);
        double spacing = last.position() - (count > 1 ? stops.get(count - 2).position() : 0);
        return new Stop(last.position() + (number - count + 1) * spacing, last.alignment());
    }

    @Override
    public String toString() {
        return stops.stream()
                .map(stop -> Numbers.format(stop.position())
                        + (stop.alignment() == Alignment.LEFT ? "" : " " + Keywords.nameOf(stop.alignment())))
                .collect(Collectors.joining(" "));
    }
}
