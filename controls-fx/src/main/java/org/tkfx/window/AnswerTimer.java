package org.tkfx.window;

import java.time.Duration;
import javafx.animation.AnimationTimer;

/**
 * Gives the platform time to answer. While the program keeps the FX thread busy, no request goes out and no answer
 * comes in, so that time hardly counts.
 */
final class AnswerTimer {
    /** A frame counts for at most this, however late it comes. */
    private static final long LONGEST_FRAME_NANOS = 50_000_000;

    private final Duration time;
    private final Runnable over;
    private final AnimationTimer frames = new AnimationTimer() {
        @Override
        public void handle(long pulse) {
            countFrame();
        }
    };
    private long nanosLeft;
    private long countedAt;

    AnswerTimer(Duration time, Runnable over) {
        this.time = time;
        this.over = over;
    }

    void restart() {
        nanosLeft = time.toNanos();
        countedAt = System.nanoTime();
        frames.start();
    }

    void stop() {
        nanosLeft = 0;
        frames.stop();
    }

    boolean isRunning() {
        return nanosLeft > 0;
    }

    private void countFrame() {
        // JavaFX still calls a timer that another has stopped in the same frame.
        if (!isRunning()) {
            return;
        }
        long now = System.nanoTime();
        nanosLeft -= Math.min(now - countedAt, LONGEST_FRAME_NANOS);
        countedAt = now;
        if (!isRunning()) {
            stop();
            over.run();
        }
    }
}
