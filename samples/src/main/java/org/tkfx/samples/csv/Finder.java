package org.tkfx.samples.csv;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tkfx.control.TixGrid;
import org.tkfx.samples.csv.Search.Spot;
import org.tkfx.samples.files.Background;

/** Takes the cursor to the next shown cell below the header that contains a text. */
final class Finder {
    /** From here, a search forwards meets the first match, and one backwards the last. */
    private static final Spot BEFORE_ALL = new Spot(0, 0);

    private final TixGrid grid;
    private final SheetView view;
    private final Consumer<String> notices;
    private final Errand finding;

    Finder(TixGrid grid, SheetView view, Background background, Consumer<String> notices) {
        this.grid = grid;
        this.view = view;
        this.notices = notices;
        finding = new Errand("Finding", background, notices);
        // A cursor that jumped while the user types would take the keys to another row.
        grid.editingCellProperty().addListener((property, before, now) -> cancel());
    }

    /** Looks forwards with a step of 1, and backwards with -1. */
    void find(String text, int step) {
        grid.editApply();
        cancel();
        notices.accept("");
        if (!text.isEmpty()) {
            finding.run(view.rows(), () -> plan(text, step));
        }
    }

    void cancel() {
        finding.cancel();
    }

    private Errand.Pass plan(String text, int step) {
        List<Row> body = view.rows().shownBodySnapshot();
        int firstRow = view.headings() + 1;
        Spot from = grid.anchorGet()
                .map(cell -> new Spot(cell.row() - firstRow, cell.column()))
                .filter(spot -> spot.index() >= 0 && spot.index() < body.size())
                .orElse(BEFORE_ALL);
        return progress -> {
            Optional<Spot> found = new Search(text).next(body, from, step, progress);
            return () -> found.ifPresentOrElse(
                    spot -> view.select(spot.column(), firstRow + spot.index()), () -> notices.accept("Not found"));
        };
    }
}
