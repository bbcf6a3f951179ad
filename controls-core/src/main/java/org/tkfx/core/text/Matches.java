package org.tkfx.core.text;

import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Graphemes;

/** Steps through the matches that start before a limit in a haystack. It grows the haystack for those that run on. */
final class Matches {
    /** The reads that may go on matches within an earlier one, before half of what is left of it is passed over. */
    private static final int READS_WITHIN_A_MATCH = 200_000;

    private final SearchPattern pattern;
    private final Haystack haystack;
    private final int limit;
    private Matcher matcher;
    private int at;

    /** The furthest end of a match so far. */
    private int reach = -1;

    private long readsWithin;

    /** The document's offsets say where matches may start. */
    Matches(SearchPattern pattern, Haystack haystack, int from, int to) {
        this.pattern = pattern;
        this.haystack = haystack;
        at = haystack.positionOf(from);
        limit = haystack.positionOf(to);
        // A block in which all is hidden starts no match, and must not read on to the end of its fold.
        boolean more = at < limit;
        while (more && haystack.text().length() - limit < pattern.literalLength()) {
            more = haystack.grow();
        }
        matcher = pattern.matcher(haystack.text());
    }

    /**
     * Returns the next match that reaches further than the last one. It starts after that one's start or, unless {@code
     * overlapping}, its end.
     */
    @Nullable
    Range next(boolean overlapping) {
        while (at < limit) {
            long spent = pattern.budget().spent();
            if (!(pattern.mayRunOn() ? tryEachStart() : find())) {
                break;
            }
            int end = matcher.end();
            at = Math.max(
                    haystack.text().offsetByCodePoints(matcher.start(), 1), overlapping && !isFurthest(end) ? 0 : end);
            if (end > reach || matcher.start() == reach) {
                reach = end;
                readsWithin = 0;
                return haystack.rangeOf(matcher.start(), end);
            }
            passOverIfCostly(spent);
        }
        return null;
    }

    /** Whatever starts within a match that goes as far as any can lies wholly within it. */
    private boolean isFurthest(int end) {
        String text = haystack.text();
        return !pattern.isLiteral() && (end == text.length() || (!pattern.mayRunOn() && text.charAt(end) == '\n'));
    }

    /** To try every start within a long match would take the square of its length. Those near its end cost little. */
    private void passOverIfCostly(long spentBefore) {
        readsWithin += pattern.budget().spent() - spentBefore;
        pattern.budget().refundSince(spentBefore);
        if (readsWithin > READS_WITHIN_A_MATCH && at < reach) {
            readsWithin = 0;
            at = Graphemes.codePointFloor(haystack.text(), at + (reach - at) / 2);
        }
    }

    private boolean find() {
        return matcher.region(at, haystack.text().length()).find() && matcher.start() < limit;
    }

    /** After a {@code find} that fails, nothing would tell whether more text could have helped. */
    private boolean tryEachStart() {
        while (at < limit) {
            boolean found = matcher.region(at, haystack.text().length()).lookingAt();
            if (matcher.hitEnd() && haystack.grow()) {
                matcher = pattern.matcher(haystack.text());
            } else if (found) {
                return true;
            } else {
                at = haystack.text().offsetByCodePoints(at, 1);
            }
        }
        return false;
    }
}
