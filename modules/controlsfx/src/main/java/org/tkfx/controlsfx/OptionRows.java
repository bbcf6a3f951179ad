package org.tkfx.controlsfx;

import java.util.List;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** Some rows in columns. Where there is room, their details have a column of their own. */
final class OptionRows extends GridPane {
    private static final double WIDE = 720;
    private static final double NARROW_NAMES = 140;
    private static final double WIDE_NAMES = 190;
    private static final double WIDE_EDITORS = 220;

    private final List<OptionRow> rows;

    OptionRows(List<OptionRow> rows) {
        this.rows = rows;
        getStyleClass().add("property-pane");
        rows.forEach(row -> row.addTo(this));
    }

    /** Suits the rows to a sheet of this width. */
    void arrangeFor(double width) {
        boolean wide = width >= WIDE;
        ColumnConstraints rest = new ColumnConstraints();
        // Long meanings wrap, and leave the names their room.
        rest.setPrefWidth(0);
        rest.setHgrow(Priority.ALWAYS);
        List<ColumnConstraints> columns = wide
                ? List.of(namesOf(WIDE_NAMES), new ColumnConstraints(WIDE_EDITORS), rest)
                : List.of(namesOf(NARROW_NAMES), rest);
        if (columns.size() != getColumnConstraints().size()) {
            getColumnConstraints().setAll(columns);
            for (int number = 0; number < rows.size(); number++) {
                rows.get(number).arrange(number, wide);
            }
        }
    }

    /** The least width lines up the editors of all groups whose names are no longer. */
    private static ColumnConstraints namesOf(double least) {
        return new ColumnConstraints(least, USE_COMPUTED_SIZE, USE_COMPUTED_SIZE);
    }
}
