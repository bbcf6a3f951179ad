package org.tkfx.core.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Highlighter;

/** What a highlighter has said of one line: the state after it, and its stretches with the names of their tags. */
final class LineSpans {
    /** For a line that is not highlighted. */
    static final LineSpans NONE = new LineSpans(List.of(), 0);

    final int nextState;

    /** The columns at which the look changes, and the names from each of them up to the next. */
    private final int[] edges;

    private final List<List<String>> names = new ArrayList<>();

    private record Part(int from, int to, String name) {}

    private LineSpans(List<Part> parts, int nextState) {
        this.nextState = nextState;
        edges = IntStream.concat(IntStream.of(0), parts.stream().flatMapToInt(part -> IntStream.of(part.from, part.to)))
                .sorted()
                .distinct()
                .toArray();
        Arrays.stream(edges).forEach(edge -> names.add(new ArrayList<>(0)));
        for (Part part : parts) {
            for (int stretch = stretchAt(part.from); edges[stretch] < part.to; stretch++) {
                names.get(stretch).add(part.name);
            }
        }
    }

    /** Asks a highlighter. What it names beyond the ends of the line is cut off. */
    static LineSpans of(Highlighter highlighter, String line, int state) {
        List<Part> parts = new ArrayList<>();
        int next = highlighter.highlight(
                line,
                state,
                (from, to, name) ->
                        parts.add(new Part(within(line, from), within(line, to), requireNonNull(name, "tagName"))));
        return new LineSpans(parts, next);
    }

    /** Returns the names of a column's tags, the topmost last. */
    List<String> namesAt(int column) {
        return names.get(stretchAt(column));
    }

    /** Returns for how many columns from this one the look stays the same. */
    int lengthAt(int column) {
        int next = stretchAt(column) + 1;
        return next < edges.length ? edges[next] - column : Integer.MAX_VALUE;
    }

    private int stretchAt(int column) {
        int found = Arrays.binarySearch(edges, column);
        return found >= 0 ? found : -found - 2;
    }

    private static int within(String line, int column) {
        return Graphemes.codePointFloor(line, Numbers.clamp(column, 0, line.length()));
    }
}
