package org.tkfx.bench;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Does one {@link Job} in this JVM, and prints its figure. */
public final class Worker {
    private Worker() {}

    /** Takes the words of a job. */
    public static void main(String[] words) {
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
            System.err.println(thread.getName() + ": " + fault + "\n" + Arrays.toString(fault.getStackTrace()) + "\n"
                    + fault.getCause());
            Runtime.getRuntime().halt(1);
        });
        Job job = Job.parse(List.of(words));
        try {
            System.out.println(new Trials(new Window(), job.subject()).run(job.work(), job.size()));
        } catch (Window.TooSlow e) {
            System.out.println(TimeUnit.SECONDS.toMillis(Window.LIMIT_SECONDS));
            // The FX thread is still busy, so an orderly exit would wait for it.
            Runtime.getRuntime().halt(0);
        }
        System.exit(0);
    }
}
