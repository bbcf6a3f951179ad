package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tkfx.core.TkException;
import org.tkfx.core.scroll.Bisect;
import org.tkfx.core.value.SearchFlag;

/**
 * Replaces every match in a range, a step at a time. It finds them all first, so that no replacement makes or breaks a
 * match. Between steps anything may edit the text: a match that such an edit touches is left alone. Loading another
 * text, undoing, redoing or starting another replacer ends it.
 */
public final class Replacer implements AutoCloseable {
    /** The share of the work that the search is taken to be. */
    private static final double SEARCH_SHARE = 0.2;

    private final TextPeer peer;
    private final TextDocument document;
    private final Search search;
    private final Content replacement;
    private final boolean withHidden;

    /** The matches that are still to be replaced, in order. */
    private final List<Range> matches = new ArrayList<>();

    private final int length;
    private int searched;
    private int stop;
    private int replaced;
    private boolean replacing;

    /** Whether something else has edited the text since the last replacement. */
    private boolean interrupted;

    /** Follows the document's edits until it is closed. A bad pattern or flag throws. */
    public Replacer(TextPeer peer, String pattern, String replacement, Set<SearchFlag> flags, Range range) {
        for (SearchFlag flag : List.of(SearchFlag.BACKWARDS, SearchFlag.OVERLAP)) {
            if (flags.contains(flag)) {
                throw TkException.bad("search flag", flag, "left out when replacing");
            }
        }
        this.peer = peer;
        this.replacement = Content.of(replacement);
        document = peer.document();
        search = new Search(peer, pattern, flags, true);
        withHidden = flags.contains(SearchFlag.ELIDE);
        searched = range.start();
        stop = range.end();
        length = Math.max(1, stop - searched);
        document.replacer = this;
    }

    /** Returns whether it may take another step. */
    public boolean isOpen() {
        return equals(document.replacer);
    }

    /** Returns how many matches have been replaced. */
    public int replaced() {
        return replaced;
    }

    /** Searches a block, or replaces so many matches as one operation. Returns the part that is done, at last 1. */
    public double step(int mostMatches) {
        if (searched < stop) {
            searchBlock();
            return SEARCH_SHARE * Math.max(0, 1 - (double) Math.max(0, stop - searched) / length);
        }
        if (!matches.isEmpty()) {
            document.atomically(
                    () -> document.history().resume(replaced > 0 && !interrupted, () -> replace(mostMatches)));
        }
        return matches.isEmpty() ? 1 : SEARCH_SHARE + (1 - SEARCH_SHARE) * replaced / (replaced + matches.size());
    }

    @Override
    public void close() {
        if (isOpen()) {
            document.replacer = null;
        }
    }

    private void searchBlock() {
        Section section = peer.section();
        stop = section.clamp(stop);
        searched = section.clamp(searched);
        searched = searched < stop ? search.scanBlock(searched, stop, matches) : stop;
        if (searched >= stop) {
            // The final newline stays.
            matches.removeIf(match -> match.start() >= section.last() && match.end() > match.start());
            document.requireRoom(matches.stream()
                    .mapToLong(match -> replacement.length() - (match.end() - match.start()))
                    .sum());
        }
    }

    /** From the last to the first, so that the others stay where they are. */
    private void replace(int most) {
        replacing = true;
        interrupted = false;
        try {
            for (int i = 0; i < most && !matches.isEmpty(); i++) {
                replace(matches.remove(matches.size() - 1));
                replaced++;
            }
        } finally {
            replacing = false;
        }
    }

    /** Hidden text and embedded things were no part of the match, so they stay. */
    private void replace(Range match) {
        List<Range> parts = Haystack.stretches(peer, match.start(), match.end(), withHidden);
        for (int i = parts.size() - 1; i > 0; i--) {
            peer.substitute(parts.get(i).start(), parts.get(i).end(), Content.NONE);
        }
        Range first = parts.isEmpty() ? new Range(match.start(), match.start()) : parts.get(0);
        peer.substitute(first.start(), first.end(), replacement);
    }

    void follow(Edit edit) {
        searched = edit.follow(searched);
        stop = edit.follow(stop);
        if (!replacing) {
            interrupted |= document.beingReported().isEmpty();
            int untouched = Bisect.last(
                    0, matches.size(), count -> matches.get(count - 1).end() <= edit.from());
            List<Range> later = matches.subList(untouched, matches.size());
            later.removeIf(match -> match.start() < edit.to());
            later.replaceAll(match -> new Range(match.start() + edit.growth(), match.end() + edit.growth()));
        }
    }
}
