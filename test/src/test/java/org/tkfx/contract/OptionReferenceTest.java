package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.scene.text.Font;
import org.junit.jupiter.api.Test;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.testing.FxTest;

/** Keeps the option reference equal to the declarations. With {@code -Dtkfx.rewrite} it writes the page. */
@FxTest
class OptionReferenceTest {
    private static final Path PAGE = Path.of(System.getProperty("tkfx.root"), "docs/options.md");
    private static final String HEAD = """
            # Options

            Each option is a JavaFX property, an FXML attribute of that name, and a switch of `configure` and `cget`.
            One that affects looks is a CSS property too. A class also has the options of the classes that it extends.
            Defaults are those before any stylesheet; colours come from [the default one](styling.md).
            A property that holds a function or a node, such as `cellFactory`, is no option: see its widget's page.

            This page is written from the declarations by `test/run -Dtkfx.rewrite`.
            """;

    @Test
    void thePageIsCurrent() throws IOException {
        String page = Library.exportedClasses().stream()
                .flatMap(type -> OptionTable.of(type).stream())
                .sorted(Comparator.comparing(table -> lineage(table.owner())))
                .map(OptionReferenceTest::section)
                .collect(Collectors.joining("", HEAD, ""));
        if (System.getProperty("tkfx.rewrite") != null) {
            Files.writeString(PAGE, page);
        }
        assertThat(Files.readString(PAGE))
                .as("docs/options.md; rewrite it with -Dtkfx.rewrite")
                .isEqualTo(page);
    }

    private static String lineage(Class<?> type) {
        return type == null ? "" : lineage(type.getSuperclass()) + "/" + type.getSimpleName();
    }

    private static String section(OptionTable table) {
        Class<?> parent = table.owner().getSuperclass();
        String extension = OptionTable.of(parent).isEmpty()
                ? ""
                : "Extends [%s](#%s).\n\n"
                        .formatted(
                                parent.getSimpleName(), parent.getSimpleName().toLowerCase(Locale.ROOT));
        String rows = table.options().stream()
                .filter(option -> option.owner() == table.owner())
                .map(OptionReferenceTest::row)
                .collect(Collectors.joining());
        String header = "| Property | Tk | CSS | Values | Default | Meaning |\n|---|---|---|---|---|---|\n";
        return "\n## " + table.owner().getSimpleName() + "\n\n" + extension
                + (rows.isEmpty() ? "It adds no option.\n" : header + rows);
    }

    private static String row(Option<?, ?> option) {
        assertThat(option.description()).as(option.name()).isNotBlank();
        String initial = option.initial() instanceof Font ? "the system's" : code(option.initialText());
        return "| %s | %s | %s | %s | %s | %s |\n"
                .formatted(
                        code(option.name()),
                        option.switches().stream()
                                .map(OptionReferenceTest::code)
                                .collect(Collectors.joining(" ")),
                        code(option.cssName().orElse("")),
                        option.type().description(),
                        initial,
                        option.description());
    }

    private static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }
}
