package org.tkfx.core.text;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.entry.Edit;
import org.tkfx.core.value.TaggedText;

/**
 * One widget's share of a document: it sees the common content, and has its own {@code sel} tag and {@code insert}
 * and {@code current} marks. Places are offsets from 0 to the document's length. Every change ends by settling.
 */
public final class TextPeer {
    final Owner owner = new Owner();

    @Nullable
    TextObserver observer;

    private final TextDocument document;
    private final PeerMarks marks;
    private final PeerTags tags;
    private final Elision elision;

    /** Joins a document, which holds the peer weakly. */
    public TextPeer(TextDocument document) {
        this.document = document;

        marks = new PeerMarks(document, owner);
        tags = new PeerTags(document, owner);
        elision = new Elision(document, owner);
        document.join(this, tags.selection(), marks.own());
    }

    /** Says who hears of the changes to the document from now on. */
    public void setObserver(TextObserver observer) {
        this.observer = observer;
    }

    /** Returns the document. */
    public TextDocument document() {
        return document;
    }

    /** Returns the marks as this peer sees them. */
    public PeerMarks marks() {
        return marks;
    }

    /** Returns the tags as this peer sees them. */
    public PeerTags tags() {
        return tags;
    }

    /** Returns what this peer hides. */
    public Elision elision() {
        return elision;
    }

    /** Inserts content, which takes the tags that lie on both sides of it. */
    public void insert(int offset, Content content) {
        int at = Math.min(offset, document.length() - 1);
        document.requireRoom(content.length());
        document.edit(at, at, content);
        document.settle();
    }

    /** Inserts pieces of text, each with exactly its own tags, as one edit. */
    public void insert(int offset, List<TaggedText> pieces) {
        int at = Math.min(offset, document.length() - 1);
        document.edit(at, at, joined(pieces, 0));
        retag(at, pieces);
        document.settle();
    }

    /** Deletes a range. One from a line's start to the very end takes the newline before it, as the last must stay. */
    public void delete(int from, int to) {
        if (from < to) {
            boolean wholeLines =
                    to == document.length() && from > 0 && document.chars().charAt(from - 1) == '\n';
            int end = spareFinalNewline(to);
            document.edit(wholeLines ? from - 1 : from, end, Content.NONE);
            document.settle();
        }
    }

    /** Replaces a range by text that takes the tags on both sides of it, as one edit. */
    public void replace(int from, int to, String text) {
        document.requireRoom(text.length() - removable(from, to));
        substitute(from, to, Content.of(text));
        document.settle();
    }

    /** Replaces a range by pieces of text, each with exactly its own tags, as one edit. */
    public void replace(int from, int to, List<TaggedText> pieces) {
        retag(substitute(from, to, joined(pieces, removable(from, to))), pieces);
        document.settle();
    }

    /** Makes this the whole text by the smallest edit, which leaves the rest with its tags and marks. */
    public void rewrite(String text) {
        Edit change = Edit.between(document.rope().substring(0, document.length() - 1), text);
        replace(change.start(), change.start() + change.removed().length(), change.inserted());
    }

    /** Starts afresh with this text: untagged, unmodified, with nothing to undo and the cursor at the start. */
    public void load(String text) {
        document.requireRoom(text.length() - removable(0, document.length()));
        int end = spareFinalNewline(document.length());
        if (end > 0 || !text.isEmpty()) {
            document.apply(0, end, Content.of(text), true);
        }
        document.history().reset();
        document.history().setModified(false);
        marks.setCaret(0);
    }

    /** Undoes the last group of edits and puts the insertion cursor there. Returns whether there was one. */
    public boolean undo() {
        return document.history().canUndo() && carryOut(document.history().undo());
    }

    /** Redoes the last undone group and puts the insertion cursor there. Returns whether there was one. */
    public boolean redo() {
        return document.history().canRedo() && carryOut(document.history().redo());
    }

    private boolean carryOut(List<History.Step> steps) {
        int caret = 0;
        for (History.Step step : steps) {
            caret = document.apply(step.offset(), step.offset() + step.removed().length(), step.inserted(), false)
                    .newEnd();
        }
        marks.setCaret(caret);
        return true;
    }

    int removable(int from, int to) {
        if (to < from) {
            throw TkException.bad("range", document.indicesOf(new Range(from, to)), "a start, then an end after it");
        }
        int last = document.length() - 1;
        return Math.min(to, last) - Math.min(from, last);
    }

    /** Replaces the range and returns its start. An insertion cursor within it keeps its distance from there. */
    int substitute(int from, int to, Content content) {
        int start = Math.min(from, document.length() - 1);
        int end = from < to ? spareFinalNewline(to) : start;
        int caret = marks.caret();
        document.edit(start, end, content);
        if (start <= caret && caret < end) {
            marks.placeCaret(Graphemes.codePointFloor(document.chars(), Math.min(caret, start + content.length())));
        }
        return start;
    }

    /** Returns where a deletion really ends. The final newline stays, but stripped of its tags as if it were new. */
    private int spareFinalNewline(int to) {
        if (to < document.length()) {
            return to;
        }
        tags.at(to - 1).forEach(tag -> document.untag(tag, to - 1, to));
        return to - 1;
    }

    private Content joined(List<TaggedText> pieces, int freed) {
        long length = 0;
        for (TaggedText piece : pieces) {
            length += piece.text().length();
        }
        document.requireRoom(length - freed);
        return Content.of(
                pieces.size() == 1
                        ? pieces.get(0).text()
                        : pieces.stream().map(TaggedText::text).collect(Collectors.joining()));
    }

    private void retag(int offset, List<TaggedText> pieces) {
        int from = offset;
        for (TaggedText piece : pieces) {
            int to = from + piece.text().length();
            for (Tag inherited : tags.at(from)) {
                document.untag(inherited, from, to);
            }
            for (String name : piece.tags()) {
                document.tag(tags.define(name), from, to);
            }
            from = to;
        }
    }
}
