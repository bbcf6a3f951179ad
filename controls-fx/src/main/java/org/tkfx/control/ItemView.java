package org.tkfx.control;

import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.event.EventHandler;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.Scroller;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.State;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.event.ViewEvent;
import org.tkfx.internal.ViewProperty;
import org.tkfx.internal.input.WheelAxis;
import org.tkfx.internal.item.DisplayItems;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.ItemLook;
import org.tkfx.internal.item.ItemViewHost;
import org.tkfx.internal.item.Mood;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.Settings;

/** A control that shows items in rows and lets the user select them: a list or a grid. */
public abstract class ItemView extends TkView implements YScrollable {
    static final OptionTable OPTIONS = TkView.OPTIONS.extend(ItemView.class);
    static final Option<Integer, IntegerProperty> PREF_ROW_COUNT = OPTIONS.add("prefRowCount", OptionTypes.INTEGER, 10)
            .tk("-height")
            .styleable("-fx-pref-row-count")
            .doc("The preferred height in rows; 0 fits the content.");
    static final Option<SelectMode, ObjectProperty<SelectMode>> SELECT_MODE = OPTIONS.add(
                    "selectMode",
                    OptionTypes.choice(
                            List.of(SelectMode.SINGLE, SelectMode.BROWSE, SelectMode.MULTIPLE, SelectMode.EXTENDED)),
                    SelectMode.BROWSE)
            .doc("How the mouse and the keys select.");
    static final Option<Double, DoubleProperty> PAD_X =
            OPTIONS.add("padX", OptionTypes.DISTANCE, 2.0).styleable().doc("The room left and right of each item.");
    static final Option<Double, DoubleProperty> PAD_Y =
            OPTIONS.add("padY", OptionTypes.DISTANCE, 2.0).styleable().doc("The room above and below each item.");
    static final Option<EventHandler<ViewEvent>, ObjectProperty<EventHandler<ViewEvent>>> ON_Y_SCROLL =
            OPTIONS.callback("onYScroll", ViewEvent.Y_SCROLL)
                    .tk("-yscrollcommand")
                    .doc("Called when the vertical view has changed.");

    static {
        OPTIONS.redeclare(STATE, OptionTypes.choice(List.of(State.NORMAL, State.DISABLED)), State.NORMAL);
        OPTIONS.redeclare(BORDER_WIDTH, 0.0);
    }

    private final ViewProperty yview =
            surface.addView("yview", ViewEvent.Y_SCROLL, () -> yScroller().fractions());

    ItemView(OptionTable table, String styleClass) {
        super(table, styleClass);
        getStyleClass().add(2, "tk-item-view");
        WheelAxis.install(this, WheelAxis.of(this::xScroller, surface), WheelAxis.of(this::wheelScroller, surface));
    }

    @Override
    public final ReadOnlyObjectProperty<ViewFractions> yviewProperty() {
        return yview;
    }

    @Override
    public final void xviewMoveto(double fraction) {
        surface.scrollTo(() -> xScroller().moveto(fraction));
    }

    @Override
    public final void xviewScroll(int count, ScrollUnit unit) {
        surface.scroll(() -> xScroller().scroll(count, unit));
    }

    @Override
    public final void yviewMoveto(double fraction) {
        surface.scrollTo(() -> yScroller().moveto(fraction));
    }

    @Override
    public final void yviewScroll(int count, ScrollUnit unit) {
        surface.scroll(() -> yScroller().scroll(count, unit));
    }

    abstract Scroller xScroller();

    abstract Scroller yScroller();

    /** Returns the axis that the plain wheel moves. */
    Scroller wheelScroller() {
        return yScroller();
    }

    @Override
    final ViewFractions computeXview() {
        return xScroller().fractions();
    }

    /** Returns the look of an item that has no style. */
    ItemLook look(boolean hasImage) {
        return lookWith(getPadX(), getPadY());
    }

    final ItemLook lookWith(double padX, double padY) {
        double border = Math.max(0, getSelectBorderWidth());
        return ItemLook.plain(metrics(), Math.max(0, padX) + border, Math.max(0, padY) + border);
    }

    /** Returns the text's colour under the keyboard's cursor, if the control has an option for it. */
    @Nullable
    Paint activeForeground() {
        return null;
    }

    /** Takes note of a change of the content, on which the preferred size may depend. */
    final void contentChanged() {
        if ((getPrefRowCount() <= 0 || getPrefColumnCount() <= 0) && !surface.isDrawing()) {
            requestLayout();
        }
        surface.invalidate();
    }

    /** The start of a list's or a grid's host. */
    class ItemViewAdapter extends ViewAdapter implements ItemViewHost {
        @Override
        public SelectMode selectMode() {
            return getSelectMode();
        }

        @Override
        public ItemLook plainLook() {
            return look(false);
        }

        @Override
        public ItemCell plainCell(Figure figure, Settings colours, Mood mood) {
            return new ItemCell(
                    figure,
                    ItemColors.background(ItemView.this, mood, colours::find),
                    ItemColors.foreground(ItemView.this, mood, colours::find),
                    mood == Mood.SELECTED);
        }

        @Override
        public DisplayItems displayItems(DisplayItems.Listener listener) {
            return new ItemHost(ItemView.this, listener);
        }

        @Override
        public void contentChanged() {
            ItemView.this.contentChanged();
        }
    }

    /**
     * The preferred height in rows; 0 or less fits the content.
     * <p>Default: {@code 10}. Tk: {@code -height}. CSS: {@code -fx-pref-row-count}.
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

    /**
     * How the mouse and the keys select.
     * <p>Default: {@code BROWSE} ({@code SINGLE} in TList and TixGrid, {@code EXTENDED} in TixTable).
     * Tk: {@code -selectmode}. No CSS name.
     */
    public final ObjectProperty<SelectMode> selectModeProperty() {
        return options.property(SELECT_MODE);
    }

    public final SelectMode getSelectMode() {
        return options.get(SELECT_MODE);
    }

    public final void setSelectMode(SelectMode value) {
        options.set(SELECT_MODE, value);
    }

    /**
     * The room left and right of each item.
     * <p>Default: {@code 2}; the stylesheet gives {@code 0.5em} in HListbox and TkListbox. Tk: {@code -padx}
     * ({@code -tpadx}, {@code -padx} in HListbox). CSS: {@code -tk-pad-x}.
     */
    public final DoubleProperty padXProperty() {
        return options.property(PAD_X);
    }

    public final double getPadX() {
        return options.get(PAD_X);
    }

    public final void setPadX(double value) {
        options.set(PAD_X, value);
    }

    /**
     * The room above and below each item.
     * <p>Default: {@code 2}; the stylesheet gives {@code 0.25em} in HListbox and TkListbox. Tk: {@code -pady}
     * ({@code -tpady}, {@code -pady} in HListbox). CSS: {@code -tk-pad-y}.
     */
    public final DoubleProperty padYProperty() {
        return options.property(PAD_Y);
    }

    public final double getPadY() {
        return options.get(PAD_Y);
    }

    public final void setPadY(double value) {
        options.set(PAD_Y, value);
    }

    /**
     * Called when the vertical view has changed.
     * <p>Default: {@code null}. Tk: {@code -yscrollcommand}. No CSS name.
     */
    public final ObjectProperty<EventHandler<ViewEvent>> onYScrollProperty() {
        return options.property(ON_Y_SCROLL);
    }

    public final @Nullable EventHandler<ViewEvent> getOnYScroll() {
        return options.find(ON_Y_SCROLL);
    }

    public final void setOnYScroll(@Nullable EventHandler<ViewEvent> value) {
        options.set(ON_Y_SCROLL, value);
    }
}
