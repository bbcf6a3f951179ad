package org.tkfx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.event.EventHandler;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.CellContent;
import org.tkfx.core.grid.GridSelection;
import org.tkfx.core.scroll.Scroller;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.ItemType;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.SelectUnit;
import org.tkfx.event.CellEvent;
import org.tkfx.event.EditDoneEvent;
import org.tkfx.event.EditNotifyEvent;
import org.tkfx.event.FormatEvent;
import org.tkfx.event.SizeEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.grid.CellProvider;
import org.tkfx.internal.grid.GridParts;
import org.tkfx.internal.grid.LineSettings;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/** The options that a grid adds to those of the lists. {@link TixGrid} has the methods. */
public abstract class GridBase extends SheetBase {
    static final OptionTable OPTIONS = SheetBase.OPTIONS.extend(GridBase.class);

    static final Option<Integer, IntegerProperty> LEFT_MARGIN =
            OPTIONS.add("leftMargin", OptionTypes.COUNT, 1).doc("How many columns stay put at the left.");
    static final Option<Integer, IntegerProperty> TOP_MARGIN =
            OPTIONS.add("topMargin", OptionTypes.COUNT, 1).doc("How many rows stay put at the top.");
    static final Option<Integer, IntegerProperty> FLOATING_COLS =
            OPTIONS.add("floatingCols", OptionTypes.COUNT, 0).doc("How many columns past the last can be scrolled to.");
    static final Option<Integer, IntegerProperty> FLOATING_ROWS =
            OPTIONS.add("floatingRows", OptionTypes.COUNT, 0).doc("How many rows past the last can be scrolled to.");
    static final Option<Integer, IntegerProperty> COLUMN_COUNT = OPTIONS.add("columnCount", OptionTypes.COUNT, 0)
            .doc("The least number of columns, after which the grid ends; with 0, empty ones fill the window.");
    static final Option<Integer, IntegerProperty> ROW_COUNT = OPTIONS.add("rowCount", OptionTypes.COUNT, 0)
            .doc("The least number of rows, after which the grid ends; with 0, empty ones fill the window.");
    static final Option<String, StringProperty> COLUMN_SIZE = OPTIONS.add("columnSize", LineSettings.RULE, "10char")
            .styleable()
            .doc("The width of a column that has none of its own.");
    static final Option<String, StringProperty> ROW_SIZE = OPTIONS.add("rowSize", LineSettings.RULE, "1.2char")
            .styleable()
            .doc("The height of a row that has none of its own.");
    static final Option<ItemType, ObjectProperty<ItemType>> ITEM_TYPE = OPTIONS.add(
                    "itemType", OptionTypes.choice(ItemType.class), ItemType.TEXT)
            .doc("The type that `set` gives a cell with options.");
    static final Option<SelectUnit, ObjectProperty<SelectUnit>> SELECT_UNIT = OPTIONS.add(
                    "selectUnit", OptionTypes.choice(SelectUnit.class), SelectUnit.ROW)
            .doc("What is selected at the least.");
    static final Option<Boolean, BooleanProperty> EDITABLE =
            OPTIONS.add("editable", OptionTypes.BOOLEAN, true).doc("Whether the user can change cells.");
    static final Option<Boolean, BooleanProperty> RESIZE_BY_DRAG = OPTIONS.add(
                    "resizeByDrag", OptionTypes.BOOLEAN, true)
            .doc("Whether the user can drag the borders in the margins.");
    static final Option<Boolean, BooleanProperty> GUARD_FORMULAS = OPTIONS.add(
                    "guardFormulas", OptionTypes.BOOLEAN, true)
            .doc("Whether copying puts an apostrophe before text that a spreadsheet would run.");
    static final Option<Boolean, BooleanProperty> AUTO_LABELS = OPTIONS.add("autoLabels", OptionTypes.BOOLEAN, true)
            .styleable()
            .doc("Whether empty cells of the margins show letters and numbers.");
    static final Option<Paint, ObjectProperty<Paint>> GRID_COLOR =
            OPTIONS.add("gridColor", OptionTypes.PAINT, null).styleable().doc("The colour of the lines between cells.");
    static final Option<Paint, ObjectProperty<Paint>> MARGIN_BACKGROUND = OPTIONS.add(
                    "marginBackground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The background of the margins, and of a format that names none.");
    static final Option<EventHandler<CellEvent>, ObjectProperty<EventHandler<CellEvent>>> ON_BROWSE = OPTIONS.callback(
                    "onBrowse", CellEvent.BROWSE)
            .tk("-browsecmd")
            .doc("Called when the user comes to a cell.");
    static final Option<EventHandler<CellEvent>, ObjectProperty<EventHandler<CellEvent>>> ON_SELECT = OPTIONS.callback(
                    "onSelect", CellEvent.SELECT)
            .tk("-selectcmd")
            .doc("Called when the user has changed the selection.");
    static final Option<EventHandler<CellEvent>, ObjectProperty<EventHandler<CellEvent>>> ON_ACTION = OPTIONS.callback(
                    "onAction", CellEvent.ACTION)
            .tk("-command")
            .doc("Called on a double click or Control+Enter.");
    static final Option<EventHandler<EditNotifyEvent>, ObjectProperty<EventHandler<EditNotifyEvent>>> ON_EDIT_NOTIFY =
            OPTIONS.callback("onEditNotify", EditNotifyEvent.EDIT_NOTIFY)
                    .tk("-editnotifycmd")
                    .doc("Called before a cell is edited; it can refuse.");
    static final Option<EventHandler<EditDoneEvent>, ObjectProperty<EventHandler<EditDoneEvent>>> ON_EDIT_DONE =
            OPTIONS.callback("onEditDone", EditDoneEvent.EDIT_DONE)
                    .tk("-editdonecmd")
                    .doc("Called when the user has changed a cell.");
    static final Option<EventHandler<FormatEvent>, ObjectProperty<EventHandler<FormatEvent>>> ON_FORMAT =
            OPTIONS.callback("onFormat", FormatEvent.FORMAT)
                    .tk("-formatcmd")
                    .doc("Called before the visible cells of a region are drawn.");
    static final Option<EventHandler<SizeEvent>, ObjectProperty<EventHandler<SizeEvent>>> ON_SIZE = OPTIONS.callback(
                    "onSize", SizeEvent.SIZE)
            .tk("-sizecmd")
            .doc("Called when the grid, a row or a column has another size.");

    static {
        OPTIONS.redeclare(SELECT_MODE, SelectMode.SINGLE);
        OPTIONS.redeclare(PREF_COLUMN_COUNT, 4).doc("The preferred width in columns; 0 fits the content.");
        GridParts.ACCESS.grant(GridBase.class, grid -> grid.parts);
    }

    final ObjectProperty<@Nullable ValueProvider> valueProvider = new SimpleObjectProperty<>(this, "valueProvider") {
        @Override
        public void set(@Nullable ValueProvider provider) {
            checkThread();
            if (provider != null && parts.values().isTable()) {
                throw new TkException("a table takes no value provider: its values are the fields of its items");
            }
            if (!Objects.equals(provider, get())) {
                // An open edit is meant for the provider that is leaving.
                parts.commands().interruptEdit();
            }
            super.set(provider);
        }

        @Override
        protected void invalidated() {
            get();
            parts.commands().providerChanged();
        }
    };
    final TkEntry entry = new TkEntry();
    final GridParts parts;
    final GridDeclarations declared;

    /** Null once an option has changed. */
    private @Nullable Extent extent;

    /** The options that are asked for whenever a cell is read. */
    private record Extent(int left, int top, int floatingColumns, int floatingRows, int columns, int rows) {}

    GridBase(OptionTable table, boolean showsRecords) {
        super(table, "tk-grid");
        parts = new GridParts(new Host(), keyboard, showsRecords ? null : new Provider(), EntryParts.ACCESS.of(entry));
        declared = new GridDeclarations(this, parts);
        // The editor asks for the width of its text.
        entry.setPrefColumnCount(0);
        disabledProperty().addListener((property, before, now) -> parts.editor().finish());
    }

    @Override
    final Scroller xScroller() {
        return parts.view().scroller(GridAxis.COLUMN);
    }

    @Override
    final Scroller yScroller() {
        return parts.view().scroller(GridAxis.ROW);
    }

    @Override
    final double naturalWidth() {
        return parts.view().naturalSize(GridAxis.COLUMN, getPrefColumnCount());
    }

    @Override
    final double naturalHeight() {
        return parts.view().naturalSize(GridAxis.ROW, getPrefRowCount());
    }

    @Override
    final boolean hasSelection() {
        return parts.actions().hasSelection();
    }

    @Override
    final void loseSelection() {
        parts.actions().change(GridSelection::clear);
    }

    @Override
    final void optionChanged(Option<?, ?> option) {
        extent = null;
        super.optionChanged(option);
        if (option.is(STATE) || (option.is(EDITABLE) && !isEditable())) {
            parts.editor().finish();
        }
        boolean keepsSizes = option.type().equals(OptionTypes.PAINT)
                || (option.type().equals(OptionTypes.BOOLEAN) && !option.is(AUTO_LABELS) && !option.is(STRONG_HEADINGS))
                || option.is(SELECT_MODE)
                || option.is(SELECT_UNIT);
        if (keepsSizes) {
            surface.invalidate();
        } else if (option.is(ROW_COUNT) || option.is(COLUMN_COUNT)) {
            parts.commands().countChanged();
        } else if (option.is(LEFT_MARGIN) || option.is(TOP_MARGIN)) {
            declared.marginChanged();
        } else {
            parts.view().remeasure();
        }
    }

    @Override
    void release() {
        super.release();
        valueProvider.unbind();
    }

    private Extent extent() {
        if (extent == null) {
            extent = new Extent(
                    getLeftMargin(),
                    getTopMargin(),
                    getFloatingCols(),
                    getFloatingRows(),
                    getColumnCount(),
                    getRowCount());
        }
        return extent;
    }

    private final class Host extends SheetAdapter {
        /** The editor's own mask, while it has a column's. */
        private @Nullable String ownMask;

        @Override
        public List<Column> columns() {
            return declared.links();
        }

        @Override
        public void arrangeColumns(int count, Map<Integer, Column> placed) {
            declared.arrange(count, placed);
        }

        @Override
        public int margin(GridAxis axis) {
            return Math.min(axis == GridAxis.ROW ? extent().top : extent().left, CellIndex.MAX);
        }

        @Override
        public int floating(GridAxis axis) {
            return axis == GridAxis.ROW ? extent().floatingRows : extent().floatingColumns;
        }

        @Override
        public int fixedCount(GridAxis axis) {
            return axis == GridAxis.ROW ? extent().rows : extent().columns;
        }

        @Override
        public void setFixedCount(GridAxis axis, int count) {
            IntegerProperty property = options.property(axis == GridAxis.ROW ? ROW_COUNT : COLUMN_COUNT);
            if (!property.isBound()) {
                property.set(count);
            }
        }

        @Override
        public String usualSize(GridAxis axis) {
            return axis == GridAxis.ROW ? getRowSize() : getColumnSize();
        }

        @Override
        public void setUsualSize(GridAxis axis, String size) {
            configure(axis == GridAxis.ROW ? "-rowsize" : "-columnsize", size);
        }

        @Override
        public SelectUnit selectUnit() {
            return getSelectUnit();
        }

        @Override
        public boolean isEditable() {
            return GridBase.this.isEditable();
        }

        @Override
        public boolean isResizeByDrag() {
            return GridBase.this.isResizeByDrag();
        }

        @Override
        public boolean isGuardFormulas() {
            return GridBase.this.isGuardFormulas();
        }

        @Override
        public boolean isAutoLabels() {
            return GridBase.this.isAutoLabels();
        }

        @Override
        public void prepareEditor(String mask) {
            entry.setFont(getFont());
            entry.setKeyMap(getKeyMap());
            if (!mask.isEmpty() && !entry.maskProperty().isBound()) {
                ownMask = entry.getMask();
                entry.setMask(mask);
            }
        }

        @Override
        public void restoreEditor() {
            if (ownMask != null && !entry.maskProperty().isBound()) {
                entry.setMask(ownMask);
            }
            ownMask = null;
        }

        @Override
        public void showError(String message) {
            if (!entry.errorTextProperty().isBound()) {
                entry.setErrorText(message);
            }
        }
    }

    private final class Provider implements CellProvider {
        @Override
        public boolean exists() {
            return valueProvider.get() != null;
        }

        @Override
        public @Nullable Object valueAt(int column, int row) {
            return current().valueAt(column, row);
        }

        @Override
        public boolean isEditable(CellIndex cell) {
            return current().isEditable(cell.column(), cell.row());
        }

        /** What it throws is a fault and no refusal. The grid reads back what it has stored. */
        @Override
        public Optional<String> setValue(CellIndex cell, CellContent content) {
            Callbacks.run(() -> current().setValue(cell.column(), cell.row(), content.text()));
            return Optional.empty();
        }

        @Override
        public @Nullable Object rowKey(int row) {
            return current().rowKey(row);
        }

        private ValueProvider current() {
            return requireNonNull(valueProvider.get());
        }
    }

    /**
     * How many columns stay put at the left.
     * <p>Default: {@code 1} ({@code 0} in TixTable). Tk: {@code -leftmargin}. No CSS name.
     */
    public final IntegerProperty leftMarginProperty() {
        return options.property(LEFT_MARGIN);
    }

    public final int getLeftMargin() {
        return options.get(LEFT_MARGIN);
    }

    public final void setLeftMargin(int value) {
        options.set(LEFT_MARGIN, value);
    }

    /** How many rows stay put at the top. <p>Default: {@code 1}. Tk: {@code -topmargin}. No CSS name. */
    public final IntegerProperty topMarginProperty() {
        return options.property(TOP_MARGIN);
    }

    public final int getTopMargin() {
        return options.get(TOP_MARGIN);
    }

    public final void setTopMargin(int value) {
        options.set(TOP_MARGIN, value);
    }

    /**
     * How many columns past the last can be scrolled to.
     * <p>Default: {@code 0}. Tk: {@code -floatingcols}. No CSS name.
     */
    public final IntegerProperty floatingColsProperty() {
        return options.property(FLOATING_COLS);
    }

    public final int getFloatingCols() {
        return options.get(FLOATING_COLS);
    }

    public final void setFloatingCols(int value) {
        options.set(FLOATING_COLS, value);
    }

    /**
     * How many rows past the last can be scrolled to.
     * <p>Default: {@code 0}. Tk: {@code -floatingrows}. No CSS name.
     */
    public final IntegerProperty floatingRowsProperty() {
        return options.property(FLOATING_ROWS);
    }

    public final int getFloatingRows() {
        return options.get(FLOATING_ROWS);
    }

    public final void setFloatingRows(int value) {
        options.set(FLOATING_ROWS, value);
    }

    /**
     * The least number of columns, margin included, after which the grid ends. With 0, empty ones fill the window.
     * <p>Default: {@code 0}. Tk: {@code -columncount}. No CSS name.
     */
    public final IntegerProperty columnCountProperty() {
        return options.property(COLUMN_COUNT);
    }

    public final int getColumnCount() {
        return options.get(COLUMN_COUNT);
    }

    public final void setColumnCount(int value) {
        options.set(COLUMN_COUNT, value);
    }

    /**
     * The least number of rows, margin included, after which the grid ends. With 0, empty ones fill the window.
     * <p>Default: {@code 0}. Tk: {@code -rowcount}. No CSS name.
     */
    public final IntegerProperty rowCountProperty() {
        return options.property(ROW_COUNT);
    }

    public final int getRowCount() {
        return options.get(ROW_COUNT);
    }

    public final void setRowCount(int value) {
        options.set(ROW_COUNT, value);
    }

    /**
     * The width of a column that has none of its own: {@code auto}, a distance or {@code 10char}.
     * <p>Default: {@code "10char"}. Tk: {@code -columnsize}. CSS: {@code -tk-column-size}.
     */
    public final StringProperty columnSizeProperty() {
        return options.property(COLUMN_SIZE);
    }

    public final String getColumnSize() {
        return options.get(COLUMN_SIZE);
    }

    public final void setColumnSize(String value) {
        options.set(COLUMN_SIZE, value);
    }

    /**
     * The height of a row that has none of its own: {@code auto}, a distance or {@code 1.2char}.
     * <p>Default: {@code "1.2char"}. Tk: {@code -rowsize}. CSS: {@code -tk-row-size}.
     */
    public final StringProperty rowSizeProperty() {
        return options.property(ROW_SIZE);
    }

    public final String getRowSize() {
        return options.get(ROW_SIZE);
    }

    public final void setRowSize(String value) {
        options.set(ROW_SIZE, value);
    }

    /**
     * The type that {@code set} gives a cell with options.
     * <p>Default: {@code TEXT}. Tk: {@code -itemtype}. No CSS name.
     */
    public final ObjectProperty<ItemType> itemTypeProperty() {
        return options.property(ITEM_TYPE);
    }

    public final ItemType getItemType() {
        return options.get(ITEM_TYPE);
    }

    public final void setItemType(ItemType value) {
        options.set(ITEM_TYPE, value);
    }

    /**
     * What is selected at the least.
     * <p>Default: {@code ROW} ({@code CELL} in TixTable). Tk: {@code -selectunit}. No CSS name.
     */
    public final ObjectProperty<SelectUnit> selectUnitProperty() {
        return options.property(SELECT_UNIT);
    }

    public final SelectUnit getSelectUnit() {
        return options.get(SELECT_UNIT);
    }

    public final void setSelectUnit(SelectUnit value) {
        options.set(SELECT_UNIT, value);
    }

    /**
     * Whether the user can change cells. The program can always open the editor.
     * <p>Default: {@code true}. Tk: {@code -editable}. No CSS name.
     */
    public final BooleanProperty editableProperty() {
        return options.property(EDITABLE);
    }

    public final boolean isEditable() {
        return options.get(EDITABLE);
    }

    public final void setEditable(boolean value) {
        options.set(EDITABLE, value);
    }

    /**
     * Whether the user can drag the borders in the margins.
     * <p>Default: {@code true}. Tk: {@code -resizebydrag}. No CSS name.
     */
    public final BooleanProperty resizeByDragProperty() {
        return options.property(RESIZE_BY_DRAG);
    }

    public final boolean isResizeByDrag() {
        return options.get(RESIZE_BY_DRAG);
    }

    public final void setResizeByDrag(boolean value) {
        options.set(RESIZE_BY_DRAG, value);
    }

    /**
     * Whether copying puts an apostrophe before text that a spreadsheet would run.
     * <p>Default: {@code true}. Tk: {@code -guardformulas}. No CSS name.
     */
    public final BooleanProperty guardFormulasProperty() {
        return options.property(GUARD_FORMULAS);
    }

    public final boolean isGuardFormulas() {
        return options.get(GUARD_FORMULAS);
    }

    public final void setGuardFormulas(boolean value) {
        options.set(GUARD_FORMULAS, value);
    }

    /**
     * Whether empty cells of the outermost margins show the columns' letters and the rows' numbers.
     * <p>Default: {@code true}. Tk: {@code -autolabels}. CSS: {@code -tk-auto-labels}.
     */
    public final BooleanProperty autoLabelsProperty() {
        return options.property(AUTO_LABELS);
    }

    public final boolean isAutoLabels() {
        return options.get(AUTO_LABELS);
    }

    public final void setAutoLabels(boolean value) {
        options.set(AUTO_LABELS, value);
    }

    /**
     * The colour of the lines between cells.
     * <p>Default: {@code null}; the stylesheet gives a shade that suits the theme. Tk: {@code -gridcolor}.
     * CSS: {@code -tk-grid-color}.
     */
    public final ObjectProperty<@Nullable Paint> gridColorProperty() {
        return options.property(GRID_COLOR);
    }

    public final @Nullable Paint getGridColor() {
        return options.find(GRID_COLOR);
    }

    public final void setGridColor(@Nullable Paint value) {
        options.set(GRID_COLOR, value);
    }

    /**
     * The background of the margins, and of a format that names none.
     * <p>Default: {@code null}; the stylesheet gives {@code -tk-color-inert}. Tk: {@code -marginbackground}.
     * CSS: {@code -tk-margin-background}.
     */
    public final ObjectProperty<@Nullable Paint> marginBackgroundProperty() {
        return options.property(MARGIN_BACKGROUND);
    }

    public final @Nullable Paint getMarginBackground() {
        return options.find(MARGIN_BACKGROUND);
    }

    public final void setMarginBackground(@Nullable Paint value) {
        options.set(MARGIN_BACKGROUND, value);
    }

    /** Called when the user comes to a cell. <p>Default: {@code null}. Tk: {@code -browsecmd}. No CSS name. */
    public final ObjectProperty<@Nullable EventHandler<CellEvent>> onBrowseProperty() {
        return options.property(ON_BROWSE);
    }

    public final @Nullable EventHandler<CellEvent> getOnBrowse() {
        return options.find(ON_BROWSE);
    }

    public final void setOnBrowse(@Nullable EventHandler<CellEvent> value) {
        options.set(ON_BROWSE, value);
    }

    /**
     * Called when the user has changed the selection.
     * <p>Default: {@code null}. Tk: {@code -selectcmd}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<CellEvent>> onSelectProperty() {
        return options.property(ON_SELECT);
    }

    public final @Nullable EventHandler<CellEvent> getOnSelect() {
        return options.find(ON_SELECT);
    }

    public final void setOnSelect(@Nullable EventHandler<CellEvent> value) {
        options.set(ON_SELECT, value);
    }

    /** Called on a double click or Control+Enter. <p>Default: {@code null}. Tk: {@code -command}. No CSS name. */
    public final ObjectProperty<@Nullable EventHandler<CellEvent>> onActionProperty() {
        return options.property(ON_ACTION);
    }

    public final @Nullable EventHandler<CellEvent> getOnAction() {
        return options.find(ON_ACTION);
    }

    public final void setOnAction(@Nullable EventHandler<CellEvent> value) {
        options.set(ON_ACTION, value);
    }

    /**
     * Called before a cell is edited; it can refuse.
     * <p>Default: {@code null}. Tk: {@code -editnotifycmd}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<EditNotifyEvent>> onEditNotifyProperty() {
        return options.property(ON_EDIT_NOTIFY);
    }

    public final @Nullable EventHandler<EditNotifyEvent> getOnEditNotify() {
        return options.find(ON_EDIT_NOTIFY);
    }

    public final void setOnEditNotify(@Nullable EventHandler<EditNotifyEvent> value) {
        options.set(ON_EDIT_NOTIFY, value);
    }

    /** Called when the user has changed a cell. <p>Default: {@code null}. Tk: {@code -editdonecmd}. No CSS name. */
    public final ObjectProperty<@Nullable EventHandler<EditDoneEvent>> onEditDoneProperty() {
        return options.property(ON_EDIT_DONE);
    }

    public final @Nullable EventHandler<EditDoneEvent> getOnEditDone() {
        return options.find(ON_EDIT_DONE);
    }

    public final void setOnEditDone(@Nullable EventHandler<EditDoneEvent> value) {
        options.set(ON_EDIT_DONE, value);
    }

    /**
     * Called before the visible cells of a region are drawn.
     * <p>Default: {@code null}. Tk: {@code -formatcmd}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<FormatEvent>> onFormatProperty() {
        return options.property(ON_FORMAT);
    }

    public final @Nullable EventHandler<FormatEvent> getOnFormat() {
        return options.find(ON_FORMAT);
    }

    public final void setOnFormat(@Nullable EventHandler<FormatEvent> value) {
        options.set(ON_FORMAT, value);
    }

    /**
     * Called when the grid, a row or a column has another size.
     * <p>Default: {@code null}. Tk: {@code -sizecmd}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<SizeEvent>> onSizeProperty() {
        return options.property(ON_SIZE);
    }

    public final @Nullable EventHandler<SizeEvent> getOnSize() {
        return options.find(ON_SIZE);
    }

    public final void setOnSize(@Nullable EventHandler<SizeEvent> value) {
        options.set(ON_SIZE, value);
    }
}
