package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.layout.FormPane;
import org.tkfx.testing.Fx;
import org.tkfx.window.Wm;

/** The switches of {@code configure}, and of every other method that takes some, as lines of the listing. */
final class SwitchPromises {
    private static final Pattern SWITCH = Pattern.compile("(?<=[ ])-[a-z]\\w*");

    /** A refusal lists full names only, so these are tried as well. */
    private static final List<String> ALIASES = List.of("-bd", "-bg", "-fg");

    private static final List<String> FORM_ALIASES =
            List.of("-in", "-l", "-r", "-t", "-b", "-lp", "-rp", "-tp", "-bp", "-ls", "-rs", "-ts", "-bs");

    private SwitchPromises() {}

    /** Returns the switches of a class that can be configured, each with the property that it sets. */
    static Stream<String> of(Class<?> type) {
        return OptionTable.of(type).filter(table -> !Modifier.isAbstract(type.getModifiers())).stream()
                .flatMap(table -> table.options().stream())
                .flatMap(option -> option.switches().stream()
                        .map(name -> "switch " + type.getSimpleName() + ": " + name + " sets " + option.name()));
    }

    static Stream<String> ofMethods() {
        Map<String, Consumer<Object[]>> methods = Map.of(
                "TkText.windowCreate", pair -> new TkText().windowCreate("end", pair),
                "TkText.imageCreate", pair -> new TkText().imageCreate("end", pair),
                "TkListbox.itemconfigure",
                        pair -> new TkListbox<>(FXCollections.observableArrayList("")).itemconfigure(0, pair),
                "TixGrid.size", pair -> new TixGrid().sizeRow(0, pair),
                "TixGrid.sort", pair -> new TixGrid().sort(GridAxis.ROW, 0, 1, pair),
                "TixGrid.formatBorder", pair -> whileFormatting(grid -> grid.formatBorder(CellRange.ALL, pair)),
                "TixGrid.formatGrid", pair -> whileFormatting(grid -> grid.formatGrid(CellRange.ALL, pair)),
                "Wm.attributes", pair -> Wm.of(new Stage()).attributes((String) pair[0], pair[1]));
        Consumer<Object[]> tag = pair -> new TkText().tagConfigure("tag", pair);
        Consumer<Object[]> form = pair -> new FormPane().form(new Region(), (String) pair[0], "?");
        return Stream.concat(
                methods.entrySet().stream().flatMap(method -> acceptedBy(method.getKey(), method.getValue(), ALIASES)),
                Stream.concat(
                        acceptedBy("TkText.tagConfigure", tag, List.of()),
                        acceptedBy("FormPane.form", form, FORM_ALIASES)));
    }

    private static Stream<String> acceptedBy(String name, Consumer<Object[]> method, List<String> aliases) {
        List<String> listed = SWITCH.matcher(refusal(method, "-nonsense"))
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(listed).as(name).isNotEmpty();
        return Stream.concat(listed.stream(), aliases.stream())
                .filter(word -> !refusal(method, word).contains('"' + word + '"'))
                .map(word -> "switch " + name + ": " + word);
    }

    /** Returns the message that a switch is refused with; one that is known gets past that, to its bad value. */
    private static String refusal(Consumer<Object[]> method, String word) {
        try {
            method.accept(new Object[] {word, "?"});
            return "";
        } catch (TkException refused) {
            return refused.getMessage();
        }
    }

    private static void whileFormatting(Consumer<TixGrid> format) {
        TixGrid grid = new TixGrid();
        grid.setOnFormat(event -> format.accept(grid));
        for (Throwable refusal : Fx.uncaughtDuring(() -> {
            Fx.show(grid);
            Fx.close();
        })) {
            throw (RuntimeException) refusal;
        }
    }
}
