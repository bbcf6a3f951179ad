package org.tkfx.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.concurrent.Task;
import javafx.concurrent.Worker.State;
import org.junit.jupiter.api.Test;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class ErrandTest {
    @Test
    void worksOffTheFxThreadAndFinishesOnIt() {
        Task<List<Boolean>> task = Errand.start(errand -> {
            boolean working = Platform.isFxApplicationThread();
            return errand.finish(() -> List.of(working, Platform.isFxApplicationThread()));
        });

        assertThat(task.getState()).isEqualTo(State.READY);
        await(task, State.SUCCEEDED);
        assertThat(task.getValue()).containsExactly(false, true);
        assertThat(task.getProgress()).isEqualTo(1);
    }

    @Test
    void visitsEachStepOnceAndInOrder() {
        List<Integer> visited = new ArrayList<>();
        Task<Integer> task = Errand.start(errand -> {
            errand.visitEach(50_000, visited::add, 0, 1);
            return errand.finish(visited::size);
        });

        await(task, State.SUCCEEDED);
        assertThat(visited).isEqualTo(IntStream.range(0, 50_000).boxed().toList());
    }

    @Test
    void aCancelledErrandChangesNothing() {
        AtomicBoolean changed = new AtomicBoolean();
        AtomicReference<Thread> worker = new AtomicReference<>();
        Task<Boolean> task = Errand.start(errand -> {
            worker.set(Thread.currentThread());
            errand.visit(errand::cancel);
            return errand.finish(() -> changed.getAndSet(true));
        });

        await(task, State.CANCELLED);
        Fx.await("the thread ends", () -> !worker.get().isAlive());
        assertThat(changed).isFalse();
    }

    @Test
    void cannotBeCancelledOnceItMakesItsChange() {
        Task<Boolean> task = Errand.start(errand -> errand.finish(errand::cancel));

        await(task, State.SUCCEEDED);
        assertThat(task.getValue()).isFalse();
    }

    @Test
    void failsWithTheFaultOfAStep() {
        IllegalStateException fault = new IllegalStateException("broken");
        Task<Object> task = Errand.start(errand -> errand.visit(() -> {
            throw fault;
        }));

        await(task, State.FAILED);
        assertThat(task.getException()).isSameAs(fault);
    }

    private static void await(Task<?> task, State state) {
        Fx.await("the task is " + state, () -> task.getState() == state);
    }
}
