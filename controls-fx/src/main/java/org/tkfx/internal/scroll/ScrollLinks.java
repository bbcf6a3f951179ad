package org.tkfx.internal.scroll;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.ScrollCommand;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.Threads;
import org.tkfx.internal.design.Design;

/** Keeps a scrollbar and its widgets in step. Each holds the other weakly. */
public final class ScrollLinks {

    private final ScrollbarHost host;
    private final ScrollbarFace face;
    private final Node bar;
    private final List<Link> links = new ArrayList<>();
    private final Set<String> reported = new HashSet<>();
    private List<WeakReference<Node>> nodes = List.of();

    /** Whether every id in the target has been found. */
    private boolean complete = true;

    private boolean destroyed;

    /** Whether the widgets are being brought in step, so that their own moves are only echoes. */
    private boolean aligning;

    /** One widget, along the axis that the bar had when it was linked. */
    private final class Link implements InvalidationListener {
        private final WeakReference<Node> widget;
        private final boolean vertical = host.isVertical();
        private final InvalidationListener listener = new WeakInvalidationListener(this);

        /** The start of the view when it was last seen, which tells the widget's own moves from our echoes. */
        private double first;

        Link(Node node) {
            widget = new WeakReference<>(node);
            axis().ifPresent(axis -> axis.view().addListener(listener));
            first = view().first();
        }

        @Override
        public void invalidated(Observable view) {
            if (view().first() != first) {
                alignOthersWith(this);
            }
            showLongest();
        }

        Optional<ScrollAxis> axis() {
            return host.axisOf(widget.get(), vertical);
        }

        ViewFractions view() {
            return axis().map(axis -> axis.view().get()).orElse(ViewFractions.ALL);
        }

        void moveTo(double fraction) {
            axis().ifPresent(axis -> axis.moveTo().accept(fraction));
        }

        void scroll(int count, ScrollUnit unit) {
            axis().ifPresent(axis -> axis.scroll().accept(count, unit));
        }
    }

    ScrollLinks(ScrollbarHost host, ScrollbarFace face) {
        this.host = host;
        this.face = face;
        bar = host.control();
        bar.sceneProperty().addListener((property, before, now) -> connect());
    }

    /** Links these widgets, in place of those of an earlier call. */
    public void setNodes(List<Node> widgets) {
        Threads.check(bar);
        for (Node widget : widgets) {
            if (host.axisOf(widget, true).isEmpty()
                    && host.axisOf(widget, false).isEmpty()) {
                throw TkException.bad("widget", widget, "an XScrollable or a YScrollable");
            }
        }
        nodes = widgets.stream().map(WeakReference::new).toList();
        connect();
    }

    /** Lets go of every widget, since the bar has been destroyed. */
    public void release() {
        destroyed = true;
        setNodes(List.of());
    }

    /** Returns whether the bar moves a widget. */
    public boolean drives(Node widget) {
        return links.stream().anyMatch(link -> widget.equals(link.widget.get()));
    }

    /** Looks the widgets up afresh. */
    public void connect() {
        boolean wasLinked = !links.isEmpty();
        links.forEach(link -> link.axis().ifPresent(axis -> axis.view().removeListener(link.listener)));
        links.clear();
        List<Node> named = ids().stream().flatMap(id -> nearest(id).stream()).toList();
        complete = named.size() == ids().size();
        Stream.concat(
                        nodes.stream()
                                .<Node>mapMulti((node, sink) ->
                                        Optional.ofNullable(node.get()).ifPresent(sink)),
                        named.stream())
                .distinct()
                .filter(this::scrollsAlongBar)
                .forEach(node -> links.add(new Link(node)));
        if (wasLinked || !links.isEmpty()) {
            showLongest();
        }
    }

    /** Tries again for ids that named nothing, since a scene is built piece by piece, and reports each once. */
    public void findMissing() {
        if (complete && (ids().isEmpty() || links.stream().allMatch(link -> isInSceneOfBar(link.widget.get())))) {
            return;
        }
        connect();
        for (String id : ids()) {
            if (nearest(id).isEmpty() && reported.add(id)) {
                Design.report(
                        bar, TkException.bad("scrollbar target", id, "the id of a widget that scrolls the bar's way"));
            }
        }
    }

    void obey(ScrollCommand command) {
        findMissing();
        longest().ifPresent(leader -> {
            if (command instanceof ScrollCommand.Scroll scroll) {
                leader.scroll(scroll.count(), scroll.unit());
            } else if (command instanceof ScrollCommand.MoveTo move) {
                leader.moveTo(move.fraction());
            }
            alignOthersWith(leader);
            showLongest();
        });
    }

    private void alignOthersWith(Link leader) {
        if (aligning) {
            return;
        }
        aligning = true;
        try {
            ViewFractions view = leader.view();
            for (Link link : List.copyOf(links)) {
                if (!link.equals(leader) && !view.showsAll()) {
                    link.moveTo(view.last() >= 1 ? 1 : view.first());
                }
                link.first = link.view().first();
            }
        } finally {
            aligning = false;
        }
    }

    private void showLongest() {
        face.show(longest().map(Link::view).orElse(ViewFractions.ALL), null);
    }

    /** Returns the widget with most to scroll. The bar follows it, or a short one would limit the others. */
    private Optional<Link> longest() {
        return links.stream().min(Comparator.comparingDouble(link -> link.view().span()));
    }

    private List<String> ids() {
        return Stream.of((destroyed ? "" : host.target()).split("[\\s,]+", -1))
                .filter(id -> !id.isEmpty())
                .toList();
    }

    private boolean isInSceneOfBar(@Nullable Node node) {
        return node != null && Objects.equals(node.getScene(), bar.getScene());
    }

    private Optional<Node> nearest(String id) {
        return Lineage.of(bar)
                .skip(1)
                .flatMap(ScrollLinks::tree)
                .filter(node -> id.equals(node.getId()) && scrollsAlongBar(node))
                .findFirst();
    }

    private static Stream<Node> tree(Node node) {
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return Stream.concat(Stream.of(node), children.stream().flatMap(ScrollLinks::tree));
    }

    private boolean scrollsAlongBar(Node node) {
        return host.axisOf(node, host.isVertical()).isPresent();
    }
}
