package org.tkfx.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.tkfx.core.text.CaretRange;
import org.tkfx.core.text.Carets;
import org.tkfx.core.text.Content;
import org.tkfx.core.text.Motions;
import org.tkfx.core.text.Range;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.text.UserEdits;
import org.tkfx.internal.text.layout.TextGeometry;

/**
 * Selects rectangles of text, with a caret in each row, and pastes them. Their sides are xs, so tabs do not skew them.
 */
public final class Blocks {
    private final TextPeer peer;
    private final Carets carets;
    private final TextGeometry geometry;
    private final Motions motions;
    private Corner fixed = new Corner(0, 0);
    private Corner moving = fixed;

    /** The carets that the corners gave. Once there are others, the block is no more. */
    private List<CaretRange> made = List.of();

    /** A place in a row, and an x that may lie beyond that row's end. */
    record Corner(int offset, double x) {}

    Blocks(TextPeer peer, Carets carets, TextGeometry geometry) {
        this.peer = peer;
        this.carets = carets;
        this.geometry = geometry;
        motions = new Motions(peer);
    }

    /** Selects the rectangle between two places, and puts the {@code insert} mark at the second. */
    public void select(int from, int to) {
        select(cornerAt(from), cornerAt(to));
    }

    void select(Corner from, Corner to) {
        fixed = from;
        moving = to;
        peer.document().history().autoSeparate();
        List<CaretRange> rows = geometry.block(from.offset, from.x, to.offset, to.x);
        carets.set(rows, to.offset < from.offset ? 0 : rows.size() - 1);
        made = carets.all();
    }

    /** Returns whether the carets are those of a block. */
    boolean isSelected() {
        return !made.isEmpty() && made.equals(carets.all());
    }

    /** Moves the block's corner at the caret by a row. */
    void growByRow(int sign) {
        start();
        select(fixed, new Corner(geometry.gapInRow(moving.offset, sign, moving.x), moving.x));
    }

    /** Moves that corner by a character or, beyond the end of its row, by a column. */
    void growByColumn(int sign) {
        start();
        int caret = peer.marks().caret();
        int next =
                peer.section().clampCaret(sign < 0 ? motions.previousCharacter(caret) : motions.nextCharacter(caret));
        boolean amongCharacters = next != caret
                && geometry.displayLineStart(next) == geometry.displayLineStart(caret)
                && Math.abs(geometry.xOf(caret) - moving.x) < geometry.columnWidth() / 2;
        double x = amongCharacters
                ? geometry.xOf(next)
                : moving.x + sign * geometry.forwards(caret) * geometry.columnWidth();
        select(fixed, new Corner(caret, Math.max(0, x)));
    }

    /** Adds a caret, or takes away the one that is there unless it is the last. */
    void toggleCaret(int offset) {
        List<CaretRange> all = new ArrayList<>(carets.orOnly());
        if (all.size() == 1 || !all.removeIf(range -> range.caret() == offset)) {
            all.add(new CaretRange(offset, offset));
        }
        peer.document().history().autoSeparate();
        carets.set(all, all.size() - 1);
    }

    /** Enters rows one under another from the caret on. Lines that are too short or missing are made up. */
    void paste(List<String> rows) {
        UserEdits edits = new UserEdits(peer);
        double x = geometry.xOf(peer.marks().caret());
        edits.replace(List.of(), Content.of(rows.get(0)));
        for (String row : rows.subList(1, rows.size())) {
            int lineEnd = peer.elision().lineEnd(peer.marks().caret());
            if (lineEnd == motions.last()) {
                edits.enter(new Range(lineEnd, lineEnd), Content.of("\n"));
            }
            int gap = geometry.gapInRow(lineEnd + 1, 0, x);
            boolean pads =
                    !row.isEmpty() && gap == motions.stopAt(peer.elision().lineEnd(gap));
            int missing = pads ? (int) Math.max(0, Math.round((x - geometry.xOf(gap)) / geometry.columnWidth())) : 0;
            edits.enter(new Range(gap, gap), Content.of(" ".repeat(missing) + row));
        }
    }

    /** Takes the corners from the selection, unless there is a block already. */
    private void start() {
        if (!isSelected()) {
            CaretRange own = carets.areMany() ? carets.all().get(carets.primary()) : carets.only();
            fixed = cornerAt(own.anchor());
            moving = cornerAt(own.caret());
        }
    }

    private Corner cornerAt(int offset) {
        int place = motions.stopAt(offset);
        return new Corner(place, geometry.xOf(place));
    }
}
