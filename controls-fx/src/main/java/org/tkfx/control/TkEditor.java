package org.tkfx.control;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.paint.Paint;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.input.EditorActions;
import org.tkfx.internal.input.EditorHost;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/** A control in which the user types: it has a caret, an input method, a prompt and a context menu. */
public abstract class TkEditor extends TkView {
    static final OptionTable OPTIONS = TkView.OPTIONS.extend(TkEditor.class);

    static final Option<Paint, ObjectProperty<Paint>> INSERT_BACKGROUND = OPTIONS.add(
                    "insertBackground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The caret's colour; unset, the text's.");
    static final Option<Double, DoubleProperty> INSERT_WIDTH =
            OPTIONS.add("insertWidth", OptionTypes.DISTANCE, 1.0).styleable().doc("The caret's width.");
    static final Option<Double, DoubleProperty> INSERT_BORDER_WIDTH = OPTIONS.add(
                    "insertBorderWidth", OptionTypes.DISTANCE, 0.0)
            .styleable()
            .doc("The width of a raised border within the caret.");
    static final Option<Duration, ObjectProperty<Duration>> INSERT_ON_TIME = OPTIONS.add(
                    "insertOnTime", OptionTypes.TIME, Duration.millis(600))
            .styleable()
            .doc("How long the caret shows in each blink.");
    static final Option<Duration, ObjectProperty<Duration>> INSERT_OFF_TIME = OPTIONS.add(
                    "insertOffTime", OptionTypes.TIME, Duration.millis(300))
            .styleable()
            .doc("How long the caret hides in each blink; 0 keeps it steady.");
    static final Option<String, StringProperty> PROMPT_TEXT = OPTIONS.add("promptText", OptionTypes.STRING, "")
            .tk("-prompttext", "-placeholder")
            .doc("A hint that shows while there is no text.");
    static final Option<Paint, ObjectProperty<Paint>> PROMPT_FOREGROUND =
            OPTIONS.add("promptForeground", OptionTypes.PAINT, null).styleable().doc("The hint's colour.");

    static {
        InputMethod.ACCESS.grant(TkEditor.class, TkEditor::inputMethod);
    }

    TkEditor(OptionTable table, String styleClass) {
        super(table, styleClass);
        getStyleClass().add(2, "tk-editor");
    }

    /** Puts the selection on the clipboard. */
    public final void copy() {
        actions().copy();
    }

    /** Returns whether the user may change the text now. */
    abstract boolean canEdit();

    abstract InputMethod inputMethod();

    abstract EditorActions actions();

    /** The start of an editor's host. */
    class EditorAdapter extends ViewAdapter implements EditorHost {
        @Override
        public boolean canEdit() {
            return TkEditor.this.canEdit();
        }

        @Override
        public String selectedText() {
            return getSelectedText();
        }
    }

    /**
     * The caret's colour; null for the text's.
     * <p>Default: {@code null}. Tk: {@code -insertbackground}. CSS: {@code -tk-insert-background}.
     */
    public final ObjectProperty<@Nullable Paint> insertBackgroundProperty() {
        return options.property(INSERT_BACKGROUND);
    }

    public final @Nullable Paint getInsertBackground() {
        return options.find(INSERT_BACKGROUND);
    }

    public final void setInsertBackground(@Nullable Paint value) {
        options.set(INSERT_BACKGROUND, value);
    }

    /** The caret's width. <p>Default: {@code 1}. Tk: {@code -insertwidth}. CSS: {@code -tk-insert-width}. */
    public final DoubleProperty insertWidthProperty() {
        return options.property(INSERT_WIDTH);
    }

    public final double getInsertWidth() {
        return options.get(INSERT_WIDTH);
    }

    public final void setInsertWidth(double value) {
        options.set(INSERT_WIDTH, value);
    }

    /**
     * The width of a raised border within the caret.
     * <p>Default: {@code 0}. Tk: {@code -insertborderwidth}. CSS: {@code -tk-insert-border-width}.
     */
    public final DoubleProperty insertBorderWidthProperty() {
        return options.property(INSERT_BORDER_WIDTH);
    }

    public final double getInsertBorderWidth() {
        return options.get(INSERT_BORDER_WIDTH);
    }

    public final void setInsertBorderWidth(double value) {
        options.set(INSERT_BORDER_WIDTH, value);
    }

    /**
     * How long the caret shows in each blink.
     * <p>Default: 600 ms. Tk: {@code -insertontime}. CSS: {@code -tk-insert-on-time}.
     */
    public final ObjectProperty<Duration> insertOnTimeProperty() {
        return options.property(INSERT_ON_TIME);
    }

    public final Duration getInsertOnTime() {
        return options.get(INSERT_ON_TIME);
    }

    public final void setInsertOnTime(Duration value) {
        options.set(INSERT_ON_TIME, value);
    }

    /**
     * How long the caret hides in each blink; zero keeps it steady.
     * <p>Default: 300 ms. Tk: {@code -insertofftime}. CSS: {@code -tk-insert-off-time}.
     */
    public final ObjectProperty<Duration> insertOffTimeProperty() {
        return options.property(INSERT_OFF_TIME);
    }

    public final Duration getInsertOffTime() {
        return options.get(INSERT_OFF_TIME);
    }

    public final void setInsertOffTime(Duration value) {
        options.set(INSERT_OFF_TIME, value);
    }

    /**
     * A hint that shows while there is no text.
     * <p>Default: empty. Tk: {@code -prompttext}, {@code -placeholder}. No CSS name.
     */
    public final StringProperty promptTextProperty() {
        return options.property(PROMPT_TEXT);
    }

    public final String getPromptText() {
        return options.get(PROMPT_TEXT);
    }

    public final void setPromptText(String value) {
        options.set(PROMPT_TEXT, value);
    }

    /**
     * The hint's colour.
     * <p>Default: {@code null}; the stylesheet gives {@code -tk-color-muted}. Tk: {@code -promptforeground}.
     * CSS: {@code -tk-prompt-foreground}.
     */
    public final ObjectProperty<@Nullable Paint> promptForegroundProperty() {
        return options.property(PROMPT_FOREGROUND);
    }

    public final @Nullable Paint getPromptForeground() {
        return options.find(PROMPT_FOREGROUND);
    }

    public final void setPromptForeground(@Nullable Paint value) {
        options.set(PROMPT_FOREGROUND, value);
    }
}
