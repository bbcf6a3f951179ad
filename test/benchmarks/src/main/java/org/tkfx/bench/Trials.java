package org.tkfx.bench;

import java.util.Random;
import java.util.function.DoubleSupplier;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.tkfx.core.value.SearchFlag;

/** Does each kind of work, in the same way for every subject. */
final class Trials {
    private static final String TYPED = "Z";
    private static final int OVERHEAD_JUMPS = 500;
    private static final int CHANGED_VALUES = 10_000;
    private static final int LARGER_FONT = 17;

    private final Rig rig;
    private final Window window;
    private final TextTrials texts;
    private final SheetTrials sheets;
    private final Random random = new Random(1);

    Trials(Rig rig) {
        this.rig = rig;
        window = rig.window;
        texts = new TextTrials(rig);
        sheets = new SheetTrials(rig);
    }

    Figures run(Work work, int size) {
        return switch (work) {
            case LOAD -> rig.bulk(size, this::load);
            case APPEND -> rig.bulk(size, texts::append);
            case LOG -> rig.bulk(size, texts::log);
            case TAG -> rig.bulk(size, texts::tag);
            case SELECT_INSERT -> rig.bulk(size, this::selectAndInsert);
            case FONT -> rig.bulk(size, this::changeFont);
            case INSERT_ROW -> rig.bulk(size, sheets::insertRow);
            case INSERT_COLUMN -> rig.bulk(size, sheets::insertColumn);
            case AUTO_ROWS -> rig.bulk(size, sheets::autoRows);
            case DELETE_ALL -> rig.bulk(size, sheets::deleteAll);
            case UNDO_DELETE_ALL -> rig.bulk(size, sheets::undoDeleteAll);
            case HEAP -> Figures.of(heap(size));
            case OVERHEAD -> Figures.of(overhead(size));
            case TAG_OVERHEAD -> Figures.of(texts.bytesATagRange(size));
            case KEY -> rig.framesAndPulses(size, this::keys);
            case JUMP -> rig.framesAndPulses(size, this::jumps);
            case LONG_LINE -> rig.framesAndPulses(size, texts::keysInLongLine);
            case CHANGE -> rig.frames(size, this::changes);
            case RESIZE -> rig.frames(size, any -> resizes(size));
            case REWRAP -> rig.frames(size, texts::rewraps);
            case SEARCH -> rig.frames(size, texts::searches);
            case SEARCH_NOCASE -> rig.frames(size, lines -> texts.searches(lines, SearchFlag.NOCASE));
        };
    }

    private double load(int size) {
        Subject.Scrolling subject = rig.fresh(Subject.Scrolling.class);
        Runnable load = subject.loading(size);
        rig.collect();
        return window.timeShowing(load, Content.mark(1));
    }

    private double heap(int size) {
        // A few lines, so that what the class and the fonts need is there, and nothing of weight is left behind.
        rig.loaded(Subject.Scrolling.class, Content.GRID_COLUMNS);
        Subject.Scrolling subject = rig.fresh(Subject.Scrolling.class);
        double before = Rig.retainedMegabytes();
        window.timeShowing(subject.loading(size), Content.mark(1));
        return Rig.retainedMegabytes() - before;
    }

    private double overhead(int size) {
        // As for the heap, a few lines first.
        rig.loaded(Subject.Scrolling.class, Content.GRID_COLUMNS);
        Subject.Scrolling subject = rig.fresh(Subject.Scrolling.class);
        Runnable load = subject.loading(size);
        double before = Rig.retainedMegabytes();
        window.timeShowing(load, Content.mark(1));
        window.hurry(() -> random.ints(OVERHEAD_JUMPS, 0, size)
                .forEach(index -> window.timeShowing(subject.jumping(index), Content.mark(index))));
        return (Rig.retainedMegabytes() - before) * 1e6 / size;
    }

    private double selectAndInsert(int size) {
        Subject.Selecting list = rig.loaded(Subject.Selecting.class, size);
        rig.collect();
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

    private double changeFont(int size) {
        Node list = rig.loaded(Subject.Scrolling.class, size).node();
        rig.collect();
        return window.time(
                () -> list.setStyle("-fx-font-size: " + LARGER_FONT + "px;"),
                () -> window.shows(text -> text.getFont().getSize() == LARGER_FONT));
    }

    private DoubleSupplier jumps(int size) {
        Subject.Scrolling subject = rig.loaded(Subject.Scrolling.class, size);
        return () -> {
            int index = random.nextInt(size);
            return window.timeShowing(subject.jumping(index), Content.mark(index));
        };
    }

    private DoubleSupplier changes(int size) {
        Subject.Live table = rig.loaded(Subject.Live.class, size);
        window.timeShowing(table.jumping(size / 2), Content.mark(size / 2));
        int records = CHANGED_VALUES / Tables.COLUMNS;
        return () -> {
            // No record starts with so large a mark.
            int number = size + random.nextInt(size);
            return window.timeShowing(() -> table.change((size - records) / 2, records, number), Content.mark(number));
        };
    }

    private DoubleSupplier keys(int size) {
        Subject.Scrolling subject = rig.loaded(Subject.Scrolling.class, size);
        if (subject instanceof Subject.Editor editor) {
            return texts.typing(editor, size / 2, 10);
        }
        Subject.Stepping list = (Subject.Stepping) subject;
        return () -> {
            window.time(() -> list.placeCursor(size / 2));
            return window.time(
                    () -> list.press(KeyCode.DOWN),
                    () -> list.cursor() == size / 2 + 1
                            && window.shows(text -> text.getText().contains(Content.mark(size / 2 + 1))));
        };
    }

    private DoubleSupplier resizes(int children) {
        Pane pane = window.call(() -> Panes.of(rig.name, children));
        Node last = pane.getChildren().get(children - 1);
        pane.setManaged(false);
        window.show(() -> () -> pane);
        return () -> {
            int width = (int) pane.getWidth() == Window.WIDTH ? Window.WIDTH - 100 - random.nextInt(100) : Window.WIDTH;
            int height = width * Window.HEIGHT / Window.WIDTH;
            return window.time(
                    () -> pane.resize(width, height),
                    () -> Math.abs(last.getLayoutX() + last.getLayoutBounds().getMaxX() - width) <= 1
                            && (last instanceof Control
                                    || Math.abs(last.getLayoutY()
                                                    + last.getLayoutBounds().getMaxY()
                                                    - height)
                                            <= 1));
        };
    }
}
