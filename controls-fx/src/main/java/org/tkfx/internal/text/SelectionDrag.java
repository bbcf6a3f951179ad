package org.tkfx.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Range;
import org.tkfx.core.text.Rearranging;
import org.tkfx.core.text.TextPeer;
import org.tkfx.internal.input.OperatingSystem;
import org.tkfx.internal.text.layout.TextGeometry;

/** Moves the selection to where the mouse drags it, or with the platform's key for that, copies it there. */
public final class SelectionDrag {
    /** How far the pointer may move before a click becomes a drag. */
    private static final double CLICK_SLACK = 3;

    private final TextHost host;
    private final TextPeer peer;
    private final TextGeometry geometry;
    private final TextActions actions;
    private @Nullable Point2D press;
    private @Nullable Point2D pointer;

    SelectionDrag(TextHost host, TextPeer peer, TextGeometry geometry, TextActions actions) {
        this.host = host;
        this.peer = peer;
        this.geometry = geometry;
        this.actions = actions;
        host.control().focusedProperty().addListener((property, before, now) -> cancel());
    }

    /** Returns where the selection would land now, if it is being dragged and is over the text. */
    public OptionalInt target() {
        return pointer != null && host.control().getLayoutBounds().contains(pointer)
                ? OptionalInt.of(gapAt(pointer))
                : OptionalInt.empty();
    }

    /** Takes a press if it is on the selection, and returns whether it was. */
    boolean start(Point2D point) {
        boolean taken = host.aids().dragSelection()
                && geometry.isOnText(point.getX(), point.getY())
                && movable().isPresent()
                && peer.tags().selection().covers(geometry.offsetAt(point.getX(), point.getY()));
        press = taken ? point : null;
        pointer = null;
        return taken;
    }

    void moveTo(Point2D point) {
        if (press != null && (pointer != null || point.distance(press) > CLICK_SLACK)) {
            pointer = point;
            host.surface().invalidate();
        }
    }

    void finish(MouseEvent release) {
        Point2D clicked = pointer == null ? press : null;
        OptionalInt target = target();
        cancel();
        if (target.isPresent()) {
            boolean copies = OperatingSystem.MAC.isCurrent() ? release.isAltDown() : release.isControlDown();
            movable().ifPresent(range -> drop(range, target.getAsInt(), copies));
        } else if (clicked != null) {
            actions.moveTo(gapAt(clicked));
        }
    }

    void cancel() {
        if (pointer != null) {
            host.surface().invalidate();
        }
        press = null;
        pointer = null;
    }

    private void drop(Range range, int offset, boolean copies) {
        boolean outside = offset < range.start() || offset > range.end();
        if (outside || (copies && (offset == range.start() || offset == range.end()))) {
            actions.editAsOneStep(() -> {
                Rearranging text = new Rearranging(peer);
                Range landed = copies ? text.copy(range, offset) : text.move(range, offset);
                actions.selectWithoutScrolling(landed.start(), landed.end());
            });
        }
    }

    /** Returns the selection without the final newline, if it is one range and the user may edit. */
    private Optional<Range> movable() {
        List<Range> ranges = peer.tags().rangesOf(peer.tags().selection());
        return host.canEdit() && ranges.size() == 1
                ? Optional.of(new Range(
                        ranges.get(0).start(),
                        peer.section().clampCaret(ranges.get(0).end())))
                : Optional.empty();
    }

    private int gapAt(Point2D point) {
        return geometry.gapAt(point.getX(), point.getY());
    }
}
