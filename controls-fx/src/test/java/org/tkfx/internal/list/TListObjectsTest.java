package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.TList;
import org.tkfx.core.TkException;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.window.Widgets;

@FxTest
class TListObjectsTest {
    private final TList list = new TList();
    private final List<Object> asked = new ArrayList<>();
    private final ObservableList<File> files = FXCollections.observableArrayList(file -> new Observable[] {file.name});

    private static final class File {
        private final StringProperty name;

        File(String name) {
            this.name = new SimpleStringProperty(name);
        }

        @Override
        public String toString() {
            return name.get();
        }
    }

    /** Three cells a line, and parts of four lines. */
    @BeforeEach
    void show() {
        IntStream.range(0, 6).forEach(n -> files.add(new File("f" + n)));
        list.configure("-orient", "horizontal", "-selectmode", "extended");
        list.configure("-fixedcellwidth", 100, "-fixedcellheight", 60);
        list.setPrefSize(320, 220);
        list.setItems(files, this::display);
        Fx.show(list);
    }

    private DisplayItem display(Object object) {
        asked.add(object);
        return new DisplayItem("<" + object + ">");
    }

    private static ObservableList<Integer> numbers(int count) {
        return FXCollections.observableArrayList(
                IntStream.range(0, count).boxed().toList());
    }

    private List<Object> selectedObjects() {
        return list.getSelectionModel().getSelectedItems().stream()
                .map(DisplayItem::getData)
                .toList();
    }

    private void assertInView(int index) {
        Fx.layout();
        Bounds cell = list.infoBbox(index);
        assertThat(list.getLayoutBounds().contains(cell)).as("%s in view", cell).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Orientation.class)
    void ofAMillionObjectsOnlyThoseInViewAreAskedAboutAndEachOnce(Orientation orient) {
        list.setOrient(orient);
        asked.clear();
        list.setItems(numbers(1_000_000), this::display);
        assertThat(Lists.drawnTexts(list)).hasSize(12).startsWith("<0>");
        assertThat(asked).hasSize(12).doesNotHaveDuplicates();

        list.requestFocus();
        list.getSelectionModel().getSelectedItems().addListener((ListChangeListener<DisplayItem>) change -> {});
        list.selectAll();
        Fx.layout();
        Events.mouse(list, MouseEvent.MOUSE_MOVED, 20, 20);
        Events.key(list, KeyCode.END);
        assertThat(Lists.drawnTexts(list)).contains("<999999>");
        assertThat(asked).hasSizeLessThanOrEqualTo(24).doesNotHaveDuplicates();
    }

    @Test
    void anInsertAsksOnlyAboutTheNewObject() {
        asked.clear();
        files.add(1, new File("new"));

        assertThat(Lists.drawnTexts(list)).startsWith("<f0>", "<new>", "<f1>");
        assertThat(asked).containsExactly(files.get(1));
    }

    @Test
    void theSelectionAndTheCursorFollowTheirObjects() {
        FilteredList<File> filtered = new FilteredList<>(files);
        SortedList<File> sorted = new SortedList<>(filtered);
        list.setItems(sorted, this::display);
        File one = files.get(1);
        File four = files.get(4);
        list.getSelectionModel().selectIndices(1, 4);
        List<Runnable> changes = List.of(
                () -> files.add(0, new File("a")),
                () -> sorted.setComparator(Comparator.comparing(File::toString).reversed()),
                () -> filtered.setPredicate(file -> !file.toString().equals("f2")),
                () -> four.name.set("b"),
                () -> FXCollections.reverse(files),
                () -> list.setItems(files, this::display));

        for (Runnable change : changes) {
            change.run();
            assertThat(selectedObjects()).containsExactlyInAnyOrder(one, four);
            assertThat(list.getItems().get(list.index("active")).getData()).isSameAs(four);
            assertThat(list.getSelectionModel().getSelectedItem().getData()).isSameAs(four);
            assertThat(Lists.drawnTexts(list))
                    .isEqualTo(list.getItems().stream()
                            .map(item -> "<" + item.getData() + ">")
                            .toList());
        }
    }

    @Test
    void aChangeShowsAtOnceWithAnExtractorAndOtherwiseAfterARefresh() {
        files.get(0).name.set("heard");
        assertThat(Lists.drawnTexts(list)).startsWith("<heard>");

        list.setItems(FXCollections.observableArrayList(files), this::display);
        Fx.layout();
        files.get(0).name.set("unheard");
        list.refresh();
        assertThat(Lists.drawnTexts(list)).startsWith("<unheard>");
    }

    @Test
    void theSelectionModelFindsItemsAndTellsOnlyOfRealChanges() {
        List<String> heard = new ArrayList<>();
        list.getSelectionModel().selectedItemProperty().addListener((item, before, now) -> heard.add("item " + now));
        list.getSelectionModel().getSelectedItems().addListener((ListChangeListener<DisplayItem>)
                change -> heard.add("all " + change.getList()));
        DisplayItem third = list.getItems().get(2);
        list.getSelectionModel().select(third);
        files.add(0, new File("new"));
        list.refresh();
        assertThat(list.getItems().indexOf(third)).isEqualTo(3);
        assertThat(list.infoSelection()).containsExactly(3);
        files.remove(3);

        assertThat(heard).containsExactly("item <f2>", "all [<f2>]", "item null", "all []");
    }

    @Test
    void theSelectedItemFollowsANewFunction() {
        list.getSelectionModel().select(2);
        list.setItems(files, file -> new DisplayItem("other " + file));

        assertThat(list.getSelectionModel().getSelectedItem()).hasToString("other f2");
    }

    @Test
    void theItemsTellTheirOwnListenersOfEachChange() {
        List<DisplayItem> mirror = new ArrayList<>();
        Bindings.bindContent(mirror, list.getItems());
        ObservableList<DisplayItem> sorted = list.getItems().sorted(Comparator.comparing(DisplayItem::getText));
        Random random = new Random(1);
        for (int step = 0; step < 200; step++) {
            int at = random.nextInt(files.size());
            File other = new File("n" + random.nextInt(100));
            switch (random.nextInt(6)) {
                case 0, 1 -> files.add(at, other);
                case 2 -> files.set(at, other);
                case 3 -> files.get(at).name.set(other.toString());
                case 4 -> FXCollections.sort(files, Comparator.comparing(File::toString));
                default -> files.removeAll(files.size() > 2 ? List.of(files.get(0), files.get(at)) : List.of());
            }
            assertThat(mirror.stream().map(DisplayItem::getData).toList()).isEqualTo(files);
            assertThat(sorted.stream().map(DisplayItem::getText).toList()).isSorted();
        }
    }

    @Test
    void theEntriesCanBeReadButNotChanged() {
        List<Runnable> calls = List.of(
                () -> list.insert("end", "-text", "x"),
                () -> list.delete(0, 2),
                () -> list.entryconfigure(0, "-text", "x"),
                () -> list.getItems().get(0).setData("x"));

        calls.forEach(call ->
                assertThatThrownBy(call::run).isInstanceOf(TkException.class).hasMessageContaining("change"));
        assertThat(list.entrycget(0, "-text")).isEqualTo("<f0>");
        assertThat(list.getItems().get(0).getData()).isSameAs(files.get(0));
        assertThat(Lists.drawnTexts(list)).hasSize(6).startsWith("<f0>");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void aListGoesFromObjectsToItsOwnItemsAndBack(int cellWidth) {
        list.setFixedCellWidth(cellWidth);
        Button button = new Button();
        list.setItems(null);
        list.insert("end", "-text", "own", "-state", "disabled");
        list.getItems().add(new DisplayItem(button));
        files.remove(0);
        assertThat(Lists.drawnTexts(list)).contains("own").doesNotContain("<f1>");
        assertThat(button.getScene()).isNotNull();

        list.setItems(files, this::display);
        list.selectAll();
        assertThat(Lists.drawnTexts(list)).containsExactly("<f1>", "<f2>", "<f3>", "<f4>", "<f5>");
        assertThat(list.infoSelection()).hasSize(5);
        assertThat(button.getScene()).isNull();
    }

    @Test
    void anUnlinkedListKeepsItsEntries() {
        File first = files.get(0);
        list.selectionSet(5);
        list.configure("-listvariable", "");
        files.clear();
        list.delete(1, 4);
        list.entryconfigure(1, "-text", "changed");
        list.insert("end", "-text", "own");

        assertThat(Lists.drawnTexts(list)).containsExactly("<f0>", "changed", "own");
        assertThat(list.infoSelection()).containsExactly(1);
        assertThat(list.getItems().get(0).getData()).isSameAs(first);
    }

    @Test
    void aDestroyedListNoLongerFollowsTheObjects() {
        list.setFixedCellWidth(0);
        Widgets.destroy(list);
        files.clear();
        assertThat(list.size()).isEqualTo(6);

        list.delete(3);
        assertThat(list.infoBbox(4).getWidth()).isGreaterThan(10);
    }

    @Test
    void aNullObjectIsAnEmptyEntry() {
        files.clear();
        list.setItems(FXCollections.observableArrayList("a", null, "b"), this::display);
        list.getSelectionModel().select(1);

        assertThat(Lists.drawnTexts(list)).containsExactly("<a>", "", "<b>");
        assertThat(selectedObjects()).containsExactly((Object) null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"throws", "null", "node"})
    void aFaultOfTheFunctionCostsItsEntriesTheirLooksAndIsReportedOnce(String fault) {
        list.setFixedCellHeight(0);
        List<Throwable> reports = Fx.uncaughtDuring(() -> {
            list.setItems(numbers(4), number -> switch (number % 2 == 0 ? "good" : fault) {
                case "throws" -> throw new IllegalStateException("no icon for " + number);
                case "null" -> null;
                case "node" -> new DisplayItem(new Button());
                default -> display(number);
            });
            Fx.layout();
            list.refresh();
            Fx.layout();
        });

        assertThat(reports).hasSize(1);
        assertThat(Lists.drawnTexts(list)).containsExactly("<0>", "1", "<2>", "3");
    }

    @Test
    void withNoFixedSizeOneSampleIsAskedAbout() {
        list.configure("-fixedcellwidth", 0, "-fixedcellheight", 0);
        Fx.layout();
        asked.clear();
        list.setItems(numbers(1_000_000), this::display);
        int inView = Lists.drawnTexts(list).size();

        assertThat(asked).hasSizeBetween(2000, 2048 + inView);
    }

    /** Shows very many small images, and a large one that a sample misses. */
    private void showImages(int largeAt) {
        Image small = Lists.square(16, Color.RED);
        Image large = Lists.square(66, Color.BLUE);
        list.configure("-fixedcellwidth", 0, "-fixedcellheight", 0);
        list.setItems(numbers(100_000), number -> new DisplayItem("", number == largeAt ? large : small));
        Fx.layout();
        assertThat(list.infoBbox(0).getWidth()).isLessThan(66);
    }

    @ParameterizedTest
    @EnumSource(Orientation.class)
    void anEntryThatIsAskedForIsInViewAlthoughItMakesTheCellsGrow(Orientation orient) {
        list.setOrient(orient);
        showImages(50_001);
        list.see(50_001);

        assertInView(50_001);
        assertThat(list.infoBbox(0).getWidth()).isGreaterThanOrEqualTo(66);
    }

    @ParameterizedTest
    @EnumSource(Orientation.class)
    void theViewStaysOnItsEntriesWhenTheCellsGrow(Orientation orient) {
        list.setOrient(orient);
        showImages(50_001);
        list.see(49_000);
        int first = 0;
        for (int step = 0; step < 200 && list.infoBbox(0).getWidth() < 66; step++) {
            Events.scroll(list, 0, -40);
            first = list.nearest(0, 0).orElseThrow();
            Fx.layout();
        }

        assertThat(list.infoBbox(0).getWidth()).isGreaterThanOrEqualTo(66);
        assertInView(first);
    }

    @Test
    void aViewAtTheEndStaysThereWhenTheCellsGrow() {
        showImages(99_998);
        list.yviewMoveto(1);

        assertInView(99_999);
        assertThat(list.infoBbox(0).getWidth()).isGreaterThanOrEqualTo(66);
    }

    @Test
    void theCellsShrinkWhenTheLargestObjectGoes() {
        list.setFixedCellWidth(0);
        double before = list.infoBbox(0).getWidth();
        files.add(2, new File("a much longer name"));
        Fx.layout();
        assertThat(list.infoBbox(0).getWidth()).isGreaterThan(2 * before);

        files.remove(2);
        assertThat(list.infoBbox(0).getWidth()).isEqualTo(before);
    }

    @Test
    void imagesThatLoadInTheBackgroundMakeTheCellsGrowAndTheListComesToRest(@TempDir Path folder) throws IOException {
        Path png = folder.resolve("icon.png");
        ImageIO.write(new BufferedImage(70, 70, BufferedImage.TYPE_INT_RGB), "png", png.toFile());
        String url = png.toUri().toString();
        list.configure("-fixedcellwidth", 0, "-fixedcellheight", 0);
        list.setItems(files, file -> new DisplayItem("", new Image(url, true)));

        Fx.await("the cells have grown", () -> list.infoBbox(0).getHeight() >= 70);
        Fx.awaitRest();
    }

    @Test
    void theObjectsDoNotKeepTheListAlive() {
        DisplayItem shared = new DisplayItem("shared");
        Fx.awaitCollected(shownAndDropped(shared));

        files.add(new File(shared.getText()));
        assertThat(list.size()).isEqualTo(7);
    }

    private WeakReference<TList> shownAndDropped(DisplayItem shared) {
        TList other = new TList();
        other.setItems(files, file -> other.isDisabled() ? null : shared);
        VBox root = (VBox) list.getParent();
        root.getChildren().add(other);
        other.selectionSet(1);
        Fx.layout();
        root.getChildren().remove(other);
        return new WeakReference<>(other);
    }

    @Test
    void aChangeFromAnotherThreadIsReportedThereAndCaughtUpWith() {
        List<Throwable> reports = Fx.offThread(() -> Fx.uncaughtDuring(() -> files.remove(0, 4)));
        Fx.await("the list has caught up", () -> list.size() == 2);

        assertThat(reports).singleElement().isInstanceOf(IllegalStateException.class);
        assertThat(Lists.drawnTexts(list)).containsExactly("<f4>", "<f5>");
        assertThatThrownBy(() -> Fx.offThread(() -> {
                    list.setItems(numbers(1), this::display);
                    return list;
                }))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aSmoothWheelMovesByPixels() {
        list.setItems(FXCollections.observableArrayList(Collections.nCopies(100, "x")), this::display);
        double start = list.infoBbox(0).getMinY();
        Events.scroll(list, 0, -3);
        assertThat(list.infoBbox(0).getMinY()).isEqualTo(start);

        list.setSmoothScrolling(true);
        Events.scroll(list, 0, -4);
        double before = list.infoBbox(0).getMinY();
        Events.scroll(list, 0, -7);
        Events.scroll(list, 0, 2);
        assertThat(list.infoBbox(0).getMinY()).isEqualTo(before - 5);
    }
}
