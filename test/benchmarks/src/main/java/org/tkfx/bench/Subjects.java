package org.tkfx.bench;

import org.tkfx.core.value.Wrap;
import org.tkfx.syntax.Syntax;

/** The subjects by name: TkFX's in lower case, and the peers by their own names. */
final class Subjects {
    private static final int LINES_A_PARAGRAPH = 4;

    private Subjects() {}

    static Subject create(String name) {
        return switch (name) {
            case "text" -> new Texts.Ours(Wrap.NONE, Content::line, 0);
            case "wrapped" ->
                new Texts.Ours(Wrap.WORD, index -> (Content.line(index) + " ").repeat(LINES_A_PARAGRAPH), 0);
            case "tagged" -> new Texts.Ours(Wrap.NONE, Content::line, 4);
            case "cjk" -> new Texts.Ours(Wrap.NONE, Content::hanLine, 0);
            case "source" -> new Texts.Source(null);
            case "highlighted" -> new Texts.Source(Syntax.valueOf("java"));
            case "RichTextFX" -> new Texts.Rich();
            case "Text" -> new Texts.Bare();
            case "listbox" -> new Lists.Plain();
            case "hlistbox" -> new Lists.Hierarchical();
            case "tlist" -> new Lists.Tiled();
            case "ListView" -> new Lists.Peer();
            case "cells" -> new ObjectLists.Cells(false);
            case "varied-cells" -> new ObjectLists.Cells(true);
            case "ListView-cells" -> new ObjectLists.PeerCells(false);
            case "ListView-varied-cells" -> new ObjectLists.PeerCells(true);
            case "icons" -> new ObjectLists.Icons();
            case "GridView" -> new ObjectLists.PeerIcons();
            case "grid" -> new Grids.Ours();
            case "sheet" -> new Grids.Sheet();
            case "TableView" -> new Grids.Table();
            case "SpreadsheetView" -> new Grids.Spreadsheet();
            case "table" -> new Tables.Ours();
            case "TableView-records" -> new Tables.Peer();
            case "text-copy" -> Copies.ofText();
            case "list-copy", "one-Text" -> Copies.ofList();
            case "grid-copy" -> Copies.ofGrid();
            default -> throw new IllegalArgumentException("no subject named " + name);
        };
    }
}
