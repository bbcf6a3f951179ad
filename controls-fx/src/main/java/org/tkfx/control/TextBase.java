package org.tkfx.control;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.css.StyleConverter;
import javafx.event.EventHandler;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.text.Edit;
import org.tkfx.core.text.Indices;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextObserver;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.State;
import org.tkfx.core.value.TabStops;
import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.TextRange;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.core.value.Wrap;
import org.tkfx.event.TextChangeEvent;
import org.tkfx.event.ViewEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.LazyValue;
import org.tkfx.internal.Parts;
import org.tkfx.internal.ViewProperty;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionType;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.text.TextGeometry;
import org.tkfx.internal.text.TextParts;
import org.tkfx.internal.text.TextScrolling;
import org.tkfx.internal.text.TextView;

/** The options and the observable state of a {@link TkText}, which adds Tk's commands. */
public abstract class TextBase extends TkEditor implements YScrollable {
    static final OptionType<TabStops, ObjectProperty<TabStops>> TAB_STOPS = OptionTypes.object(
                    "tab stops", TabStops.class)
            .text(TabStops::valueOf, TabStops::toString)
            .css(StyleConverter.getStringConverter())
            .keepingSpelling();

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
    }

    private static final PseudoClass DEFAULT_FONT = PseudoClass.getPseudoClass("default-font");

    final TextDocument document;
    final TextPeer peer;
    final TextTags tags;
    final TextView view;
    final TextGeometry geometry;
    final TextScrolling scrolling;
    final Indices indices;
    final TextActions actions;
    final TagEvents tagEvents;

    private final WholeText text;
    private final ViewProperty yview;
    private final LazyValue<TextIndex> caret;
    private final LazyValue<Optional<TextRange>> selection;
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper(this, "modified");
    private int shownLineDigits = 1;
    private boolean selectionGrew;
    private boolean drawn;

    /** What was asked to be seen before the widget knew its size, or -1. */
    private int earlySee = -1;

    TextBase(OptionTable table, @Nullable TextBase origin) {
        super(table, "tk-text");
        pseudoClassStateChanged(DEFAULT_FONT, true);
        document = origin == null ? new TextDocument() : origin.document;
        peer = new TextPeer(document);
        peer.setObserver(new Observer());
        tags = new TextTags(this, peer, origin == null ? new HashMap<>() : origin.tags.shared);
        view = new TextView(peer, tags, surface, this::caretWidth);
        geometry = new TextGeometry(view, surface);
        scrolling = new TextScrolling(view);
        indices = new Indices(peer, geometry);
        text = new WholeText(this, peer);
        yview = surface.addView("yview", ViewEvent.Y_SCROLL, scrolling::yview);
        caret = new LazyValue<>(
                this, "caret", () -> document.rope().indexOf(peer.marks().caret()));
        selection = new LazyValue<>(
                this, "selection", () -> peer.tags().selection().extent().map(document::indicesOf));
        actions = new TextActions(this);
        tagEvents = new TagEvents(this);
        TextKeys.install(this);
        TextMouse.install(this);
        Parts.attach(
                this,
                TextParts.class,
                new TextParts(peer, view, geometry, tags.nodes, this::beforeFrame, tagEvents::pick));
        setAccessibleRole(AccessibleRole.TEXT_AREA);
        focusedProperty().addListener((property, before, now) -> restyle());
        if (origin != null) {
            undoProperty().bindBidirectional(origin.undoProperty());
            maxUndoProperty().bindBidirectional(origin.maxUndoProperty());
            autoSeparatorsProperty().bindBidirectional(origin.autoSeparatorsProperty());
            modified.set(origin.isModified());
        }
    }

    /**
     * All characters but the final newline. The string is made only when it is read. Setting it starts afresh, in any
     * state: the text has no tags, the caret is at its start, and there is nothing to undo. While it is bound, the
     * user cannot edit.
     */
    public final StringProperty textProperty() {
        return text;
    }

    public final String getText() {
        return text.get();
    }

    public final void setText(String value) {
        text.set(value);
    }

    /** Where the {@code insert} mark is. */
    public final ReadOnlyObjectProperty<TextIndex> caretProperty() {
        return caret;
    }

    public final TextIndex getCaret() {
        return caret.get();
    }

    /** The range from the first selected character to the last. */
    public final ReadOnlyObjectProperty<Optional<TextRange>> selectionProperty() {
        return selection;
    }

    public final Optional<TextRange> getSelection() {
        return selection.get();
    }

    /** Whether the text has changed since it was last called unmodified. Undoing the changes clears it. */
    public final ReadOnlyBooleanProperty modifiedProperty() {
        return modified.getReadOnlyProperty();
    }

    public final boolean isModified() {
        return modified.get();
    }

    /** Returns the declared tags: those that FXML has given, and those that stylesheets are to reach. */
    public final ObservableList<TextTag> getTags() {
        return tags.declared;
    }

    /** Returns the selected characters that are not elided. */
    @Override
    public final String getSelectedText() {
        return peer.tags().selection().ranges().stream()
                .flatMap(range -> peer.elision().visible(range.start(), range.end()).stream())
                .map(range -> document.text(range.start(), range.end()))
                .collect(Collectors.joining());
    }

    @Override
    public final void xviewMoveto(double fraction) {
        scrolling.xviewMoveto(Numbers.finite("fraction", fraction));
        scrolled();
    }

    @Override
    public final void xviewScroll(int count, ScrollUnit unit) {
        scrolling.xviewScroll(count, unit);
        scrolled();
    }

    @Override
    public final ReadOnlyObjectProperty<ViewFractions> yviewProperty() {
        return yview;
    }

    @Override
    public final void yviewMoveto(double fraction) {
        scrolling.yviewMoveto(Numbers.finite("fraction", fraction));
        scrolled();
    }

    @Override
    public final void yviewScroll(int count, ScrollUnit unit) {
        scrolling.yviewScroll(count, unit);
        scrolled();
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return TextAccess.query(this, attribute, parameters)
                .orElseGet(() -> super.queryAccessibleAttribute(attribute, parameters));
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (!TextAccess.execute(this, action, parameters)) {
            super.executeAccessibleAction(action, parameters);
        }
    }

    /** Returns the texts that share this one's document, itself included. */
    final Stream<TextBase> peers() {
        return document.observers().stream().map(observer -> ((Observer) observer).owner());
    }

    final void see(int offset) {
        scrolling.see(offset);
        scrolled();
        earlySee = drawn ? -1 : offset;
    }

    final void scrolled() {
        earlySee = -1;
        surface.invalidate();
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
        return scrolling.xview();
    }

    @Override
    final boolean hasSelection() {
        return !peer.tags().selection().isEmpty();
    }

    @Override
    final void loseSelection() {
        actions.selectNone();
    }

    @Override
    final void typeText(String typed) {
        actions.type(typed);
    }

    @Override
    final boolean canEdit() {
        return getState() == State.NORMAL && !isDisabled() && !text.isBound();
    }

    @Override
    final Bounds caretBounds() {
        return geometry.caretBox(peer.marks().caret()).orElseGet(() -> new BoundingBox(surface.x(), surface.y(), 0, 0));
    }

    @Override
    final void revealCaret() {
        see(peer.marks().caret());
    }

    @Override
    final void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (option.is(FONT) && !options.isBeingStyled(FONT)) {
            pseudoClassStateChanged(DEFAULT_FONT, !hasOwnFont());
        }
        if (option.is(UNDO)) {
            document.history().setEnabled(isUndo());
        } else if (option.is(SET_GRID)) {
            offerGrid(isSetGrid(), () -> naturalHeight() / Math.max(1, getPrefRowCount()));
        } else if (option.is(MAX_UNDO)) {
            document.history().setLimit(getMaxUndo());
        } else if (option.is(AUTO_SEPARATORS)) {
            document.history().setAutoSeparators(isAutoSeparators());
        } else if (view != null) {
            // The superclasses set options before there is a view.
            restyle();
        }
    }

    @SuppressWarnings("ReferenceEquality") // An equal font that was set is not the default.
    private boolean hasOwnFont() {
        return getFont() != FONT.initial();
    }

    private double caretWidth() {
        return isBlockCursor() ? metrics().columnWidth() : getInsertWidth();
    }

    private void restyle() {
        tags.forgetStyles();
        view.recolored();
        surface.invalidate();
    }

    private void beforeFrame() {
        if (earlySee >= 0) {
            scrolling.see(Math.min(earlySee, document.length()));
        }
        earlySee = -1;
        drawn = true;
    }

    /** Keeps the view and the properties in step with the document. */
    private final class Observer implements TextObserver {
        TextBase owner() {
            return TextBase.this;
        }

        @Override
        public void edited(Edit edit) {
            text.forget();
            view.edited(edit);
            actions.edited(edit);
            earlySee = edit.follow(earlySee);
        }

        @Override
        public void retagged(Tag tag, int from, int to) {
            selectionGrew |= tag.equals(peer.tags().selection()) && tag.covers(from);
            view.retagged(tag, from, to);
        }

        @Override
        public void restyled(Tag tag) {
            tags.forgetStyles();
            tag.extent().ifPresent(range -> view.retagged(tag, range.start(), range.end()));
        }

        @Override
        public void reconfigured(int offset) {
            view.resized(offset, offset + 1);
        }

        @Override
        public void settled(List<Edit> edits) {
            if (selectionGrew) {
                selectionGrew = false;
                exportSelection();
            }
            if (!edits.isEmpty()) {
                announce(edits);
            }
            modified.set(document.history().isModified());
            caret.refresh();
            selection.refresh();
            notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTION_END);
            surface.invalidate();
        }

        private void announce(List<Edit> edits) {
            int digits = (int) Math.log10(document.rope().newlines()) + 1;
            if (digits != shownLineDigits && isLineNumbers()) {
                shownLineDigits = digits;
                requestLayout();
            }
            text.announce();
            notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
            for (Edit edit : edits) {
                Callbacks.fire(
                        TextBase.this,
                        new TextChangeEvent(
                                edit::removedRange,
                                () -> edit.removed().text(),
                                edit::insertedRange,
                                edit.inserted()::text));
            }
        }
    }

    /** The preferred height, in lines of the widget's font. */
    public final IntegerProperty prefRowCountProperty() {
        return options.property(PREF_ROW_COUNT);
    }

    public final int getPrefRowCount() {
        return options.get(PREF_ROW_COUNT);
    }

    public final void setPrefRowCount(int value) {
        options.set(PREF_ROW_COUNT, value);
    }

    /** The room left and right of the text. */
    public final DoubleProperty padXProperty() {
        return options.property(PAD_X);
    }

    public final double getPadX() {
        return options.get(PAD_X);
    }

    public final void setPadX(double value) {
        options.set(PAD_X, value);
    }

    /** The room above and below the text. */
    public final DoubleProperty padYProperty() {
        return options.property(PAD_Y);
    }

    public final double getPadY() {
        return options.get(PAD_Y);
    }

    public final void setPadY(double value) {
        options.set(PAD_Y, value);
    }

    /** The room above each line. */
    public final DoubleProperty spacing1Property() {
        return options.property(SPACING1);
    }

    public final double getSpacing1() {
        return options.get(SPACING1);
    }

    public final void setSpacing1(double value) {
        options.set(SPACING1, value);
    }

    /** The room between the display lines of a wrapped line. */
    public final DoubleProperty spacing2Property() {
        return options.property(SPACING2);
    }

    public final double getSpacing2() {
        return options.get(SPACING2);
    }

    public final void setSpacing2(double value) {
        options.set(SPACING2, value);
    }

    /** The room below each line. */
    public final DoubleProperty spacing3Property() {
        return options.property(SPACING3);
    }

    public final double getSpacing3() {
        return options.get(SPACING3);
    }

    public final void setSpacing3(double value) {
        options.set(SPACING3, value);
    }

    /** The tab stops. */
    public final ObjectProperty<TabStops> tabsProperty() {
        return options.property(TABS);
    }

    public final TabStops getTabs() {
        return options.get(TABS);
    }

    public final void setTabs(TabStops value) {
        options.set(TABS, value);
    }

    /** How lines that are wider than the view are broken. */
    public final ObjectProperty<Wrap> wrapProperty() {
        return options.property(WRAP);
    }

    public final Wrap getWrap() {
        return options.get(WRAP);
    }

    public final void setWrap(Wrap value) {
        options.set(WRAP, value);
    }

    /** The selection's background without the focus; null for {@code selectBackground}. */
    public final ObjectProperty<@Nullable Paint> inactiveSelectBackgroundProperty() {
        return options.property(INACTIVE_SELECT_BACKGROUND);
    }

    public final @Nullable Paint getInactiveSelectBackground() {
        return options.find(INACTIVE_SELECT_BACKGROUND);
    }

    public final void setInactiveSelectBackground(@Nullable Paint value) {
        options.set(INACTIVE_SELECT_BACKGROUND, value);
    }

    /** Whether the caret is a block over the character after it. */
    public final BooleanProperty blockCursorProperty() {
        return options.property(BLOCK_CURSOR);
    }

    public final boolean isBlockCursor() {
        return options.get(BLOCK_CURSOR);
    }

    public final void setBlockCursor(boolean value) {
        options.set(BLOCK_CURSOR, value);
    }

    /** Whether a gutter shows line numbers. */
    public final BooleanProperty lineNumbersProperty() {
        return options.property(LINE_NUMBERS);
    }

    public final boolean isLineNumbers() {
        return options.get(LINE_NUMBERS);
    }

    public final void setLineNumbers(boolean value) {
        options.set(LINE_NUMBERS, value);
    }

    /** The colour of the line numbers. */
    public final ObjectProperty<@Nullable Paint> lineNumberForegroundProperty() {
        return options.property(LINE_NUMBER_FOREGROUND);
    }

    public final @Nullable Paint getLineNumberForeground() {
        return options.find(LINE_NUMBER_FOREGROUND);
    }

    public final void setLineNumberForeground(@Nullable Paint value) {
        options.set(LINE_NUMBER_FOREGROUND, value);
    }

    /** Whether edits are recorded, so that they can be undone. Peers share it. */
    public final BooleanProperty undoProperty() {
        return options.property(UNDO);
    }

    public final boolean isUndo() {
        return options.get(UNDO);
    }

    public final void setUndo(boolean value) {
        options.set(UNDO, value);
    }

    /** How many groups of edits can be undone; 0 for any number. Peers share it. */
    public final IntegerProperty maxUndoProperty() {
        return options.property(MAX_UNDO);
    }

    public final int getMaxUndo() {
        return options.get(MAX_UNDO);
    }

    public final void setMaxUndo(int value) {
        options.set(MAX_UNDO, value);
    }

    /** Whether edits are grouped for undo automatically. Peers share it. */
    public final BooleanProperty autoSeparatorsProperty() {
        return options.property(AUTO_SEPARATORS);
    }

    public final boolean isAutoSeparators() {
        return options.get(AUTO_SEPARATORS);
    }

    public final void setAutoSeparators(boolean value) {
        options.set(AUTO_SEPARATORS, value);
    }

    /** Called when the vertical view has changed. */
    public final ObjectProperty<@Nullable EventHandler<ViewEvent>> onYScrollProperty() {
        return options.property(ON_Y_SCROLL);
    }

    public final @Nullable EventHandler<ViewEvent> getOnYScroll() {
        return options.find(ON_Y_SCROLL);
    }

    public final void setOnYScroll(@Nullable EventHandler<ViewEvent> value) {
        options.set(ON_Y_SCROLL, value);
    }

    /** Called after each edit, whichever peer made it. */
    public final ObjectProperty<@Nullable EventHandler<TextChangeEvent>> onTextChangedProperty() {
        return options.property(ON_TEXT_CHANGED);
    }

    public final @Nullable EventHandler<TextChangeEvent> getOnTextChanged() {
        return options.find(ON_TEXT_CHANGED);
    }

    public final void setOnTextChanged(@Nullable EventHandler<TextChangeEvent> value) {
        options.set(ON_TEXT_CHANGED, value);
    }

    /** Whether the window's size counts in this control's characters and lines, as by {@code Wm.wmGrid}. */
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
