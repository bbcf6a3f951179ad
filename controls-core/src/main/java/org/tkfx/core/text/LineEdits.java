package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.tkfx.core.chars.Graphemes;

/**
 * The edits of whole lines. Each takes the carets in order, and returns where they belong afterwards. The caller makes
 * it one operation.
 */
public final class LineEdits {
    private final TextPeer peer;
    private final TextDocument document;
    private final Elision elision;
    private final Section section;

    /** Edits a peer's text. */
    public LineEdits(TextPeer peer) {
        this.peer = peer;
        document = peer.document();
        elision = peer.elision();
        section = peer.section();
    }

    /** Returns the spaces and tabs with which the offset's line starts, as far as they come before the offset. */
    public String indentBefore(int offset) {
        int start = elision.skip(elision.lineStart(offset));
        return document.text(start, Math.min(offset, new Motions(peer).afterIndent(start)));
    }

    /** Returns the spaces that reach from an offset to where a tab would. */
    public String spacesFrom(int offset, int tabSize) {
        String before = peer.shownText(elision.lineStart(offset), offset);
        int columns = Graphemes.count(before.substring(before.lastIndexOf('\t') + 1));
        return " ".repeat(tabSize - columns % tabSize);
    }

    /** Puts a unit of indent before each line. Among several, empty ones stay empty. */
    public List<CaretRange> indent(List<CaretRange> carets, String unit) {
        Range all = linesOf(carets);
        boolean several = document.rope().lineEnd(all.start()) + 1 < all.end();
        return atEachLine(carets, start -> {
            if (!several || Graphemes.floor(document.chars(), document.rope().lineEnd(start)) > start) {
                peer.insert(start, Content.of(unit));
            }
        });
    }

    /** Takes a tab, or up to so many spaces, from the start of each line. */
    public List<CaretRange> outdent(List<CaretRange> carets, int tabSize) {
        return atEachLine(carets, start -> {
            int end = start;
            while (end - start < tabSize && document.chars().charAt(end) == ' ') {
                end++;
            }
            peer.delete(start, end - start < tabSize && document.chars().charAt(end) == '\t' ? end + 1 : end);
        });
    }

    /** Swaps each run of lines with the one above or below it. Lines that a fold joins count as one. */
    public List<CaretRange> move(List<CaretRange> carets, boolean down) {
        List<List<CaretRange>> runs = runsOf(carets);
        if (down
                ? linesOf(runs.get(runs.size() - 1)).end() == section.end()
                : linesOf(runs.get(0)).start() == section.start()) {
            return carets;
        }
        List<CaretRange> moved = new ArrayList<>();
        for (List<CaretRange> run : runs) {
            Range lines = linesOf(run);
            moved.addAll(shifted(
                    run,
                    withSpareLine(
                            () -> swap(linesOf(run), down), down ? elision.lineEnd(lines.end()) + 1 : lines.end())));
        }
        return moved;
    }

    /** Repeats each run of lines below itself, and takes the carets there. */
    public List<CaretRange> duplicate(List<CaretRange> carets) {
        List<CaretRange> moved = new ArrayList<>();
        int length = document.length();
        for (List<CaretRange> original : runsOf(carets)) {
            List<CaretRange> run = shifted(original, document.length() - length);
            moved.addAll(shifted(
                    run, withSpareLine(() -> repeat(linesOf(run)), linesOf(run).end())));
        }
        return moved;
    }

    /** Returns whether the carets and what they select take in more than one line. */
    public boolean isSeveralLines(List<CaretRange> carets) {
        return document.rope().lineEnd(carets.get(0).start())
                < carets.get(carets.size() - 1).end();
    }

    /** Groups the carets whose lines touch. */
    private List<List<CaretRange>> runsOf(List<CaretRange> carets) {
        List<List<CaretRange>> runs = new ArrayList<>();
        int end = -1;
        for (CaretRange caret : carets) {
            Range lines = linesOf(List.of(caret));
            if (lines.start() > end) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(caret);
            end = lines.end();
        }
        return runs;
    }

    /** Returns how far the lines have gone. It is their neighbour that moves, so that they keep all that is theirs. */
    private int swap(Range lines, boolean down) {
        Range other = down
                ? new Range(lines.end(), elision.lineEnd(lines.end()) + 1)
                : new Range(elision.lineStart(lines.start() - 1), lines.start());
        new Rearranging(peer).move(other, down ? lines.start() : lines.end());
        return down ? other.end() - other.start() : other.start() - other.end();
    }

    /** Returns how far the copy is from the lines. */
    private int repeat(Range lines) {
        return new Rearranging(peer).copy(lines, lines.end()).start() - lines.start();
    }

    /** The final newline cannot move, so an edit that reaches it is lent another line to end before. */
    private int withSpareLine(IntSupplier edit, int reach) {
        if (reach < section.end()) {
            return edit.getAsInt();
        }
        int lastLine = document.rope().lineStart(section.last());
        new UserEdits(peer)
                .enter(new Range(section.last(), section.last()), Content.of(endsWithCrlf(lastLine) ? "\r\n" : "\n"));
        int result = edit.getAsInt();
        peer.delete(section.last() - (endsWithCrlf(section.last()) ? 2 : 1), section.last());
        return result;
    }

    private boolean endsWithCrlf(int nextLineStart) {
        return nextLineStart > 1 && document.chars().charAt(nextLineStart - 2) == '\r';
    }

    private Range linesOf(List<CaretRange> carets) {
        return new Range(
                elision.lineStart(carets.get(0).start()), elision.lineEnd(lastIn(carets.get(carets.size() - 1))) + 1);
    }

    /** A selection that ends at the start of a line does not take that line in. */
    private int lastIn(CaretRange caret) {
        return Math.max(caret.start(), caret.end() - 1);
    }

    private List<CaretRange> shifted(List<CaretRange> carets, int distance) {
        return carets.stream()
                .map(caret -> caret.map(at -> section.clampCaret(at + distance)))
                .toList();
    }

    private List<CaretRange> atEachLine(List<CaretRange> carets, IntConsumer editAtStart) {
        Rope before = document.rope();
        NavigableSet<Integer> lines = new TreeSet<>();
        for (List<CaretRange> run : runsOf(carets)) {
            Range range = linesOf(run);
            IntStream.range(before.lineOf(range.start()), before.lineOf(range.end()))
                    .forEach(lines::add);
        }
        for (int line : lines.descendingSet()) {
            int start = before.startOfLine(line);
            // The lines of a fold go along. Of other hidden text the user knows nothing.
            if (!(elision.hides(start) || elision.hides(start - 1)) || elision.foldAt(start) != null) {
                editAtStart.accept(start);
            }
        }
        return carets.stream()
                .map(caret -> caret.map(at -> followIndent(before, at, caret.start() < caret.end())))
                .toList();
    }

    /** A place keeps its distance from its line's end, but a selection of whole lines stays one. */
    private int followIndent(Rope before, int offset, boolean selects) {
        int start = document.rope().startOfLine(before.lineOf(offset));
        return selects && offset == before.lineStart(offset)
                ? start
                : Math.max(start, document.rope().lineEnd(start) - (before.lineEnd(offset) - offset));
    }
}
