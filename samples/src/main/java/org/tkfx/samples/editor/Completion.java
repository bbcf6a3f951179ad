package org.tkfx.samples.editor;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyEvent;
import javafx.stage.Popup;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.core.value.SearchFlag;
import org.tkfx.core.value.State;
import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.TextRange;

/** A popup that completes the word before the caret from the words around it. Its action is {@code complete}. */
final class Completion {
    private static final String AROUND = "500 lines";
    private static final int MOST_ROWS = 8;

    private final TkText view;
    private final TkListbox<String> choices = new TkListbox<>();
    private final Popup popup = new Popup();

    private Completion(TkText view) {
        this.view = view;
        choices.configure("-width", 0, "-takefocus", false);
        choices.getStyleClass().add("dense");
        choices.setOnAction(event -> accept());
        popup.getContent().add(choices);
        popup.setAutoHide(true);
        // A popup sees the keys first. Those that it leaves go on to the text.
        popup.addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
        view.caretProperty().subscribe(() -> {
            if (popup.isShowing()) {
                offer();
            }
        });
    }

    static void install(TkText view) {
        view.keyBindings().define("complete", new Completion(view)::offer);
        view.keyBindings().bind("Control-space", "complete");
    }

    private void offer() {
        String typed = view.get(wordStart(), "insert");
        List<String> words = typed.isEmpty() || view.getState() != State.NORMAL ? List.of() : wordsStartingWith(typed);
        Optional<Bounds> place = view.bbox(wordStart()).map(view::localToScreen);
        if (words.isEmpty() || place.isEmpty()) {
            popup.hide();
            return;
        }
        choices.getItems().setAll(words);
        choices.setPrefRowCount(Math.min(MOST_ROWS, words.size()));
        choices.setFont(view.getFont());
        choose(0);
        popup.show(view, place.get().getMinX(), place.get().getMaxY());
    }

    private void steer(KeyEvent key) {
        switch (key.getCode()) {
            case UP -> choose(choices.getSelectionModel().getSelectedIndex() - 1);
            case DOWN -> choose(choices.getSelectionModel().getSelectedIndex() + 1);
            case ENTER, TAB -> accept();
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void choose(int index) {
        int row = Math.floorMod(index, choices.size());
        choices.getSelectionModel().clearAndSelect(row);
        choices.see(row);
    }

    private void accept() {
        popup.hide();
        view.editGroup(() ->
                view.replace(wordStart(), "insert", choices.getSelectionModel().getSelectedItem()));
    }

    private TextIndex wordStart() {
        return view.search("\\w+", "insert", "insert linestart", SearchFlag.REGEXP, SearchFlag.BACKWARDS)
                .filter(word -> !word.end().isBefore(view.getCaret()))
                .map(TextRange::start)
                .orElse(view.getCaret());
    }

    private List<String> wordsStartingWith(String typed) {
        return view
                .searchAll(
                        "\\m" + Pattern.quote(typed) + "\\w+",
                        "insert - " + AROUND,
                        "insert + " + AROUND,
                        SearchFlag.REGEXP)
                .stream()
                .map(word -> view.get(word.start(), word.end()))
                .distinct()
                .sorted()
                .toList();
    }
}
