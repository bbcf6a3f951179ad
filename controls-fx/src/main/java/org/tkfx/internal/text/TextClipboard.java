package org.tkfx.internal.text;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javafx.scene.input.DataFormat;
import org.tkfx.core.parse.TclList;
import org.tkfx.core.text.CaretRange;
import org.tkfx.core.text.Content;
import org.tkfx.core.text.TextPeer;
import org.tkfx.internal.input.Clipboards;

/**
 * Takes a text's selection to the clipboard and back. As in Tk, hidden characters go along. Embedded things cannot, so
 * those of the last cut wait here to be pasted.
 */
final class TextClipboard {
    /** Names a cut, by which a paste knows that the clipboard still holds it. */
    private static final DataFormat CUT = Clipboards.format("cut");

    /** The rows of a block, as a Tcl list. */
    private static final DataFormat BLOCK = Clipboards.format("block");

    private final TextPeer peer;
    private Content waiting = Content.NONE;
    private String waitingName = "";

    TextClipboard(TextPeer peer) {
        this.peer = peer;
    }

    void copy() {
        Clipboards.copy(selection().text());
    }

    /** Copies what each caret has selected as a line of its own. */
    void copyRows(List<CaretRange> carets, boolean asBlock) {
        List<String> rows = carets.stream()
                .map(caret -> peer.document().text(caret.start(), caret.end()))
                .toList();
        Map<DataFormat, Object> formats = Clipboards.contentOf(String.join("\n", rows));
        if (asBlock) {
            formats.put(BLOCK, TclList.join(rows));
        }
        Clipboards.put(formats);
    }

    /** Returns the rows of the block on the clipboard, or none if it holds something else. */
    List<String> block() {
        return Clipboards.find(BLOCK).map(TclList::split).orElse(List.of());
    }

    /** Returns a text for each of so many carets: a row each if there are as many, and else all for each. */
    List<String> toPasteAt(int carets) {
        String text = Clipboards.text();
        List<String> block = block();
        List<String> rows = block.isEmpty() ? List.of(text.split("\n", -1)) : block;
        boolean endsWithNewline = rows.size() == carets + 1 && rows.get(carets).isEmpty();
        return rows.size() == carets || endsWithNewline ? rows : Collections.nCopies(carets, text);
    }

    /** Copies a selection that is about to be deleted. */
    void copyForCut() {
        Content content = selection();
        waiting = content.embeds().isEmpty() ? Content.NONE : content;
        if (content.embeds().isEmpty()) {
            Clipboards.copy(content.text());
            return;
        }
        waitingName = UUID.randomUUID().toString();
        Map<DataFormat, Object> formats = Clipboards.contentOf(content.text());
        formats.put(CUT, waitingName);
        Clipboards.put(formats);
    }

    /** Returns what there is to paste. A thing can be in one place only, so a second paste has just the characters. */
    Content toPaste() {
        boolean whole = !waiting.embeds().isEmpty()
                && Clipboards.find(CUT).filter(waitingName::equals).isPresent()
                && waiting.embeds().stream()
                        .allMatch(placed -> peer.document()
                                .embeds()
                                .offsetOf(placed.embed())
                                .isEmpty());
        return whole ? waiting : Content.of(Clipboards.text());
    }

    private Content selection() {
        return Content.of(peer.document(), peer.tags().rangesOf(peer.tags().selection()));
    }
}
