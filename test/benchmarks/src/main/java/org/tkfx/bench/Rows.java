package org.tkfx.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tkfx.bench.Row.Rule;

/** The table: each row with its target. */
final class Rows {
    /** The rows of the README. */
    static final List<String> HEADLINES = List.of(
            "text-load",
            "text-heap",
            "text-key",
            "list-jump",
            "list-cell-jump",
            "grid-fill",
            "table-jump",
            "form-resize");

    private static final int MILLION = 1_000_000;
    private static final int GRID_ROWS = 10_000;
    private static final int SHEET_ROWS = 500_000;
    private static final int JAVA_LINES = 350_000;
    private static final int FEW_JUMPS = 5;
    private static final Job TEXT_JUMP = new Job(Work.JUMP, "text", MILLION);

    private Rows() {}

    static List<Row> all() {
        return Stream.of(againstPeers(), everyday(), tenfold())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Row> againstPeers() {
        Job form = new Job(Work.RESIZE, "form", 1000);
        return List.of(
                against("text-load", new Job(Work.LOAD, "text", MILLION), 10, "RichTextFX"),
                against("text-heap", new Job(Work.HEAP, "text", MILLION), 5, "RichTextFX"),
                against("text-key", new Job(Work.KEY, "text", MILLION), 4, "RichTextFX")
                        .by(Rule.PULSES)
                        .beside(new Job(Work.JUMP, "one-Text", 1000)),
                atMost("text-jump", TEXT_JUMP, 1.2, TEXT_JUMP.by("Text")).beside(TEXT_JUMP.by("RichTextFX")),
                against("text-append", new Job(Work.APPEND, "text", 100_000), 100, "RichTextFX"),
                against("text-tags", new Job(Work.TAG, "text", 10_000), 30, "RichTextFX"),
                against("text-long-line", new Job(Work.LONG_LINE, "text", MILLION), 20, "RichTextFX"),
                against("list-load", new Job(Work.LOAD, "listbox", MILLION), 2, "ListView"),
                against("list-jump", new Job(Work.JUMP, "listbox", MILLION), 10, "ListView"),
                against("list-select-insert", new Job(Work.SELECT_INSERT, "listbox", MILLION), 1000, "ListView"),
                against("list-cell-jump", new Job(Work.JUMP, "cells", MILLION), 3, "ListView-cells"),
                against("list-varied-jump", new Job(Work.JUMP, "varied-cells", MILLION), 3, "ListView-varied-cells"),
                against("tlist-icon-jump", new Job(Work.JUMP, "icons", MILLION), 5, "GridView"),
                atMost("list-cell-bytes", new Job(Work.OVERHEAD, "cells", MILLION), 16),
                atMost("list-varied-bytes", new Job(Work.OVERHEAD, "varied-cells", MILLION), 16),
                atMost("tlist-icon-bytes", new Job(Work.OVERHEAD, "icons", MILLION), 16),
                against("grid-fill", new Job(Work.LOAD, "grid", GRID_ROWS), 10, "TableView", "SpreadsheetView"),
                against("grid-heap", new Job(Work.HEAP, "grid", GRID_ROWS), 7, "SpreadsheetView"),
                against("grid-jump", new Job(Work.JUMP, "grid", GRID_ROWS), 10, "TableView", "SpreadsheetView"),
                against("table-jump", new Job(Work.JUMP, "table", MILLION), 10, "TableView-records"),
                against("table-change", new Job(Work.CHANGE, "table", MILLION), 3, "TableView-records"),
                against("form-resize", form, 1, "GridPane").by(Rule.WORST_RUN).beside(form.by("MigPane")),
                atMost("form-floor", form, 1.25, form.by(Panes.FLOOR)),
                atMost("text-floor", TEXT_JUMP, 1.5, TEXT_JUMP.by("Text")),
                highlighted("text-highlight-key", Work.KEY, 1.5),
                highlighted("text-highlight-heap", Work.HEAP, 1.1));
    }

    private static List<Row> everyday() {
        Job sheetJump = new Job(Work.JUMP, "sheet", SHEET_ROWS);
        Job sheetFill = sheetJump.doing(Work.LOAD);
        Job indexOf = new Job(Work.SEARCH, TextTrials.INDEX_OF, MILLION);
        Job log = new Job(Work.LOG, "wrapped", 100_000);
        Job font = new Job(Work.FONT, "hlistbox", 200_000);
        Job entries = new Job(Work.LOAD, "hlistbox", MILLION);
        return List.of(
                atMost("grid-insert-row", sheetJump.doing(Work.INSERT_ROW), FEW_JUMPS, sheetJump),
                atMost("grid-insert-column", sheetJump.doing(Work.INSERT_COLUMN), FEW_JUMPS, sheetJump),
                atMost("grid-auto-rows", sheetJump.doing(Work.AUTO_ROWS), FEW_JUMPS, sheetJump),
                atMost("grid-delete-all", sheetJump.doing(Work.DELETE_ALL), 1, sheetFill),
                atMost("grid-undo-delete", sheetJump.doing(Work.UNDO_DELETE_ALL), 1, sheetFill),
                atMost("text-log", log, 4, log.doing(Work.APPEND)),
                atMost("text-search", indexOf.by("text"), 3, indexOf),
                atMost("text-search-nocase", indexOf.by("text").doing(Work.SEARCH_NOCASE), 10, indexOf),
                atMost("text-rewrap", new Job(Work.REWRAP, "wrapped", 5 * MILLION), FEW_JUMPS, TEXT_JUMP),
                atMost("text-tag-bytes", new Job(Work.TAG_OVERHEAD, "text", MILLION), 32),
                atMost("hlistbox-font", font, 10, font.doing(Work.JUMP)),
                atMost("hlistbox-load", entries, 10, entries.by("listbox")),
                against("entry-resize", new Job(Work.RESIZE, "entries", 1000), 1, "TextField"));
    }

    private static List<Row> tenfold() {
        List<Row> rows = new ArrayList<>();
        for (String subject : List.of("text", "listbox", "hlistbox", "tlist", "grid")) {
            Job load = new Job(Work.LOAD, subject, subject.equals("grid") ? GRID_ROWS : MILLION);
            Job copy = load.by(subject.contains("list") ? "list-copy" : subject + "-copy");
            rows.add(tenfold(load, 10).by(Rule.GROWTH).beside(copy.at(10 * copy.size()), copy));
            rows.add(tenfold(load.doing(Work.HEAP), 10));
            Stream.of(Work.KEY, Work.JUMP).forEach(work -> rows.add(tenfold(load.doing(work), 1.5)));
        }
        for (String subject : List.of("wrapped", "tagged", "cjk")) {
            Stream.of(Work.KEY, Work.JUMP)
                    .forEach(work -> rows.add(tenfold(new Job(work, subject, MILLION / 10), 1.5)));
        }
        return rows;
    }

    private static Row against(String name, Job ours, double factor, String... peers) {
        return new Row(name, ours, Stream.of(peers).map(ours::by).toList(), factor, false);
    }

    private static Row atMost(String name, Job ours, double factor, Job... yardstick) {
        return new Row(name, ours, List.of(yardstick), factor, true);
    }

    /** Holds a highlighted text against the same text with no highlighter. */
    private static Row highlighted(String name, Work work, double factor) {
        Job ours = new Job(work, "highlighted", JAVA_LINES);
        return atMost(name, ours, factor, ours.by("source"));
    }

    /** Holds a widget at ten times the size against itself. */
    private static Row tenfold(Job usual, double factor) {
        String name = "10x-" + usual.subject() + "-" + usual.work().name().toLowerCase(Locale.ROOT);
        return atMost(name, usual.at(10 * usual.size()), factor, usual);
    }
}
