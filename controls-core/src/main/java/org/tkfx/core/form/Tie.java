package org.tkfx.core.form;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Distances;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.parse.TclList;

/**
 * What one side of a child is attached to.
 *
 * @param kind the sort of anchor point
 * @param line the grid line, for {@link Kind#GRID}
 * @param sibling for the two kinds that need one: an id or any other key that {@link Siblings#indexOf} knows, ids
 *     between commas, or a {@link SiblingList}
 * @param offset how far the side lies to the right of the anchor point, or below it
 */
public record Tie(Kind kind, int line, @Nullable Object sibling, double offset) {
    /** Leaves the side to the child's natural size. */
    public static final Tie NONE = new Tie(Kind.NONE, 0, null, 0);

    private static final Pattern GRID_LINE = Pattern.compile("%(.+)|(.+)%");
    private static final Pattern ID = Pattern.compile("[\\p{L}_$.].*");

    /** The sorts of anchor point. {@code END} is the last grid line, however many there are. */
    public enum Kind {
        NONE,
        GRID,
        END,
        OPPOSITE,
        PARALLEL
    }

    /** Checks the offset, and makes its two zeros one. */
    public Tie {
        offset = Numbers.finite("offset", offset) + 0.0;
    }

    /** Attaches to a grid line. */
    public static Tie grid(int line, double offset) {
        return new Tie(Kind.GRID, line, null, offset);
    }

    /** Attaches to the right or bottom of the pane. */
    public static Tie end(double offset) {
        return new Tie(Kind.END, 0, null, offset);
    }

    /** Attaches to the facing side of a sibling. */
    public static Tie opposite(Object sibling, double offset) {
        return new Tie(Kind.OPPOSITE, 0, sibling, offset);
    }

    /** Attaches to the same side of a sibling. */
    public static Tie parallel(Object sibling, double offset) {
        return new Tie(Kind.PARALLEL, 0, sibling, offset);
    }

    /** Reads an anchor point and an offset, of which either may be left out. */
    public static Tie parse(String text) {
        // As it stands first, because "a, 8" is the id "a," with an offset.
        return find(text)
                .or(() -> find(SiblingList.withoutSpacesAtCommas(text))
                        .filter(tie -> tie.sibling instanceof String ids && SiblingList.isListOfIds(ids)))
                .orElseThrow(() -> malformed(text));
    }

    /** Reads an attachment whose anchor point is one word. */
    static Optional<Tie> find(String text) {
        // Perl/Tk writes the ampersand as a word of its own.
        List<String> words = TclList.split(text.strip().replaceFirst("^&\\s+", "&"));
        if (words.isEmpty() || words.size() > 2) {
            return Optional.empty();
        }
        String anchor = words.get(0);
        OptionalDouble offset = words.size() == 2 ? Distances.find(words.get(1)) : OptionalDouble.of(0);
        OptionalDouble alone = words.size() == 1 ? Distances.find(anchor) : OptionalDouble.empty();
        if (alone.isPresent()) {
            return Optional.of(anchor.startsWith("-") ? end(alone.getAsDouble()) : grid(0, alone.getAsDouble()));
        }
        return offset.isPresent() ? anchored(anchor, offset.getAsDouble()) : Optional.empty();
    }

    /** Returns whether a word can stand for a child. */
    static boolean isId(String word) {
        return ID.matcher(word).matches();
    }

    /** Returns the same attachment to another sibling. */
    public Tie withSibling(Object other) {
        return new Tie(kind, line, other, offset);
    }

    /** Returns the direction in which a side seeks the farthest of several siblings: 1 for right or down, or -1. */
    public int farthestDirection(Edge side) {
        return side.isFar() == (kind == Kind.PARALLEL) ? 1 : -1;
    }

    /** Writes the anchor point and the offset in full, for a grid of this size. */
    public String format(int gridSize) {
        return switch (kind) {
            case NONE -> "none";
            case GRID -> withOffset("%" + line);
            case END -> withOffset("%" + gridSize);
            case OPPOSITE -> withOffset(String.valueOf(sibling));
            case PARALLEL -> withOffset("&" + sibling);
        };
    }

    private String withOffset(String anchor) {
        return TclList.join(List.of(anchor, Numbers.format(offset)));
    }

    private static Optional<Tie> anchored(String anchor, double offset) {
        Matcher gridLine = GRID_LINE.matcher(anchor);
        if (gridLine.matches()) {
            OptionalInt line = Numbers.findInt(requireNonNullElse(gridLine.group(1), gridLine.group(2)));
            return line.isPresent() ? Optional.of(grid(line.getAsInt(), offset)) : Optional.empty();
        } else if (anchor.equals("none")) {
            return offset == 0 ? Optional.of(NONE) : Optional.empty();
        } else if (anchor.startsWith("&")) {
            return Optional.of(anchor.substring(1)).filter(Tie::isId).map(id -> parallel(id, offset));
        }
        return Optional.of(anchor).filter(Tie::isId).map(id -> opposite(id, offset));
    }

    private static TkException malformed(String text) {
        return TkException.bad(
                "attachment",
                text,
                "none, a distance, or one of %LINE, LINE%, ID,... and &ID,... with an optional distance");
    }
}
