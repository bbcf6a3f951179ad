package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.tkfx.control.TkText;
import org.tkfx.core.value.CountUnit;
import org.tkfx.core.value.Wrap;
import org.tkfx.testing.Fx;

/** A text with folds and a peer against a list of characters. */
final class TextOracle implements Oracle {
    private static final String START = "one two\n  three\n" + "long ".repeat(30) + "\nfour\n".repeat(12);

    private final TkText text;
    private final TkText peer;
    private final Dice dice;
    private final Hands hands;
    private final List<Letter> model = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();

    private String clipboard = "pasted\nlines";
    private Lock lock = Lock.NONE;

    private record Letter(char value, boolean hidden) {}

    TextOracle(TkText text, Dice dice) {
        this.text = text;
        this.dice = dice;
        hands = new Hands(text, dice);
        peer = text.peerCreate();
        text.configure("-undo", true, "-width", 24, "-height", 8, "-wrap", dice.any(List.of(Wrap.values())));
        text.tagConfigure("fold", "-elide", true);
        text.setText(START);
        Fx.copy(clipboard);
        readBack();
    }

    @Override
    public void step() {
        switch (dice.below(20)) {
            case 0, 1, 2 -> {
                String key = dice.any(List.of("a", "b", " "));
                enter(key);
                hands.type(key);
            }
            case 3 -> {
                enter("\n");
                hands.press(KeyCode.ENTER);
            }
            case 4 -> {
                erase(-1);
                hands.press(KeyCode.BACK_SPACE);
            }
            case 5 -> {
                erase(1);
                hands.press(KeyCode.DELETE);
            }
            case 6 -> cut();
            case 7 -> {
                enter(clipboard);
                hands.press(KeyCode.V, KeyCode.CONTROL);
            }
            case 8 -> undoAndPerhapsRedo();
            case 9 -> deleteSomehow();
            case 10, 11 -> tagSomething();
            case 12 -> meddle();
            default -> hands.wander();
        }
        seen.add(charactersOf(model));
    }

    @Override
    public void check() {
        assertThat(text.getText()).isEqualTo(charactersOf(model)).isEqualTo(peer.getText());
        assertThat(letters()).isEqualTo(model);
    }

    @Override
    public void finish() {
        peer.textProperty().unbind();
        Lock.NONE.applyTo(text, text.textProperty());
        while (text.canUndo()) {
            text.undo();
        }
        assertThat(text.getText()).isEqualTo(START);
    }

    private void enter(String typed) {
        if (lock != Lock.NONE) {
            return;
        }
        List<Integer> selected = selected();
        int caret = offsetOf("insert");
        boolean touches = text.getSelection()
                .filter(range -> offsetOf(range.start()) <= caret && caret <= offsetOf(range.end()))
                .isPresent();
        List<Integer> gone = touches ? shown(selected) : List.of();
        boolean inPlace = !gone.isEmpty()
                && gone.get(gone.size() - 1) - gone.get(0) == gone.size() - 1
                && gone.get(0) <= caret
                && caret <= gone.get(gone.size() - 1) + 1;
        remove(gone);
        int at = caret - (int) gone.stream().filter(offset -> offset < caret).count();
        boolean inFold = !inPlace && isHidden(at - 1);
        while (inFold && isHidden(at)) {
            at++;
        }
        model.addAll(
                at, typed.chars().mapToObj(c -> new Letter((char) c, false)).toList());
    }

    private void erase(int direction) {
        int at = offsetOf("insert") + Math.min(direction, 0);
        while (isHidden(at)) {
            at += direction;
        }
        if (lock == Lock.NONE) {
            remove(
                    text.selectionPresent()
                            ? shown(selected())
                            : at >= 0 && at < model.size() ? List.of(at) : List.of());
        }
    }

    private void cut() {
        if (lock == Lock.NONE && text.selectionPresent()) {
            clipboard = charactersOf(selected().stream().map(model::get).toList());
            remove(selected());
        }
        hands.press(KeyCode.X, KeyCode.CONTROL);
    }

    /** Where these keys reach is for the manual's tests to say. Here they must spare what is hidden. */
    private void deleteSomehow() {
        hands.press(
                dice.any(List.of(KeyCode.BACK_SPACE, KeyCode.DELETE, KeyCode.K, KeyCode.D, KeyCode.T)),
                KeyCode.CONTROL);
        if (lock == Lock.NONE) {
            assertThat(letters().stream().filter(Letter::hidden).toList())
                    .isEqualTo(model.stream().filter(Letter::hidden).toList());
            readBack();
        }
    }

    private void undoAndPerhapsRedo() {
        boolean possible = text.canUndo();
        hands.press(KeyCode.Z, KeyCode.CONTROL);
        if (lock == Lock.NONE) {
            assertThat(seen).contains(text.getText());
            if (possible && dice.oneIn(2)) {
                hands.press(KeyCode.Z, KeyCode.CONTROL, KeyCode.SHIFT);
                assertThat(text.getText()).isEqualTo(charactersOf(model));
            }
            // Undo brings back characters, but not their tags.
            readBack();
        }
    }

    private void tagSomething() {
        int from = dice.below(model.size() + 1);
        int to = Math.min(model.size(), from + dice.below(20));
        String tag = dice.noted(dice.any(List.of("fold", "fold", "unfold", "sel")));
        dice.noted(from + " to " + to);
        if (tag.equals("unfold")) {
            text.tagRemove("fold", indexOf(from), "end");
        } else {
            text.tagAdd(tag, indexOf(from), indexOf(to));
        }
        if (!tag.equals("sel")) {
            IntStream.range(from, tag.equals("fold") ? to : model.size())
                    .forEach(at -> model.set(at, new Letter(model.get(at).value, tag.equals("fold"))));
        }
    }

    private void meddle() {
        lock = Lock.any(dice);
        dice.noted("lock " + lock);
        if (lock == Lock.BOUND || model.size() > 1000) {
            finish();
            text.setText(START);
            seen.clear();
            seen.add(START);
        }
        peer.textProperty().unbind();
        text.textProperty().unbind();
        // A binding of the peer locks this text too.
        lock.applyTo(text, (dice.oneIn(2) ? text : peer).textProperty());
        String before = text.getText();
        text.insert("end", "log\n");
        assertThat(text.getText()).isEqualTo(lock == Lock.DISABLED || lock == Lock.BOUND ? before : before + "log\n");
        readBack();
    }

    private void readBack() {
        model.clear();
        model.addAll(letters());
        seen.add(charactersOf(model));
    }

    private List<Letter> letters() {
        Set<Integer> hidden = new HashSet<>(offsetsOf("fold"));
        String all = text.getText();
        return IntStream.range(0, all.length())
                .mapToObj(at -> new Letter(all.charAt(at), hidden.contains(at)))
                .toList();
    }

    private List<Integer> selected() {
        return offsetsOf("sel");
    }

    private List<Integer> offsetsOf(String tag) {
        return text.tagRanges(tag).stream()
                .flatMap(range -> IntStream.range(offsetOf(range.start()), offsetOf(range.end()))
                        .boxed())
                .toList();
    }

    private List<Integer> shown(List<Integer> offsets) {
        return offsets.stream().filter(at -> !isHidden(at)).toList();
    }

    private void remove(List<Integer> offsets) {
        offsets.stream().sorted(Comparator.reverseOrder()).forEach(at -> model.remove((int) at));
    }

    private boolean isHidden(int at) {
        return at >= 0 && at < model.size() && model.get(at).hidden;
    }

    private int offsetOf(CharSequence index) {
        return text.count(CountUnit.INDICES, "1.0", index);
    }

    private static String indexOf(int offset) {
        return "1.0 + " + offset + " indices";
    }

    private static String charactersOf(List<Letter> letters) {
        return letters.stream().map(letter -> String.valueOf(letter.value)).collect(Collectors.joining());
    }
}
