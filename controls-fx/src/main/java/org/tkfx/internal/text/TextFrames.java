package org.tkfx.internal.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import org.tkfx.internal.Screens;
import org.tkfx.internal.Surface;
import org.tkfx.internal.ViewHost;
import org.tkfx.internal.text.layout.TextView;

/** Spreads the work that a view can wait for over its frames: far colours, and the heights of lines out of view. */
public final class TextFrames implements Surface.Listener {
    private final ViewHost host;
    private final TextView view;
    private final TextHighlighter highlighter;
    private final TagEvents tagEvents;
    private final List<Runnable> waiting = new ArrayList<>(0);

    TextFrames(ViewHost host, TextView view, TextHighlighter highlighter, TagEvents tagEvents) {
        this.host = host;
        this.view = view;
        this.highlighter = highlighter;
        this.tagEvents = tagEvents;
        host.surface().setListener(this);
    }

    /** Returns whether any of that work is left. */
    public boolean isPending() {
        return !view.measure() || !highlighter.isDone();
    }

    /** Measures every line and finishes the colours, however long that takes. */
    public void finish() {
        view.measureExactly(true);
        view.measure();
        highlighter.catchUp(true);
        host.surface().invalidate();
        callWaiting();
    }

    /** Measures every line over the next frames, and then has the event loop run some code. */
    public void finishThen(Runnable code) {
        waiting.add(requireNonNull(code, "code"));
        if (Screens.isOnScreen(host.control())) {
            view.measureExactly(false);
            host.surface().invalidate();
        } else {
            finish();
        }
    }

    @Override
    public void measure() {
        view.startFrame();
        highlighter.startFrame();
    }

    @Override
    public void prepare() {
        highlighter.catchUp(false);
    }

    @Override
    public void drawn() {
        // Other characters may have come under a pointer that has not moved.
        tagEvents.pick();
        if (isPending()) {
            host.surface().invalidate();
        } else {
            callWaiting();
        }
    }

    private void callWaiting() {
        waiting.forEach(Platform::runLater);
        waiting.clear();
    }
}
