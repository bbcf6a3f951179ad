package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.contract.Twins.Seen;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Compiles the code of the page for JavaFX's users, and runs both sides of each translation. */
@FxTest
class FromJavaFxTest {
    private static final Page PAGE = Page.named("docs/from-javafx.md");
    private static final Pattern TABLE = Pattern.compile("\\| (\\w+) \\| (\\w+) \\| Note \\|\n.*\n((?:\\|.*\n)+)");
    private static final Pattern ROW = Pattern.compile("\\| `([^`]+)` \\| `([^`]+)` \\|.*");
    private static final String SOURCE = """
            import javafx.beans.property.*;
            import javafx.scene.control.*;
            import org.fxmisc.richtext.*;
            %s
            public class Pieces extends org.tkfx.contract.Twins {
                public Object run(int piece) throws Exception {
                    return switch (piece) {
            %s
                        default -> throw new AssertionError();
                    };
                }
            }
            """;

    private static final List<String> PIECES = new ArrayList<>();
    private static Class<? extends Twins> compiled;

    record Translation(String fromClass, String toClass, String from, String to) {}

    static Stream<Translation> translations() {
        return TABLE.matcher(PAGE.text())
                .results()
                .flatMap(table -> table.group(3)
                        .lines()
                        .map(line -> ROW.matcher(line).results().findFirst().orElseThrow())
                        .map(row -> new Translation(table.group(1), table.group(2), row.group(1), row.group(2))));
    }

    static Stream<String> examples() {
        return PAGE.blocks().stream().map(block -> block.code().replaceAll("import .*\n", ""));
    }

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException, ClassNotFoundException {
        translations().forEach(row -> PIECES.addAll(List.of(row.from(), row.to())));
        examples().forEach(PIECES::add);
        StringBuilder cases = new StringBuilder();
        for (int i = 0; i < PIECES.size(); i++) {
            String piece = PIECES.get(i);
            cases.append(
                    "case %d -> valueOf(() -> %s);\n".formatted(i, piece.contains(";") ? "{" + piece + ";}" : piece));
        }
        List<String> imports = Pattern.compile("(?m)^import .*")
                .matcher(PAGE.text())
                .results()
                .map(MatchResult::group)
                .toList();
        compiled = Javac.build(Map.of("Pieces.java", SOURCE.formatted(String.join("\n", imports), cases)), folder)
                .loadClass("Pieces")
                .asSubclass(Twins.class);
    }

    @ParameterizedTest
    @MethodSource("translations")
    void bothSidesDoTheSame(Translation row) throws Exception {
        Twins twins = Library.create(compiled);
        Fx.show(twins.control(row.fromClass()), twins.control(row.toClass()));
        List<Seen> before = twins.look(row.fromClass());
        assertThat(before.get(1)).as("the start").isEqualTo(before.get(0));

        Object theirs = twins.run(PIECES.indexOf(row.from()));
        Object ours = twins.run(PIECES.indexOf(row.to()));
        Fx.layout();

        List<Seen> after = twins.look(row.fromClass());
        if (after.equals(before)) {
            assertThat(theirs).as("a call that changes nothing gives an answer").isNotNull();
            assertThat(ours).hasToString(theirs.toString());
        } else if (after.get(0).content().equals(before.get(0).content())) {
            assertThat(after.get(1)).isEqualTo(after.get(0));
        } else {
            // JavaFX's edits move the caret and the selection too, and Tk's do not.
            assertThat(after.get(1).content()).isEqualTo(after.get(0).content());
        }
    }

    @Test
    void theMarkAndTheTagMoveAsTheFirstExampleSays() throws Exception {
        Twins twins = Library.create(compiled);

        twins.run(PIECES.indexOf(examples().findFirst().orElseThrow()));

        assertThat(twins.text.index("todo")).hasToString("3.0");
        assertThat(twins.text.get("late.first", "late.last")).isEqualTo("three four");
    }

    @Test
    void theNamesInItsProseExist() {
        List<String> names = Pattern.compile("`(\\w+)(?:[(=][^`]*)?`")
                .matcher(PAGE.prose())
                .results()
                .map(name -> name.group(1))
                .filter(name ->
                        !List.of("Control", "int", "sel", "substring", "ada").contains(name))
                .map(name -> "`" + name + "`")
                .toList();

        assertThat(names).isNotEmpty();
        assertThat(PageNames.missingFrom(names)).isEmpty();
    }
}
