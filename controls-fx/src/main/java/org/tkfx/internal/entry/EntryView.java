package org.tkfx.internal.entry;

import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.internal.Surface;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.font.ShapedLine;

/** What an entry shows of its text and where, and how that scrolls. */
public final class EntryView {
    private static final int SCAN_GAIN = 10;
    private static final int PAGE_OVERLAP = 2;

    private final EntryHost host;
    private final EntryModel model;
    private final Supplier<String> composed;
    private final Surface surface;
    private final EntryLayout layout;
    private double scanX;
    private int scanIndex;

    /** {@code composed} gives the unfinished text of the input method. */
    EntryView(EntryHost host, EntryModel model, Supplier<String> composed) {
        this.host = host;
        this.model = model;
        this.composed = composed;
        surface = host.surface();
        layout = new EntryLayout(model, this::look);
    }

    /** Returns the visible part of the text, measured. */
    public EntryLayout.Line line() {
        return layout.line();
    }

    /** Returns a number that stays the same while only the size, the text and the positions in it change. */
    public int looksVersion() {
        return host.layoutRequests();
    }

    /** Returns a range of the text as the user sees it, which may be masked. */
    public String shown(int from, int to) {
        return EntryLayout.shown(model.text().substring(from, to), mask());
    }

    /** Returns whether another character shows in place of each real one. */
    public boolean isConcealed() {
        return !host.show().isEmpty();
    }

    /** Returns the width that the text asks for. */
    public double naturalWidth() {
        FontMetrics metrics = host.metrics();
        int columns = host.prefColumnCount();
        double text =
                columns > 0 ? columns * metrics.columnWidth() : metrics.width(FontMetrics.oneLine(shown(0, length())));
        return Math.ceil(Math.max(text, metrics.columnWidth())) + caretRoom();
    }

    /** Returns the character at an x of the control. */
    public int indexAt(double x) {
        return line().indexAt(toTextX(x));
    }

    /** Returns the box of a character in the control's coordinates, even if it is out of view. */
    public Bounds bbox(int index) {
        return boxOf(line().spanOf(model.clamp(Math.min(index, length() - 1))));
    }

    /** Returns the boxes of a range's part that is in view or, with none, the box of its first character. */
    List<Bounds> boxesOf(int from, int to) {
        EntryLayout.Line line = line();
        List<Bounds> shown = line.visual().spans(line.offsetOf(from), line.offsetOf(to)).stream()
                .map(span -> boxOf(new ShapedLine.Span(line.x() + span.left(), line.x() + span.right())))
                .toList();
        return shown.isEmpty() ? List.of(boxOf(line.spanOf(from))) : shown;
    }

    /** Scrolls a character to the leading edge, or as near to it as the text's length allows. */
    public void showFirst(int index) {
        surface.scroll(() -> model.setFirstVisible(index));
    }

    /** Scrolls a position into view, if it is not there. */
    public void see(int index) {
        surface.scrollTo(() -> layout.reveal(model.clamp(index)));
    }

    /** Scrolls so that this fraction of the text lies before the view. */
    public void moveto(double fraction) {
        showFirst(model.clamp(Math.round(Numbers.finite("fraction", fraction) * length())));
    }

    /** Scrolls by characters or pages. */
    public void scroll(int count, ScrollUnit unit) {
        long page = Math.max(1, (long) (surface.width() / host.metrics().columnWidth()) - PAGE_OVERLAP);
        int wanted = Numbers.clamp(firstVisible() + count * (unit == ScrollUnit.PAGES ? page : 1), 0, length());
        showFirst(count > 0 ? Graphemes.ceiling(model.text(), wanted) : wanted);
    }

    /** Notes an x of the control and the present view, for {@link #scanDragto}. */
    public void scanMark(double x) {
        scanX = x;
        scanIndex = firstVisible();
    }

    /** Scrolls by ten times the distance from the mark. */
    public void scanDragto(double x) {
        double pulled = isMirrored() == runsRightToLeft() ? x - scanX : scanX - x;
        long wanted = scanIndex - (long) (SCAN_GAIN * pulled / host.metrics().columnWidth());
        if (wanted < 0 || wanted >= length()) {
            // Past an end the mark follows, so that turning back takes effect at once.
            scanX = x;
            scanIndex = Numbers.clamp(wanted, 0, length() - 1);
        }
        showFirst(model.clamp(wanted));
    }

    /** Returns whether the text is drawn as a right-to-left paragraph. */
    boolean runsRightToLeft() {
        return line().isRightToLeft();
    }

    /** Has the caret, which the mouse has just placed, stand by the character that it pointed at. */
    void aimCaret(VisualLine.Side side) {
        layout.aimCaret(side);
        surface.invalidate();
    }

    void revealCaret() {
        surface.scroll(() -> layout.reveal(model.caret()));
    }

    Bounds caretBounds() {
        double x = line().caretX(0);
        return boxOf(new ShapedLine.Span(x, x));
    }

    /** Converts an x of the control to one of the text, which a right-to-left orientation does not mirror. */
    double toTextX(double x) {
        return isMirrored() ? surface.x() + surface.width() - x : x - surface.x();
    }

    private EntryLayout.Look look() {
        Justify justify = host.justify();
        if (isMirrored() && justify != Justify.CENTER) {
            justify = justify == Justify.LEFT ? Justify.RIGHT : Justify.LEFT;
        }
        return new EntryLayout.Look(
                host.metrics(), mask(), composed.get(), justify, Math.max(0, surface.width() - caretRoom()));
    }

    /** Returns the room after the last character that the caret needs. */
    private double caretRoom() {
        return Math.max(0, Math.ceil(host.insertWidth()));
    }

    private Bounds boxOf(ShapedLine.Span span) {
        double x = isMirrored() ? surface.width() - span.right() : span.left();
        double height = host.metrics().lineHeight();
        return surface.toControl(new BoundingBox(
                x, EntryLayout.lineTop(host.control(), surface.height(), height), span.width(), height));
    }

    private boolean isMirrored() {
        return host.control().getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT;
    }

    private String mask() {
        return host.show().substring(0, Graphemes.next(host.show(), 0));
    }

    private int firstVisible() {
        return line().firstIndex();
    }

    private int length() {
        return model.text().length();
    }
}
