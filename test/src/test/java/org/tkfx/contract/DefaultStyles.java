package org.tkfx.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.Node;

/** What the default stylesheet says of a control itself, as it is written there: a token or ems, and no pixels. */
final class DefaultStyles {
    private static final Path FOLDER = Path.of(System.getProperty("tkfx.root"), "css/src/main/resources/org/tkfx/css");
    private static final List<Rule> RULES = matches("@import \"(.+?)\"", read("tkfx.css"))
            .flatMap(sheet -> matches("([^{}]+)\\{([^}]*)}", read(sheet.group(1))))
            .flatMap(rule -> Arrays.stream(rule.group(1).split(","))
                    .map(selector -> new Rule(List.of(selector.strip().split("(?=[.:])")), rule.group(2))))
            .toList();

    /** One selector, cut before each class and pseudo-class, and its declarations. */
    private record Rule(List<String> selector, String body) {}

    private DefaultStyles() {}

    /** Returns the value that wins for a control that also has these pseudo-classes. A font's is its family. */
    static Optional<String> valueOf(String cssName, Node control, Set<String> pseudoClasses) {
        List<String> marks = Stream.of(
                        control.getStyleClass().stream().map(name -> "." + name),
                        control.getPseudoClassStates().stream().map(state -> ":" + state.getPseudoClassName()),
                        pseudoClasses.stream())
                .flatMap(names -> names)
                .toList();
        return RULES.stream()
                .filter(rule -> marks.containsAll(rule.selector()))
                .sorted(Comparator.comparing(rule -> rule.selector().size()))
                .flatMap(rule -> matches("\\s" + cssName + "(?:-family)?: ([^;]+);", rule.body()))
                .map(declaration -> declaration.group(1))
                .reduce((weaker, stronger) -> stronger);
    }

    private static Stream<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results();
    }

    private static String read(String sheet) {
        try {
            return Files.readString(FOLDER.resolve(sheet)).replaceAll("(?s)/\\*.*?\\*/", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
