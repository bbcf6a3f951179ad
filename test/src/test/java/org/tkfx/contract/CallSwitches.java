package org.tkfx.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.tkfx.control.HListEntry;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.layout.FormPane;
import org.tkfx.window.Wm;

/** Tries out the switches that belong to a call rather than to a widget. */
final class CallSwitches {
    private static final String UNKNOWN = "-nosuchswitch";

    private CallSwitches() {}

    /** A switch is taken unless it meets the refusal that an unknown one does; its value may well be refused. */
    static boolean takes(String call, String name) {
        String unknown = refusal(call, UNKNOWN);
        return !refusal(call, name).equals(unknown.replace(UNKNOWN, name));
    }

    private static void make(String call, String name) {
        switch (call) {
            case "windowCreate" -> new TkText().windowCreate("end", name, "0");
            case "imageCreate" -> new TkText().imageCreate("end", name, "0");
            case "itemconfigure" -> {
                TkListbox<String> list = new TkListbox<>();
                list.insert(0, "item");
                list.itemconfigure(0, name, "0");
            }
            case "HListEntry" -> new HListEntry().configure(name, "0");
            case "formatBorder" -> whileFormatting(grid -> grid.formatBorder(0, 0, 1, 1, name, "0"));
            case "formatGrid" -> whileFormatting(grid -> grid.formatGrid(0, 0, 1, 1, name, "0"));
            case "sizeColumn" -> new TixGrid().sizeColumn(0, name, "0");
            case "sizeRow" -> new TixGrid().sizeRow(0, name, "0");
            case "form" -> new FormPane().form(new Pane(), name, "0");
            case "attributes" -> Wm.of(new Stage()).attributes(name, "0");
            default -> throw new AssertionError("no way to try " + call);
        }
    }

    private static void whileFormatting(Consumer<TixGrid> call) {
        TixGrid grid = new TixGrid();
        List<TkException> refusals = new ArrayList<>();
        grid.setOnFormat(event -> {
            try {
                call.accept(grid);
            } catch (TkException refusal) {
                refusals.add(refusal);
            }
        });
        new Scene(grid).snapshot(null);
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
    }

    private static String refusal(String call, String name) {
        try {
            make(call, name);
            return "";
        } catch (TkException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }
}
