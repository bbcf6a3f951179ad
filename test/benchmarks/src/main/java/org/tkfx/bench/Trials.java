package org.tkfx.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;

/** Does each kind of work, in the same way for every subject. */
final class Trials {
    private static final String TYPED = "Z";
    /** The warm-up does the same work at this fraction of the size. */
    private static final int WARM_UP_DIVISOR = 100;

    private static final int BULK_SAMPLES = 3;
    private static final long WARM_UP_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final int FRAME_SAMPLES = 25;
    private static final int OVERHEAD_JUMPS = 500;
    private static final int CHANGED_VALUES = 10_000;

    private final Window window;
    private final String name;
    private final Random random = new Random(1);
    private boolean warm;

    Trials(Window window, String name) {
        this.window = window;
        this.name = name;
    }

    double run(Work work, int size) {
        return switch (work) {
            case LOAD -> bulk(size, this::load);
            case APPEND -> bulk(size, this::append);
            case TAG -> bulk(size, this::tag);
            case SELECT_INSERT -> bulk(size, this::selectAndInsert);
            case HEAP -> heap(size);
            case OVERHEAD -> overhead(size);
            case KEY -> frames(size, this::keys);
            case JUMP -> frames(size, this::jumps);
            case CHANGE -> frames(size, this::changes);
            case LONG_LINE -> frames(size, this::keysInLongLine);
            case RESIZE -> frames(size, any -> resizes(size));
        };
    }

    private double bulk(int size, IntToDoubleFunction trial) {
        warmUp(() -> trial.applyAsDouble(size / WARM_UP_DIVISOR));
        return median(BULK_SAMPLES, () -> trial.applyAsDouble(size));
    }

    private double frames(int size, IntFunction<DoubleSupplier> setUp) {
        warmUp(setUp.apply(size / WARM_UP_DIVISOR));
        return median(FRAME_SAMPLES, setUp.apply(size));
    }

    private void warmUp(DoubleSupplier trial) {
        long start = System.nanoTime();
        warm = false;
        window.hurry(() -> {
            while (System.nanoTime() - start < WARM_UP_NANOS) {
                median(1, trial);
            }
        });
        warm = true;
    }

    /** Keeps the garbage of the set-up out of the timing. */
    private void collect() {
        if (warm) {
            System.gc();
        }
    }

    private double load(int size) {
        Subject.Scrolling subject = fresh(Subject.Scrolling.class);
        Runnable load = subject.loading(size);
        collect();
        return window.timeShowing(load, Content.mark(1));
    }

    private double heap(int size) {
        // A few lines, so that what the class and the fonts need is there, and nothing of weight is left behind.
        loaded(Content.GRID_COLUMNS);
        Subject.Scrolling subject = fresh(Subject.Scrolling.class);
        double before = retainedMegabytes();
        window.timeShowing(subject.loading(size), Content.mark(1));
        return retainedMegabytes() - before;
    }

    private double overhead(int size) {
        // As for the heap, a few lines first.
        loaded(Content.GRID_COLUMNS);
        Subject.Scrolling subject = fresh(Subject.Scrolling.class);
        Runnable load = subject.loading(size);
        double before = retainedMegabytes();
        window.timeShowing(load, Content.mark(1));
        window.hurry(() -> random.ints(OVERHEAD_JUMPS, 0, size)
                .forEach(index -> window.timeShowing(subject.jumping(index), Content.mark(index))));
        return (retainedMegabytes() - before) * 1e6 / size;
    }

    private double append(int count) {
        Subject.Editor editor = fresh(Subject.Editor.class);
        List<String> lines = IntStream.range(0, count)
                .mapToObj(line -> Content.line(line) + "\n")
                .toList();
        collect();
        return window.timeShowing(
                () -> {
                    lines.forEach(editor::append);
                    editor.jump(count - 1);
                },
                Content.mark(count - 1));
    }

    private double tag(int count) {
        Subject.Editor editor = fresh(Subject.Editor.class);
        window.timeShowing(editor.loading(count), Content.mark(1));
        collect();
        return window.time(
                () -> IntStream.range(0, count)
                        .forEach(line ->
                                editor.colour(line, 0, Content.mark(line).length())),
                () -> window.shows(text ->
                        Color.RED.equals(text.getFill()) && text.getText().equals(Content.mark(1))));
    }

    private double selectAndInsert(int size) {
        Subject.Selecting list = fresh(Subject.Selecting.class);
        window.timeShowing(list.loading(size), Content.mark(1));
        collect();
        return window.time(
                () -> {
                    list.selection().selectAll();
                    list.items().add(0, TYPED);
                    list.jump(0);
                },
                () -> window.shows(text -> text.getText().equals(TYPED))
                        && list.selection().isSelected(size)
                        && !list.selection().isSelected(0));
    }

    private DoubleSupplier jumps(int size) {
        Subject.Scrolling subject = loaded(size);
        return () -> {
            int index = random.nextInt(size);
            return window.timeShowing(subject.jumping(index), Content.mark(index));
        };
    }

    private DoubleSupplier changes(int size) {
        Subject.Live table = (Subject.Live) loaded(size);
        window.timeShowing(table.jumping(size / 2), Content.mark(size / 2));
        int records = CHANGED_VALUES / Tables.COLUMNS;
        return () -> {
            // No record starts with so large a mark.
            int number = size + random.nextInt(size);
            return window.timeShowing(() -> table.change((size - records) / 2, records, number), Content.mark(number));
        };
    }

    private DoubleSupplier keys(int size) {
        Subject.Scrolling subject = loaded(size);
        if (subject instanceof Subject.Editor editor) {
            return typing(editor, size / 2, 10);
        }
        Subject.Stepping list = (Subject.Stepping) subject;
        return () -> {
            window.time(() -> list.placeCursor(size / 2));
            return window.time(
                    () -> press(list.node(), KeyCode.DOWN),
                    () -> list.cursor() == size / 2 + 1
                            && window.shows(text -> text.getText().contains(Content.mark(size / 2 + 1))));
        };
    }

    private DoubleSupplier keysInLongLine(int length) {
        Subject.Editor editor = fresh(Subject.Editor.class);
        window.time(() -> editor.append(Content.longLine(length)));
        return typing(editor, 0, length / 2);
    }

    private DoubleSupplier typing(Subject.Editor editor, int line, int column) {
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
            window.time(() -> press(editor.node(), KeyCode.BACK_SPACE));
            return millis;
        };
    }

    private DoubleSupplier resizes(int children) {
        Pane pane = window.call(() -> Panes.of(name, children));
        Node last = pane.getChildren().get(children - 1);
        pane.setManaged(false);
        window.show(() -> () -> pane);
        return () -> {
            int width = (int) pane.getWidth() == Window.WIDTH ? Window.WIDTH - 100 - random.nextInt(100) : Window.WIDTH;
            int height = width * Window.HEIGHT / Window.WIDTH;
            return window.time(
                    () -> pane.resize(width, height),
                    () -> Math.abs(last.getBoundsInParent().getMaxX() - width) <= 1
                            && Math.abs(last.getBoundsInParent().getMaxY() - height) <= 1);
        };
    }

    private Subject.Scrolling loaded(int size) {
        Subject.Scrolling subject = fresh(Subject.Scrolling.class);
        window.timeShowing(subject.loading(size), Content.mark(1));
        return subject;
    }

    private <S extends Subject> S fresh(Class<S> kind) {
        return window.show(() -> kind.cast(Subjects.create(name)));
    }

    private static void press(Node node, KeyCode key) {
        Stream.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)
                .forEach(type -> node.fireEvent(
                        new KeyEvent(type, KeyEvent.CHAR_UNDEFINED, "", key, false, false, false, false)));
    }

    private static double retainedMegabytes() {
        // The second collection takes what the first has only released from weak references.
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                        .map(MemoryPoolMXBean::getCollectionUsage)
                        .filter(Objects::nonNull)
                        .mapToLong(MemoryUsage::getUsed)
                        .sum()
                / 1e6;
    }

    private static double median(int count, DoubleSupplier trial) {
        return DoubleStream.generate(trial).limit(count).sorted().toArray()[count / 2];
    }
}
