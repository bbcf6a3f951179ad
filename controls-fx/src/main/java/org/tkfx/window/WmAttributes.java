package org.tkfx.window;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.input.InputEvent;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.WindowEvent;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.parse.TclList;

/** Reads and sets a window's attributes by their Tk names. */
final class WmAttributes {
    private static final List<String> NAMES = List.of("-alpha", "-disabled", "-fullscreen", "-toolwindow", "-topmost");

    private final Stage stage;
    private final BooleanSupplier hasManager;
    private boolean disabled;

    WmAttributes(Stage stage, BooleanSupplier hasManager) {
        this.stage = stage;
        this.hasManager = hasManager;
        EventHandler<Event> block = event -> {
            if (disabled) {
                event.consume();
            }
        };
        stage.addEventFilter(InputEvent.ANY, block);
        stage.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
    }

    Map<String, String> all() {
        Map<String, String> values = new LinkedHashMap<>();
        NAMES.forEach(name -> values.put(name, get(name)));
        return Collections.unmodifiableMap(values);
    }

    String get(String name) {
        return switch (Keywords.match("attribute", name, NAMES)) {
            case "-alpha" -> Double.toString(stage.getOpacity());
            case "-disabled" -> digit(disabled);
            case "-fullscreen" -> digit(stage.isFullScreen());
            case "-toolwindow" -> digit(isToolWindow());
            default -> digit(stage.isAlwaysOnTop());
        };
    }

    void set(List<String> pairs) {
        if (pairs.size() % 2 != 0) {
            throw TkException.bad("attributes", TclList.join(pairs), "pairs of a name and a value");
        }
        Deque<Runnable> changes = new ArrayDeque<>();
        for (int i = 0; i < pairs.size(); i += 2) {
            String name = Keywords.match("attribute", pairs.get(i), NAMES);
            Runnable change = changeOf(name, pairs.get(i + 1));
            // The one change that can be refused goes first, so that a refusal changes nothing.
            if (name.equals("-toolwindow")) {
                changes.addFirst(change);
            } else {
                changes.addLast(change);
            }
        }
        changes.forEach(Runnable::run);
    }

    private Runnable changeOf(String name, String value) {
        if (name.equals("-alpha")) {
            double alpha = Numbers.clamp(Numbers.parseDouble(value), 0, 1);
            return () -> stage.setOpacity(alpha);
        }
        boolean on = Numbers.parseBoolean(value);
        return switch (name) {
            case "-disabled" -> () -> disabled = on;
            case "-fullscreen" -> () -> stage.setFullScreen(on && hasManager.getAsBoolean());
            case "-toolwindow" -> () -> setToolWindow(on);
            default -> () -> stage.setAlwaysOnTop(on);
        };
    }

    private boolean isToolWindow() {
        return stage.getStyle() == StageStyle.UTILITY;
    }

    private void setToolWindow(boolean on) {
        try {
            if (on != isToolWindow()) {
                stage.initStyle(on ? StageStyle.UTILITY : StageStyle.DECORATED);
            }
        } catch (IllegalStateException shown) {
            throw new UnsupportedOperationException("set -toolwindow before the stage is first shown", shown);
        }
    }

    private static String digit(boolean value) {
        return value ? "1" : "0";
    }
}
