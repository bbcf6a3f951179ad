package org.tkfx.core.text;

import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Steps through the matches that start before a limit in a haystack. It grows the haystack for those that run on. */
final class Matches {
    private final SearchPattern pattern;
    private final Haystack haystack;
    private final int limit;
    private Matcher matcher;
    private int at;

    /** The document's offsets say where matches may start. */
    Matches(SearchPattern pattern, Haystack haystack, int from, int to) {
        this.pattern = pattern;
        this.haystack = haystack;
        at = haystack.positionOf(from);
        limit = haystack.positionOf(to);
        boolean more = true;
        while (more && haystack.text().length() - limit < pattern.literalOverhang()) {
            more = haystack.grow();
        }
        matcher = pattern.matcher(haystack.text());
    }

    /** Returns the next match, which starts after the last one's start or, unless {@code overlapping}, its end. */
    @Nullable
    Range next(boolean overlapping) {
        if (at >= limit || !(pattern.mayRunOn() ? tryEachStart() : find())) {
            return null;
        }
        String text = haystack.text();
        int end = matcher.end();
        // Whatever starts within a match that goes as far as any can lies wholly within it.
        boolean furthest =
                !pattern.isLiteral() && (end == text.length() || (!pattern.mayRunOn() && text.charAt(end) == '\n'));
        at = Math.max(text.offsetByCodePoints(matcher.start(), 1), overlapping && !furthest ? 0 : end);
        return haystack.rangeOf(matcher.start(), end);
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
