package org.tkfx.core.undo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UndoStackTest {
    private final UndoStack<Integer> stack = new UndoStack<>();

    private void add(int count) {
        IntStream.range(0, count).forEach(stack::add);
    }

    private List<Integer> undoAll() {
        List<Integer> steps = new ArrayList<>();
        while (stack.canUndo()) {
            steps.add(stack.undo());
        }
        return steps;
    }

    @Test
    void redoesInTheOrderOfDoingUntilAStepIsAdded() {
        add(3);

        assertThat(undoAll()).containsExactly(2, 1, 0);
        assertThat(List.of(stack.redo(), stack.redo(), stack.nextRedo())).containsExactly(0, 1, 2);

        stack.replaceLatest(7);

        assertThat(stack.canRedo()).isFalse();
        assertThat(undoAll()).containsExactly(7, 0);
    }

    @Test
    void keepsTheLatestThousandSteps() {
        add(1500);

        assertThat(undoAll()).hasSize(1000).startsWith(1499).endsWith(500);
    }

    @Test
    void aLimitCanBeLiftedAndLowered() {
        stack.setLimit(0);
        add(1500);
        stack.setLimit(1200);

        assertThat(undoAll()).hasSize(1200).endsWith(300);
    }

    @Test
    void rewritingReachesBothSidesAndKeepsTheirOrder() {
        add(6);
        IntStream.range(0, 3).forEach(any -> stack.undo());

        stack.rewrite(step -> step % 3 == 1 ? Optional.empty() : Optional.of(10 * step));

        assertThat(List.of(stack.redo(), stack.redo())).containsExactly(30, 50);
        assertThat(undoAll()).containsExactly(50, 30, 20, 0);
    }
}
