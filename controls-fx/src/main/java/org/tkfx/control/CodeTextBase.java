package org.tkfx.control;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.event.EventHandler;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Highlighter;
import org.tkfx.core.value.TextIndex;
import org.tkfx.event.GutterEvent;
import org.tkfx.internal.CodeProperty;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.text.EditingAids;

/**
 * The options and methods that make a {@link TkText} a code editor. Each is off until it is used.
 *
 * <pre>{@code
 * <TkText wrap="none" undo="true" lineNumbers="true" tabSize="4" tabSpaces="true" autoIndent="true" lineKeys="true"/>
 * }</pre>
 */
public abstract class CodeTextBase extends TextBase {
    static final OptionTable OPTIONS = TextBase.OPTIONS.extend(CodeTextBase.class);
    static final Option<Paint, ObjectProperty<Paint>> CURRENT_LINE_BACKGROUND = OPTIONS.add(
                    "currentLineBackground", OptionTypes.PAINT, null)
            .yielding()
            .styleable()
            .doc("The colour behind the caret's line.");
    static final Option<Boolean, BooleanProperty> TAB_SPACES = OPTIONS.add("tabSpaces", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether Tab and indenting enter spaces.");
    static final Option<Boolean, BooleanProperty> AUTO_INDENT =
            OPTIONS.add("autoIndent", OptionTypes.BOOLEAN, false).yielding().doc("Whether Enter keeps the indent.");
    static final Option<Boolean, BooleanProperty> LINE_KEYS = OPTIONS.add("lineKeys", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether keys indent, outdent, move and duplicate lines.");
    static final Option<Boolean, BooleanProperty> DRAG_SELECTION = OPTIONS.add(
                    "dragSelection", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether the mouse can move the selection.");
    static final Option<EventHandler<GutterEvent>, ObjectProperty<EventHandler<GutterEvent>>> ON_GUTTER_CLICKED =
            OPTIONS.callback("onGutterClicked", GutterEvent.GUTTER_CLICKED)
                    .yielding()
                    .doc("Called on a click beside a line.");

    private final ObjectProperty<@Nullable Highlighter> highlighter =
            codeProperty("highlighter", parts.highlighter()::set);
    private final ObjectProperty<@Nullable GutterFactory> gutterFactory = codeProperty("gutterFactory", factory -> {});

    CodeTextBase(OptionTable table, @Nullable TextBase origin) {
        super(table, origin);
    }

    /**
     * Selects the rectangle between two indices, with a caret in each row and the {@code insert} mark at the second.
     * The user then types, deletes, cuts, copies and pastes in every row at once.
     */
    public final void selectBlock(CharSequence from, CharSequence to) {
        checkThread();
        parts.blocks().select(parts.indices().resolve(from), parts.indices().resolve(to));
    }

    /** Returns where the carets are, in order. One of them is the {@code insert} mark. */
    public final List<TextIndex> carets() {
        return parts.carets().areMany()
                ? parts.carets().all().stream()
                        .map(each -> parts.peer().section().indexOf(each.caret()))
                        .toList()
                : List.of(getCaret());
    }

    /** Has the gutter's factory asked again about the lines in view, in the next frame. */
    public final void refreshGutter() {
        checkThread();
        surface.invalidate();
    }

    @Override
    final EditingAids aids() {
        return new EditingAids(
                isTabSpaces(), isAutoIndent(), isLineKeys(), isDragSelection(), getOnGutterClicked() != null);
    }

    @Override
    final void optionChanged(Option<?, ?> option) {
        if (option.is(LINE_KEYS)) {
            parts.textKeys().setLineKeys(isLineKeys());
        }
        super.optionChanged(option);
    }

    /**
     * What colours the lines in view. Its tags lie under the text's own, and stylesheets reach them by name.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable Highlighter> highlighterProperty() {
        return highlighter;
    }

    public final @Nullable Highlighter getHighlighter() {
        return highlighter.get();
    }

    public final void setHighlighter(@Nullable Highlighter value) {
        highlighter.set(value);
    }

    /** What gives the nodes beside the lines. <p>Default: {@code null}. No Tk switch, no CSS name. */
    public final ObjectProperty<@Nullable GutterFactory> gutterFactoryProperty() {
        return gutterFactory;
    }

    public final @Nullable GutterFactory getGutterFactory() {
        return gutterFactory.get();
    }

    public final void setGutterFactory(@Nullable GutterFactory value) {
        gutterFactory.set(value);
    }

    /**
     * The colour behind the caret's line.
     * <p>Default: {@code null}. Tk: {@code -currentlinebackground}. CSS: {@code -tk-current-line-background}.
     */
    public final ObjectProperty<@Nullable Paint> currentLineBackgroundProperty() {
        return options.property(CURRENT_LINE_BACKGROUND);
    }

    public final @Nullable Paint getCurrentLineBackground() {
        return options.find(CURRENT_LINE_BACKGROUND);
    }

    public final void setCurrentLineBackground(@Nullable Paint value) {
        options.set(CURRENT_LINE_BACKGROUND, value);
    }

    /** Whether Tab and indenting enter spaces. <p>Default: {@code false}. Tk: {@code -tabspaces}. No CSS name. */
    public final BooleanProperty tabSpacesProperty() {
        return options.property(TAB_SPACES);
    }

    public final boolean isTabSpaces() {
        return options.get(TAB_SPACES);
    }

    public final void setTabSpaces(boolean value) {
        options.set(TAB_SPACES, value);
    }

    /** Whether Enter keeps the indent. <p>Default: {@code false}. Tk: {@code -autoindent}. No CSS name. */
    public final BooleanProperty autoIndentProperty() {
        return options.property(AUTO_INDENT);
    }

    public final boolean isAutoIndent() {
        return options.get(AUTO_INDENT);
    }

    public final void setAutoIndent(boolean value) {
        options.set(AUTO_INDENT, value);
    }

    /**
     * Whether keys indent, outdent, move and duplicate lines.
     * <p>Default: {@code false}. Tk: {@code -linekeys}. No CSS name.
     */
    public final BooleanProperty lineKeysProperty() {
        return options.property(LINE_KEYS);
    }

    public final boolean isLineKeys() {
        return options.get(LINE_KEYS);
    }

    public final void setLineKeys(boolean value) {
        options.set(LINE_KEYS, value);
    }

    /** Whether the mouse can move the selection. <p>Default: {@code false}. Tk: {@code -dragselection}. No CSS name. */
    public final BooleanProperty dragSelectionProperty() {
        return options.property(DRAG_SELECTION);
    }

    public final boolean isDragSelection() {
        return options.get(DRAG_SELECTION);
    }

    public final void setDragSelection(boolean value) {
        options.set(DRAG_SELECTION, value);
    }

    /**
     * Called on a click beside a line. While it is set, such a click does not move the caret.
     * <p>Default: {@code null}. Tk: {@code -ongutterclicked}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<GutterEvent>> onGutterClickedProperty() {
        return options.property(ON_GUTTER_CLICKED);
    }

    public final @Nullable EventHandler<GutterEvent> getOnGutterClicked() {
        return options.find(ON_GUTTER_CLICKED);
    }

    public final void setOnGutterClicked(@Nullable EventHandler<GutterEvent> value) {
        options.set(ON_GUTTER_CLICKED, value);
    }

    private <T> ObjectProperty<@Nullable T> codeProperty(String name, Consumer<@Nullable T> onChange) {
        return new CodeProperty<T>(this, name, this::checkThread, code -> {
            // A binding does not pass through set.
            checkThread();
            onChange.accept(code);
            requestLayout();
        });
    }
}
