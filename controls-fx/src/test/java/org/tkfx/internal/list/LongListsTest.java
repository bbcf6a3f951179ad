package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.scene.image.WritableImage;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.HListEntry;
import org.tkfx.control.HListbox;
import org.tkfx.control.ItemStyle;
import org.tkfx.control.TList;
import org.tkfx.control.TkListbox;
import org.tkfx.core.value.SelectMode;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** A long list looks at few of its items for a small change, and is laid out as if it had measured all. */
@FxTest
class LongListsTest {
    private static final int MANY = 20_000;

    private final HListbox list = new HListbox();
    private int reads;

    @Test
    void listenersOfTheSelectionMakeNoChangeReadTheOtherItems() {
        TkListbox<Integer> numbers =
                new TkListbox<>(counted(IntStream.range(0, MANY).boxed().toList()));
        numbers.setSelectMode(SelectMode.EXTENDED);
        numbers.selectIndices(
                IntStream.range(0, MANY / 2).mapToObj(half -> 2 * half).toList());
        List<Integer> sizes = new ArrayList<>();
        numbers.getSelectionModel().getSelectedIndices().addListener((InvalidationListener) any -> {});
        numbers.getSelectionModel().getSelectedItems().addListener((ListChangeListener<Integer>) change -> {
            change.next();
            sizes.add(change.getAddedSize() - change.getRemovedSize());
        });
        reads = 0;

        numbers.getItems().add(-1);
        numbers.getItems().add(0, -2);
        numbers.getSelectionModel().select(MANY / 2);
        numbers.delete(1);

        assertThat(sizes).containsExactly(1, -1);
        assertThat(reads).isLessThan(50);
    }

    @Test
    void aNewTextOrColourOfOneEntryReadsFewOthers() {
        list.setItems(counted(entries()));
        Fx.show(list);
        HListEntry entry = list.getItems().get(3);
        reads = 0;

        entry.configure("-text", "other", "-foreground", "red");

        assertThat(Lists.drawnTexts(list)).contains("other");
        assertThat(reads).isLessThan(1000);
    }

    @Test
    void hidingEntriesOneByOneReadsFewOthersThoughTheViewIsReadAfterEach() {
        list.setItems(counted(entries()));
        list.yviewProperty().subscribe(() -> {});
        double row = rowsOf(list).height() / MANY;
        reads = 0;

        for (int index = 0; index < 1000; index++) {
            list.hide(2 * index);
        }

        assertThat(reads).isLessThan(100 * MANY);
        assertThat(rowsOf(list).height()).isEqualTo(row * (MANY - 1000));
    }

    @Test
    void afterManyChangesAnEntryIsStillFoundWhereverItIs() {
        List<HListEntry> entries = new ArrayList<>(entries().subList(0, 300));
        entries.add(entries.get(250));
        list.getItems().setAll(entries);
        List<Runnable> moves = List.of(
                () -> {},
                () -> list.getItems().sort(Comparator.comparing(HListEntry::getText)),
                () -> list.getItems().set(0, list.getItems().get(299)),
                () -> list.getItems().add(list.getItems().remove(1)));

        for (Runnable move : moves) {
            move.run();
            for (HListEntry entry : entries) {
                entry.setHidden(!entry.isHidden());
                int[] hidden = IntStream.range(0, list.size())
                        .filter(index -> list.getItems().get(index).isHidden())
                        .toArray();
                assertThat(ListParts.ACCESS.of(list).kind().entries().barred().asList().stream()
                                .mapToInt(index -> index)
                                .toArray())
                        .isEqualTo(hidden);
            }
        }
    }

    @Test
    void rowsOfManyShapesAreAsHighAsEachAlone() {
        Random random = new Random(1);
        ItemStyle large = ItemStyle.of("-font", "Courier 20");
        List<Object[]> changes = List.of(
                new Object[] {"-text", "two\r\nlines"},
                new Object[] {"-text", "one"},
                new Object[] {"-text", ""},
                new Object[] {"-image", new WritableImage(4, 30)},
                new Object[] {"-style", large},
                new Object[] {"-wraplength", 20},
                new Object[] {"-hidden", true},
                new Object[] {"-hidden", false});
        list.getItems().setAll(entries().subList(0, 60));

        for (int step = 0; step < 150; step++) {
            int index = random.nextInt(list.size());
            switch (random.nextInt(10)) {
                case 0 -> list.getItems().add(index, list.getItems().get(0));
                case 1 -> list.delete(index);
                case 2 -> list.setFont(Font.font(10 + random.nextInt(6)));
                case 3 -> large.setPadY(random.nextInt(5));
                default -> list.itemconfigure(index, changes.get(random.nextInt(changes.size())));
            }
            if (random.nextInt(4) == 0) {
                double each =
                        list.getItems().stream().mapToDouble(this::heightAlone).sum();
                assertThat(rowsOf(list).height()).as("step %d", step).isEqualTo(each);
            }
        }
    }

    @Test
    void theLongestTextAndEachShapeCountForTheWidthBeforeTheyAreSeen() {
        list.getItems().setAll(entries());
        list.getItems().get(7777).setText("long ".repeat(20));
        double text = rowsOf(list).width();
        list.setPrefColumnCount(0);
        assertThat(rowsOf(list).width()).isEqualTo(text);

        list.setPrefColumnCount(20);
        list.getItems().get(4321).setImage(new WritableImage(2000, 1));
        list.setFont(Font.font(9));
        assertThat(rowsOf(list).width()).isGreaterThan(2000);

        list.getItems().get(1234).setText("longer ".repeat(200));
        assertThat(rowsOf(list).width()).isGreaterThan(4000);
        list.getItems().get(1234).setText("short");
        assertThat(rowsOf(list).width()).isBetween(2000.0, 2200.0);
    }

    @Test
    void manyEntriesThatWrapGetTheirHeightsAsTheyComeIntoView() {
        ItemStyle narrow = ItemStyle.of("-wraplength", 60);
        List<HListEntry> entries = entries();
        entries.forEach(entry -> entry.setStyle(narrow));
        entries.get(MANY - 2).setText("some words that need several lines");
        list.getItems().setAll(entries);
        Fx.show(list);

        list.see("end");
        Fx.layout();

        Bounds tall = list.bbox(MANY - 2).orElseThrow();
        Bounds last = list.bbox(MANY - 1).orElseThrow();
        assertThat(tall.getHeight()).isGreaterThan(2 * last.getHeight());
        assertThat(last.getMinY()).isBetween(tall.getMaxY(), list.getHeight() - last.getHeight());
    }

    @Test
    void theCellsOfALongTListHoldItsLargestEntry() {
        TList tiles = new TList();
        tiles.getItems().setAll(entries());
        DisplayItem tall = tiles.getItems().get(5555);
        tall.setText("a\nb\nc");
        tiles.getItems().get(9999).setText("long ".repeat(20));
        Bounds cell = tiles.bbox(0);

        tiles.getItems().setAll(tall, tiles.getItems().get(9999));

        assertThat(tiles.bbox(0)).isEqualTo(cell);
    }

    @Test
    void aLongLineScrolledFarShowsThePartThatLiesThere() {
        String line = IntStream.range(0, 5000).mapToObj(n -> n + " ").collect(Collectors.joining());
        list.insert(0, line);
        Fx.show(list);

        for (double fraction : new double[] {0.9, 0.3, 0.001}) {
            list.xviewMoveto(fraction);
            Text part = Lists.drawnLines(list).get(0);
            double before = FontMetrics.of(list.getFont()).width(line.substring(0, line.indexOf(part.getText())));
            double start = list.bbox(0).orElseThrow().getMinX()
                    - part.getParent().getParent().getLayoutX();
            assertThat(part.getLayoutX()).isBetween(-20.0, 0.0).isCloseTo(start + before, within(1.0));
        }
    }

    private double heightAlone(HListEntry entry) {
        HListbox alone = new HListbox();
        alone.setFont(list.getFont());

        alone.getItems().add(entry);
        return rowsOf(alone).height();
    }

    private static RowLayout rowsOf(HListbox list) {
        return (RowLayout) ListParts.ACCESS.of(list).kind().layout();
    }

    private static List<HListEntry> entries() {
        return IntStream.range(0, MANY).mapToObj(n -> new HListEntry("no " + n)).toList();
    }

    private <T> ObservableList<T> counted(List<T> given) {
        List<T> items = new ArrayList<>(given);
        return FXCollections.observableList(new AbstractList<>() {
            @Override
            public T get(int index) {
                reads++;
                return items.get(index);
            }

            @Override
            public int size() {
                return items.size();
            }

            @Override
            public void add(int index, T item) {
                items.add(index, item);
            }

            @Override
            public T remove(int index) {
                return items.remove(index);
            }
        });
    }
}
