package org.tkfx.control;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.event.EventHandler;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.event.CellValidateEvent;
import org.tkfx.event.SortEvent;
import org.tkfx.internal.grid.GridHost;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/** The options that give a grid a spreadsheet's ways, where {@link GridBase} has those of Tix. */
public abstract class SheetBase extends ItemView {
    static final OptionTable OPTIONS = ItemView.OPTIONS.extend(SheetBase.class);

    static final Option<Integer, IntegerProperty> FROZEN_COLUMNS = OPTIONS.add("frozenColumns", OptionTypes.COUNT, 0)
            .yielding()
            .doc("How many columns after the left margin stay put too.");
    static final Option<Boolean, BooleanProperty> SORTABLE = OPTIONS.add("sortable", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether a click on a column's heading sorts by it.");
    static final Option<Boolean, BooleanProperty> SORT_IN_BACKGROUND = OPTIONS.add(
                    "sortInBackground", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether the user's sorts run in the background, as `sortByAsync` does.");
    static final Option<Boolean, BooleanProperty> REORDERABLE = OPTIONS.add("reorderable", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether the user can move columns by their headings, and hide them.");
    static final Option<Boolean, BooleanProperty> FILL_HANDLE = OPTIONS.add("fillHandle", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether an extended selection has a corner that fills cells when dragged.");
    static final Option<Boolean, BooleanProperty> SMOOTH_SCROLLING = OPTIONS.add(
                    "smoothScrolling", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether the view scrolls by pixels.");
    static final Option<Boolean, BooleanProperty> SHOW_TOOLTIPS = OPTIONS.add("showTooltips", OptionTypes.BOOLEAN, true)
            .yielding()
            .doc("Whether text that is cut off has a tooltip.");
    static final Option<Paint, ObjectProperty<Paint>> HEADING_SELECT_BACKGROUND = OPTIONS.add(
                    "headingSelectBackground", OptionTypes.PAINT, null)
            .styleable()
            .yielding()
            .doc("What is laid over the headings of the selection's rows and columns.");
    static final Option<Paint, ObjectProperty<Paint>> SELECT_OUTLINE = OPTIONS.add(
                    "selectOutline", OptionTypes.PAINT, null)
            .styleable()
            .yielding()
            .doc("The line around a selection that is a tint; unset, the selection covers its cells.");
    static final Option<Boolean, BooleanProperty> STRONG_HEADINGS = OPTIONS.add(
                    "strongHeadings", OptionTypes.BOOLEAN, false)
            .styleable()
            .yielding()
            .doc("Whether the top margin's text is bold, and a line parts the margins from the body.");
    static final Option<EventHandler<CellValidateEvent>, ObjectProperty<EventHandler<CellValidateEvent>>> ON_VALIDATE =
            OPTIONS.callback("onValidate", CellValidateEvent.VALIDATE)
                    .yielding()
                    .doc("Called before each change of a cell; it can refuse or correct it.");
    static final Option<EventHandler<SortEvent>, ObjectProperty<EventHandler<SortEvent>>> ON_SORT = OPTIONS.callback(
                    "onSort", SortEvent.SORT)
            .yielding()
            .doc("Called before the rows are sorted by some columns; it can refuse.");

    SheetBase(OptionTable table, String styleClass) {
        super(table, styleClass);
    }

    /** The start of a grid's host. */
    abstract class SheetAdapter extends ItemViewAdapter implements GridHost {
        @Override
        public int frozenColumns() {
            return getFrozenColumns();
        }

        @Override
        public boolean hasStrongHeadings() {
            return isStrongHeadings();
        }

        @Override
        public boolean isSortable() {
            return SheetBase.this.isSortable();
        }

        @Override
        public boolean sortsInBackground() {
            return isSortInBackground();
        }

        @Override
        public boolean isReorderable() {
            return SheetBase.this.isReorderable();
        }

        @Override
        public boolean hasFillHandle() {
            return isFillHandle();
        }

        @Override
        public boolean isSmooth() {
            return isSmoothScrolling();
        }

        @Override
        public boolean showsTooltips() {
            return isShowTooltips();
        }
    }

    /**
     * How many columns after the left margin stay put too.
     * <p>Default: {@code 0}. Tk: {@code -frozencolumns}. No CSS name.
     */
    public final IntegerProperty frozenColumnsProperty() {
        return options.property(FROZEN_COLUMNS);
    }

    public final int getFrozenColumns() {
        return options.get(FROZEN_COLUMNS);
    }

    public final void setFrozenColumns(int value) {
        options.set(FROZEN_COLUMNS, value);
    }

    /**
     * Whether a click on a column's heading sorts by it.
     * <p>Default: {@code false} ({@code true} in TixTable). Tk: {@code -sortable}. No CSS name.
     */
    public final BooleanProperty sortableProperty() {
        return options.property(SORTABLE);
    }

    public final boolean isSortable() {
        return options.get(SORTABLE);
    }

    public final void setSortable(boolean value) {
        options.set(SORTABLE, value);
    }

    /**
     * Whether the user's sorts run in the background, as {@link TixGrid#sortByAsync} does.
     * <p>Default: {@code false}. Tk: {@code -sortinbackground}. No CSS name.
     */
    public final BooleanProperty sortInBackgroundProperty() {
        return options.property(SORT_IN_BACKGROUND);
    }

    public final boolean isSortInBackground() {
        return options.get(SORT_IN_BACKGROUND);
    }

    public final void setSortInBackground(boolean value) {
        options.set(SORT_IN_BACKGROUND, value);
    }

    /**
     * Whether the user can move columns by their headings, and hide them.
     * <p>Default: {@code false} ({@code true} in TixTable). Tk: {@code -reorderable}. No CSS name.
     */
    public final BooleanProperty reorderableProperty() {
        return options.property(REORDERABLE);
    }

    public final boolean isReorderable() {
        return options.get(REORDERABLE);
    }

    public final void setReorderable(boolean value) {
        options.set(REORDERABLE, value);
    }

    /**
     * Whether an extended selection has a corner that fills cells when dragged.
     * <p>Default: {@code false} ({@code true} in TixTable). Tk: {@code -fillhandle}. No CSS name.
     */
    public final BooleanProperty fillHandleProperty() {
        return options.property(FILL_HANDLE);
    }

    public final boolean isFillHandle() {
        return options.get(FILL_HANDLE);
    }

    public final void setFillHandle(boolean value) {
        options.set(FILL_HANDLE, value);
    }

    /** Whether the view scrolls by pixels. <p>Default: {@code false}. Tk: {@code -smoothscrolling}. No CSS name. */
    public final BooleanProperty smoothScrollingProperty() {
        return options.property(SMOOTH_SCROLLING);
    }

    public final boolean isSmoothScrolling() {
        return options.get(SMOOTH_SCROLLING);
    }

    public final void setSmoothScrolling(boolean value) {
        options.set(SMOOTH_SCROLLING, value);
    }

    /** Whether text that is cut off has a tooltip. <p>Default: {@code true}. Tk: {@code -showtooltips}. No CSS name. */
    public final BooleanProperty showTooltipsProperty() {
        return options.property(SHOW_TOOLTIPS);
    }

    public final boolean isShowTooltips() {
        return options.get(SHOW_TOOLTIPS);
    }

    public final void setShowTooltips(boolean value) {
        options.set(SHOW_TOOLTIPS, value);
    }

    /**
     * What is laid over the headings of the selection's rows and columns.
     * <p>Default: {@code null}; the stylesheet gives a shade that suits the theme.
     * Tk: {@code -headingselectbackground}. CSS: {@code -tk-heading-select-background}.
     */
    public final ObjectProperty<@Nullable Paint> headingSelectBackgroundProperty() {
        return options.property(HEADING_SELECT_BACKGROUND);
    }

    public final @Nullable Paint getHeadingSelectBackground() {
        return options.find(HEADING_SELECT_BACKGROUND);
    }

    public final void setHeadingSelectBackground(@Nullable Paint value) {
        options.set(HEADING_SELECT_BACKGROUND, value);
    }

    /**
     * Called before each change of a cell; it can refuse or correct it.
     * <p>Default: {@code null}. Tk: {@code -onvalidate}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<CellValidateEvent>> onValidateProperty() {
        return options.property(ON_VALIDATE);
    }

    public final @Nullable EventHandler<CellValidateEvent> getOnValidate() {
        return options.find(ON_VALIDATE);
    }

    public final void setOnValidate(@Nullable EventHandler<CellValidateEvent> value) {
        options.set(ON_VALIDATE, value);
    }

    /**
     * Called before the rows are sorted by some columns; it can refuse.
     * <p>Default: {@code null}. Tk: {@code -onsort}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<SortEvent>> onSortProperty() {
        return options.property(ON_SORT);
    }

    public final @Nullable EventHandler<SortEvent> getOnSort() {
        return options.find(ON_SORT);
    }

    public final void setOnSort(@Nullable EventHandler<SortEvent> value) {
        options.set(ON_SORT, value);
    }

    /**
     * The line around the selection, while that is a tint under which the cells keep their colours. It is one if this
     * is set, the select background is faint, and the program has chosen no select foreground.
     * <p>Default: {@code null}; the stylesheet gives {@code -tk-color-cursor}. Tk: {@code -selectoutline}.
     * CSS: {@code -tk-select-outline}.
     */
    public final ObjectProperty<@Nullable Paint> selectOutlineProperty() {
        return options.property(SELECT_OUTLINE);
    }

    public final @Nullable Paint getSelectOutline() {
        return options.find(SELECT_OUTLINE);
    }

    public final void setSelectOutline(@Nullable Paint value) {
        options.set(SELECT_OUTLINE, value);
    }

    /**
     * Whether the top margin's text is bold, and a line parts the margins from the body.
     * <p>Default: {@code false}; the stylesheet gives {@code true}. Tk: {@code -strongheadings}.
     * CSS: {@code -tk-strong-headings}.
     */
    public final BooleanProperty strongHeadingsProperty() {
        return options.property(STRONG_HEADINGS);
    }

    public final boolean isStrongHeadings() {
        return options.get(STRONG_HEADINGS);
    }

    public final void setStrongHeadings(boolean value) {
        options.set(STRONG_HEADINGS, value);
    }
}
