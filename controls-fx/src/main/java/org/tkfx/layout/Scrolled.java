package org.tkfx.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ListChangeListener;
import javafx.geometry.HPos;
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
        double barWidth = verticalBar.isVisible() ? snapSizeX(verticalBar.prefWidth(-1)) : 0;
        double barHeight = horizontalBar.isVisible() ? snapSizeY(horizontalBar.prefHeight(-1)) : 0;
        double width = Math.max(0, getWidth() - snappedLeftInset() - snappedRightInset() - barWidth);
        double height = Math.max(0, getHeight() - snappedTopInset() - snappedBottomInset() - barHeight);
        double x = snappedLeftInset() + (plan.vertical() == Side.LEFT ? barWidth : 0);
        double y = snappedTopInset() + (plan.horizontal() == Side.TOP ? barHeight : 0);
        verticalBar.resizeRelocate(plan.vertical() == Side.LEFT ? x - barWidth : x + width, y, barWidth, height);
        horizontalBar.resizeRelocate(x, plan.horizontal() == Side.TOP ? y - barHeight : y + height, width, barHeight);
        for (Node child : content()) {
            layoutInArea(child, x, y, width, height, 0, HPos.CENTER, VPos.CENTER);
        }
        if (widget instanceof Parent parent) {
            parent.layout();
        }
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
        widget = content().stream().findFirst().orElse(null);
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
        bar.viewProperty().addListener((property, before, now) -> viewChanged());
        return bar;
    }
}
