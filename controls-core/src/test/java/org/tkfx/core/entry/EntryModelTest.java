package org.tkfx.core.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EntryModelTest {
    private static final List<String> PIECES = List.of("", "a", "b", " ", "word", "😀", "😁");

    @Test
    void randomEditsKeepPositionsWholeAndUndoRestoresTheStart() {
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            EntryModel model = new EntryModel();
            EditHistory history = new EditHistory();
            model.setText("start 😀");
            for (int step = 0; step < 20; step++) {
                model.select(random.nextInt(12), random.nextInt(12));
                int from = model.clamp(random.nextBoolean() ? model.caret() - random.nextInt(2) : random.nextInt(12));
                Edit edit = Edit.of(
                        model.text(),
                        from,
                        model.clamp(from + random.nextInt(3)),
                        PIECES.get(random.nextInt(PIECES.size())));
                String before = model.text();
                model.apply(edit);
                model.setCaret(edit.end());
                history.add(edit, random.nextInt(4) > 0, true);

                Edit smallest = Edit.between(before, model.text());
                assertThat(smallest.applyTo(before)).isEqualTo(model.text());
                assertThat(smallest.inserted().codePoints())
                        .noneMatch(c -> Character.getType(c) == Character.SURROGATE);
                assertThat(List.of(model.anchor(), model.selectionStart(), model.selectionEnd()))
                        .allMatch(position -> model.clamp(position) == position);
            }
            String end = model.text();
            for (; history.canUndo(); history.undid()) {
                model.apply(history.nextUndo());
            }
            assertThat(model.text()).isEqualTo("start 😀");
            for (; history.canRedo(); history.redid()) {
                model.apply(history.nextRedo());
            }
            assertThat(model.text()).isEqualTo(end);
        }
    }
}
