package org.tkfx.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One line of the table.
 *
 * @param peers what ours is held against; the best of them counts, and with none ours is held against 1
 * @param factor how many times better ours must be or, if {@code ceiling}, how many times worse it may be
 */
record Row(String name, Job ours, List<Job> peers, double factor, boolean ceiling) {
    private static final int MILLION = 1_000_000;
    private static final int GRID_ROWS = 10_000;
    private static final int JAVA_LINES = 350_000;

    static List<Row> all() {
        Job textJump = new Job(Work.JUMP, "text", MILLION);
        List<Row> rows = new ArrayList<>(List.of(
                against("text-load", new Job(Work.LOAD, "text", MILLION), 10, "RichTextFX"),
                against("text-heap", new Job(Work.HEAP, "text", MILLION), 5, "RichTextFX"),
                against("text-key", new Job(Work.KEY, "text", MILLION), 4, "RichTextFX"),
                against("text-jump", textJump, 15, "RichTextFX"),
                against("text-append", new Job(Work.APPEND, "text", 100_000), 100, "RichTextFX"),
                against("text-tags", new Job(Work.TAG, "text", 10_000), 30, "RichTextFX"),
                against("text-long-line", new Job(Work.LONG_LINE, "text", MILLION), 20, "RichTextFX"),
                against("list-load", new Job(Work.LOAD, "listbox", MILLION), 2, "ListView"),
                against("list-jump", new Job(Work.JUMP, "listbox", MILLION), 10, "ListView"),
                against("list-select-insert", new Job(Work.SELECT_INSERT, "listbox", MILLION), 1000, "ListView"),
                against("list-cell-jump", new Job(Work.JUMP, "cells", MILLION), 3, "ListView-cells"),
                against("list-varied-jump", new Job(Work.JUMP, "varied-cells", MILLION), 3, "ListView-varied-cells"),
                against("tlist-icon-jump", new Job(Work.JUMP, "icons", MILLION), 5, "GridView"),
                overhead("list-cell-bytes", "cells"),
                overhead("list-varied-bytes", "varied-cells"),
                overhead("tlist-icon-bytes", "icons"),
                against("grid-fill", new Job(Work.LOAD, "grid", GRID_ROWS), 10, "TableView", "SpreadsheetView"),
                against("grid-heap", new Job(Work.HEAP, "grid", GRID_ROWS), 7, "SpreadsheetView"),
                against("grid-jump", new Job(Work.JUMP, "grid", GRID_ROWS), 10, "TableView", "SpreadsheetView"),
                against("table-jump", new Job(Work.JUMP, "table", MILLION), 10, "TableView-records"),
                against("table-change", new Job(Work.CHANGE, "table", MILLION), 3, "TableView-records"),
                against("form-resize", new Job(Work.RESIZE, "form", 1000), 2, "GridPane", "MigPane"),
                new Row("text-floor", textJump, List.of(textJump.by("Text")), 1.5, true),
                highlighted("text-highlight-key", Work.KEY, 1.5),
                highlighted("text-highlight-heap", Work.HEAP, 1.1)));
        for (String subject : List.of("text", "listbox", "hlistbox", "tlist", "grid")) {
            Stream.of(Work.LOAD, Work.HEAP, Work.KEY, Work.JUMP)
                    .forEach(work ->
                            rows.add(tenfold(new Job(work, subject, subject.equals("grid") ? GRID_ROWS : MILLION))));
        }
        for (String subject : List.of("wrapped", "tagged", "cjk")) {
            Stream.of(Work.KEY, Work.JUMP).forEach(work -> rows.add(tenfold(new Job(work, subject, MILLION / 10))));
        }
        return rows;
    }

    /** Returns the tab-separated line: name, ours, the peer's, ratio, target, verdict. */
    String report(double own, double peer) {
        double ratio = ceiling ? own / peer : peer / own;
        boolean met = ceiling ? ratio <= factor : ratio >= factor;
        return String.join(
                "\t",
                name,
                ours.work().format(own),
                peers.isEmpty() ? "" : ours.work().format(peer),
                String.format(Locale.ROOT, "%.2f", ratio),
                (ceiling ? "<=" : ">=")
                        + BigDecimal.valueOf(factor).stripTrailingZeros().toPlainString(),
                met ? "ok" : "short");
    }

    private static Row against(String name, Job ours, double factor, String... peers) {
        return new Row(name, ours, Stream.of(peers).map(ours::by).toList(), factor, false);
    }

    /** Holds the bytes that a list adds to each of the program's objects against a limit. */
    private static Row overhead(String name, String subject) {
        return new Row(name, new Job(Work.OVERHEAD, subject, MILLION), List.of(), 16, true);
    }

    /** Holds a highlighted text against the same text with no highlighter. */
    private static Row highlighted(String name, Work work, double factor) {
        Job ours = new Job(work, "highlighted", JAVA_LINES);
        return new Row(name, ours, List.of(ours.by("source")), factor, true);
    }

    /** Holds a widget at ten times the size against itself. */
    private static Row tenfold(Job usual) {
        boolean linear = usual.work() == Work.LOAD || usual.work() == Work.HEAP;
        String name = "10x-" + usual.subject() + "-" + usual.work().name().toLowerCase(Locale.ROOT);
        return new Row(name, usual.at(10 * usual.size()), List.of(usual), linear ? 10 : 1.5, true);
    }
}
