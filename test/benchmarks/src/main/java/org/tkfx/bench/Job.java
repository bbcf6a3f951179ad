package org.tkfx.bench;

import java.util.List;

/**
 * One measurement: some work, done by one widget, at one size.
 *
 * @param subject a name that {@link Subjects} knows
 */
record Job(Work work, String subject, int size) {
    static Job parse(List<String> words) {
        return new Job(Work.valueOf(words.get(0)), words.get(1), Integer.parseInt(words.get(2)));
    }

    List<String> words() {
        return List.of(work.name(), subject, Integer.toString(size));
    }

    Job by(String other) {
        return new Job(work, other, size);
    }

    Job doing(Work other) {
        return new Job(other, subject, size);
    }

    Job at(int otherSize) {
        return new Job(work, subject, otherSize);
    }
}
