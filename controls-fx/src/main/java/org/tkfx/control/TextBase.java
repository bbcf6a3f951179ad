package org.tkfx.control;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.css.StyleConverter;
import javafx.event.EventHandler;
import javafx.geometry.Insets;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.text.History;
import org.tkfx.core.text.Section;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.State;
import org.tkfx.core.value.TabStops;
import org.tkfx.core.value.TabStyle;
import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.TextRange;
import org.tkfx.core.value.UnfocussedCaret;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.core.value.Wrap;
import org.tkfx.event.TextChangeEvent;
import org.tkfx.event.ViewEvent;
import org.tkfx.internal.ViewProperty;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionType;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.text.EditingAids;
import org.tkfx.internal.text.TextActions;
import org.tkfx.internal.text.TextHost;
import org.tkfx.internal.text.TextParts;

/** The options and the observable state of a {@link TkText}, which adds Tk's commands. */
public abstract class TextBase extends TkEditor implements YScrollable {
    static final OptionType<TabStops, ObjectProperty<TabStops>> TAB_STOPS = OptionTypes.object(
                    "tab stops", TabStops.class)
            .text(TabStops::valueOf, TabStops::toString)
            .css(StyleConverter.getStringConverter())
            .keepingSpelling();

    private static final int LARGEST_TAB_SIZE = 1000;

    /** Tk writes the empty string for no line. */
    private static final OptionType<Integer, IntegerProperty> LINE = OptionTypes.integer("a line's number")
            .text(text -> text.isEmpty() ? 0 : Numbers.parseInt(text), line -> line > 0 ? line.toString() : "");

    private static final OptionType<Integer, IntegerProperty> COLUMNS = OptionTypes.INTEGER.checked(size -> {
        if (size < 1 || size > LARGEST_TAB_SIZE) {
            throw TkException.bad("tab size", size, "from 1 to " + LARGEST_TAB_SIZE);
        }
    });

    static final OptionTable OPTIONS = TkEditor.OPTIONS.extend(TextBase.class);

    static final Option<Integer, IntegerProperty> PREF_ROW_COUNT = OPTIONS.add("prefRowCount", OptionTypes.INTEGER, 24)
            .tk("-height")
            .styleable("-fx-pref-row-count")
            .doc("The preferred height in lines.");
    static final Option<Boolean, BooleanProperty> SET_GRID = OPTIONS.add("setGrid", OptionTypes.BOOLEAN, false)
            .doc("Whether the window's size counts in this control's characters and lines.");
    static final Option<Double, DoubleProperty> PAD_X = OPTIONS.add("padX", OptionTypes.DISTANCE, 1.0)
            .styleable("-tk-pad-x")
            .doc("The room left and right of the text.");
    static final Option<Double, DoubleProperty> PAD_Y = OPTIONS.add("padY", OptionTypes.DISTANCE, 1.0)
            .styleable("-tk-pad-y")
            .doc("The room above and below the text.");
    static final Option<Double, DoubleProperty> SPACING1 =
            OPTIONS.add("spacing1", OptionTypes.DISTANCE, 0.0).styleable().doc("The room above each line.");
    static final Option<Double, DoubleProperty> SPACING2 = OPTIONS.add("spacing2", OptionTypes.DISTANCE, 0.0)
            .styleable()
            .doc("The room between the display lines of a wrapped line.");
    static final Option<Double, DoubleProperty> SPACING3 =
            OPTIONS.add("spacing3", OptionTypes.DISTANCE, 0.0).styleable().doc("The room below each line.");
    static final Option<TabStops, ObjectProperty<TabStops>> TABS = OPTIONS.add("tabs", TAB_STOPS, TabStops.DEFAULT)
            .designedAs("tabStops")
            .styleable()
            .doc("The tab stops.");
    static final Option<TabStyle, ObjectProperty<TabStyle>> TAB_STYLE = OPTIONS.add(
                    "tabStyle", OptionTypes.choice(TabStyle.class), TabStyle.TABULAR)
            .yielding()
            .styleable()
            .doc("How tabs find their stops.");
    static final Option<Integer, IntegerProperty> TAB_SIZE = OPTIONS.add("tabSize", COLUMNS, 8)
            .yielding()
            .styleable()
            .doc("The columns of a tab where there are no stops, and of a level of indent.");
    static final Option<Integer, IntegerProperty> START_LINE = OPTIONS.add("startLine", LINE, 0)
            .yielding()
            .doc("The first line of the shared content that this text holds.");
    static final Option<Integer, IntegerProperty> END_LINE =
            OPTIONS.add("endLine", LINE, 0).yielding().doc("The line after the last that it holds.");
    static final Option<UnfocussedCaret, ObjectProperty<UnfocussedCaret>> INSERT_UNFOCUSSED = OPTIONS.add(
                    "insertUnfocussed", OptionTypes.choice(UnfocussedCaret.class), UnfocussedCaret.NONE)
            .yielding()
            .styleable()
            .doc("How the caret shows without the focus.");
    static final Option<Wrap, ObjectProperty<Wrap>> WRAP = OPTIONS.add(
                    "wrap", OptionTypes.choice(Wrap.class), Wrap.CHAR)
            .styleable()
            .doc("How long lines are broken.");
    static final Option<Paint, ObjectProperty<Paint>> INACTIVE_SELECT_BACKGROUND = OPTIONS.add(
                    "inactiveSelectBackground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The selection's background without the focus.");
    static final Option<Boolean, BooleanProperty> BLOCK_CURSOR = OPTIONS.add("blockCursor", OptionTypes.BOOLEAN, false)
            .styleable()
            .doc("Whether the caret covers a character.");
    static final Option<Boolean, BooleanProperty> LINE_NUMBERS = OPTIONS.add("lineNumbers", OptionTypes.BOOLEAN, false)
            .styleable()
            .doc("Whether a gutter shows line numbers.");
    static final Option<Paint, ObjectProperty<Paint>> LINE_NUMBER_FOREGROUND = OPTIONS.add(
                    "lineNumberForeground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The colour of the line numbers.");
    static final Option<Boolean, BooleanProperty> UNDO =
            OPTIONS.add("undo", OptionTypes.BOOLEAN, false).doc("Whether edits can be undone.");
    static final Option<Boolean, BooleanProperty> UNDO_TAGS = OPTIONS.add("undoTags", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether text that undo or redo brings back has its tags.");
    static final Option<Integer, IntegerProperty> MAX_UNDO =
            OPTIONS.add("maxUndo", OptionTypes.INTEGER, 0).doc("How many groups of edits are kept; 0 keeps all.");
    static final Option<Boolean, BooleanProperty> AUTO_SEPARATORS = OPTIONS.add(
                    "autoSeparators", OptionTypes.BOOLEAN, true)
            .doc("Whether edits are grouped for undo automatically.");
    static final Option<EventHandler<ViewEvent>, ObjectProperty<EventHandler<ViewEvent>>> ON_Y_SCROLL =
            OPTIONS.callback("onYScroll", ViewEvent.Y_SCROLL)
                    .tk("-yscrollcommand")
                    .doc("Called when the vertical view has changed.");
    static final Option<EventHandler<TextChangeEvent>, ObjectProperty<EventHandler<TextChangeEvent>>> ON_TEXT_CHANGED =
            OPTIONS.callback("onTextChanged", TextChangeEvent.TEXT_CHANGED).doc("Called after each edit.");

    static {
        OPTIONS.redeclare(PREF_COLUMN_COUNT, 80);
        OPTIONS.redeclare(SELECT_BORDER_WIDTH, OptionTypes.ZERO_IF_EMPTY, 0.0);
        OPTIONS.keepInOrder(START_LINE, END_LINE);
        TextParts.ACCESS.grant(TextBase.class, text -> text.parts);
    }

    /** The options of the history, which peers share. */
    private static final List<Option<?, ?>> SHARED = List.of(UNDO, UNDO_TAGS, MAX_UNDO, AUTO_SEPARATORS);

    private static final PseudoClass DEFAULT_FONT = PseudoClass.getPseudoClass("default-font");

    final TextParts<TextTags> parts;
    private final ViewProperty yview;

    TextBase(OptionTable table, @Nullable TextBase origin) {
        super(table, "tk-text");
        setAccessibleRole(AccessibleRole.TEXT_AREA);
        pseudoClassStateChanged(DEFAULT_FONT, true);
        TextParts<TextTags> shared = origin == null ? null : origin.parts;
        parts = new TextParts<>(
                new Host(), keyboard, shared, peer -> new TextTags(this, peer, shared == null ? null : shared.tags()));
        yview = surface.addView("yview", ViewEvent.Y_SCROLL, parts.scroller()::yview);
        if (origin != null) {
            SHARED.forEach(option -> follow(origin, option));
            follow(origin, START_LINE);
            follow(origin, END_LINE);
        }
    }

    /**
     * All characters but the final newline, whatever {@code startLine} and {@code endLine} are. The string is made only
     * when it is read. Setting it starts afresh, in any state: the text has no tags, the caret is at its start, and
     * there is nothing to undo. A listener that sets it only rewrites the edit that it has heard of. While it is bound,
     * nothing else can change the characters.
     * <p>Default: empty. No Tk switch, no CSS name.
     */
    public final StringProperty textProperty() {
        return parts.changes().textProperty();
    }

    public final String getText() {
        return textProperty().get();
    }

    public final void setText(String value) {
        textProperty().set(value);
    }

    /** Where the {@code insert} mark is. <p>Initially: {@code 1.0}. No Tk switch, no CSS name. */
    public final ReadOnlyObjectProperty<TextIndex> caretProperty() {
        return parts.changes().caretProperty();
    }

    public final TextIndex getCaret() {
        return caretProperty().get();
    }

    /** The range from the first selected character to the last. <p>Initially: empty. No Tk switch, no CSS name. */
    public final ReadOnlyObjectProperty<Optional<TextRange>> selectionProperty() {
        return parts.changes().selectionProperty();
    }

    public final Optional<TextRange> getSelection() {
        return selectionProperty().get();
    }

    /**
     * Whether the text has changed since it was last called unmodified. Undoing the changes clears it.
     * <p>Initially: {@code false}. No Tk switch, no CSS name.
     */
    public final ReadOnlyBooleanProperty modifiedProperty() {
        return parts.changes().modifiedProperty();
    }

    public final boolean isModified() {
        return modifiedProperty().get();
    }

    /** Whether there is a group of edits to undo. <p>Initially: {@code false}. No Tk switch, no CSS name. */
    public final ReadOnlyBooleanProperty undoableProperty() {
        return parts.changes().undoableProperty();
    }

    public final boolean isUndoable() {
        return undoableProperty().get();
    }

    /** Whether there is a group of edits to redo. <p>Initially: {@code false}. No Tk switch, no CSS name. */
    public final ReadOnlyBooleanProperty redoableProperty() {
        return parts.changes().redoableProperty();
    }

    public final boolean isRedoable() {
        return redoableProperty().get();
    }

    /** Returns the declared tags: those that FXML has given, and those that stylesheets are to reach. */
    public final ObservableList<TextTag> getTags() {
        return parts.tags().declared;
    }

    /** Returns the selected characters that are not elided. */
    @Override
    public final String getSelectedText() {
        return parts.actions().selectedText();
    }

    @Override
    public final void xviewMoveto(double fraction) {
        parts.scroller().scroll(view -> view.xviewMoveto(Numbers.finite("fraction", fraction)));
    }

    @Override
    public final void xviewScroll(int count, ScrollUnit unit) {
        parts.scroller().scroll(view -> view.xviewScroll(count, unit));
    }

    @Override
    public final ReadOnlyObjectProperty<ViewFractions> yviewProperty() {
        return yview;
    }

    @Override
    public final void yviewMoveto(double fraction) {
        parts.scroller().scroll(view -> view.yviewMoveto(Numbers.finite("fraction", fraction)));
    }

    @Override
    public final void yviewScroll(int count, ScrollUnit unit) {
        parts.scroller().scroll(view -> view.yviewScroll(count, unit));
    }

    /** Takes {@code pixels} as a unit too. */
    @Override
    public void xviewScroll(int count, String unit) {
        if (isPixels(unit)) {
            parts.scroller().scroll(view -> view.scrollBy(count, 0));
        } else {
            super.xviewScroll(count, unit);
        }
    }

    /** Takes {@code pixels} as a unit too. */
    @Override
    public void yviewScroll(int count, String unit) {
        if (isPixels(unit)) {
            parts.scroller().scroll(view -> view.scrollBy(0, count));
        } else {
            YScrollable.super.yviewScroll(count, unit);
        }
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return parts.access()
                .query(attribute, parameters)
                .orElseGet(() -> super.queryAccessibleAttribute(attribute, parameters));
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (!parts.access().execute(action, parameters)) {
            super.executeAccessibleAction(action, parameters);
        }
    }

    @Override
    final double naturalWidth() {
        return Math.max(1, getPrefColumnCount()) * metrics().columnWidth();
    }

    @Override
    final double naturalHeight() {
        double spacing = Math.max(0, getSpacing1()) + Math.max(0, getSpacing3());
        return Math.max(1, getPrefRowCount()) * (metrics().lineHeight() + spacing);
    }

    @Override
    final ViewFractions computeXview() {
        return parts.scroller().xview();
    }

    @Override
    final boolean hasSelection() {
        return parts.actions().hasSelection();
    }

    @Override
    final void loseSelection() {
        parts.actions().selectNone();
    }

    @Override
    final InputMethod inputMethod() {
        return parts.inputMethod();
    }

    @Override
    final TextActions actions() {
        checkThread();
        return parts.actions();
    }

    @Override
    final void checkThread() {
        // The options are there before the parts.
        if (parts != null) {
            parts.peer().document().checkThread();
        }
    }

    @Override
    final void release() {
        super.release();
        parts.changes().release();
    }

    @Override
    final Insets contentPadding() {
        double across = snapSpaceX(Math.max(0, getPadX()));
        double down = snapSpaceY(Math.max(0, getPadY()));
        return new Insets(down, across, down, across);
    }

    @Override
    final boolean canEdit() {
        return getState() == State.NORMAL
                && !isDisabled()
                && isChangeable()
                && !parts.peer().document().isBeingReplaced();
    }

    @Override
    void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (option.is(FONT) && !options.isBeingStyled(FONT)) {
            pseudoClassStateChanged(DEFAULT_FONT, !hasOwnFont());
        }
        if (SHARED.contains(option)) {
            parts.changes().peers().forEach(peer -> ((TextBase) peer).follow(this, option));
        }
        History history = parts.peer().document().history();
        if (option.is(UNDO)) {
            history.setEnabled(isUndo());
            parts.peer().document().settle();
        } else if (option.is(UNDO_TAGS)) {
            history.setKeepsTags(isUndoTags());
        } else if (option.is(START_LINE)) {
            parts.changes()
                    .limit(Math.max(0, getStartLine()), parts.peer().section().endLine());
        } else if (option.is(END_LINE)) {
            parts.changes().limit(parts.peer().section().startLine(), Math.max(0, getEndLine()));
        } else if (option.is(SET_GRID)) {
            offerGrid(isSetGrid(), () -> naturalHeight() / Math.max(1, getPrefRowCount()));
        } else if (option.is(MAX_UNDO)) {
            history.setLimit(getMaxUndo());
        } else if (option.is(AUTO_SEPARATORS)) {
            history.setAutoSeparators(isAutoSeparators());
        } else {
            parts.changes().restyleAll();
        }
    }

    /** Returns whether the characters can change at all: they are not bound, and there is a line to hold them. */
    final boolean isChangeable() {
        return !parts.changes().isBound() && !parts.peer().section().isEmpty();
    }

    abstract EditingAids aids();

    /** A bare {@code p} stays short for pages. */
    private static boolean isPixels(String unit) {
        return !unit.equals("p")
                && Keywords.match("scroll unit", unit, List.of("units", "pages", "pixels"))
                        .equals("pixels");
    }

    private <T> void follow(TextBase peer, Option<T, ?> option) {
        follow(option, peer.options.get(option));
    }

    private <T> void follow(Option<T, ?> option, T value) {
        if (!value.equals(options.get(option)) && !options.property(option).isBound()) {
            options.set(option, value);
        }
    }

    @SuppressWarnings("ReferenceEquality") // An equal font that was set is not the default.
    private boolean hasOwnFont() {
        return getFont() != FONT.initial();
    }

    private final class Host extends EditorAdapter implements TextHost {
        @Override
        public String promptText() {
            return getPromptText();
        }

        @Override
        public double caretWidth() {
            return isBlockCursor() ? metrics().columnWidth() : getInsertWidth();
        }

        @Override
        public boolean hasLineNumbers() {
            return isLineNumbers();
        }

        @Override
        public int tabSize() {
            return getTabSize();
        }

        @Override
        public EditingAids aids() {
            return TextBase.this.aids();
        }

        @Override
        public void sectionMoved(Section section) {
            follow(START_LINE, section.startLine());
            follow(END_LINE, section.endLine());
        }
    }

    /**
     * The preferred height, in lines of the widget's font.
     * <p>Default: {@code 24}. Tk: {@code -height}. CSS: {@code -fx-pref-row-count}.
     */
    public final IntegerProperty prefRowCountProperty() {
        return options.property(PREF_ROW_COUNT);
    }

    public final int getPrefRowCount() {
        return options.get(PREF_ROW_COUNT);
    }

    public final void setPrefRowCount(int value) {
        options.set(PREF_ROW_COUNT, value);
    }

    /** The room left and right of the text. <p>Default: {@code 1}. Tk: {@code -padx}. CSS: {@code -tk-pad-x}. */
    public final DoubleProperty padXProperty() {
        return options.property(PAD_X);
    }

    public final double getPadX() {
        return options.get(PAD_X);
    }

    public final void setPadX(double value) {
        options.set(PAD_X, value);
    }

    /** The room above and below the text. <p>Default: {@code 1}. Tk: {@code -pady}. CSS: {@code -tk-pad-y}. */
    public final DoubleProperty padYProperty() {
        return options.property(PAD_Y);
    }

    public final double getPadY() {
        return options.get(PAD_Y);
    }

    public final void setPadY(double value) {
        options.set(PAD_Y, value);
    }

    /** The room above each line. <p>Default: {@code 0}. Tk: {@code -spacing1}. CSS: {@code -tk-spacing1}. */
    public final DoubleProperty spacing1Property() {
        return options.property(SPACING1);
    }

    public final double getSpacing1() {
        return options.get(SPACING1);
    }

    public final void setSpacing1(double value) {
        options.set(SPACING1, value);
    }

    /**
     * The room between the display lines of a wrapped line.
     * <p>Default: {@code 0}. Tk: {@code -spacing2}. CSS: {@code -tk-spacing2}.
     */
    public final DoubleProperty spacing2Property() {
        return options.property(SPACING2);
    }

    public final double getSpacing2() {
        return options.get(SPACING2);
    }

    public final void setSpacing2(double value) {
        options.set(SPACING2, value);
    }

    /** The room below each line. <p>Default: {@code 0}. Tk: {@code -spacing3}. CSS: {@code -tk-spacing3}. */
    public final DoubleProperty spacing3Property() {
        return options.property(SPACING3);
    }

    public final double getSpacing3() {
        return options.get(SPACING3);
    }

    public final void setSpacing3(double value) {
        options.set(SPACING3, value);
    }

    /** The tab stops. <p>Default: none. Tk: {@code -tabs}. CSS: {@code -tk-tabs}. */
    public final ObjectProperty<TabStops> tabsProperty() {
        return options.property(TABS);
    }

    public final TabStops getTabs() {
        return options.get(TABS);
    }

    public final void setTabs(TabStops value) {
        options.set(TABS, value);
    }

    /** How tabs find their stops. <p>Default: {@code TABULAR}. Tk: {@code -tabstyle}. CSS: {@code -tk-tab-style}. */
    public final ObjectProperty<TabStyle> tabStyleProperty() {
        return options.property(TAB_STYLE);
    }

    public final TabStyle getTabStyle() {
        return options.get(TAB_STYLE);
    }

    public final void setTabStyle(TabStyle value) {
        options.set(TAB_STYLE, value);
    }

    /**
     * The columns of a tab where there are no stops, and of a level of indent: from 1 to 1,000.
     * <p>Default: {@code 8}. Tk: {@code -tabsize}. CSS: {@code -tk-tab-size}.
     */
    public final IntegerProperty tabSizeProperty() {
        return options.property(TAB_SIZE);
    }

    public final int getTabSize() {
        return options.get(TAB_SIZE);
    }

    public final void setTabSize(int value) {
        options.set(TAB_SIZE, value);
    }

    /**
     * The first line of the shared content that this text holds, and calls line 1; 0 for no limit. It follows its line
     * through edits.
     * <p>Default: {@code 0}. Tk: {@code -startline}. No CSS name.
     */
    public final IntegerProperty startLineProperty() {
        return options.property(START_LINE);
    }

    public final int getStartLine() {
        return options.get(START_LINE);
    }

    public final void setStartLine(int value) {
        options.set(START_LINE, value);
    }

    /**
     * The line of the shared content after the last that this text holds; 0 for no limit. It follows its line through
     * edits.
     * <p>Default: {@code 0}. Tk: {@code -endline}. No CSS name.
     */
    public final IntegerProperty endLineProperty() {
        return options.property(END_LINE);
    }

    public final int getEndLine() {
        return options.get(END_LINE);
    }

    public final void setEndLine(int value) {
        options.set(END_LINE, value);
    }

    /**
     * How the caret shows without the focus.
     * <p>Default: {@code NONE}. Tk: {@code -insertunfocussed}. CSS: {@code -tk-insert-unfocussed}.
     */
    public final ObjectProperty<UnfocussedCaret> insertUnfocussedProperty() {
        return options.property(INSERT_UNFOCUSSED);
    }

    public final UnfocussedCaret getInsertUnfocussed() {
        return options.get(INSERT_UNFOCUSSED);
    }

    public final void setInsertUnfocussed(UnfocussedCaret value) {
        options.set(INSERT_UNFOCUSSED, value);
    }

    /**
     * How lines that are wider than the view are broken.
     * <p>Default: {@code CHAR}. Tk: {@code -wrap}. CSS: {@code -tk-wrap}.
     */
    public final ObjectProperty<Wrap> wrapProperty() {
        return options.property(WRAP);
    }

    public final Wrap getWrap() {
        return options.get(WRAP);
    }

    public final void setWrap(Wrap value) {
        options.set(WRAP, value);
    }

    /**
     * The selection's background without the focus; null for {@code selectBackground}.
     * <p>Default: {@code null}. Tk: {@code -inactiveselectbackground}. CSS: {@code -tk-inactive-select-background}.
     */
    public final ObjectProperty<@Nullable Paint> inactiveSelectBackgroundProperty() {
        return options.property(INACTIVE_SELECT_BACKGROUND);
    }

    public final @Nullable Paint getInactiveSelectBackground() {
        return options.find(INACTIVE_SELECT_BACKGROUND);
    }

    public final void setInactiveSelectBackground(@Nullable Paint value) {
        options.set(INACTIVE_SELECT_BACKGROUND, value);
    }

    /**
     * Whether the caret is a block over the character after it.
     * <p>Default: {@code false}. Tk: {@code -blockcursor}. CSS: {@code -tk-block-cursor}.
     */
    public final BooleanProperty blockCursorProperty() {
        return options.property(BLOCK_CURSOR);
    }

    public final boolean isBlockCursor() {
        return options.get(BLOCK_CURSOR);
    }

    public final void setBlockCursor(boolean value) {
        options.set(BLOCK_CURSOR, value);
    }

    /**
     * Whether a gutter shows line numbers.
     * <p>Default: {@code false}. Tk: {@code -linenumbers}. CSS: {@code -tk-line-numbers}.
     */
    public final BooleanProperty lineNumbersProperty() {
        return options.property(LINE_NUMBERS);
    }

    public final boolean isLineNumbers() {
        return options.get(LINE_NUMBERS);
    }

    public final void setLineNumbers(boolean value) {
        options.set(LINE_NUMBERS, value);
    }

    /**
     * The colour of the line numbers.
     * <p>Default: {@code null}; the stylesheet gives {@code -tk-color-muted}. Tk: {@code -linenumberforeground}.
     * CSS: {@code -tk-line-number-foreground}.
     */
    public final ObjectProperty<@Nullable Paint> lineNumberForegroundProperty() {
        return options.property(LINE_NUMBER_FOREGROUND);
    }

    public final @Nullable Paint getLineNumberForeground() {
        return options.find(LINE_NUMBER_FOREGROUND);
    }

    public final void setLineNumberForeground(@Nullable Paint value) {
        options.set(LINE_NUMBER_FOREGROUND, value);
    }

    /**
     * Whether edits are recorded, so that they can be undone. Peers share it.
     * <p>Default: {@code false}. Tk: {@code -undo}. No CSS name.
     */
    public final BooleanProperty undoProperty() {
        return options.property(UNDO);
    }

    public final boolean isUndo() {
        return options.get(UNDO);
    }

    public final void setUndo(boolean value) {
        options.set(UNDO, value);
    }

    /**
     * Whether text that undo or redo brings back has the tags that it had. Peers share it.
     * <p>Default: {@code false}. Tk: {@code -undotags}. No CSS name.
     */
    public final BooleanProperty undoTagsProperty() {
        return options.property(UNDO_TAGS);
    }

    public final boolean isUndoTags() {
        return options.get(UNDO_TAGS);
    }

    public final void setUndoTags(boolean value) {
        options.set(UNDO_TAGS, value);
    }

    /**
     * How many groups of edits can be undone; 0 for any number. Peers share it.
     * <p>Default: {@code 0}. Tk: {@code -maxundo}. No CSS name.
     */
    public final IntegerProperty maxUndoProperty() {
        return options.property(MAX_UNDO);
    }

    public final int getMaxUndo() {
        return options.get(MAX_UNDO);
    }

    public final void setMaxUndo(int value) {
        options.set(MAX_UNDO, value);
    }

    /**
     * Whether edits are grouped for undo automatically. Peers share it.
     * <p>Default: {@code true}. Tk: {@code -autoseparators}. No CSS name.
     */
    public final BooleanProperty autoSeparatorsProperty() {
        return options.property(AUTO_SEPARATORS);
    }

    public final boolean isAutoSeparators() {
        return options.get(AUTO_SEPARATORS);
    }

    public final void setAutoSeparators(boolean value) {
        options.set(AUTO_SEPARATORS, value);
    }

    /**
     * Called when the vertical view has changed.
     * <p>Default: {@code null}. Tk: {@code -yscrollcommand}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<ViewEvent>> onYScrollProperty() {
        return options.property(ON_Y_SCROLL);
    }

    public final @Nullable EventHandler<ViewEvent> getOnYScroll() {
        return options.find(ON_Y_SCROLL);
    }

    public final void setOnYScroll(@Nullable EventHandler<ViewEvent> value) {
        options.set(ON_Y_SCROLL, value);
    }

    /**
     * Called after each edit, whichever peer made it.
     * <p>Default: {@code null}. Tk: {@code -ontextchanged}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<TextChangeEvent>> onTextChangedProperty() {
        return options.property(ON_TEXT_CHANGED);
    }

    public final @Nullable EventHandler<TextChangeEvent> getOnTextChanged() {
        return options.find(ON_TEXT_CHANGED);
    }

    public final void setOnTextChanged(@Nullable EventHandler<TextChangeEvent> value) {
        options.set(ON_TEXT_CHANGED, value);
    }

    /**
     * Whether the window's size counts in this control's characters and lines, as by {@code Wm.wmGrid}.
     * <p>Default: {@code false}. Tk: {@code -setgrid}. No CSS name.
     */
    public final BooleanProperty setGridProperty() {
        return options.property(SET_GRID);
    }

    public final boolean isSetGrid() {
        return options.get(SET_GRID);
    }

    public final void setSetGrid(boolean value) {
        options.set(SET_GRID, value);
    }
}
