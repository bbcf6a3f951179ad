package org.tkfx.control;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.css.CssMetaData;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import javafx.scene.paint.Paint;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.skin.TkScrollbarSkin;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.ScrollCommand;
import org.tkfx.core.value.ScrollbarElement;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.core.value.ViewUnits;
import org.tkfx.event.ScrollCommandEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.scroll.ScrollAxis;
import org.tkfx.internal.scroll.ScrollbarFace;
import org.tkfx.internal.scroll.ScrollbarHost;
import org.tkfx.internal.scroll.ScrollbarParts;
import org.tkfx.internal.scroll.SpokenBar;

/**
 * A scrollbar that drives any {@link XScrollable} or {@link YScrollable}, or several in step.
 *
 * <pre>{@code
 * <HBox>
 *   <TkScrollbar target="names numbers"/>
 *   <TkListbox fx:id="names"/>
 *   <TkListbox fx:id="numbers"/>
 * </HBox>
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/scrollbar.png" alt="Two lists on one bar, optional bars, and a classic bar">
 *
 * <p>For anything else, call {@link #set(double, double) set} when the view changes, and handle {@link
 * #onCommandProperty onCommand}.
 */
public class TkScrollbar extends TkControl {
    static final OptionTable OPTIONS = TkControl.OPTIONS.extend(TkScrollbar.class);
    static final Option<Orientation, ObjectProperty<Orientation>> ORIENT = OPTIONS.add(
                    "orient", OptionTypes.choice(Orientation.class), Orientation.VERTICAL)
            .styleable()
            .doc("Which way the bar lies.");
    static final Option<Double, DoubleProperty> THICKNESS = OPTIONS.add("thickness", OptionTypes.DISTANCE, 13.0)
            .tk("-width")
            .styleable()
            .doc("The narrow dimension, inside the frame.");
    static final Option<Double, DoubleProperty> ELEMENT_BORDER_WIDTH = OPTIONS.add(
                    "elementBorderWidth", OptionTypes.DISTANCE, -1.0)
            .styleable()
            .doc("The 3-D border of the arrows and the slider; if negative, `borderWidth`.");
    static final Option<Paint, ObjectProperty<Paint>> TROUGH_COLOR = OPTIONS.add("troughColor", OptionTypes.PAINT, null)
            .styleable()
            .doc("The trough's colour; unset, `-fx-background-color` shows.");
    static final Option<Paint, ObjectProperty<Paint>> ACTIVE_BACKGROUND = OPTIONS.add(
                    "activeBackground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The colour of the element under the pointer.");
    static final Option<Relief, ObjectProperty<Relief>> ACTIVE_RELIEF = OPTIONS.add(
                    "activeRelief", OptionTypes.choice(Relief.class), Relief.RAISED)
            .styleable()
            .doc("The relief of the element under the pointer.");
    static final Option<Boolean, BooleanProperty> SHOW_ARROWS = OPTIONS.add("showArrows", OptionTypes.BOOLEAN, true)
            .styleable()
            .yielding()
            .doc("Whether the bar has an arrow at each end.");
    static final Option<Boolean, BooleanProperty> JUMP = OPTIONS.add("jump", OptionTypes.BOOLEAN, false)
            .doc("Whether the view follows a dragged slider only on release.");
    static final Option<Duration, ObjectProperty<Duration>> REPEAT_DELAY = OPTIONS.add(
                    "repeatDelay", OptionTypes.TIME, Duration.millis(300))
            .doc("How long a button is held before it repeats; 0 for never.");
    static final Option<Duration, ObjectProperty<Duration>> REPEAT_INTERVAL = OPTIONS.add(
                    "repeatInterval", OptionTypes.TIME, Duration.millis(100))
            .doc("The time between repeats.");
    static final Option<String, StringProperty> TARGET =
            OPTIONS.add("target", OptionTypes.STRING, "").doc("The ids of the widgets to scroll, separated by spaces.");
    static final Option<EventHandler<ScrollCommandEvent>, ObjectProperty<EventHandler<ScrollCommandEvent>>> ON_COMMAND =
            OPTIONS.callback("onCommand", ScrollCommandEvent.SCROLL_COMMAND)
                    .tk("-command")
                    .doc("Called when the user asks for another view.");

    static {
        ScrollbarParts.ACCESS.grant(TkScrollbar.class, bar -> bar.parts);
        OPTIONS.redeclare(BACKGROUND_COLOR, null).doc("The colour of the arrows and the slider.");
        OPTIONS.redeclare(BORDER_WIDTH, 0.0);
        OPTIONS.redeclare(HIGHLIGHT_THICKNESS, 0.0);
        OPTIONS.lead(ORIENT, TARGET, THICKNESS);
        ScrollbarFace.ACCESS.grant(TkScrollbar.class, bar -> bar.face);
    }

    private static final double NATURAL_LENGTH = 100;
    private static final PseudoClass VERTICAL = PseudoClass.getPseudoClass("vertical");
    private static final PseudoClass HORIZONTAL = PseudoClass.getPseudoClass("horizontal");

    private final ScrollbarParts parts = new ScrollbarParts(new Host(), surface, keyboard);
    private final ScrollbarFace face = parts.face();

    /** Creates a vertical scrollbar. */
    public TkScrollbar() {
        super(OPTIONS, "tk-scrollbar");
        setAccessibleRole(AccessibleRole.SCROLL_BAR);
        showOrientation();
    }

    /** Creates a scrollbar that drives these widgets. */
    public TkScrollbar(Orientation orient, Node... widgets) {
        this();
        setOrient(orient);
        link(widgets);
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return OPTIONS.cssMetaData();
    }

    /**
     * Makes the bar drive these widgets, in place of those of an earlier call and beside those that {@link
     * #targetProperty target} names. The link keeps neither side from being collected.
     *
     * @throws TkException if one of them does not scroll
     */
    public final void link(Node... widgets) {
        parts.links().setNodes(List.of(widgets));
    }

    /** Shows a view; the fractions are moved into 0 to 1. Commands come as fractions and steps from now on. */
    public final void set(double first, double last) {
        face.show(new ViewFractions(first, last), null);
    }

    /** Shows a view in the old form. Commands come as {@link ScrollCommand.ShowUnit} from now on. */
    public final void set(int totalUnits, int windowUnits, int firstUnit, int lastUnit) {
        ViewUnits given = new ViewUnits(totalUnits, windowUnits, firstUnit, lastUnit);
        face.show(given.fractions(), given);
    }

    /** Returns the view that was last set. */
    public final ViewFractions get() {
        return face.view().get();
    }

    /** Returns the four integers of the last {@code set}, if it had the old form. */
    public final Optional<ViewUnits> units() {
        return face.units();
    }

    /** The view that was last set. <p>Initially: from 0 to 1. No Tk switch, no CSS name. */
    public final ReadOnlyObjectProperty<ViewFractions> viewProperty() {
        return face.view();
    }

    /** Returns the active element. */
    public final Optional<ScrollbarElement> activate() {
        return face.active();
    }

    /** Draws an arrow or the slider as active; a trough or null leaves none active. */
    public final void activate(@Nullable ScrollbarElement element) {
        face.activate(element);
    }

    /** Activates {@code arrow1}, {@code slider} or {@code arrow2}; any other word leaves none active. */
    public final void activate(String element) {
        List<String> names =
                Stream.of(ScrollbarElement.values()).map(Keywords::nameOf).toList();
        activate(Keywords.find(element, names)
                .map(name -> ScrollbarElement.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElse(null));
    }

    /** Returns the change of the view that moves the slider by so many pixels. */
    public final double delta(double deltaX, double deltaY) {
        return face.track().delta(isVertical() ? deltaY : deltaX);
    }

    /** Returns how far along the trough a point of the bar lies, from 0 to 1. */
    public final double fraction(double x, double y) {
        return face.fractionAt(x, y);
    }

    /** Returns the element at a point of the bar. */
    public final Optional<ScrollbarElement> identify(double x, double y) {
        return face.elementAt(x, y);
    }

    /** Returns an element's box in the bar's coordinates, which is where a skin draws it. */
    public final Bounds bbox(ScrollbarElement element) {
        return face.boundsOf(element);
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        Object answer = SpokenBar.attribute(attribute, get(), getOrient());
        return answer != null ? answer : super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (!SpokenBar.execute(get(), parts.actions()::moveTo, parts.actions()::step, action, parameters)) {
            super.executeAccessibleAction(action, parameters);
        }
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new TkScrollbarSkin(this);
    }

    @Override
    protected void layoutChildren() {
        Callbacks.run(parts.links()::findMissing);
        super.layoutChildren();
    }

    @Override
    final double naturalWidth() {
        return isVertical() ? Math.max(0, getThickness()) : NATURAL_LENGTH;
    }

    @Override
    final double naturalHeight() {
        return isVertical() ? NATURAL_LENGTH : Math.max(0, getThickness());
    }

    @Override
    void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (option.is(ORIENT)) {
            showOrientation();
            parts.links().connect();
        } else if (option.is(TARGET)) {
            parts.links().connect();
        }
    }

    @Override
    final void release() {
        super.release();
        parts.links().release();
    }

    private boolean isVertical() {
        return getOrient() == Orientation.VERTICAL;
    }

    private void showOrientation() {
        pseudoClassStateChanged(VERTICAL, isVertical());
        pseudoClassStateChanged(HORIZONTAL, !isVertical());
    }

    private final class Host implements ScrollbarHost {
        @Override
        public Control control() {
            return TkScrollbar.this;
        }

        @Override
        public boolean isVertical() {
            return TkScrollbar.this.isVertical();
        }

        @Override
        public boolean hasArrows() {
            return isShowArrows();
        }

        @Override
        public boolean isJump() {
            return TkScrollbar.this.isJump();
        }

        @Override
        public Duration repeatDelay() {
            return getRepeatDelay();
        }

        @Override
        public Duration repeatInterval() {
            return getRepeatInterval();
        }

        @Override
        public String target() {
            return getTarget();
        }

        @Override
        public Optional<ScrollAxis> axisOf(@Nullable Node widget, boolean vertical) {
            if (vertical && widget instanceof YScrollable view) {
                return Optional.of(new ScrollAxis(view.yviewProperty(), view::yviewMoveto, view::yviewScroll));
            }
            if (!vertical && widget instanceof XScrollable view) {
                return Optional.of(new ScrollAxis(view.xviewProperty(), view::xviewMoveto, view::xviewScroll));
            }
            return Optional.empty();
        }
    }

    /**
     * Which way the bar lies. It shows as the pseudo-class {@code vertical} or {@code horizontal}.
     * <p>Default: {@code VERTICAL}. Tk: {@code -orient}. CSS: {@code -tk-orient}.
     */
    public final ObjectProperty<Orientation> orientProperty() {
        return options.property(ORIENT);
    }

    public final Orientation getOrient() {
        return options.get(ORIENT);
    }

    public final void setOrient(Orientation value) {
        options.set(ORIENT, value);
    }

    /**
     * The narrow dimension, inside the frame.
     * <p>Default: {@code 13}. Tk: {@code -width}. CSS: {@code -tk-thickness}.
     */
    public final DoubleProperty thicknessProperty() {
        return options.property(THICKNESS);
    }

    public final double getThickness() {
        return options.get(THICKNESS);
    }

    public final void setThickness(double value) {
        options.set(THICKNESS, value);
    }

    /**
     * The width of the 3-D border of the arrows and the slider; if negative, that of the bar's own.
     * <p>Default: {@code -1}. Tk: {@code -elementborderwidth}. CSS: {@code -tk-element-border-width}.
     */
    public final DoubleProperty elementBorderWidthProperty() {
        return options.property(ELEMENT_BORDER_WIDTH);
    }

    public final double getElementBorderWidth() {
        return options.get(ELEMENT_BORDER_WIDTH);
    }

    public final void setElementBorderWidth(double value) {
        options.set(ELEMENT_BORDER_WIDTH, value);
    }

    /**
     * The trough's colour. While it is null, {@code -fx-background-color} shows.
     * <p>Default: {@code null}. Tk: {@code -troughcolor}. CSS: {@code -tk-trough-color}.
     */
    public final ObjectProperty<Paint> troughColorProperty() {
        return options.property(TROUGH_COLOR);
    }

    public final @Nullable Paint getTroughColor() {
        return options.find(TROUGH_COLOR);
    }

    public final void setTroughColor(@Nullable Paint value) {
        options.set(TROUGH_COLOR, value);
    }

    /**
     * The colour of the active element.
     * <p>Default: {@code null}. Tk: {@code -activebackground}. CSS: {@code -tk-active-background}.
     */
    public final ObjectProperty<Paint> activeBackgroundProperty() {
        return options.property(ACTIVE_BACKGROUND);
    }

    public final @Nullable Paint getActiveBackground() {
        return options.find(ACTIVE_BACKGROUND);
    }

    public final void setActiveBackground(@Nullable Paint value) {
        options.set(ACTIVE_BACKGROUND, value);
    }

    /**
     * The relief of the active element; the others are raised.
     * <p>Default: {@code RAISED}. Tk: {@code -activerelief}. CSS: {@code -tk-active-relief}.
     */
    public final ObjectProperty<Relief> activeReliefProperty() {
        return options.property(ACTIVE_RELIEF);
    }

    public final Relief getActiveRelief() {
        return options.get(ACTIVE_RELIEF);
    }

    public final void setActiveRelief(Relief value) {
        options.set(ACTIVE_RELIEF, value);
    }

    /**
     * Whether the view follows a dragged slider only when the button is released.
     * <p>Default: {@code false}. Tk: {@code -jump}. No CSS name.
     */
    public final BooleanProperty jumpProperty() {
        return options.property(JUMP);
    }

    public final boolean isJump() {
        return options.get(JUMP);
    }

    public final void setJump(boolean value) {
        options.set(JUMP, value);
    }

    /**
     * How long a button is held before it repeats; zero for never.
     * <p>Default: 300 ms. Tk: {@code -repeatdelay}. No CSS name.
     */
    public final ObjectProperty<Duration> repeatDelayProperty() {
        return options.property(REPEAT_DELAY);
    }

    public final Duration getRepeatDelay() {
        return options.get(REPEAT_DELAY);
    }

    public final void setRepeatDelay(Duration value) {
        options.set(REPEAT_DELAY, value);
    }

    /** The time between repeats. <p>Default: 100 ms. Tk: {@code -repeatinterval}. No CSS name. */
    public final ObjectProperty<Duration> repeatIntervalProperty() {
        return options.property(REPEAT_INTERVAL);
    }

    public final Duration getRepeatInterval() {
        return options.get(REPEAT_INTERVAL);
    }

    public final void setRepeatInterval(Duration value) {
        options.set(REPEAT_INTERVAL, value);
    }

    /**
     * The ids of the widgets to scroll, separated by spaces. Of equal ids, the nearest in the scene counts.
     * <p>Default: empty. Tk: {@code -target}. No CSS name.
     */
    public final StringProperty targetProperty() {
        return options.property(TARGET);
    }

    public final String getTarget() {
        return options.get(TARGET);
    }

    public final void setTarget(String value) {
        options.set(TARGET, value);
    }

    /**
     * Called when the user asks for another view, after the linked widgets have obeyed.
     * <p>Default: {@code null}. Tk: {@code -command}. No CSS name.
     */
    public final ObjectProperty<EventHandler<ScrollCommandEvent>> onCommandProperty() {
        return options.property(ON_COMMAND);
    }

    public final @Nullable EventHandler<ScrollCommandEvent> getOnCommand() {
        return options.find(ON_COMMAND);
    }

    public final void setOnCommand(@Nullable EventHandler<ScrollCommandEvent> value) {
        options.set(ON_COMMAND, value);
    }

    /**
     * Whether the bar has an arrow at each end.
     * <p>Default: {@code true}. Tk: {@code -showarrows}. CSS: {@code -tk-show-arrows}.
     */
    public final BooleanProperty showArrowsProperty() {
        return options.property(SHOW_ARROWS);
    }

    public final boolean isShowArrows() {
        return options.get(SHOW_ARROWS);
    }

    public final void setShowArrows(boolean value) {
        options.set(SHOW_ARROWS, value);
    }
}
