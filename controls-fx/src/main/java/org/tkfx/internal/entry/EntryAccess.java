package org.tkfx.internal.entry;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.IndexRange;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.scroll.Bisect;

/** Answers screen readers. Their offsets count in the text as it shows, which for a password is its stand-ins. */
public final class EntryAccess {
    private final EntryHost host;
    private final EntryModel model;
    private final EntryView view;
    private final EntryActions actions;
    private Supplier<@Nullable Object> defaultLabel = () -> null;

    EntryAccess(EntryHost host, EntryModel model, EntryView view, EntryActions actions) {
        this.host = host;
        this.model = model;
        this.view = view;
        this.actions = actions;
    }

    /** Has another node name the entry, for one that edits the items of a list or a grid. */
    public void labelBy(Supplier<@Nullable Object> node) {
        defaultLabel = node;
    }

    /** Returns the node that names the entry, which is the program's label if it has given one. */
    public @Nullable Object label(@Nullable Object given) {
        return given == null ? defaultLabel.get() : given;
    }

    /** Returns the value of an attribute, if it is one of those about places in a text. */
    public Optional<Object> query(AccessibleAttribute attribute, Object... parameters) {
        return Optional.ofNullable(
                switch (attribute) {
                    case CARET_OFFSET -> told(model.caret());
                    case SELECTION_START ->
                        told(actions.selected().map(IndexRange::getStart).orElse(model.caret()));
                    case SELECTION_END ->
                        told(actions.selected().map(IndexRange::getEnd).orElse(model.caret()));
                    case LINE_FOR_OFFSET -> 0;
                    case LINE_START -> isFirstLine(parameters[0]) ? 0 : null;
                    case LINE_END ->
                        isFirstLine(parameters[0]) ? told(model.text().length()) : null;
                    case OFFSET_AT_POINT -> offsetAt((Point2D) parameters[0]);
                    case BOUNDS_FOR_RANGE -> bounds(meant(parameters[0]), meant(parameters[1]));
                    default -> null;
                });
    }

    /** Returns whether the action was one of a text's. */
    public boolean execute(AccessibleAction action, Object... parameters) {
        switch (action) {
            case SET_TEXT -> actions.replace(0, model.text().length(), requireNonNullElse((String) parameters[0], ""));
            case SET_TEXT_SELECTION -> actions.select(meant(parameters[0]), meant(parameters[1]));
            case SHOW_TEXT_RANGE -> {
                view.see(meant(parameters[1]));
                view.see(meant(parameters[0]));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean isFirstLine(@Nullable Object line) {
        return Integer.valueOf(0).equals(line);
    }

    private int told(int index) {
        return view.shown(0, index).length();
    }

    private int meant(Object told) {
        int offset = (Integer) told;
        return view.isConcealed()
                ? Graphemes.floor(model.text(), Bisect.last(0, model.text().length(), index -> told(index) <= offset))
                : model.clamp(offset);
    }

    private @Nullable Integer offsetAt(Point2D onScreen) {
        Point2D point = host.control().screenToLocal(onScreen);
        return point == null ? null : told(view.indexAt(point.getX()));
    }

    /** Returns the screen boxes of the characters from the first to the last. */
    private Bounds[] bounds(int first, int last) {
        return view.boxesOf(first, Math.max(first, Graphemes.next(model.text(), last))).stream()
                .map(host.control()::localToScreen)
                .filter(Objects::nonNull)
                .toArray(Bounds[]::new);
    }
}
