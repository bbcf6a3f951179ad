package org.tkfx.samples;

import java.util.OptionalInt;
import javafx.scene.Parent;
import javafx.scene.control.Tab;
import org.tkfx.control.TextTag;
import org.tkfx.control.TkText;
import org.tkfx.core.value.State;
import org.tkfx.core.value.TextIndex;
import org.tkfx.layout.Scrolled;
import org.tkfx.samples.viewer.BrokenFileException;
import org.tkfx.samples.viewer.Source;
import org.tkfx.syntax.Syntax;

/** One file of a sample, highlighted. FXML and CSS can be edited, but the file itself is never written. */
final class SourceTab extends Tab {
    private static final String MISTAKE = "mistake";

    private final Source file;
    private final TkText text;

    /** Creates a tab that runs {@code edited} after each edit, and {@code applied} at the key for saving. */
    SourceTab(Source file, Runnable edited, Runnable applied) {
        super(file.name());
        this.file = file;
        text = new TkText(file.text());
        text.getStyleClass().add("source");
        text.setAccessibleText(file.name());
        text.setHighlighter(Syntax.forFile(file.name()).orElse(null));
        text.configure("-wrap", "none", "-linenumbers", true, "-undo", true, "-autoindent", true, "-linekeys", true);
        text.configure("-tabspaces", true, "-tabsize", file.name().endsWith(".fxml") ? 2 : 4);
        text.setState(isJava() ? State.READONLY : State.NORMAL);
        text.getTags().add(new TextTag(MISTAKE));
        text.tagRaise("sel");
        text.markSet("insert", firstLineOfInterest());
        text.yview(text.getCaret());
        text.setOnTextChanged(event -> {
            setText(isEdited() ? file.name() + " •" : file.name());
            edited.run();
        });
        // Left alone, the key would reach the example's menu and save its document.
        text.keyBindings().define("apply", applied);
        text.keyBindings().bind("Shortcut+S", "apply");
        setContent(new Scrolled(text, "osoe"));
    }

    String name() {
        return file.name();
    }

    String address() {
        return file.location().toExternalForm();
    }

    String content() {
        return text.getText();
    }

    String advice() {
        return isJava() ? "The example's controller. It is read-only." : "Type here, and the example follows.";
    }

    boolean isEdited() {
        return !content().equals(file.text());
    }

    /** Brings the file's own text back, as one step that can be undone. */
    void reset() {
        if (isEdited()) {
            TextIndex caret = text.getCaret();
            TextIndex top = text.index("@0,0");
            text.editGroup(() -> text.replace("1.0", "end - 1 chars", file.text()));
            text.markSet("insert", caret);
            text.yview(top);
        }
    }

    /** Colours a mistake's line and returns its number, if it lies in this file. */
    OptionalInt mark(BrokenFileException mistake) {
        OptionalInt line = mistake.lineIn(file.location());
        line.ifPresent(number -> text.tagAdd(MISTAKE, number + ".0", number + ".0 + 1 lines"));
        return line;
    }

    void unmark() {
        text.tagRemove(MISTAKE, "1.0", "end");
    }

    /** Lays out a pane around it. A caret that is being typed at stays in view, though a message takes room. */
    void layOutKeepingCaret(Parent around) {
        if (text.isFocused() && text.bbox("insert").isPresent()) {
            around.applyCss();
            around.layout();
            text.see("insert");
        }
    }

    void goTo(int line) {
        text.markSet("insert", line + ".0");
        text.see("insert");
        text.requestFocus();
    }

    void focus() {
        text.requestFocus();
    }

    private boolean isJava() {
        return file.name().endsWith(".java");
    }

    /** A controller's imports would fill the view. */
    private String firstLineOfInterest() {
        long skipped = isJava()
                ? file.text().lines().takeWhile(line -> !line.startsWith("/**")).count()
                : 0;
        return (skipped + 1) + ".0";
    }
}
