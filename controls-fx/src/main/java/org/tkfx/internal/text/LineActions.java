package org.tkfx.internal.text;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tkfx.core.text.CaretRange;
import org.tkfx.core.text.Carets;
import org.tkfx.core.text.LineEdits;
import org.tkfx.core.text.TextPeer;

/** What the user can do to whole lines, and the indenting that Tab and Enter do. */
final class LineActions {
    private final TextHost host;
    private final TextPeer peer;
    private final Carets carets;
    private final TextActions actions;
    private final LineEdits lines;

    LineActions(TextHost host, TextPeer peer, Carets carets, TextActions actions) {
        this.host = host;
        this.peer = peer;
        this.carets = carets;
        this.actions = actions;
        lines = new LineEdits(peer);
    }

    void newline() {
        actions.typeAtEachCaret(start -> host.aids().autoIndent() ? "\n" + lines.indentBefore(start) : "\n");
        peer.document().history().autoSeparate();
    }

    void tab() {
        if (host.aids().lineKeys() && !carets.areMany() && lines.isSeveralLines(carets.orOnly())) {
            indent();
        } else {
            actions.typeAtEachCaret(start -> host.aids().tabSpaces() ? lines.spacesFrom(start, host.tabSize()) : "\t");
        }
    }

    void indent() {
        edit(ranges -> lines.indent(ranges, host.aids().tabSpaces() ? " ".repeat(host.tabSize()) : "\t"));
    }

    void outdent() {
        edit(ranges -> lines.outdent(ranges, host.tabSize()));
    }

    void move(boolean down) {
        edit(ranges -> lines.move(ranges, down));
    }

    void duplicate() {
        edit(lines::duplicate);
    }

    private void edit(UnaryOperator<List<CaretRange>> change) {
        int primary = carets.areMany() ? carets.primary() : 0;
        actions.editAsOneStep(() -> carets.set(change.apply(carets.orOnly()), primary));
    }
}
