package org.tkfx.samples.editor;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.concurrent.Task;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SearchFlag;
import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.TextRange;
import org.tkfx.layout.FormPane;

/** Finds and replaces in the view that last had the focus. */
public final class FindController {
    @FXML
    private FormPane bar;

    @FXML
    private TkEntry pattern;

    @FXML
    private TkEntry replacement;

    @FXML
    private CheckBox matchCase;

    @FXML
    private CheckBox regexp;

    @FXML
    private Label outcome;

    private Supplier<TkText> view = TkText::new;
    private @Nullable Task<Integer> replacing;

    void show(Supplier<TkText> activeView) {
        view = activeView;
        setShown(true);
        pattern.requestFocus();
        pattern.selectAll();
    }

    @FXML
    void closeOnEscape(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            stopReplacing();
            setShown(false);
            view.get().requestFocus();
        }
    }

    @FXML
    void next() {
        attempt(this::selectNext);
    }

    @FXML
    void previous() {
        attempt(text ->
                select(text, text.search(pattern.getText(), selectionStart(text), flags(SearchFlag.BACKWARDS))));
    }

    /** Replaces the selection if it is a match, and goes on to the next. */
    @FXML
    void replace() {
        attempt(text -> {
            text.search(pattern.getText(), selectionStart(text), flags())
                    .filter(match -> text.getSelection().equals(Optional.of(match)))
                    .ifPresent(match ->
                            text.editGroup(() -> text.replace(match.start(), match.end(), replacement.getText())));
            return selectNext(text);
        });
    }

    @FXML
    void replaceAll() {
        attempt(text -> {
            Task<Integer> task = text.replaceAllAsync(pattern.getText(), replacement.getText(), "1.0", "end", flags());
            replacing = task;
            task.progressProperty().subscribe(part -> outcome.setText(Math.round(100 * part.doubleValue()) + "%"));
            task.setOnSucceeded(event -> outcome.setText(task.getValue() + " replaced"));
            task.setOnFailed(event -> outcome.setText(task.getException().getMessage()));
            return "";
        });
    }

    private void stopReplacing() {
        if (replacing != null && replacing.cancel()) {
            outcome.setText("");
        }
    }

    private String selectNext(TkText text) {
        Optional<TextRange> match = text.search(pattern.getText(), "insert", flags());
        if (match.equals(Optional.of(new TextRange(text.getCaret(), text.getCaret())))) {
            // An empty match at the caret would be found for ever.
            match = text.search(pattern.getText(), "insert + 1 chars", flags());
        }
        return select(text, match);
    }

    private void attempt(Function<TkText, String> search) {
        try {
            outcome.setText(pattern.getText().isEmpty() ? "" : search.apply(view.get()));
        } catch (TkException badPattern) {
            outcome.setText(requireNonNullElse(badPattern.getMessage(), ""));
        }
    }

    private SearchFlag[] flags(SearchFlag... given) {
        List<SearchFlag> flags = new ArrayList<>(List.of(given));
        flags.add(SearchFlag.ELIDE);
        if (regexp.isSelected()) {
            flags.add(SearchFlag.REGEXP);
        }
        if (!matchCase.isSelected()) {
            flags.add(SearchFlag.NOCASE);
        }
        return flags.toArray(SearchFlag[]::new);
    }

    private void setShown(boolean shown) {
        bar.setVisible(shown);
        bar.setManaged(shown);
    }

    private static TextIndex selectionStart(TkText text) {
        return text.getSelection().map(TextRange::start).orElse(text.getCaret());
    }

    private static String select(TkText text, Optional<TextRange> found) {
        found.ifPresent(match -> {
            new Folds(text).openAt(match.start());
            text.tagRemove("sel", "1.0", "end");
            text.tagAdd("sel", match.start(), match.end());
            text.markSet("insert", match.end());
            text.see(match.start());
        });
        return found.isPresent() ? "" : "Not found";
    }
}
