package org.tkfx.window;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Size;
import org.tkfx.core.window.SizeRules;

/** The sizes that the platform may yet report in answer to recent requests, and which are therefore not the user's. */
final class SizeEchoes {
    private static final Duration ANSWER_TIME = Duration.ofMillis(250);

    private final Set<Size> sizes = new HashSet<>();
    /** The size before the first of the requests, which the window manager may still have as later rules arrive. */
    private @Nullable Size first;

    private long requestedAt;

    /** A passing size may come back as it is, or as the window manager has fitted it to the rules. */
    void expect(Size size, SizeRules rules) {
        sizes.add(size);
        sizes.add(rules.fit(size));
    }

    void noteRequest(Size from, Size to, SizeRules rules) {
        if (first == null) {
            first = from;
        }
        expect(first, rules);
        expect(from, rules);
        sizes.add(to);
        requestedAt = System.nanoTime();
    }

    /**
     * Takes a size for an echo if it comes on the heels of a request and has the aspect. Each window manager has its
     * own way to fit a passing size to an aspect, so such an echo cannot be foretold.
     */
    void admitIfFitted(Size size, SizeRules rules, boolean opening) {
        boolean awaited = opening || (first != null && System.nanoTime() - requestedAt < ANSWER_TIME.toNanos());
        if (awaited && rules.aspect() != null && rules.hasAspect(size)) {
            sizes.add(size);
        }
    }

    /** The two axes of a request may be carried out one after the other. */
    boolean include(Size size) {
        return sizes.stream().anyMatch(echo -> echo.width() == size.width())
                && sizes.stream().anyMatch(echo -> echo.height() == size.height());
    }

    void clear() {
        sizes.clear();
        first = null;
    }
}
