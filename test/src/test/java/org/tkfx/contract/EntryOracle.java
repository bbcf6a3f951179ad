package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import org.tkfx.control.EntryBase;
import org.tkfx.control.TkEntry;
import org.tkfx.control.ValidateMode;
import org.tkfx.testing.Fx;

/** An entry against a string. */
final class EntryOracle implements Oracle {
    private final EntryBase entry;
    private final Dice dice;
    private final Hands hands;
    private final StringBuilder model = new StringBuilder();
    private final Set<String> seen = new HashSet<>();
    private String start;
    private String clipboard = "pasted";
    private Lock lock = Lock.NONE;

    EntryOracle(EntryBase entry, Dice dice) {
        this.entry = entry;
        this.dice = dice;
        hands = new Hands(entry, dice);
        entry.setText("some words to start with");
        if (entry instanceof TkEntry plain) {
            plain.setValidate(ValidateMode.KEY);
        }
        entry.setOnValidate(event -> {
            if (event.getChange().equals("!")) {
                event.reject();
            }
        });
        Fx.copy(clipboard);
        restart();
    }

    @Override
    public void step() {
        switch (dice.below(16)) {
            case 0, 1, 2 -> {
                String key = dice.any(List.of("a", "b", " ", "!"));
                enter(key.equals("!") ? null : key);
                hands.type(key);
            }
            case 3 -> {
                erase(entry.getCaretPosition() - 1);
                hands.press(KeyCode.BACK_SPACE);
            }
            case 4 -> {
                erase(entry.getCaretPosition());
                hands.press(KeyCode.DELETE);
            }
            case 5 -> cut();
            case 6 -> {
                enter(clipboard);
                hands.press(KeyCode.V, KeyCode.CONTROL);
            }
            case 7 -> undoAndPerhapsRedo();
            case 8 -> meddle();
            default -> hands.wander();
        }
        seen.add(model.toString());
    }

    @Override
    public void check() {
        assertThat(entry.getText())
                .isEqualTo(model.toString())
                .isEqualTo(entry.textProperty().get());
        assertThat(entry.getCaretPosition()).isEqualTo(entry.index("insert"));
        assertThat(entry.getSelection().getLength())
                .isEqualTo(entry.getSelectedText().length());
    }

    @Override
    public void finish() {
        Lock.NONE.applyTo(entry, entry.textProperty());
        while (entry.canUndo()) {
            entry.undo();
        }
        assertThat(entry.getText()).isEqualTo(start);
    }

    private void enter(String text) {
        IndexRange range = entry.getSelection();
        int caret = entry.getCaretPosition();
        boolean touches = range.getStart() <= caret && caret <= range.getEnd();
        if (lock == Lock.NONE && text != null) {
            model.replace(touches ? range.getStart() : caret, touches ? range.getEnd() : caret, text);
        }
    }

    private void erase(int character) {
        IndexRange range = entry.getSelection();
        if (lock == Lock.NONE && range.getLength() > 0) {
            model.delete(range.getStart(), range.getEnd());
        } else if (lock == Lock.NONE && character >= 0) {
            model.delete(character, character + 1);
        }
    }

    private void cut() {
        IndexRange range = entry.getSelection();
        if (lock == Lock.NONE && range.getLength() > 0 && entry.getShow().isEmpty()) {
            clipboard = model.substring(range.getStart(), range.getEnd());
            erase(-1);
        }
        hands.press(KeyCode.X, KeyCode.CONTROL);
    }

    private void undoAndPerhapsRedo() {
        boolean possible = entry.canUndo();
        hands.press(KeyCode.Z, KeyCode.CONTROL);
        if (possible && dice.oneIn(2)) {
            hands.press(KeyCode.Z, KeyCode.CONTROL, KeyCode.SHIFT);
        } else if (lock == Lock.NONE) {
            assertThat(seen).contains(entry.getText());
            model.replace(0, model.length(), entry.getText());
        }
    }

    private void meddle() {
        if (dice.oneIn(10)) {
            finish();
            entry.setShow(dice.noted(entry.getShow().isEmpty() ? "*" : ""));
            entry.setText("another record");
            restart();
        }
        lock = Lock.any(dice);
        dice.noted("lock " + lock);
        lock.applyTo(entry, entry.textProperty());
    }

    private void restart() {
        start = entry.getText();
        model.replace(0, model.length(), start);
        seen.clear();
        seen.add(start);
    }
}
