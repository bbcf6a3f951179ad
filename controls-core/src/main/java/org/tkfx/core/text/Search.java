package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SearchFlag;

/** Looks for a pattern, reading the document a block at a time. */
public final class Search {
    private static final int BLOCK = 8192;

    private final TextPeer peer;
    private final SearchPattern pattern;
    private final Set<SearchFlag> flags;
    private final boolean all;
    private final @Nullable Sieve sieve;

    Search(TextPeer peer, String source, Set<SearchFlag> flags, boolean all) {
        if (flags.contains(SearchFlag.OVERLAP) && !all) {
            throw TkException.bad("search flag", SearchFlag.OVERLAP, "given to a search for all matches");
        }
        this.peer = peer;
        this.flags = flags;
        this.all = all;
        pattern = new SearchPattern(source, flags);
        sieve = pattern.literalLength() > 0 ? new Sieve(source, flags.contains(SearchFlag.NOCASE)) : null;
    }

    /**
     * Returns the nearest match, or all of them in the order of the search. Without a stop the search wraps round
     * until it is back at its start.
     */
    public static List<Range> find(
            TextPeer peer, String pattern, Set<SearchFlag> flags, int start, OptionalInt stop, boolean all) {
        List<Range> found = new Search(peer, pattern, flags, all).run(start, stop);
        return all ? found : found.stream().limit(1).toList();
    }

    /** Adds the matches that start in the block at an offset, and returns where the search goes on. */
    int scanBlock(int from, int to, List<Range> found) {
        int end = from + Math.min(BLOCK, to - from);
        if (isRuledOut(from, end)) {
            return end;
        }
        Haystack haystack = haystack(from, end);
        end = Math.min(to, haystack.end());
        boolean overlapping = flags.contains(SearchFlag.OVERLAP);
        int older = found.size();
        collect(new Matches(pattern, haystack, from, end), overlapping, all, found);
        int next =
                overlapping || found.isEmpty() ? end : Math.max(end, last(found).end());
        found.subList(older, found.size()).removeIf(match -> passesLimit(match, to));
        return next;
    }

    private List<Range> run(int start, OptionalInt stop) {
        Section section = peer.section();
        boolean backwards = flags.contains(SearchFlag.BACKWARDS);
        List<Range> found =
                backwards ? scanBack(stop.orElse(section.start()), start) : scan(start, stop.orElse(section.end()));
        if (stop.isEmpty() && (all || found.isEmpty())) {
            found.addAll(backwards ? scanBack(start, section.end()) : scan(section.start(), start));
        }
        return found;
    }

    private List<Range> scan(int from, int to) {
        List<Range> found = new ArrayList<>();
        int at = from;
        while (at < to && (all || found.isEmpty())) {
            at = scanBlock(at, to, found);
        }
        return found;
    }

    private List<Range> scanBack(int from, int to) {
        List<Range> found = new ArrayList<>();
        // The nearest match may turn out to be part of one that starts in the block before.
        int blocksAfterAMatch = pattern.mayRunOn() ? 1 : 0;
        int at = to;
        while (at > from && (all || found.isEmpty() || blocksAfterAMatch-- > 0)) {
            int start = Math.max(at - BLOCK, from);
            if (isRuledOut(start, at)) {
                at = start;
                continue;
            }
            Haystack haystack = haystack(start, at);
            start = Math.max(from, haystack.start());
            List<Range> inBlock = new ArrayList<>();
            collect(new Matches(pattern, haystack, start, at), true, true, inBlock);
            inBlock.removeIf(match -> passesLimit(match, to));
            Collections.reverse(inBlock);
            inBlock.forEach(match -> addEarlier(match, found));
            at = start;
        }
        return found;
    }

    /** Adds the matches that reach further than the one before, or only the first. */
    private void collect(Matches matches, boolean overlapping, boolean every, List<Range> found) {
        try {
            Range match = matches.next(overlapping);
            for (; match != null; match = every ? matches.next(overlapping) : null) {
                if (found.isEmpty() || match.end() > last(found).end()) {
                    found.add(match);
                }
            }
        } catch (StackOverflowError e) {
            throw TkException.bad(
                    "pattern", pattern.source(), "one that does not repeat a group so often in a line this long");
        }
    }

    /** Adds a match that starts before all others. It takes the place of those that lie within it. */
    private void addEarlier(Range match, List<Range> found) {
        while (!found.isEmpty() && last(found).end() <= match.end()) {
            found.remove(found.size() - 1);
        }
        if (found.isEmpty() || match.end() <= last(found).start() || flags.contains(SearchFlag.OVERLAP)) {
            found.add(match);
        }
    }

    private boolean passesLimit(Range match, int limit) {
        return match.end() > limit && flags.contains(SearchFlag.STRICTLIMITS);
    }

    /** The sieve reads the rope as it is, so it cannot judge where a match may skip characters. */
    private boolean isRuledOut(int from, int to) {
        int reach = to + Sieve.LONGEST_PROBE;
        return sieve != null
                && !sieve.admits(peer.document().rope(), from, to)
                && peer.document().embeds().within(from, reach).isEmpty()
                && (flags.contains(SearchFlag.ELIDE) || !peer.elision().mayHideWithin(from, reach));
    }

    /** Only a regular expression looks at what is around its match. */
    private Haystack haystack(int from, int to) {
        return new Haystack(peer, from, to, flags.contains(SearchFlag.ELIDE), sieve == null);
    }

    private static Range last(List<Range> found) {
        return found.get(found.size() - 1);
    }
}
