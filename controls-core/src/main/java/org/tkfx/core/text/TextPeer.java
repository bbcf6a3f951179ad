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
    private final Section section;
    private final PeerMarks marks;
    private final PeerTags tags;
    private final Elision elision;

    /** Joins a document, which holds the peer weakly. */
    public TextPeer(TextDocument document) {
        this.document = document;

        section = new Section(document);
        marks = new PeerMarks(document, section, owner);
        tags = new PeerTags(document, section, owner);
        elision = new Elision(document, section, owner);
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

    /** Returns the lines that this peer holds. */
    public Section section() {
        return section;
    }

    /** Holds the lines from one up to another, where 0 sets no limit. What is outside them is no longer selected. */
    public void limit(int startLine, int endLine) {
        section.set(startLine, endLine);
        document.untag(tags.selection(), 0, section.start());
        document.untag(tags.selection(), section.end(), document.length());
        marks.placeCaret(marks.caret());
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

    /** Returns the characters of a range that are not elided. */
    public String shownText(int from, int to) {
        return Content.of(document, elision.visible(from, to)).text();
    }

    /** Inserts content, which takes the tags that lie on both sides of it. */
    public void insert(int offset, Content content) {
        int at = section.clampCaret(offset);
        document.requireRoom(content.length());
        document.edit(at, at, section.isEmpty() ? Content.NONE : content);
        document.settle();
    }

    /** Inserts pieces of text, each with exactly its own tags, as one edit. */
    public void insert(int offset, List<TaggedText> pieces) {
        int at = section.clampCaret(offset);
        document.edit(at, at, joined(pieces, 0));
        retag(at, pieces);
        document.settle();
    }

    /** Deletes a range. One from a line's start to the very end takes the newline before it, as the last must stay. */
    public void delete(int from, int to) {
        if (from < to) {
            boolean wholeLines = to == section.end()
                    && from > section.start()
                    && document.chars().charAt(from - 1) == '\n';
            int end = spareFinalNewline(to);
            document.edit(wholeLines ? from - 1 : from, end, Content.NONE);
            document.settle();
        }
    }

    /** Deletes ranges, which may overlap and come in any order, as one operation and one step to undo. */
    public void delete(List<Range> ranges) {
        List<Range> apart = Range.merged(ranges);
        document.atomically(() -> document.history().group(() -> {
            for (int i = apart.size() - 1; i >= 0; i--) {
                delete(apart.get(i).start(), apart.get(i).end());
            }
        }));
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
        document.requireRoom(change.inserted().length() - change.removed().length());
        exchange(change.start(), change.start() + change.removed().length(), Content.of(change.inserted()));
        document.settle();
    }

    /** Starts afresh with this text: untagged, unmodified, with nothing to undo and the cursor at the start. */
    public void load(String text) {
        document.requireRoom(text.length() - (document.length() - 1));
        document.replacer = null;
        int end = stripNewline(document.length() - 1);
        if (end > 0 || !text.isEmpty()) {
            document.apply(0, end, Content.of(text), true);
        }
        document.history().reset();
        document.history().setModified(false);
        marks.setCaret(0);
    }

    /** Undoes the last group of edits and puts the insertion cursor there. Returns whether there was one. */
    public boolean undo() {
        boolean possible = document.history().canUndo();
        if (possible) {
            document.history().undo(this::reverse);
            document.settle();
        }
        return possible;
    }

    /** Redoes the last undone group and puts the insertion cursor there. Returns whether there was one. */
    public boolean redo() {
        boolean possible = document.history().canRedo();
        if (possible) {
            document.history().redo(this::reverse);
            document.settle();
        }
        return possible;
    }

    private @Nullable Tagging reverse(History.Step step) {
        document.replacer = null;
        int end = step.offset() + step.inserted().length();
        Tagging going = document.tagsToKeep(step.offset(), end);
        if (end > step.offset() || step.removed().length() > 0) {
            document.apply(step.offset(), end, step.removed(), false);
        }
        marks.placeCaret(step.offset() + step.removed().length());
        Tagging coming = step.removedTags();
        if (coming != null) {
            coming.restore(document, step.offset());
        }
        return going;
    }

    int removable(int from, int to) {
        if (to < from) {
            throw TkException.bad("range", section.indicesOf(new Range(from, to)), "a start, then an end after it");
        }
        int last = section.last();
        return Math.min(to, last) - Math.min(from, last);
    }

    /** Replaces the range, as far as it lies before the final newline, and returns its start. */
    int substitute(int from, int to, Content content) {
        int start = section.clampCaret(from);
        exchange(start, from < to ? spareFinalNewline(to) : start, content);
        return start;
    }

    /** An insertion cursor within the range keeps its distance from the start. */
    private void exchange(int start, int end, Content content) {
        int caret = marks.caret();
        document.edit(start, end, content);
        if (start <= caret && caret < end) {
            marks.placeCaret(Graphemes.codePointFloor(document.chars(), Math.min(caret, start + content.length())));
        }
    }

    /** Returns where a deletion really ends. The final newline stays, but stripped of its tags as if it were new. */
    private int spareFinalNewline(int to) {
        return to < section.end() ? to : stripNewline(section.last());
    }

    private int stripNewline(int offset) {
        tags.at(offset).forEach(tag -> document.untag(tag, offset, offset + 1));
        return offset;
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
