package org.tkfx.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ListChangeListener;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkScrollbar;
import org.tkfx.control.XScrollable;
import org.tkfx.control.YScrollable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Surface;
import org.tkfx.internal.Threads;
import org.tkfx.internal.design.Design;
import org.tkfx.internal.paint.Enclosure;

/**
 * Puts scrollbars around a widget, and links them to it.
 *
 * <pre>{@code
 * <?import org.tkfx.control.TkListbox?>
 * <?import org.tkfx.layout.Scrolled?>
 *
 * <Scrolled scrollbars="osoe">
 *   <TkListbox/>
 * </Scrolled>
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/scrollbar.png" alt="Two lists on one bar, optional bars, and a classic bar">
 *
 * <p>The widget is the first managed child. Further children, such as a placeholder, lie over it. An optional bar
 * takes its room from the widget, so that its coming and going never disturbs the layout around the pane.
 */
public class Scrolled extends Pane {
    private static final String DEFAULT_BARS = "se";
    private static final double EMPTY_SIZE = 100;

    private final TkScrollbar horizontalBar = createBar(Orientation.HORIZONTAL);
    private final TkScrollbar verticalBar = createBar(Orientation.VERTICAL);
    private final BarCorner corner = new BarCorner(verticalBar);
    private BarPlan plan = BarPlan.parse(DEFAULT_BARS);
    private final StringProperty scrollbars = new SimpleStringProperty(this, "scrollbars", DEFAULT_BARS) {
        @Override
        public void set(@Nullable String value) {
            Threads.check(Scrolled.this);
            Design.guard(getBean(), getName(), () -> {
                BarPlan.parse(requireNonNullElse(value, ""));
                super.set(value);
            });
        }

        @Override
        protected void invalidated() {
            // A binding cannot be refused, so the last good plan stays.
            Callbacks.run(() -> {
                String bars = getValueSafe();
                Threads.check(Scrolled.this);
                plan = BarPlan.parse(bars);
                requestLayout();
            });
        }
    };
    private final BooleanProperty barsInside = new BarsInsideProperty(this);
    private @Nullable Node widget;
    private @Nullable Node linked;
    private @Nullable Need settled;
    private boolean arranging;

    /**
     * What decides about the optional bars. While it stays the same, so do they.
     *
     * @param aroundSpareBar the view, while a bar shows only because the widget needs it once it is gone
     */
    private record Need(
            boolean horizontal,
            boolean vertical,
            boolean onlyForEachOther,
            @Nullable ViewFractions aroundSpareBar,
            List<Object> room) {}

    /** Creates a pane with no widget yet. */
    public Scrolled() {
        getStyleClass().add("tk-scrolled");
        getChildren().addAll(horizontalBar, verticalBar);
        getChildren().addListener((ListChangeListener<Node>) change -> findWidget());
        effectiveNodeOrientationProperty().addListener((property, before, now) -> requestLayout());
        sceneProperty().addListener((property, before, now) -> {
            link(null);
            requestLayout();
        });
    }

    /** Creates a pane around a widget, with bars as in {@link #scrollbarsProperty}. */
    public Scrolled(Node widget, String scrollbars) {
        this();
        setScrollbars(scrollbars);
        getChildren().add(0, widget);
    }

    /**
     * The sides that have a bar: {@code n} or {@code s}, and {@code e} or {@code w}. With {@code o} before it, a side
     * has its bar only when there is something to scroll to. A bad value throws {@link TkException}.
     * <p>Default: {@code "se"}. No Tk switch, no CSS name.
     */
    public final StringProperty scrollbarsProperty() {
        return scrollbars;
    }

    public final String getScrollbars() {
        return scrollbars.get();
    }

    public final void setScrollbars(String value) {
        scrollbars.set(value);
    }

    /**
     * Whether the widget's frame goes around the bars, so that they look like one control. One with a relief, as in
     * the classic theme, never does.
     * <p>Default: {@code true}. No Tk switch. CSS: {@code -tk-bars-inside}.
     */
    public final BooleanProperty barsInsideProperty() {
        return barsInside;
    }

    public final boolean isBarsInside() {
        return barsInside.get();
    }

    public final void setBarsInside(boolean value) {
        barsInside.set(value);
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return BarsInsideProperty.CSS.getCssMetaData();
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return getClassCssMetaData();
    }

    /** Returns the horizontal bar, to configure. */
    public final TkScrollbar horizontalBar() {
        return horizontalBar;
    }

    /** Returns the vertical bar, to configure. */
    public final TkScrollbar verticalBar() {
        return verticalBar;
    }

    @Override
    protected double computePrefWidth(double height) {
        return outerWidth(widget == null ? EMPTY_SIZE : widget.prefWidth(-1));
    }

    @Override
    protected double computePrefHeight(double width) {
        return outerHeight(widget == null ? EMPTY_SIZE : widget.prefHeight(-1));
    }

    @Override
    protected double computeMinWidth(double height) {
        return outerWidth(widget == null ? 0 : widget.minWidth(-1));
    }

    @Override
    protected double computeMinHeight(double width) {
        return outerHeight(widget == null ? 0 : widget.minHeight(-1));
    }

    @Override
    protected void layoutChildren() {
        arranging = true;
        Callbacks.run(this::arrange);
        arranging = false;
    }

    private void arrange() {
        for (TkScrollbar bar : List.of(horizontalBar, verticalBar)) {
            if (!equals(bar.getParent())) {
                // The program has replaced all the children.
                getChildren().add(bar);
                bar.applyCss();
            }
        }
        link(widget);
        place(horizontalBar.isVisible(), verticalBar.isVisible());
        if (!need().equals(settled)) {
            chooseBars();
            settled = need();
        }
    }

    /** Takes bars away at most once and then only adds, so it ends even if a bar changes the need for itself. */
    private void chooseBars() {
        ViewFractions before = viewDown();
        boolean hadBar = horizontalBar.isVisible();
        Need need = need();
        placeIfOther(need.horizontal() && !need.onlyForEachOther(), need.vertical() && !need.onlyForEachOther());
        for (int bars = 0; bars < 2; bars++) {
            placeIfOther(
                    horizontalBar.isVisible() || need().horizontal(), verticalBar.isVisible() || need().vertical());
        }
        if (widget instanceof YScrollable view && before.first() > 0) {
            if (before.last() >= 1 && viewDown().last() < 1) {
                view.yviewMoveto(1);
            } else if (hadBar && horizontalBar.isVisible() && viewDown().first() < before.first()) {
                // Trying to do without the bar has pulled the view up.
                view.yviewMoveto(before.first());
            }
        }
    }

    private void placeIfOther(boolean horizontal, boolean vertical) {
        if (showsHorizontal(horizontal) != horizontalBar.isVisible()
                || showsVertical(vertical) != verticalBar.isVisible()) {
            Surface.ACCESS.find(widget).ifPresent(Surface::repeatScroll);
            place(horizontal, vertical);
        }
    }

    private void place(boolean horizontalNeeded, boolean verticalNeeded) {
        horizontalBar.setVisible(showsHorizontal(horizontalNeeded));
        verticalBar.setVisible(showsVertical(verticalNeeded));
        BarPlaces places = places();
        Bounds area = places.widget();
        for (Node child : content()) {
            layoutInArea(
                    child,
                    area.getMinX(),
                    area.getMinY(),
                    area.getWidth(),
                    area.getHeight(),
                    0,
                    HPos.CENTER,
                    VPos.CENTER);
        }
        Optional<Enclosure> enclosure = Enclosure.ACCESS.find(widget);
        if (widget != null && enclosure.isPresent()) {
            enclosure.get().setReach(isBarsInside() ? places.reachOf(widget, this) : Insets.EMPTY);
        }
        if (widget instanceof Parent parent) {
            parent.layout();
        }
        OptionalDouble inside = enclosure.map(Enclosure::rim).orElse(OptionalDouble.empty());
        double rim = inside.orElse(0);
        places.placeVertical(verticalBar, rim);
        places.placeHorizontal(horizontalBar, rim);
        showCorner(inside.isPresent() && horizontalBar.isVisible() && verticalBar.isVisible());
        places.placeCorner(corner, rim);
    }

    private void showCorner(boolean shown) {
        corner.setVisible(shown);
        if (shown && corner.getParent() == null) {
            getChildren().add(corner);
        }
    }

    private BarPlaces places() {
        double barWidth = verticalBar.isVisible() ? snapSizeX(verticalBar.prefWidth(-1)) : 0;
        double barHeight = horizontalBar.isVisible() ? snapSizeY(horizontalBar.prefHeight(-1)) : 0;
        return new BarPlaces(
                new BoundingBox(
                        snappedLeftInset(),
                        snappedTopInset(),
                        getWidth() - snappedLeftInset() - snappedRightInset(),
                        getHeight() - snappedTopInset() - snappedBottomInset()),
                new Insets(
                        plan.horizontal() == Side.TOP ? barHeight : 0,
                        plan.vertical() == Side.LEFT ? 0 : barWidth,
                        plan.horizontal() == Side.TOP ? 0 : barHeight,
                        plan.vertical() == Side.LEFT ? barWidth : 0));
    }

    private boolean showsHorizontal(boolean needed) {
        return plan.horizontal() != null && (needed || !plan.horizontalOptional());
    }

    private boolean showsVertical(boolean needed) {
        return plan.vertical() != null && (needed || !plan.verticalOptional());
    }

    private Need need() {
        ViewFractions across = widget instanceof XScrollable view ? view.xview() : ViewFractions.ALL;
        ViewFractions down = viewDown();
        boolean bothShown = horizontalBar.isVisible() && verticalBar.isVisible();
        boolean spare = horizontalBar.isVisible() && plan.horizontalOptional() && across.showsAll();
        return new Need(
                !across.showsAll(),
                !down.showsAll(),
                bothShown
                        && nearlyFits(across, horizontalBar.getWidth(), verticalBar.getWidth())
                        && nearlyFits(down, verticalBar.getHeight(), horizontalBar.getHeight()),
                spare ? down : null,
                List.of(plan, getWidth(), getHeight()));
    }

    private ViewFractions viewDown() {
        return widget instanceof YScrollable view ? view.yview() : ViewFractions.ALL;
    }

    /** Errs towards yes, as a widget may count only its whole rows. A wrong yes costs one more layout. */
    private static boolean nearlyFits(ViewFractions view, double length, double otherBar) {
        return view.span() * (length + 4 * otherBar) >= length;
    }

    private void viewChanged() {
        if (!arranging
                && settled != null
                && !settled.equals(need())
                && (plan.horizontalOptional() || plan.verticalOptional())) {
            settled = null;
            requestLayout();
            if (Platform.isFxApplicationThread()) {
                // JavaFX drops a request that is made while an ancestor is being laid out.
                Platform.runLater(this::requestLayout);
            }
        }
    }

    /**
     * Called at layout, not before: a linked widget that is not yet shown works out its view at every change, which
     * would make it slow to fill.
     */
    private void link(@Nullable Node node) {
        if (!Objects.equals(node, linked)) {
            linked = node;
            settled = null;
            Node[] scrollable =
                    node instanceof XScrollable || node instanceof YScrollable ? new Node[] {node} : new Node[0];
            horizontalBar.link(scrollable);
            verticalBar.link(scrollable);
        }
    }

    private void findWidget() {
        Node found = content().stream().findFirst().orElse(null);
        if (!Objects.equals(found, widget)) {
            Enclosure.ACCESS.find(widget).ifPresent(enclosure -> enclosure.setReach(Insets.EMPTY));
        }
        widget = found;
        if (!Objects.equals(widget, linked)) {
            link(null);
        }
    }

    private List<Node> content() {
        return getChildren().stream()
                .filter(child -> child.isManaged() && !child.equals(horizontalBar) && !child.equals(verticalBar))
                .toList();
    }

    private double outerWidth(double inner) {
        return snappedLeftInset()
                + snapSizeX(inner)
                + (showsVertical(false) ? snapSizeX(verticalBar.prefWidth(-1)) : 0)
                + snappedRightInset();
    }

    private double outerHeight(double inner) {
        return snappedTopInset()
                + snapSizeY(inner)
                + (showsHorizontal(false) ? snapSizeY(horizontalBar.prefHeight(-1)) : 0)
                + snappedBottomInset();
    }

    private TkScrollbar createBar(Orientation orientation) {
        TkScrollbar bar = new TkScrollbar(orientation);
        bar.setVisible(false);
        bar.setFocusTraversable(false);
        // Over the widget's frame, whichever of the two was added first.
        bar.setViewOrder(-1);
        bar.viewProperty().addListener((property, before, now) -> viewChanged());
        return bar;
    }
}
