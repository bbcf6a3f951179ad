package org.tkfx.internal.entry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * A node or a tab of a form, which counts the invalid entries in and under it. A change costs no more than the way up
 * from where it happens. What is disabled or invisible does not count, since the user could not mend it.
 */
public final class FormBranch {
    private final Object holder;
    private final @Nullable FormBranch parent;
    private final @Nullable Observable content;
    private final @Nullable EntryParts entry;
    private final IdentityHashMap<Object, FormBranch> children = new IdentityHashMap<>(0);
    private final @Nullable ReadOnlyBooleanWrapper valid;
    private final List<Subscription> subscriptions = new ArrayList<>(0);

    private int invalidBelow;

    /** What the parent has counted for this branch. */
    private int reported;

    private FormBranch(Object holder, @Nullable FormBranch parent) {
        this.holder = holder;
        this.parent = parent;
        content = Containers.contentOf(holder);
        entry = holder instanceof Node node ? EntryParts.ACCESS.find(node).orElse(null) : null;
        valid = parent == null ? new ReadOnlyBooleanWrapper(holder, "valid", true) : null;
        if (holder instanceof Node node && (content != null || entry != null)) {
            subscriptions.add(node.visibleProperty().subscribe((before, now) -> report()));
        }
        if (entry != null) {
            subscriptions.add(entry.status().blocksForm().subscribe((before, now) -> report()));
        }
        watchContent();
        Containers.itemsOf(content).forEach(this::add);
        report();
    }

    /** Returns the branch of a form's root, which lives as long as that does. */
    public static FormBranch of(Node root) {
        return (FormBranch) root.getProperties().computeIfAbsent(FormBranch.class, key -> new FormBranch(root, null));
    }

    /** Returns whether no entry that counts is invalid. */
    public ReadOnlyBooleanProperty validProperty() {
        return requireNonNull(valid).getReadOnlyProperty();
    }

    /** Returns the branches of the entries that count, in the order of their nodes. */
    public Stream<FormBranch> entries() {
        Stream<FormBranch> below = Containers.itemsOf(content).stream()
                .map(children::get)
                .filter(Objects::nonNull)
                .flatMap(FormBranch::entries);
        return isHidden()
                ? Stream.empty()
                : Stream.concat(entry != null && !entry.status().isExempt() ? Stream.of(this) : Stream.empty(), below);
    }

    /** Returns the entry of such a branch. */
    public EntryParts entry() {
        return requireNonNull(entry);
    }

    /** Brings the entry into view, and gives it the focus. */
    public void focus() {
        Node control = entry().control();
        List<Object> holders = Stream.iterate(this, Objects::nonNull, branch -> branch.parent)
                .map(branch -> branch.holder)
                .toList();
        // Tabs and panes open first, since nothing in a shut one can be scrolled to.
        holders.stream()
                .sorted(Comparator.comparing(ScrollPane.class::isInstance))
                .forEach(each -> Containers.reveal(each, control));
        control.requestFocus();
        entry().actions().selectAll();

        // A button that is fired by its mnemonic takes the focus after its handler has run.
        Platform.runLater(() -> {
            if (control.getScene() != null && control.getScene().getFocusOwner() instanceof ButtonBase) {
                control.requestFocus();
            }
        });
    }

    private void watchContent() {
        if (content instanceof ObservableList<?> list) {
            ListChangeListener<Object> listener = change -> {
                List<Object> added = new ArrayList<>();
                while (change.next()) {
                    change.getRemoved().forEach(this::remove);
                    added.addAll(change.getAddedSubList());
                }
                added.forEach(this::add);
                report();
            };
            list.addListener(listener);
            subscriptions.add(() -> list.removeListener(listener));
        } else if (content instanceof ObservableValue<?> one) {
            subscriptions.add(one.subscribe((before, now) -> {
                remove(before);
                Containers.itemsOf(one).forEach(this::add);
                report();
            }));
        }
    }

    private void add(Object child) {
        if (!children.containsKey(child)) {
            children.put(child, new FormBranch(child, this));
        }
    }

    private void remove(@Nullable Object child) {
        FormBranch branch = children.remove(child);
        if (branch != null) {
            branch.release();
            invalidBelow -= branch.reported;
        }
    }

    private void release() {
        subscriptions.forEach(Subscription::unsubscribe);
        children.values().forEach(FormBranch::release);
    }

    private void report() {
        int count = isHidden()
                ? 0
                : invalidBelow + (entry != null && entry.status().blocksForm().get() ? 1 : 0);
        if (parent != null && count != reported) {
            parent.invalidBelow += count - reported;
            reported = count;
            parent.report();
        } else if (valid != null) {
            valid.set(count == 0);
        }
    }

    /** A titled pane hides its content while it is shut. A form that is hidden as a whole is still asked about. */
    private boolean isHidden() {
        return parent != null
                && !(parent.holder instanceof TitledPane)
                && holder instanceof Node node
                && !node.isVisible();
    }
}
