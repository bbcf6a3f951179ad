package org.tkfx.control;

import java.util.function.DoubleSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.geometry.BoundingBox;
import javafx.geometry.Insets;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Control;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.State;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.core.window.CellGrid;
import org.tkfx.event.ViewEvent;
import org.tkfx.internal.Surface;
import org.tkfx.internal.ViewHost;
import org.tkfx.internal.ViewProperty;
import org.tkfx.internal.font.FontLines;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.input.EditMenu;
import org.tkfx.internal.input.Selections;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.window.GridOffer;
import org.tkfx.window.Wm;

/** A control that shows text in a scrolling view and lets the user select from it: an entry, a text, a list. */
public abstract class TkView extends TkControl implements XScrollable {
    static final OptionTable OPTIONS = TkControl.OPTIONS.extend(TkView.class);

    /** A copy, so that setting JavaFX's default font counts as setting one. */
    private static final Font NO_FONT_SET =
            new Font(Font.getDefault().getName(), Font.getDefault().getSize());

    static final Option<Font, ObjectProperty<Font>> FONT = OPTIONS.add("font", OptionTypes.FONT, NO_FONT_SET)
            .styleable("-fx-font")
            .doc("The text's font.");
    static final Option<Paint, ObjectProperty<Paint>> FOREGROUND = OPTIONS.add("foreground", OptionTypes.PAINT, null)
            .tk("-foreground", "-fg")
            .styleable()
            .doc("The text's colour.");
    static final Option<Paint, ObjectProperty<Paint>> DISABLED_FOREGROUND = OPTIONS.add(
                    "disabledForeground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The text's colour when disabled.");
    static final Option<Paint, ObjectProperty<Paint>> SELECT_BACKGROUND = OPTIONS.add(
                    "selectBackground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The background of what is selected.");
    static final Option<Paint, ObjectProperty<Paint>> SELECT_FOREGROUND =
            OPTIONS.add("selectForeground", OptionTypes.PAINT, null).styleable().doc("The colour of selected text.");
    static final Option<Double, DoubleProperty> SELECT_BORDER_WIDTH = OPTIONS.add(
                    "selectBorderWidth", OptionTypes.DISTANCE, 0.0)
            .styleable()
            .doc("The width of the raised border around what is selected.");
    static final Option<Boolean, BooleanProperty> EXPORT_SELECTION = OPTIONS.add(
                    "exportSelection", OptionTypes.BOOLEAN, false)
            .doc("Whether the selection is the application's one shared selection.");
    static final Option<State, ObjectProperty<State>> STATE =
            OPTIONS.add("state", OptionTypes.choice(State.class), State.NORMAL).doc("What the user may do.");
    static final Option<Integer, IntegerProperty> PREF_COLUMN_COUNT = OPTIONS.add(
                    "prefColumnCount", OptionTypes.INTEGER, 20)
            .tk("-width")
            .styleable("-fx-pref-column-count")
            .doc("The preferred width in characters; 0 fits the content.");
    static final Option<EventHandler<ViewEvent>, ObjectProperty<EventHandler<ViewEvent>>> ON_X_SCROLL =
            OPTIONS.callback("onXScroll", ViewEvent.X_SCROLL)
                    .tk("-xscrollcommand")
                    .doc("Called when the horizontal view has changed.");

    private static final PseudoClass READONLY = PseudoClass.getPseudoClass("readonly");
    private static final PseudoClass DISABLED = PseudoClass.getPseudoClass("disabled");

    static {
        ViewHost.ACCESS.grant(TkView.class, view -> view.new ViewAdapter());
    }

    private final ViewProperty xview = surface.addView("xview", ViewEvent.X_SCROLL, this::computeXview);
    private final Selections.Owner selectionOwner = new Selections.Owner(this::getSelectedText, this::loseSelection);

    private @Nullable GridOffer gridOffer;

    TkView(OptionTable table, String styleClass) {
        super(table, styleClass);
        getStyleClass().add(1, "tk-view");
        disabledProperty().addListener((property, before, now) -> showState());
    }

    /** Returns the selection as text, as the user sees it. */
    public abstract String getSelectedText();

    @Override
    public final ReadOnlyObjectProperty<ViewFractions> xviewProperty() {
        return xview;
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.DISABLED
                ? (Object) isInert()
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (action == AccessibleAction.SHOW_MENU) {
            // A node asks at its far corner, which is outside the content.
            EditMenu.request(
                    this, surface.toControl(new BoundingBox(0, 0, 0, metrics().lineHeight())));
        } else {
            super.executeAccessibleAction(action, parameters);
        }
    }

    abstract ViewFractions computeXview();

    abstract boolean hasSelection();

    /** Clears the selection, because another widget has taken over the shared one. */
    abstract void loseSelection();

    /** Claims the shared selection if this control exports its own. */
    final void exportSelection() {
        if (isExportSelection() && hasSelection()) {
            Selections.claim(selectionOwner);
        }
    }

    /** Starts or stops offering the control's characters and lines as the unit of its window's size. */
    final void offerGrid(boolean offer, DoubleSupplier lineHeight) {
        if (gridOffer != null) {
            gridOffer.cancel();
        }
        gridOffer = offer ? new GridOffer(this, () -> cellGrid(lineHeight.getAsDouble()), Wm::of) : null;
    }

    private CellGrid cellGrid(double lineHeight) {
        double width = Math.max(1, metrics().columnWidth());
        double height = Math.max(1, lineHeight);
        int columns = getPrefColumnCount() > 0 ? getPrefColumnCount() : (int) (naturalWidth() / width);
        return new CellGrid(columns, (int) Math.round(naturalHeight() / height), width, height);
    }

    final FontMetrics metrics() {
        return FontMetrics.of(getFont());
    }

    /** Returns whether the control is disabled in Tk's way or in JavaFX's. */
    final boolean isInert() {
        return isDisabled() || getState() == State.DISABLED;
    }

    @Override
    void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (option.is(STATE)) {
            showState();
        } else if (option.is(EXPORT_SELECTION)) {
            Selections.release(selectionOwner);
            exportSelection();
        }
    }

    @Override
    void release() {
        super.release();
        Selections.release(selectionOwner);
    }

    private void showState() {
        pseudoClassStateChanged(READONLY, getState() == State.READONLY);
        pseudoClassStateChanged(DISABLED, isInert());
        requestLayout();
    }

    /** The start of each family's host. */
    class ViewAdapter implements ViewHost {
        @Override
        public Control control() {
            return TkView.this;
        }

        @Override
        public Surface surface() {
            return surface;
        }

        @Override
        public FontMetrics metrics() {
            return TkView.this.metrics();
        }

        @Override
        public FontLines fontLines() {
            return options.fontLines(FONT);
        }

        @Override
        public Insets contentPadding() {
            return TkView.this.contentPadding();
        }

        @Override
        public boolean isInert() {
            return TkView.this.isInert();
        }

        @Override
        public void exportSelection() {
            TkView.this.exportSelection();
        }
    }

    /**
     * The text's font.
     * <p>Default: the inherited font; the stylesheet gives {@code "Monospaced"} in TkText. Tk: {@code -font}
     * ({@code -textfont}, {@code -font} in EntryField). CSS: {@code -fx-font}.
     */
    public final ObjectProperty<Font> fontProperty() {
        return options.property(FONT);
    }

    public final Font getFont() {
        return options.get(FONT);
    }

    public final void setFont(Font value) {
        options.set(FONT, value);
    }

    /**
     * The text's colour.
     * <p>Default: {@code null}; the stylesheet gives {@code -tk-color-text}. Tk: {@code -foreground}, {@code -fg}.
     * CSS: {@code -tk-foreground}.
     */
    public final ObjectProperty<@Nullable Paint> foregroundProperty() {
        return options.property(FOREGROUND);
    }

    public final @Nullable Paint getForeground() {
        return options.find(FOREGROUND);
    }

    public final void setForeground(@Nullable Paint value) {
        options.set(FOREGROUND, value);
    }

    /**
     * The text's colour when the control is disabled; null for the usual one.
     * <p>Default: {@code null}; the stylesheet gives {@code -tk-color-muted}. Tk: {@code -disabledforeground}.
     * CSS: {@code -tk-disabled-foreground}.
     */
    public final ObjectProperty<@Nullable Paint> disabledForegroundProperty() {
        return options.property(DISABLED_FOREGROUND);
    }

    public final @Nullable Paint getDisabledForeground() {
        return options.find(DISABLED_FOREGROUND);
    }

    public final void setDisabledForeground(@Nullable Paint value) {
        options.set(DISABLED_FOREGROUND, value);
    }

    /**
     * The background of what is selected.
     * <p>Default: {@code null}; the stylesheet gives {@code -tk-color-unfocused} or, with the focus,
     * {@code -tk-color-accent} in EntryField, HListbox, TList, TkEntry, TkListbox and TkText, a shade that suits the
     * theme in TixGrid and TixTable. Tk: {@code -selectbackground}. CSS: {@code -tk-select-background}.
     */
    public final ObjectProperty<@Nullable Paint> selectBackgroundProperty() {
        return options.property(SELECT_BACKGROUND);
    }

    public final @Nullable Paint getSelectBackground() {
        return options.find(SELECT_BACKGROUND);
    }

    public final void setSelectBackground(@Nullable Paint value) {
        options.set(SELECT_BACKGROUND, value);
    }

    /**
     * The colour of selected text; null for the usual one.
     * <p>Default: {@code null}; the stylesheet gives {@code -tk-color-text} or, with the focus,
     * {@code -tk-color-on-accent} in EntryField, HListbox, TList, TkEntry, TkListbox and TkText, {@code -tk-color-text}
     * in TixGrid and TixTable. Tk: {@code -selectforeground}. CSS: {@code -tk-select-foreground}.
     */
    public final ObjectProperty<@Nullable Paint> selectForegroundProperty() {
        return options.property(SELECT_FOREGROUND);
    }

    public final @Nullable Paint getSelectForeground() {
        return options.find(SELECT_FOREGROUND);
    }

    public final void setSelectForeground(@Nullable Paint value) {
        options.set(SELECT_FOREGROUND, value);
    }

    /**
     * The width of the raised border around what is selected.
     * <p>Default: {@code 0}. Tk: {@code -selectborderwidth}. CSS: {@code -tk-select-border-width}.
     */
    public final DoubleProperty selectBorderWidthProperty() {
        return options.property(SELECT_BORDER_WIDTH);
    }

    public final double getSelectBorderWidth() {
        return options.get(SELECT_BORDER_WIDTH);
    }

    public final void setSelectBorderWidth(double value) {
        options.set(SELECT_BORDER_WIDTH, value);
    }

    /**
     * Whether the selection is the application's shared one, which the middle button pastes.
     * <p>Default: {@code false}. Tk: {@code -exportselection}. No CSS name.
     */
    public final BooleanProperty exportSelectionProperty() {
        return options.property(EXPORT_SELECTION);
    }

    public final boolean isExportSelection() {
        return options.get(EXPORT_SELECTION);
    }

    public final void setExportSelection(boolean value) {
        options.set(EXPORT_SELECTION, value);
    }

    /**
     * What the user may do. It shows as the pseudo-class {@code readonly} or {@code disabled}.
     * <p>Default: {@code NORMAL}. Tk: {@code -state}. No CSS name.
     */
    public final ObjectProperty<State> stateProperty() {
        return options.property(STATE);
    }

    public final State getState() {
        return options.get(STATE);
    }

    public final void setState(State value) {
        options.set(STATE, value);
    }

    /**
     * The preferred width, in widths of the digit 0; 0 or less fits the content.
     * <p>Default: {@code 20} ({@code 4} in TixGrid, {@code 0} in TixTable, {@code 80} in TkText). Tk: {@code -width}.
     * CSS: {@code -fx-pref-column-count}.
     */
    public final IntegerProperty prefColumnCountProperty() {
        return options.property(PREF_COLUMN_COUNT);
    }

    public final int getPrefColumnCount() {
        return options.get(PREF_COLUMN_COUNT);
    }

    public final void setPrefColumnCount(int value) {
        options.set(PREF_COLUMN_COUNT, value);
    }

    /**
     * Called when the horizontal view has changed.
     * <p>Default: {@code null}. Tk: {@code -xscrollcommand}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<ViewEvent>> onXScrollProperty() {
        return options.property(ON_X_SCROLL);
    }

    public final @Nullable EventHandler<ViewEvent> getOnXScroll() {
        return options.find(ON_X_SCROLL);
    }

    public final void setOnXScroll(@Nullable EventHandler<ViewEvent> value) {
        options.set(ON_X_SCROLL, value);
    }
}
