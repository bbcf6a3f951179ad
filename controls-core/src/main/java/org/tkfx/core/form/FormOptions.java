package org.tkfx.core.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Distances;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Fill;

/** Reads and writes constraints as the options of Tix's {@code form} command. */
public final class FormOptions {
    private static final Map<String, Option> OPTIONS = new LinkedHashMap<>();
    private static final Map<String, Option> SHORTHANDS = new LinkedHashMap<>();

    private record Option(
            BiFunction<Constraints, String, Constraints> setter, BiFunction<Constraints, Grid, String> getter) {}

    /**
     * The number of grid cells in each dimension.
     *
     * @param x the number across
     * @param y the number down
     */
    public record Grid(int x, int y) {
        /** Returns the number of cells along an axis. */
        public int along(Axis axis) {
            return axis == Axis.X ? x : y;
        }
    }

    static {
        for (Edge edge : Edge.ALL) {
            String side = Keywords.nameOf(edge);
            declare("-" + side, "-" + side.charAt(0), attachment(edge));
            declare("-pad" + side, "-" + side.charAt(0) + "p", padding(edge));
        }
        for (Edge edge : Edge.ALL) {
            String side = Keywords.nameOf(edge);
            declare("-" + side + "spring", "-" + side.charAt(0) + "s", spring(edge));
        }
        OPTIONS.put(
                "-fill",
                new Option(
                        (child, value) -> child.withFill(Keywords.match("fill", value, Fill.class)),
                        (child, grid) -> Keywords.nameOf(child.fill())));
        Alignment.ALL.forEach(alignment -> OPTIONS.put(switchOf(alignment), alignment(alignment)));
        for (Axis axis : Axis.values()) {
            SHORTHANDS.put(
                    "-pad" + Keywords.nameOf(axis),
                    new Option(
                            (child, value) -> child.withPads(axis, Distances.parse(value)),
                            padding(axis.near()).getter()));
        }
    }

    private FormOptions() {}

    /** Reads pairs of option and value. What they do not name stays unset. */
    public static Constraints parse(List<String> words) {
        Constraints constraints = Constraints.UNSET;
        for (int i = 0; i < words.size(); i += 2) {
            Option option = named(words.get(i));
            if (i + 1 == words.size()) {
                throw TkException.bad("option", words.get(i), "followed by a value");
            }
            constraints = option.setter().apply(constraints, words.get(i + 1));
        }
        return constraints;
    }

    /** Returns the value of one option. */
    public static String get(Constraints constraints, String option, Grid grid) {
        return named(option).getter().apply(constraints, grid);
    }

    /** Returns each of Tix's options under its full name, with its value, and then the alignments that are in use. */
    public static Map<String, String> getAll(Constraints constraints, Grid grid) {
        Map<String, String> values = new LinkedHashMap<>();
        OPTIONS.forEach((name, option) -> values.put(name, option.getter().apply(constraints, grid)));
        for (Alignment alignment : Alignment.ALL) {
            if (constraints.tie(alignment).equals(Tie.NONE)) {
                values.remove(switchOf(alignment));
            }
        }
        return values;
    }

    private static Option named(String word) {
        if (word.equals("-in")) {
            throw TkException.bad("option", word, "the first option of a call to form");
        }
        Option exact = OPTIONS.getOrDefault(word, SHORTHANDS.get(word));
        if (exact != null) {
            return exact;
        }
        List<String> names = Stream.concat(OPTIONS.keySet().stream(), Stream.of("-padx", "-pady"))
                .toList();
        return named(Keywords.match("option", word, names));
    }

    private static void declare(String name, String shorthand, Option option) {
        OPTIONS.put(name, option);
        SHORTHANDS.put(shorthand, option);
    }

    private static Option attachment(Edge edge) {
        return new Option(
                (child, value) -> child.withTie(edge, Tie.parse(value)),
                (child, grid) -> child.tie(edge).format(grid.along(edge.axis())));
    }

    private static String switchOf(Alignment alignment) {
        return "-" + alignment.property().toLowerCase(Locale.ROOT);
    }

    private static Option alignment(Alignment alignment) {
        return new Option(
                (child, value) -> child.withTie(alignment, alignment.parse(value)),
                (child, grid) -> child.tie(alignment).format(grid.along(alignment.axis())));
    }

    private static Option padding(Edge edge) {
        return new Option(
                (child, value) -> child.withPad(edge, Distances.parse(value)),
                (child, grid) -> Numbers.format(child.pad(edge)));
    }

    private static Option spring(Edge edge) {
        return new Option(
                (child, value) -> child.withSpring(edge, Numbers.parseDouble(value)),
                (child, grid) -> Numbers.format(child.spring(edge)));
    }
}
