package org.tkfx.contract;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** The monkey's random choices, and a trail of them that tells how a fault came about. */
final class Dice {
    private static final int REMEMBERED = 12;

    private final Random random;
    private final Deque<String> trail = new ArrayDeque<>();

    Dice(long seed) {
        random = new Random(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    int between(int least, int bound) {
        return random.nextInt(least, bound);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    void shuffle(List<?> list) {
        Collections.shuffle(list, random);
    }

    String noted(String step) {
        trail.addLast(step);
        if (trail.size() > REMEMBERED) {
            trail.removeFirst();
        }
        return step;
    }

    String trail() {
        return String.join("; ", trail);
    }
}
