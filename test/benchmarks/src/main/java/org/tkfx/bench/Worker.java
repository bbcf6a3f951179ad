package org.tkfx.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Does one {@link Job} in this JVM, and prints its {@link Figures}. */
public final class Worker {
    /** Volatile, so that the compiler keeps each allocation. */
    private static volatile byte[] garbage = new byte[1 << 16];

    private Worker() {}

    /** Takes the words of a job. */
    public static void main(String[] words) {
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
            System.err.println(thread.getName() + ": " + fault + "\n" + Arrays.toString(fault.getStackTrace()) + "\n"
                    + fault.getCause());
            Runtime.getRuntime().halt(1);
        });
        Job job = Job.parse(List.of(words));
        touchYoungGeneration();
        try {
            System.out.println(new Trials(new Rig(new Window(), job.subject()))
                    .run(job.work(), job.size())
                    .line());
        } catch (Window.TooSlow e) {
            System.out.println(Figures.of((double) TimeUnit.SECONDS.toMillis(Window.LIMIT_SECONDS))
                    .line());
            // The FX thread is still busy, so an orderly exit would wait for it.
            Runtime.getRuntime().halt(0);
        }
        System.exit(0);
    }

    /** The first use of a page of memory costs a fault, which would be charged to whatever frame met it. */
    private static void touchYoungGeneration() {
        while (ManagementFactory.getGarbageCollectorMXBeans().stream()
                .allMatch(collector -> collector.getCollectionCount() == 0)) {
            garbage = new byte[garbage.length];
        }
    }
}
