package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Highlighter;

/**
 * Runs one highlighter over a peer's text, no further down than it is asked about. It keeps a state for each line, and
 * spans only for the lines that were last asked about. Getting to a far line takes a share of each of many frames.
 */
public final class Highlighting {
    /** A longer line stays plain, and passes its state on. */
    private static final int LONGEST_LINE = 20_000;

    private static final int LINES_KEPT = 512;

    /** A line this near to a known one is reached whatever the clock says, so that nothing flickers. */
    private static final int NEAR_LINES = 100;

    private static final long NANOS_A_FRAME = 8_000_000;

    private final TextPeer peer;
    private final TextDocument document;
    private final Highlighter highlighter;
    private final LineStates states = new LineStates();
    private final Map<Question, LineSpans> answers = new HashMap<>();
    private final Set<Tag> used = new LinkedHashSet<>();
    private long nanosLeft = NANOS_A_FRAME;
    private boolean behind;

    /** The line that was last asked about, its newline included. A row asks many times over. */
    private Range current = new Range(0, 0);

    private LineSpans currentSpans = LineSpans.NONE;

    private record Question(String line, int state) {}

    /** The highlighter must not throw. */
    public Highlighting(TextPeer peer, Highlighter highlighter) {
        this.peer = peer;
        this.document = peer.document();
        this.highlighter = highlighter;
    }

    /** Returns the tags that the highlighter has named so far. */
    public Set<Tag> used() {
        return Collections.unmodifiableSet(used);
    }

    /** Returns whether a line was given no spans, or outdated ones, for lack of time. */
    public boolean isBehind() {
        return behind;
    }

    /** Returns whether the offset's line is short enough to be highlighted. */
    public boolean takesLineAt(int offset) {
        return document.rope().lineEnd(offset) - document.rope().lineStart(offset) <= LONGEST_LINE;
    }

    /** Returns the start of a run of the text's own tags, with the highlighter's tags under those. */
    public TagRun under(TagRun own, int offset) {
        if (offset < current.start() || offset >= current.end()) {
            turnTo(offset);
        }
        int column = offset - current.start();
        List<Tag> tags = new ArrayList<>();
        currentSpans.namesAt(column).forEach(name -> tags.add(peer.tags().define(name)));
        used.addAll(tags);
        tags.addAll(own.tags());
        return new TagRun(offset + Math.min(own.end() - offset, currentSpans.lengthAt(column)), tags);
    }

    /** Follows an edit. */
    public void edited(Edit edit) {
        current = new Range(0, 0);
        states.replaced(
                edit.before().lineOf(edit.from()),
                edit.before().lineOf(edit.to()),
                edit.after().lineOf(edit.newEnd()));
    }

    /** Grants the time of another frame. */
    public void startFrame() {
        nanosLeft = NANOS_A_FRAME;
    }

    /** Works on towards an offset's line, and returns whether that has made up for all that was behind. */
    public boolean catchUp(int offset, boolean takeAnyTime) {
        if (!behind || !reach(document.rope().lineOf(offset), takeAnyTime)) {
            return false;
        }
        behind = false;
        current = new Range(0, 0);
        return true;
    }

    private void turnTo(int offset) {
        Rope rope = document.rope();
        int line = rope.lineOf(offset);
        // A highlighter that asks where a character lies would otherwise be asked in turn, without end.
        boolean askedByHighlighter = document.isHighlighting();
        behind |= askedByHighlighter || !reach(line, false);
        String text = textOf(line);
        currentSpans = text != null && !askedByHighlighter && states.hasReached(line)
                ? spansOf(text, states.before(line))
                : LineSpans.NONE;
        current = new Range(rope.startOfLine(line), rope.startOfLine(line + 1));
    }

    /** Returns whether the state at the start of a line is known now. */
    private boolean reach(int line, boolean takeAnyTime) {
        long deadline = System.nanoTime() + nanosLeft;
        int due = states.firstDue(line);
        while (due < line && (takeAnyTime || line - due <= NEAR_LINES || System.nanoTime() - deadline < 0)) {
            states.record(due, stateAfter(due, line - due <= NEAR_LINES));
            due = states.firstDue(line);
        }
        nanosLeft = deadline - System.nanoTime();
        return due == line;
    }

    private int stateAfter(int line, boolean mayShow) {
        String text = textOf(line);
        int state = states.before(line);
        if (text == null) {
            return state;
        }
        return mayShow ? spansOf(text, state).nextState : ask(text, state, (from, to, name) -> {});
    }

    private LineSpans spansOf(String text, int state) {
        if (answers.size() > LINES_KEPT) {
            answers.clear();
        }
        return answers.computeIfAbsent(new Question(text, state), question -> LineSpans.of(this::ask, text, state));
    }

    private int ask(CharSequence text, int state, Highlighter.Spans spans) {
        document.setHighlighting(true);
        try {
            return highlighter.highlight(text, state, spans);
        } finally {
            document.setHighlighting(false);
        }
    }

    /** Returns a line without its line end, or null if it is too long. */
    private @Nullable String textOf(int line) {
        Rope rope = document.rope();
        int start = rope.startOfLine(line);
        int end = rope.startOfLine(line + 1) - 1;
        if (end - start > LONGEST_LINE) {
            return null;
        }
        String text = rope.substring(start, end);
        return text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
    }
}
