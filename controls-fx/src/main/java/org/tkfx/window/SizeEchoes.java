package org.tkfx.window;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Size;
import org.tkfx.core.window.SizeRules;

/** The sizes that the platform may yet report in answer to recent requests, and which are therefore not the user's. */
final class SizeEchoes {
    private static final Duration ANSWER_TIME = Duration.ofMillis(250);
    /** A busy window manager can take this long over a new window. */
    private static final Duration OPENING_TIME = Duration.ofSeconds(2);

    private final Supplier<SizeRules> rules;
    private final Set<Size> sizes = new HashSet<>();
    private final Set<Size> ofOpening = new HashSet<>();
    private @Nullable Size aim;
    private long requestedAt;
    private long openedAt;

    SizeEchoes(Supplier<SizeRules> rules) {
        this.rules = rules;
    }

    /** A passing size may come back as it is, or as the window manager has fitted it to the rules. */
    void expect(Size size) {
        sizes.add(size);
        sizes.add(rules.get().fit(size));
    }

    void noteAim(Size size) {
        aim = size;
    }

    void noteRequest(Size from, Size to) {
        expect(from);
        sizes.add(to);
        requestedAt = System.nanoTime();
    }

    /**
     * Takes a size for an echo if it comes on the heels of a request and has the aspect. Each window manager has its
     * own way to fit a passing size to an aspect, so such an echo cannot be foretold.
     */
    void admitIfFitted(Size size, boolean opening) {
        boolean awaited = opening || (!sizes.isEmpty() && isWithin(ANSWER_TIME, requestedAt));
        SizeRules present = rules.get();
        if (awaited && present.aspect() != null && present.hasAspect(size)) {
            sizes.add(size);
        }
    }

    /** Newer rules may reach the manager before an older request, and its two axes may be carried out one by one. */
    boolean include(Size size) {
        SizeRules present = rules.get();
        List<Size> all = Stream.concat(
                        sizes.stream(), isWithin(OPENING_TIME, openedAt) ? ofOpening.stream() : Stream.of())
                .flatMap(echo -> Stream.of(echo, present.fit(echo)))
                .toList();
        return all.stream().anyMatch(echo -> echo.width() == size.width())
                && all.stream().anyMatch(echo -> echo.height() == size.height());
    }

    /** Returns whether a size is the one last aimed for, which shows that one reported before it was a late echo. */
    boolean isAim(Size size) {
        return size.equals(aim);
    }

    /** Forgets the echoes of a window that has come to rest. Those of its opening count a while longer. */
    void rest(boolean opened) {
        if (opened) {
            ofOpening.addAll(sizes);
            openedAt = System.nanoTime();
        }
        sizes.clear();
    }

    /** Once the user resizes the window, a size at its limit is theirs, and no echo that the limit has cut. */
    void forgetOpening() {
        ofOpening.clear();
    }

    void clear() {
        sizes.clear();
        ofOpening.clear();
        aim = null;
    }

    private static boolean isWithin(Duration time, long start) {
        return System.nanoTime() - start < time.toNanos();
    }
}
