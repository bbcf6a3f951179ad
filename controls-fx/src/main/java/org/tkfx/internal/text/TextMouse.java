package org.tkfx.internal.text;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.chars.Words;
import org.tkfx.core.text.Fold;
import org.tkfx.core.text.Range;
import org.tkfx.core.text.Rope;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.internal.input.EditorMouse;
import org.tkfx.internal.input.OperatingSystem;
import org.tkfx.internal.input.WheelAxis;
import org.tkfx.internal.text.layout.Gutter;
import org.tkfx.internal.text.layout.Inlines;
import org.tkfx.internal.text.layout.TextGeometry;

/** How the mouse selects and scrolls in a text. */
final class TextMouse implements EditorMouse.Target {
    /** What a stroke selects whole. */
    private enum Unit {
        CHARACTER,
        WORD,
        LINE
    }

    private final TextHost host;
    private final TextPeer peer;
    private final Inlines inlines;
    private final TextGeometry geometry;
    private final TextScroller scroller;
    private final TextActions actions;
    private final Blocks blocks;
    private final SelectionDrag drag;
    private Unit unit = Unit.CHARACTER;

    /** What the stroke does as the pointer moves. */
    private Consumer<Point2D> stroke = this::extendTo;

    TextMouse(
            TextHost host,
            TextPeer peer,
            Inlines inlines,
            TextGeometry geometry,
            TextScroller scroller,
            TextActions actions,
            Blocks blocks,
            SelectionDrag drag) {
        this.host = host;
        this.peer = peer;
        this.inlines = inlines;
        this.geometry = geometry;
        this.scroller = scroller;
        this.actions = actions;
        this.blocks = blocks;
        this.drag = drag;
    }

    void install() {
        EditorMouse.install(host, actions, this);
        WheelAxis.install(
                host.control(),
                new WheelAxis(scroller::xview, () -> 1, pixels -> scroller.scroll(view -> view.scrollBy(pixels, 0))),
                new WheelAxis(scroller::yview, () -> 1, pixels -> scroller.scroll(view -> view.scrollBy(0, pixels))));
    }

    /** A press on an embedded node is that node's. A drop that it has let through is the text's. */
    @Override
    public boolean isHit(InputEvent event, double x, double y) {
        return event instanceof DragEvent
                || !(event.getTarget() instanceof Node target
                        && (inlines.holds(target) || (host.aids().gutterClicks() && Gutter.holds(target))));
    }

    /** As in Tk, the user can select in a disabled text, to copy from it. */
    @Override
    public boolean isSelectable() {
        return true;
    }

    @Override
    public Point2D pointOf(double x, double y) {
        return new Point2D(x, y);
    }

    @Override
    public int gapAt(Point2D point) {
        return geometry.gapAt(point.getX(), point.getY());
    }

    @Override
    public boolean startSelecting(MouseEvent press, Point2D point) {
        boolean single = press.getClickCount() == 1 && !press.isShiftDown();
        Optional<Fold> fold = geometry.foldAt(point.getX(), point.getY());
        if (press.isAltDown() && !press.isControlDown() && actions.takesAltClicks()) {
            startBlock(point);
        } else if (single && drag.start(point)) {
            stroke = drag::moveTo;
        } else if (single && fold.isPresent()) {
            actions.open(fold.get());
            return false;
        } else if (OperatingSystem.isShortcutDown(press)) {
            actions.placeCaret(gapAt(point));
            return false;
        } else {
            startRange(press, point);
        }
        return true;
    }

    @Override
    public void selectTo(Point2D point) {
        stroke.accept(point);
    }

    @Override
    public void endSelecting(MouseEvent release) {
        drag.finish(release);
    }

    @Override
    public void scanMark(double x, double y) {
        scroller.scanMark(x, y);
    }

    @Override
    public void scanDragto(double x, double y) {
        scroller.scroll(view -> view.scanDragto(x, y));
    }

    @Override
    public void scrollAcross(int columns) {
        scroller.scroll(view -> view.xviewScroll(columns, ScrollUnit.UNITS));
    }

    @Override
    public void scrollDown(int rows) {
        scroller.scroll(view -> view.yviewScroll(rows, ScrollUnit.UNITS));
    }

    private void startRange(MouseEvent press, Point2D point) {
        stroke = this::extendTo;
        int clicks = press.getClickCount();
        unit = clicks > 2 ? Unit.LINE : clicks == 2 ? Unit.WORD : Unit.CHARACTER;
        if (press.isShiftDown()) {
            int fixed = actions.fartherEnd(gapAt(point));
            // The selection's end lies after its last word or line, and the anchor must lie within that.
            actions.startStroke(unit != Unit.CHARACTER && fixed > gapAt(point) ? fixed - 1 : fixed);
            extendTo(point);
        } else {
            int anchor = offsetAt(point);
            actions.startStroke(anchor);
            actions.selectWithoutScrolling(unitAt(anchor).end(), unitAt(anchor).start());
        }
    }

    private void extendTo(Point2D point) {
        Range moving = unitAt(offsetAt(point));
        Range fixed = unitAt(Math.min(actions.strokeStart(), actions.end()));
        if (moving.start() <= fixed.start()) {
            actions.selectWithoutScrolling(fixed.end(), moving.start());
        } else {
            actions.selectWithoutScrolling(fixed.start(), moving.end());
        }
    }

    /** The press adds a caret. Once the pointer has left that gap, the stroke is a block instead. */
    private void startBlock(Point2D press) {
        double pressX = geometry.toContentX(press.getX());
        actions.startStroke(gapAt(press));
        blocks.toggleCaret(gapAt(press));
        Consumer<Point2D> select = point -> blocks.select(
                new Blocks.Corner(Math.min(actions.strokeStart(), actions.end()), pressX),
                new Blocks.Corner(gapAt(point), geometry.toContentX(point.getX())));
        stroke = point -> {
            if (gapAt(point) != actions.strokeStart()) {
                stroke = select;
                select.accept(point);
            }
        };
    }

    /** Returns the nearest gap for a stroke by characters, and otherwise the character under the point. */
    private int offsetAt(Point2D point) {
        return unit == Unit.CHARACTER ? gapAt(point) : geometry.offsetAt(point.getX(), point.getY());
    }

    private Range unitAt(int offset) {
        CharSequence chars = peer.document().chars();
        Rope rope = peer.document().rope();
        return switch (unit) {
            case CHARACTER -> new Range(offset, offset);
            case WORD -> new Range(Words.start(chars, offset), actions.clickedWordEnd(chars, offset));
            case LINE -> new Range(rope.lineStart(offset), rope.lineEnd(offset) + 1);
        };
    }
}
