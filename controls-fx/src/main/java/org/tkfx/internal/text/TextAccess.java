package org.tkfx.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.text.Range;
import org.tkfx.core.text.Section;
import org.tkfx.core.text.TextPeer;
import org.tkfx.internal.text.layout.NumberedRows;
import org.tkfx.internal.text.layout.TextGeometry;

/** Answers screen readers. Their offsets count embedded things, each as an object replacement character. */
public final class TextAccess {
    private final TextHost host;
    private final TextPeer peer;
    private final TextGeometry geometry;
    private final NumberedRows rows;
    private final TextScroller scroller;
    private final TextActions actions;
    private final TagTooltips tooltips;
    private final Section section;

    TextAccess(
            TextHost host,
            TextPeer peer,
            TextGeometry geometry,
            NumberedRows rows,
            TextScroller scroller,
            TextActions actions,
            TagTooltips tooltips) {
        this.host = host;
        this.peer = peer;
        this.geometry = geometry;
        this.rows = rows;
        this.scroller = scroller;
        this.actions = actions;
        this.tooltips = tooltips;
        section = peer.section();
    }

    /** Returns the value of an attribute, if it is one of a text's. */
    public Optional<Object> query(AccessibleAttribute attribute, Object... parameters) {
        int caret = peer.marks().caret();
        Range selected = peer.tags().extentOf(peer.tags().selection()).orElse(new Range(caret, caret));
        return Optional.ofNullable(
                switch (attribute) {
                    case TEXT -> spoken();
                    case HELP -> tooltips.atCaret().isEmpty() ? null : tooltips.atCaret();
                    case CARET_OFFSET -> told(caret);
                    case SELECTION_START -> told(selected.start());
                    case SELECTION_END -> told(selected.end());
                    case EDITABLE -> host.canEdit();
                    // Tk's disabled text is JavaFX's read-only one, which a reader must not pass over.
                    case DISABLED -> host.control().isDisabled();
                    case FONT -> host.metrics().font();
                    case LINE_FOR_OFFSET -> rows.numberOf(meant(parameters[0]));
                    case LINE_START -> edgeOfRow(parameters[0], Range::start);
                    case LINE_END -> edgeOfRow(parameters[0], Range::end);
                    case OFFSET_AT_POINT -> offsetAt((Point2D) parameters[0]);
                    case BOUNDS_FOR_RANGE -> bounds(meant(parameters[0]), meant(parameters[1]));
                    default -> null;
                });
    }

    /** Returns whether the action was one of a text's. */
    public boolean execute(AccessibleAction action, Object... parameters) {
        switch (action) {
            case SET_TEXT ->
                actions.replace(section.start(), section.last(), requireNonNullElse((String) parameters[0], ""));
            case SET_TEXT_SELECTION -> actions.select(meant(parameters[0]), meant(parameters[1]));
            case SHOW_TEXT_RANGE -> {
                scroller.see(meant(parameters[1]));
                scroller.see(meant(parameters[0]));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private String spoken() {
        String own = requireNonNullElse(host.control().getAccessibleText(), "");
        String text = own.isEmpty() ? peer.document().rope().substring(section.start(), section.last()) : own;
        return text.isEmpty() ? host.promptText() : text;
    }

    /** Returns an offset as a screen reader counts: from the first line that the text holds. */
    private int told(int offset) {
        return section.clampCaret(offset) - section.start();
    }

    private int meant(Object told) {
        return section.start() + Numbers.clamp((Integer) told, 0, section.last() - section.start());
    }

    private @Nullable Integer edgeOfRow(@Nullable Object number, ToIntFunction<Range> edge) {
        return number instanceof Integer row
                ? rows.rangeOf(row).map(range -> told(edge.applyAsInt(range))).orElse(null)
                : null;
    }

    private @Nullable Integer offsetAt(Point2D onScreen) {
        Point2D point = host.control().screenToLocal(onScreen);
        return point == null ? null : told(geometry.offsetAt(point.getX(), point.getY()));
    }

    /** Returns the screen boxes of the characters from the first to the last. */
    private Bounds[] bounds(int first, int last) {
        return geometry.boxesOf(first, Math.max(first, last + 1)).stream()
                .map(host.control()::localToScreen)
                .filter(Objects::nonNull)
                .toArray(Bounds[]::new);
    }
}
