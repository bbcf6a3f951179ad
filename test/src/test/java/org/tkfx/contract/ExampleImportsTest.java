package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.testing.FxTest;

/** An example says where its types are: it imports each, unless an earlier one of the page and its language has. */
@FxTest
class ExampleImportsTest {
    private static final String IMPORT = "(?m)(?:^|<\\?|\\* )import ([\\w.*]+)(?:;|\\?>)";
    private static final String TEXT_AND_COMMENTS = "\"[^\"]*\"|//.*";
    private static final String TYPE = "(?<![\\w.])(\\p{Lu}\\w+)";

    @ParameterizedTest
    @MethodSource("org.tkfx.contract.Page#all")
    void aPagesExamplesHaveTheirImports(Page page) {
        for (String language : List.of("java", "xml")) {
            List<String> examples = page.blocks().stream()
                    .filter(block -> block.language().equals(language))
                    .map(Page.Block::code)
                    .toList();
            assertThat(faultsOf(examples, "")).as("%s in %s", language, page).isEmpty();
        }
    }

    @Test
    void theJavadocImportsWhatIsOfAnotherPackage() throws IOException {
        for (Class<?> type : Library.promisedClasses()) {
            List<String> examples = found("(?s)<pre>\\{@code(.*?)}</pre>", Files.readString(Library.sourceOf(type)))
                    .toList();
            assertThat(faultsOf(examples, type.getPackageName()))
                    .as(type.getName())
                    .isEmpty();
        }
    }

    private static List<String> faultsOf(List<String> examples, String ownPackage) {
        List<Class<?>> library = Library.promisedClasses();
        List<String> imports = new ArrayList<>(List.of(ownPackage + ".*"));
        List<String> faults = new ArrayList<>();
        for (String example : examples) {
            found(IMPORT, example).forEach(imports::add);
            found(IMPORT, example)
                    .filter(name ->
                            name.startsWith("org.tkfx") && library.stream().noneMatch(type -> names(name, type)))
                    .forEach(name -> faults.add("there is no " + name));
            List<String> used =
                    found(TYPE, example.replaceAll(TEXT_AND_COMMENTS, "")).toList();
            library.stream()
                    .filter(type -> used.contains(type.getSimpleName()))
                    .filter(type -> imports.stream().noneMatch(name -> names(name, type)))
                    .forEach(type -> faults.add("import " + type.getName()));
        }
        return faults;
    }

    private static boolean names(String imported, Class<?> type) {
        return imported.equals(type.getName()) || imported.equals(type.getPackageName() + ".*");
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
