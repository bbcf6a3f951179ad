package org.tkfx.scenebuilder;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TixTable;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.scenebuilder.Catalog.Item;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** A grid's columns, as far as they can be tried with no Scene Builder. */
@FxTest
class ColumnsTest {
    private static final ClassLoader PROGRAM = ColumnsTest.class.getClassLoader();
    private static final String MARK = ".tk-column-mark";

    @Test
    void aDroppedTableHasHeadings() {
        TixTable<?> table = open(new Item(TixTable.class, "").fxml().replaceAll("<\\?.*\\?>", ""));

        assertThat(table.getColumns()).extracting(GridColumn::getText).containsExactly("Name", "Date", "Amount");
    }

    @Test
    void everyOptionButTheStyleHasARow() {
        List<String> options = new GridColumn<>()
                .configure().stream()
                        .map(OptionInfo::property)
                        .filter(name -> !name.equals("style"))
                        .toList();

        assertThat(Rows.ofColumn())
                .extracting(Row::name)
                .startsWith("text", "property", "editable")
                .containsExactlyInAnyOrderElementsOf(options);
    }

    @Test
    void editableCanBeWrittenEitherWaySinceItsDefaultVaries() {
        assertThat(Rows.ofColumn())
                .filteredOn(row -> row.name().equals("editable"))
                .flatExtracting(Row::choices)
                .containsExactly("true", "false");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "valueType='DECIMAL' locale='de' format='#,##0.00' min='0' max='5000' editable='true' property='a'",
                "valueType='DATE' format='dd.MM.yyyy' min='2026-01-01' max='2026-12-24'",
                "valueType='TIME' format='HH.mm' mask='00.00' min='09:00' max='17:30'"
            })
    void aProgramReadsTheAttributesAsSceneBuilderSortsThem(String attributes) {
        String sorted = Stream.of(attributes.split(" "))
                .sorted(comparing(attribute -> attribute.split("=", 2)[0]))
                .collect(Collectors.joining(" "));
        GridColumn<?, ?> written = ImportedJar.open(PROGRAM, "<GridColumn %s/>".formatted(attributes));
        GridColumn<?, ?> saved = ImportedJar.open(PROGRAM, "<GridColumn %s/>".formatted(sorted));

        assertThat(saved.configure()).isEqualTo(written.configure());
    }

    @ParameterizedTest
    @ValueSource(strings = {"TixTable", "TixGrid"})
    void onlyAHeadingPicksItsColumn(String type) {
        TixGrid grid = open("<%1$s topMargin='2'><columns><GridColumn/><GridColumn/></columns></%1$s>".formatted(type));
        int second = grid.getLeftMargin() + 1;

        assertThat(Headings.columnAt(grid, middleOf(grid, second, 1)))
                .contains(grid.getColumns().get(1));
        assertThat(Stream.of(middleOf(grid, second, 0), middleOf(grid, second, 2), middleOf(grid, second + 1, 1)))
                .allMatch(point -> Headings.columnAt(grid, point).isEmpty());
    }

    @Test
    void aMarkedColumnComesIntoViewAndTheGridKeepsItsBounds() {
        TixGrid grid = open("<TixTable prefColumnCount='2'>" + "<GridColumn/>".repeat(9) + "</TixTable>");
        Bounds before = grid.getBoundsInLocal();
        Runnable unmark = Headings.mark(grid, grid.getColumns().get(8));
        Fx.layout();
        Node ring = grid.lookup(MARK);

        assertThat(ring.getLayoutX()).isEqualTo(grid.bbox(8, 0).getMinX()).isLessThan(grid.getWidth());
        assertThat(grid.getBoundsInLocal()).isEqualTo(before);
        unmark.run();
        assertThat(grid.lookup(MARK)).isNull();
    }

    @Test
    void aHiddenColumnHasNoMark() {
        TixGrid grid = open("<TixTable><GridColumn visible='false'/><GridColumn/></TixTable>");
        Headings.mark(grid, grid.getColumns().get(0));

        assertThat(grid.lookup(MARK)).isNull();
    }

    private static <T extends TixGrid> T open(String document) {
        T grid = ImportedJar.open(PROGRAM, document);
        Fx.show(grid);
        return grid;
    }

    private static Point2D middleOf(TixGrid grid, int column, int row) {
        Bounds box = grid.bbox(column, row);
        return new Point2D(box.getCenterX(), box.getCenterY());
    }
}
