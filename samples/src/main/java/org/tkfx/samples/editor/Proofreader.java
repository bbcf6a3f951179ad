package org.tkfx.samples.editor;

import java.util.Map;
import javafx.application.Platform;
import org.tkfx.control.TkText;
import org.tkfx.core.value.SearchFlag;
import org.tkfx.event.TextChangeEvent;
import org.tkfx.event.ViewEvent;

/** Underlines slips in the lines in view. The tags, with their looks and tooltips, are in the FXML. */
final class Proofreader {
    private static final Map<String, String> PATTERNS = Map.of(
            "repeated", "\\m(\\p{L}{2,}+) ++\\1\\M",
            "trailing", "(?<=\\S)[ \\t]++$");

    private final TkText view;
    private boolean due;

    private Proofreader(TkText view) {
        this.view = view;
    }

    static void install(TkText view) {
        Proofreader reader = new Proofreader(view);
        view.addEventHandler(ViewEvent.Y_SCROLL, event -> reader.schedule());
        view.addEventHandler(TextChangeEvent.TEXT_CHANGED, event -> reader.schedule());
    }

    /** Many edits in a row are read once. */
    private void schedule() {
        if (!due) {
            due = true;
            Platform.runLater(this::read);
        }
    }

    private void read() {
        due = false;

        String first = "@0,0 linestart";
        String last = "@0," + (int) view.getHeight() + " lineend";
        PATTERNS.forEach((tag, pattern) -> {
            view.tagRemove(tag, first, last);
            view.searchAll(pattern, first, last, SearchFlag.REGEXP)
                    .forEach(slip -> view.tagAdd(tag, slip.start(), slip.end()));
        });
    }
}
