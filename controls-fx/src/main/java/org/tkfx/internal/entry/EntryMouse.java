package org.tkfx.internal.entry;

import java.util.function.IntConsumer;
import javafx.geometry.Point2D;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.chars.Words;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.input.EditorMouse;
import org.tkfx.internal.input.OperatingSystem;
import org.tkfx.internal.input.WheelAxis;

/** How the mouse selects and scrolls in an entry. */
final class EntryMouse implements EditorMouse.Target {
    private final EntryHost host;
    private final EntryModel model;
    private final EntryView view;
    private final EntrySelection selection;
    private final EntryActions actions;
    private boolean byWords;
    private int anchor;

    private EntryMouse(
            EntryHost host, EntryModel model, EntryView view, EntrySelection selection, EntryActions actions) {
        this.host = host;
        this.model = model;
        this.view = view;
        this.selection = selection;
        this.actions = actions;
    }

    static void install(
            EntryHost host, EntryModel model, EntryView view, EntrySelection selection, EntryActions actions) {
        EntryMouse mouse = new EntryMouse(host, model, view, selection, actions);
        EditorMouse.install(host, actions, mouse);
        WheelAxis across =
                new WheelAxis(mouse::fractionsFromLeft, () -> host.metrics().columnWidth(), mouse::scrollAcross);
        WheelAxis.install(host.control(), across, null);
    }

    @Override
    public boolean isHit(InputEvent event, double x, double y) {
        return host.surface().covers(x, y);
    }

    @Override
    public boolean isSelectable() {
        return !host.isInert();
    }

    /** Only x counts in a single line. */
    @Override
    public Point2D pointOf(double x, double y) {
        return new Point2D(host.surface().x() + view.toTextX(x), host.surface().y());
    }

    /**
     * All that lies beyond an end is one point. Selecting there scrolls, which each twitch of the mouse would repeat.
     */
    @Override
    public Point2D reachOf(Point2D point) {
        double start = host.surface().x();
        return new Point2D(
                Numbers.clamp(point.getX(), start - 1, start + host.surface().width() + 1), point.getY());
    }

    @Override
    public int gapAt(Point2D point) {
        return gapNearest(point).offset();
    }

    @Override
    public boolean startSelecting(MouseEvent press, Point2D point) {
        if (OperatingSystem.isShortcutDown(press)) {
            placeCaret(point, selection::setCaret);
            return false;
        }
        if (press.getClickCount() > 2) {
            actions.select(model.text().length(), 0);
            return false;
        }
        byWords = press.getClickCount() == 2;
        if (press.isShiftDown()) {
            if (!actions.hasSelection()) {
                actions.setAnchor();
            }
            actions.adjustTo(gapAt(point));
            anchor = model.anchor();
            selectTo(point);
        } else if (byWords) {
            int character = characterAt(point);
            anchor = wordStart(character);
            actions.select(wordEnd(character), anchor);
        } else {
            anchor = gapAt(point);
            placeCaret(point, actions::moveTo);
        }
        return true;
    }

    @Override
    public void selectTo(Point2D point) {
        if (!byWords) {
            placeCaret(point, gap -> actions.select(anchor, gap));
            return;
        }
        int character = characterAt(point);
        if (character < anchor) {
            actions.select(wordEnd(anchor), wordStart(character));
        } else {
            actions.select(wordStart(anchor), wordEnd(character));
        }
    }

    @Override
    public void scanMark(double x, double y) {
        view.scanMark(x);
    }

    @Override
    public void scanDragto(double x, double y) {
        view.scanDragto(x);
    }

    @Override
    public void scrollAcross(int columns) {
        view.scroll(view.runsRightToLeft() ? -columns : columns, ScrollUnit.UNITS);
    }

    private ViewFractions fractionsFromLeft() {
        ViewFractions read = view.line().fractions();
        return view.runsRightToLeft() ? new ViewFractions(1 - read.last(), 1 - read.first()) : read;
    }

    private void placeCaret(Point2D point, IntConsumer move) {
        VisualLine.Gap gap = gapNearest(point);
        move.accept(gap.offset());
        view.aimCaret(gap.side());
    }

    private VisualLine.Gap gapNearest(Point2D point) {
        return view.line().gapNearest(point.getX() - host.surface().x());
    }

    private int characterAt(Point2D point) {
        int last = Graphemes.previous(model.text(), model.text().length());
        return Math.min(view.line().indexAt(point.getX() - host.surface().x()), last);
    }

    private int wordStart(int index) {
        return view.isConcealed() ? 0 : Words.start(model.text(), model.clamp(index));
    }

    private int wordEnd(int index) {
        return view.isConcealed() ? model.text().length() : actions.clickedWordEnd(model.text(), model.clamp(index));
    }
}
