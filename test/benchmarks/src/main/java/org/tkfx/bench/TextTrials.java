package org.tkfx.bench;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import org.tkfx.control.TkText;
import org.tkfx.core.value.SearchFlag;

/** The work that only a text does. */
final class TextTrials {
    /** The subject that searches a String. */
    static final String INDEX_OF = "indexOf";

    private static final String ABSENT = "needle";
    private static final String LAST = "Z";
    private static final int LOG_LINES_KEPT = 1000;
    private static final int RANGES_A_LINE = 4;

    private final Rig rig;
    private final Window window;

    TextTrials(Rig rig) {
        this.rig = rig;
        window = rig.window;
    }

    double append(int count) {
        Subject.Editor editor = rig.fresh(Subject.Editor.class);
        List<String> lines = linesOf(editor, count);
        rig.collect();
        return window.timeShowing(
                () -> {
                    lines.forEach(editor::append);
                    editor.jump(count - 1);
                },
                Content.mark(count - 1));
    }

    double log(int count) {
        Texts.Ours editor = rig.fresh(Texts.Ours.class);
        TkText text = editor.text;
        List<String> lines = linesOf(editor, count);
        int kept = Math.min(LOG_LINES_KEPT, count / 2);
        rig.collect();
        return window.timeShowing(
                () -> {
                    for (int i = 0; i < count; i++) {
                        text.insert("end", lines.get(i), i % 2 == 0 ? "red" : "navy");
                        if (i >= kept) {
                            text.delete("1.0", "2.0");
                        }
                        text.see("end");
                    }
                },
                Content.mark(count - 1));
    }

    double tag(int count) {
        Subject.Editor editor = rig.loaded(Subject.Editor.class, count);
        rig.collect();
        return window.time(
                () -> IntStream.range(0, count)
                        .forEach(line ->
                                editor.colour(line, 0, Content.mark(line).length())),
                this::showsRedMark);
    }

    double bytesATagRange(int count) {
        Subject.Editor editor = rig.loaded(Subject.Editor.class, count / RANGES_A_LINE);
        double before = Rig.retainedMegabytes();
        window.time(
                () -> IntStream.range(0, count).forEach(range -> {
                    int column = range % RANGES_A_LINE * 12;
                    editor.colour(
                            range / RANGES_A_LINE,
                            column,
                            column + Content.mark(0).length());
                }),
                this::showsRedMark);
        return (Rig.retainedMegabytes() - before) * 1e6 / count;
    }

    /** A search changes nothing, so it has no frame. */
    DoubleSupplier searches(int lines, SearchFlag... flags) {
        BooleanSupplier finds;
        if (rig.name.equals(INDEX_OF)) {
            String content = Content.text(lines, Content::line);
            finds = () -> content.contains(ABSENT);
        } else {
            TkText text = rig.loaded(Texts.Ours.class, lines).text;
            finds = () -> text.search(ABSENT, "1.0", flags).isPresent();
        }
        return () -> window.call(() -> {
            long start = System.nanoTime();
            if (finds.getAsBoolean()) {
                throw new IllegalStateException("found what is not there");
            }
            return (System.nanoTime() - start) / 1e6;
        });
    }

    DoubleSupplier rewraps(int length) {
        TkText text = rig.fresh(Texts.Ours.class).text;
        String line = Content.longLine(length - 1) + LAST;
        window.time(() -> {
            text.setManaged(false);
            text.setText(line);
        });
        Random random = new Random(1);
        return () -> window.timeShowing(
                () -> {
                    text.resize(
                            Window.WIDTH - (text.getWidth() > Window.WIDTH - 100 ? 100 : 0) - random.nextInt(100),
                            Window.HEIGHT);
                    text.layout();
                    text.see("end");
                },
                LAST);
    }

    DoubleSupplier keysInLongLine(int length) {
        Subject.Editor editor = rig.fresh(Subject.Editor.class);
        window.time(() -> editor.append(Content.longLine(length)));
        return typing(editor, 0, length / 2);
    }

    DoubleSupplier typing(Subject.Editor editor, int line, int column) {
        window.time(() -> editor.placeCaret(line, column));
        Iterator<String> letters = IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> String.valueOf((char) ('A' + i % 26)))
                .iterator();
        return () -> {
            String letter = letters.next();
            // Each letter replaces the last, so the line keeps its length.
            double millis = window.time(
                    () -> editor.node()
                            .fireEvent(new KeyEvent(
                                    KeyEvent.KEY_TYPED, letter, "", KeyCode.UNDEFINED, false, false, false, false)),
                    () -> window.shows(text -> text.getText().contains(letter)) && editor.isColoured(window));
            window.time(() -> editor.press(KeyCode.BACK_SPACE));
            return millis;
        };
    }

    private boolean showsRedMark() {
        return window.shows(
                text -> Color.RED.equals(text.getFill()) && text.getText().equals(Content.mark(1)));
    }

    private static List<String> linesOf(Subject.Editor editor, int count) {
        return IntStream.range(0, count)
                .mapToObj(line -> editor.line(line) + "\n")
                .toList();
    }
}
