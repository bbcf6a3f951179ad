package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.List;

/** The edits that the user makes. They can pass over hidden characters, and what they enter always shows. */
public final class UserEdits {
    private final TextPeer peer;
    private final TextDocument document;
    private final Elision elision;

    /** Edits a peer's text. */
    public UserEdits(TextPeer peer) {
        this.peer = peer;
        document = peer.document();
        elision = peer.elision();
    }

    /** Returns the stretches of a range that show. */
    public List<Range> shown(int from, int to) {
        return elision.visible(peer.section().clamp(from), peer.section().clamp(to));
    }

    /** Returns the selected stretches that show. */
    public List<Range> shownSelection() {
        return peer.tags().selection().ranges().stream()
                .flatMap(range -> shown(range.start(), range.end()).stream())
                .toList();
    }

    /** Returns the selected stretches that show, and the folds whose placeholders are selected. */
    public List<Range> deletableSelection() {
        List<Range> ranges = new ArrayList<>();
        for (Range selected : peer.tags().rangesOf(peer.tags().selection())) {
            int at = selected.start();
            for (Range shown : shown(selected.start(), selected.end())) {
                addFold(at, shown.start(), ranges);
                addJoining(shown, ranges);
                at = shown.end();
            }
            addFold(at, selected.end(), ranges);
        }
        return ranges;
    }

    /**
     * Deletes ranges, which are in order, and enters content at the caret. It is one operation and one step to undo.
     */
    public void replace(List<Range> ranges, Content content) {
        document.requireRoom(content.length()
                - ranges.stream()
                        .mapToLong(range -> peer.removable(range.start(), range.end()))
                        .sum());
        int caret = peer.marks().caret();
        if (ranges.isEmpty()
                || (ranges.size() == 1
                        && ranges.get(0).start() <= caret
                        && caret <= ranges.get(0).end())) {
            enter(ranges.isEmpty() ? new Range(caret, caret) : ranges.get(0), content);
            return;
        }
        document.atomically(() -> document.history().group(() -> {
            for (int i = ranges.size() - 1; i >= 0; i--) {
                peer.substitute(ranges.get(i).start(), ranges.get(i).end(), Content.NONE);
            }
            enter(new Range(peer.marks().caret(), peer.marks().caret()), content);
        }));
    }

    /** Replaces a range with all that is in it, and leaves the caret after the new content. */
    public void enter(Range range, Content content) {
        document.requireRoom(content.length() - peer.removable(range.start(), range.end()));
        // Within a fold, new characters would tear the hidden ones apart.
        boolean inFold = range.start() == range.end() && content.length() > 0 && elision.hides(range.start() - 1);
        int from = inFold ? elision.skip(range.start()) : range.start();
        int start = peer.substitute(from, Math.max(from, range.end()), content);
        int end = start + content.length();
        for (Tag hider = elision.hiderAt(start); hider != null && start < end; hider = elision.hiderAt(start)) {
            document.untag(hider, start, end);
        }
        peer.marks().setCaret(end);
    }

    private void addFold(int from, int to, List<Range> ranges) {
        Fold fold = from < to ? elision.foldAt(from) : null;
        if (fold != null && fold.hidden().equals(new Range(from, to))) {
            addJoining(
                    new Range(
                            Math.max(from, fold.tagged().start()),
                            Math.min(to, fold.tagged().end())),
                    ranges);
        }
    }

    private static void addJoining(Range range, List<Range> ranges) {
        int last = ranges.size() - 1;
        boolean touches = last >= 0 && ranges.get(last).end() == range.start();
        ranges.add(touches ? new Range(ranges.remove(last).start(), range.end()) : range);
    }
}
