package org.tkfx.bench;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A widget under measurement. */
interface Subject {
    Node node();

    default void press(KeyCode key) {
        Stream.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)
                .forEach(type -> node().fireEvent(
                                new KeyEvent(type, KeyEvent.CHAR_UNDEFINED, "", key, false, false, false, false)));
    }

    /** A widget with lines, items or rows. The one at an index starts with {@link Content#mark}. */
    interface Scrolling extends Subject {
        /** Builds the input, and returns the step that gives it to the widget. */
        Runnable loading(int size);

        void jump(int index);

        /** Returns the step that jumps, with any input for it built. */
        default Runnable jumping(int index) {
            return () -> jump(index);
        }
    }

    /** A text. Lines and columns count from 0. */
    interface Editor extends Scrolling {
        void append(String text);

        /** Returns the line that it is loaded with at an index. */
        default String line(int index) {
            return Content.line(index);
        }

        /** Makes a part of a line red. */
        void colour(int line, int from, int to);

        /** Moves the caret, and scrolls to it. */
        void placeCaret(int line, int column);

        /** Tells whether the window shows whatever colours the text should have by itself. */
        default boolean isColoured(Window window) {
            return true;
        }
    }

    /** A list or grid with a cursor. */
    interface Stepping extends Scrolling {
        /** Moves the cursor, and scrolls to it. */
        void placeCursor(int index);

        int cursor();
    }

    /** A table whose records change by themselves. */
    interface Live extends Scrolling {
        /** Gives every field of some records a new value; the first becomes the {@link Content#mark} of a number. */
        void change(int from, int count, int number);
    }

    /** A list of strings in which many can be selected. */
    interface Selecting extends Scrolling {
        List<String> items();

        MultipleSelectionModel<String> selection();
    }
}
