package org.tkfx.control;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.Relief;
import org.tkfx.css.Stylesheets;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Surface;
import org.tkfx.internal.Themes;
import org.tkfx.internal.Threads;
import org.tkfx.internal.design.Design;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.OptionValues;
import org.tkfx.internal.paint.Enclosure;
import org.tkfx.internal.paint.Frame;
import org.tkfx.internal.window.Appearing;
import org.tkfx.internal.window.Release;

/**
 * What every TkFX control has: Tk's {@code configure}, rebindable keys, and a frame. From the outside in, the frame is
 * {@code -fx-border-*}, the focus ring, the 3-D border and {@code -fx-padding}.
 */
public abstract class TkControl extends Control implements Configurable {
    static final OptionTable OPTIONS =
            OptionTable.root(TkControl.class, control -> control.options, Control.getClassCssMetaData());

    static final Option<Paint, ObjectProperty<Paint>> BACKGROUND_COLOR = OPTIONS.add(
                    "backgroundColor", OptionTypes.PAINT, null)
            .tk("-background", "-bg")
            .styleable("-tk-background")
            .doc("The background; unset, `-fx-background-color` shows.");
    static final Option<Double, DoubleProperty> BORDER_WIDTH = OPTIONS.add("borderWidth", OptionTypes.DISTANCE, 2.0)
            .tk("-borderwidth", "-bd")
            .styleable()
            .doc("The width of the 3-D border.");
    static final Option<Relief, ObjectProperty<Relief>> RELIEF = OPTIONS.add(
                    "relief", OptionTypes.choice(Relief.class), Relief.FLAT)
            .styleable()
            .doc("The look of the 3-D border.");
    static final Option<Double, DoubleProperty> HIGHLIGHT_THICKNESS = OPTIONS.add(
                    "highlightThickness", OptionTypes.DISTANCE, 1.0)
            .styleable()
            .doc("The width of the focus ring.");
    static final Option<Paint, ObjectProperty<Paint>> HIGHLIGHT_COLOR =
            OPTIONS.add("highlightColor", OptionTypes.PAINT, null).styleable().doc("The ring's colour with the focus.");
    static final Option<Paint, ObjectProperty<Paint>> HIGHLIGHT_BACKGROUND = OPTIONS.add(
                    "highlightBackground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The ring's colour without the focus.");
    static final Option<KeyMap, ObjectProperty<KeyMap>> KEY_MAP = OPTIONS.add(
                    "keyMap", OptionTypes.choice(KeyMap.class), KeyMap.PLATFORM)
            .doc("Which default keys apply.");
    static final Option<Boolean, BooleanProperty> TAKE_FOCUS = OPTIONS.borrow(
                    "focusTraversable", OptionTypes.TRUE_IF_EMPTY, true, Node.class, Node::focusTraversableProperty)
            .tk("-takefocus")
            .doc("Whether Tab stops here.");

    static {
        OPTIONS.borrow("cursor", OptionTypes.CURSOR, null, Node.class, Node::cursorProperty)
                .doc("The mouse cursor.");
        Surface.ACCESS.grant(TkControl.class, control -> control.surface);
        Enclosure.ACCESS.grant(TkControl.class, control -> control.enclosure);
        Release.ACCESS.grant(TkControl.class, control -> control::release);
    }

    final OptionValues options;
    final Surface surface = new Surface(this, this::naturalWidth, this::naturalHeight);
    final Keyboard keyboard = new Keyboard(this, () -> getKeyMap() == KeyMap.TK);
    private final Enclosure enclosure = new Enclosure(this);
    private final KeyBindings keyBindings = new KeyBindings(keyboard);

    TkControl(OptionTable table, String styleClass) {
        options = new OptionValues(this, table, this::checkThread, this::optionChanged);
        getStyleClass().addAll("tk-control", styleClass);

        Design.created(this);
    }

    @Override
    public final void configure(@Nullable Object... switchesAndValues) {
        options.configure(switchesAndValues);
    }

    @Override
    public final OptionInfo configure(String name) {
        return options.describe(name);
    }

    @Override
    public final List<OptionInfo> configure() {
        return options.describeAll();
    }

    @Override
    public final String cget(String name) {
        return options.cget(name);
    }

    /** Returns this control's keys and actions. */
    public final KeyBindings keyBindings() {
        return keyBindings;
    }

    @Override
    public String getUserAgentStylesheet() {
        return Stylesheets.DEFAULT;
    }

    @Override
    public @Nullable Styleable getStyleableParent() {
        // A getter is an odd place for this, but the only one: JavaFX has no event for a new user-agent stylesheet, or
        // for one that an ancestor gains. It does call this before it applies either, which is just in time for the
        // pseudo-class to choose the rules. An unknown stylesheet's start is read once, to recognise AtlantaFX.
        Themes.follow(this);
        return super.getStyleableParent();
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getControlCssMetaData() {
        return options.table().cssMetaData();
    }

    @Override
    protected void layoutChildren() {
        // Widgets.waitVisibility must know whether this window has only just been shown, and cannot find out later.
        Appearing.watch();
        options.retryBindings();
        if (getSkin() != null) {
            Callbacks.run(() -> surface.layOut(super::layoutChildren, this::areaInsideFrame));
        }
    }

    /** Returns the width that the content asks for, inside the frame. */
    abstract double naturalWidth();

    /** Returns the height that the content asks for, inside the frame. */
    abstract double naturalHeight();

    /** Returns the room that the control's own options keep between the frame and the content. */
    Insets contentPadding() {
        return Insets.EMPTY;
    }

    /** Acts on an option's new value. The skin reads all options when it draws, so most need only a layout. */
    void optionChanged(Option<?, ?> option) {
        option.eventType().ifPresentOrElse(type -> installCallback(type, option), this::requestLayout);
    }

    /** Stops following the program's data, since the control has been destroyed. */
    void release() {
        options.release();
    }

    /** Throws unless this thread may change the control. */
    void checkThread() {
        Threads.check(this);
    }

    /** Returns where the content lies under a skin that does not say. */
    private Bounds areaInsideFrame() {
        double frame = Frame.width(this, getHighlightThickness(), getBorderWidth());
        Insets padding = contentPadding();
        double left = snappedLeftInset() + frame + padding.getLeft();
        double top = snappedTopInset() + frame + padding.getTop();
        double right = snapSizeX(getWidth()) - snappedRightInset() - frame - padding.getRight();
        double bottom = snapSizeY(getHeight()) - snappedBottomInset() - frame - padding.getBottom();
        return new BoundingBox(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
    }

    /** A callback hears only its own control, not the like events that bubble up from nodes inside it. */
    @SuppressWarnings("unchecked") // A callback's option was declared with its event type.
    private <E extends Event> void installCallback(EventType<E> type, Option<?, ?> option) {
        EventHandler<E> handler = (EventHandler<E>) options.find(option);
        setEventHandler(
                type,
                handler == null
                        ? null
                        : event -> {
                            if (equals(event.getTarget())) {
                                handler.handle(event);
                            }
                        });
    }

    /**
     * The background. While it is null, {@code -fx-background-color} shows.
     * <p>Default: {@code null}. Tk: {@code -background}, {@code -bg}. CSS: {@code -tk-background}.
     */
    public final ObjectProperty<@Nullable Paint> backgroundColorProperty() {
        return options.property(BACKGROUND_COLOR);
    }

    public final @Nullable Paint getBackgroundColor() {
        return options.find(BACKGROUND_COLOR);
    }

    public final void setBackgroundColor(@Nullable Paint value) {
        options.set(BACKGROUND_COLOR, value);
    }

    /**
     * The width of the 3-D border, which takes its room even when it is flat.
     * <p>Default: {@code 2} ({@code 0} in HListbox, TList, TixGrid, TixTable, TkListbox and TkScrollbar).
     * Tk: {@code -borderwidth}, {@code -bd}. CSS: {@code -tk-border-width}.
     */
    public final DoubleProperty borderWidthProperty() {
        return options.property(BORDER_WIDTH);
    }

    public final double getBorderWidth() {
        return options.get(BORDER_WIDTH);
    }

    public final void setBorderWidth(double value) {
        options.set(BORDER_WIDTH, value);
    }

    /** The look of the 3-D border. <p>Default: {@code FLAT}. Tk: {@code -relief}. CSS: {@code -tk-relief}. */
    public final ObjectProperty<Relief> reliefProperty() {
        return options.property(RELIEF);
    }

    public final Relief getRelief() {
        return options.get(RELIEF);
    }

    public final void setRelief(Relief value) {
        options.set(RELIEF, value);
    }

    /**
     * The width of the focus ring; 0 for none.
     * <p>Default: {@code 1} ({@code 0} in TkScrollbar). Tk: {@code -highlightthickness}.
     * CSS: {@code -tk-highlight-thickness}.
     */
    public final DoubleProperty highlightThicknessProperty() {
        return options.property(HIGHLIGHT_THICKNESS);
    }

    public final double getHighlightThickness() {
        return options.get(HIGHLIGHT_THICKNESS);
    }

    public final void setHighlightThickness(double value) {
        options.set(HIGHLIGHT_THICKNESS, value);
    }

    /**
     * The ring's colour while the control has the focus.
     * <p>Default: {@code null}; the stylesheet gives {@code -tk-color-focus}. Tk: {@code -highlightcolor}.
     * CSS: {@code -tk-highlight-color}.
     */
    public final ObjectProperty<@Nullable Paint> highlightColorProperty() {
        return options.property(HIGHLIGHT_COLOR);
    }

    public final @Nullable Paint getHighlightColor() {
        return options.find(HIGHLIGHT_COLOR);
    }

    public final void setHighlightColor(@Nullable Paint value) {
        options.set(HIGHLIGHT_COLOR, value);
    }

    /**
     * The ring's colour while the control does not have the focus.
     * <p>Default: {@code null}; the stylesheet gives {@code -tk-color-outline}. Tk: {@code -highlightbackground}.
     * CSS: {@code -tk-highlight-background}.
     */
    public final ObjectProperty<@Nullable Paint> highlightBackgroundProperty() {
        return options.property(HIGHLIGHT_BACKGROUND);
    }

    public final @Nullable Paint getHighlightBackground() {
        return options.find(HIGHLIGHT_BACKGROUND);
    }

    public final void setHighlightBackground(@Nullable Paint value) {
        options.set(HIGHLIGHT_BACKGROUND, value);
    }

    /** Which default keys apply. <p>Default: {@code PLATFORM}. Tk: {@code -keymap}. No CSS name. */
    public final ObjectProperty<KeyMap> keyMapProperty() {
        return options.property(KEY_MAP);
    }

    public final KeyMap getKeyMap() {
        return options.get(KEY_MAP);
    }

    public final void setKeyMap(KeyMap value) {
        options.set(KEY_MAP, value);
    }
}
