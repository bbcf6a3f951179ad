package org.tkfx.control;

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
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.ScrollCommand;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.design.Design;

/** Keeps a scrollbar and its widgets in step. Each holds the other weakly. */
final class ScrollLinks {

    private final TkScrollbar bar;
    private final List<Link> links = new ArrayList<>();
    private final Set<String> reported = new HashSet<>();
    private List<WeakReference<Node>> nodes = List.of();
    private boolean complete = true;
    private boolean leading;

    /** One widget, along the axis that the bar had when it was linked. */
    private final class Link implements InvalidationListener {
        private final WeakReference<Node> widget;
        private final boolean vertical = bar.isVertical();
        private final InvalidationListener listener = new WeakInvalidationListener(this);

        /** The start of the view when it was last seen, which tells the widget's own moves from our echoes. */
        private double first;

        Link(Node node) {
            widget = new WeakReference<>(node);
            property().ifPresent(view -> view.addListener(listener));
            first = view().first();
        }

        @Override
        public void invalidated(Observable view) {
            if (view().first() != first) {
                lead(this);
            }
            showLongest();
        }

        Optional<ReadOnlyObjectProperty<ViewFractions>> property() {
            return viewOf(widget.get(), vertical);
        }

        ViewFractions view() {
            return property().map(ReadOnlyObjectProperty::get).orElse(ViewFractions.ALL);
        }

        void moveTo(double fraction) {
            if (vertical && widget.get() instanceof YScrollable view) {
                view.yviewMoveto(fraction);
            } else if (!vertical && widget.get() instanceof XScrollable view) {
                view.xviewMoveto(fraction);
            }
        }

        void scroll(int count, ScrollUnit unit) {
            if (vertical && widget.get() instanceof YScrollable view) {
                view.yviewScroll(count, unit);
            } else if (!vertical && widget.get() instanceof XScrollable view) {
                view.xviewScroll(count, unit);
            }
        }
    }

    ScrollLinks(TkScrollbar bar) {
        this.bar = bar;
        bar.sceneProperty().addListener((property, before, now) -> connect());
    }

    void setNodes(List<Node> widgets) {
        for (Node widget : widgets) {
            if (!(widget instanceof XScrollable || widget instanceof YScrollable)) {
                throw TkException.bad("widget", widget, "an XScrollable or a YScrollable");
            }
        }
        nodes = widgets.stream().map(WeakReference::new).toList();
        connect();
    }

    /** Looks the widgets up afresh. */
    void connect() {
        boolean wasLinked = !links.isEmpty();
        links.forEach(link -> link.property().ifPresent(view -> view.removeListener(link.listener)));
        links.clear();
        List<Node> named = ids().stream().flatMap(id -> nearest(id).stream()).toList();
        complete = named.size() == ids().size();
        Stream.concat(
                        nodes.stream()
                                .<Node>mapMulti((node, sink) ->
                                        Optional.ofNullable(node.get()).ifPresent(sink)),
                        named.stream())
                .distinct()
                .filter(node -> viewOf(node, bar.isVertical()).isPresent())
                .forEach(node -> links.add(new Link(node)));
        if (wasLinked || !links.isEmpty()) {
            showLongest();
        }
    }

    /** Tries again for ids that named nothing, since a scene is built piece by piece, and reports each once. */
    void findMissing() {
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
            lead(leader);
            showLongest();
        });
    }

    private void lead(Link leader) {
        if (leading) {
            return;
        }
        leading = true;
        try {
            ViewFractions view = leader.view();
            for (Link link : List.copyOf(links)) {
                if (!link.equals(leader) && !view.showsAll()) {
                    link.moveTo(view.last() >= 1 ? 1 : view.first());
                }
                link.first = link.view().first();
            }
        } finally {
            leading = false;
        }
    }

    private void showLongest() {
        ViewFractions view = longest().map(Link::view).orElse(ViewFractions.ALL);
        bar.set(view.first(), view.last());
    }

    /** The widget with most to scroll speaks for all, so that a short one does not hold the others back. */
    private Optional<Link> longest() {
        return links.stream().min(Comparator.comparingDouble(link -> link.view().span()));
    }

    private List<String> ids() {
        return Stream.of(bar.getTarget().split("[\\s,]+", -1))
                .filter(id -> !id.isEmpty())
                .toList();
    }

    private boolean isInSceneOfBar(@Nullable Node node) {
        return node != null && Objects.equals(node.getScene(), bar.getScene());
    }

    private Optional<Node> nearest(String id) {
        return Stream.iterate(bar.getParent(), Objects::nonNull, Node::getParent)
                .flatMap(ScrollLinks::tree)
                .filter(node -> id.equals(node.getId())
                        && viewOf(node, bar.isVertical()).isPresent())
                .findFirst();
    }

    private static Stream<Node> tree(Node node) {
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return Stream.concat(Stream.of(node), children.stream().flatMap(ScrollLinks::tree));
    }

    private static Optional<ReadOnlyObjectProperty<ViewFractions>> viewOf(@Nullable Node node, boolean vertical) {
        if (vertical) {
            return node instanceof YScrollable view ? Optional.of(view.yviewProperty()) : Optional.empty();
        }
        return node instanceof XScrollable view ? Optional.of(view.xviewProperty()) : Optional.empty();
    }
}
