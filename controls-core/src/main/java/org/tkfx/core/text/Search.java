package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SearchFlag;

/** Looks for a pattern line by line, reading the document a block at a time. */
public final class Search {
    private static final int BLOCK = 8192;

    private final TextPeer peer;
    private final String source;
    private final Pattern pattern;
    private final SearchBudget budget;
    private final boolean backwards;
    private final boolean exact;
    private final boolean withHidden;
    private final List<Range> found = new ArrayList<>();
    private final boolean all;

    private Search(TextPeer peer, String source, Set<SearchFlag> flags, boolean all) {
        this.peer = peer;
        this.source = source;
        this.all = all;
        pattern = SearchPattern.compile(source, flags);
        budget = new SearchBudget(source);
        backwards = flags.contains(SearchFlag.BACKWARDS);
        exact = !flags.contains(SearchFlag.REGEXP);
        withHidden = flags.contains(SearchFlag.ELIDE);
    }

    /**
     * Returns the nearest match, or all of them in the order of the search. Without a stop the search wraps round
     * until it is back at its start.
     */
    public static List<Range> find(
            TextPeer peer, String pattern, Set<SearchFlag> flags, int start, OptionalInt stop, boolean all) {
        return new Search(peer, pattern, flags, all).run(start, stop);
    }

    private List<Range> run(int start, OptionalInt stop) {
        int length = peer.document().length();
        try {
            if (backwards) {
                scanBack(stop.orElse(0), start);
                scanBack(start, stop.isPresent() ? start : length);
            } else {
                scan(start, stop.orElse(length));
                scan(0, stop.isPresent() ? 0 : start);
            }
        } catch (StackOverflowError e) {
            throw TkException.bad("pattern", source, "one that does not repeat a group so often in a line this long");
        }
        return found;
    }

    private boolean wantsMore() {
        return all || found.isEmpty();
    }

    private void scan(int from, int to) {
        int at = from;
        while (at < to && wantsMore()) {
            int end = nextLineStart(Math.min(at + BLOCK, to - 1));
            found.addAll(matches(lineStart(at), end, at, to));
            at = end;
        }
    }

    private void scanBack(int from, int to) {
        int at = to;
        while (at > from && wantsMore()) {
            int start = lineStart(Math.max(at - BLOCK, from));
            List<Range> matches = matches(start, nextLineStart(at - 1), from, at);
            for (int i = matches.size() - 1; i >= 0 && wantsMore(); i--) {
                found.add(matches.get(i));
            }
            at = start;
        }
    }

    /** Returns the matches in a block that start from {@code from} up to {@code to}. */
    private List<Range> matches(int blockStart, int blockEnd, int from, int to) {
        Haystack haystack = new Haystack(peer, blockStart, blockEnd, withHidden);
        String text = haystack.text();
        // A short literal cannot overspend, and is found sooner with no meter.
        boolean bounded = exact && source.length() <= SearchBudget.READS_A_CHARACTER;
        Matcher matcher = pattern.matcher(bounded ? text : budget.meter(text))
                .useAnchoringBounds(false)
                .useTransparentBounds(true);
        List<Range> matches = new ArrayList<>();
        int limit = haystack.positionOf(to);
        int at = haystack.positionOf(from);
        int newline = -1;
        int reached = -1;
        while (at < limit && (all || backwards || matches.isEmpty())) {
            newline = at > newline ? text.indexOf('\n', at) : newline;
            if (!matcher.region(at, exact ? newline + 1 : newline).find() || matcher.start() > newline) {
                at = newline + 1;
            } else if (matcher.start() < limit) {
                if (matcher.end() > reached) {
                    matches.add(haystack.rangeOf(matcher.start(), matcher.end()));
                    reached = matcher.end();
                }
                at = resumeAfter(matcher, text, newline);
            } else {
                break;
            }
        }
        return matches;
    }

    /** Matches do not overlap, except that the nearest one behind the start may, if it reaches further. */
    private int resumeAfter(Matcher match, String text, int newline) {
        int next = text.offsetByCodePoints(match.start(), 1);
        return backwards && !all && match.end() < newline ? next : Math.max(next, match.end());
    }

    private int lineStart(int offset) {
        return withHidden
                ? peer.document().rope().lineStart(offset)
                : peer.elision().lineStart(offset);
    }

    private int nextLineStart(int offset) {
        return 1
                + (withHidden
                        ? peer.document().rope().lineEnd(offset)
                        : peer.elision().lineEnd(offset));
    }
}
