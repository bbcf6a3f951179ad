package org.tkfx.core.text;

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
}
