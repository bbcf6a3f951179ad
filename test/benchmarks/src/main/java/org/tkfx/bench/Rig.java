package org.tkfx.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** Puts one subject into the window, warms it up and takes the samples, in the same way for every kind of work. */
final class Rig {
    /** The warm-up does the same work at this fraction of the size. */
    private static final int WARM_UP_DIVISOR = 100;

    private static final long WARM_UP_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final int BULK_SAMPLES = 3;
    private static final int FRAME_SAMPLES = 25;
    private static final int PULSE_WARM_UPS = 50;
    private static final int PULSE_SAMPLES = 200;

    /** A slow peer gets fewer samples. */
    private static final long PULSE_NANOS = TimeUnit.SECONDS.toNanos(10);

    final Window window;
    final String name;
    private boolean warm;

    Rig(Window window, String name) {
        this.window = window;
        this.name = name;
    }

    /** Times work that needs a fresh subject each time. */
    Figures bulk(int size, IntToDoubleFunction trial) {
        warmUp(() -> trial.applyAsDouble(size / WARM_UP_DIVISOR));
        return Figures.of(median(BULK_SAMPLES, () -> trial.applyAsDouble(size)));
    }

    /** Times a step that can be repeated on one subject. */
    Figures frames(int size, IntFunction<DoubleSupplier> setUp) {
        warmUp(setUp.apply(size / WARM_UP_DIVISOR));
        return Figures.of(median(FRAME_SAMPLES, setUp.apply(size)));
    }

    /** Times a step as {@link #frames} does, and then by real pulses. */
    Figures framesAndPulses(int size, IntFunction<DoubleSupplier> setUp) {
        warmUp(setUp.apply(size / WARM_UP_DIVISOR));
        DoubleSupplier trial = setUp.apply(size);
        double snapshot = median(FRAME_SAMPLES, trial);
        window.usePulses();
        sample(PULSE_WARM_UPS, PULSE_NANOS / 4, trial);
        double[] times = sample(PULSE_SAMPLES, PULSE_NANOS, trial);
        return new Figures(snapshot, times[times.length / 2], times[(int) Math.ceil(times.length * 0.99) - 1]);
    }

    /** Keeps the garbage of the set-up out of the timing. */
    void collect() {
        if (warm) {
            System.gc();
        }
    }

    <S extends Subject> S fresh(Class<S> kind) {
        return window.show(() -> kind.cast(Subjects.create(name)));
    }

    <S extends Subject.Scrolling> S loaded(Class<S> kind, int size) {
        S subject = fresh(kind);
        window.timeShowing(subject.loading(size), Content.mark(1));
        return subject;
    }

    static double retainedMegabytes() {
        // The second collection takes what the first has only released from weak references.
        long wanted = fullCollections() + 2;
        while (fullCollections() < wanted) {
            // The JVM skips a collection that is asked for while the renderer holds an array.
            System.gc();
        }
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                        .map(MemoryPoolMXBean::getCollectionUsage)
                        .filter(Objects::nonNull)
                        .mapToLong(MemoryUsage::getUsed)
                        .sum()
                / 1e6;
    }

    private static long fullCollections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> collector.getName().equals("PS MarkSweep"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("memory is measured with -XX:+UseParallelGC"))
                .getCollectionCount();
    }

    private void warmUp(DoubleSupplier trial) {
        long start = System.nanoTime();
        window.hurry(() -> {
            while (System.nanoTime() - start < WARM_UP_NANOS) {
                median(1, trial);
            }
        });
        warm = true;
    }

    private static double median(int count, DoubleSupplier trial) {
        return sample(count, Long.MAX_VALUE, trial)[count / 2];
    }

    /** Returns so many times, or as many as the limit allows, from the least to the greatest. */
    private static double[] sample(int count, long limitNanos, DoubleSupplier trial) {
        long start = System.nanoTime();
        DoubleStream.Builder times = DoubleStream.builder();
        int taken = 0;
        do {
            times.add(trial.getAsDouble());
        } while (++taken < count && System.nanoTime() - start < limitNanos);
        return times.build().sorted().toArray();
    }
}
