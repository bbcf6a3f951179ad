package org.tkfx.syntax;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fife.ui.rsyntaxtextarea.FileTypeUtil;
import org.fife.ui.rsyntaxtextarea.SyntaxConstants;
import org.fife.ui.rsyntaxtextarea.TokenMakerFactory;

/** Finds a language by its name or by a file's. */
final class Languages {
    /** Common files that RSyntaxTextArea's table lacks. */
    private static final Map<String, List<String>> MORE_FILES = Map.ofEntries(
            entry(SyntaxConstants.SYNTAX_STYLE_CPLUSPLUS, List.of("*.cc", "*.hh", "*.hxx")),
            entry(SyntaxConstants.SYNTAX_STYLE_JAVASCRIPT, List.of("*.cjs", "*.mjs")),
            entry(SyntaxConstants.SYNTAX_STYLE_JSON_WITH_COMMENTS, List.of("*.jsonc")),
            entry(SyntaxConstants.SYNTAX_STYLE_MAKEFILE, List.of("*.mk", "GNUmakefile")),
            entry(SyntaxConstants.SYNTAX_STYLE_MARKDOWN, List.of("*.markdown")),
            entry(SyntaxConstants.SYNTAX_STYLE_PYTHON, List.of("*.pyi", "*.pyw")),
            entry(SyntaxConstants.SYNTAX_STYLE_RUBY, List.of("Gemfile", "Rakefile")),
            entry(SyntaxConstants.SYNTAX_STYLE_UNIX_SHELL, List.of("*.bash", "*.ksh", "*.zsh", ".bashrc", ".profile")),
            entry(SyntaxConstants.SYNTAX_STYLE_XML, List.of("*.fxml", "*.xhtml")));

    /** Names in common use that are not extensions. */
    private static final Map<String, String> MORE_NAMES = Map.of(
            "csharp", SyntaxConstants.SYNTAX_STYLE_CSHARP,
            "docker", SyntaxConstants.SYNTAX_STYLE_DOCKERFILE,
            "make", SyntaxConstants.SYNTAX_STYLE_MAKEFILE,
            "pascal", SyntaxConstants.SYNTAX_STYLE_DELPHI,
            "protobuf", SyntaxConstants.SYNTAX_STYLE_PROTO,
            "text", SyntaxConstants.SYNTAX_STYLE_NONE);

    private static final List<Language> ALL = TokenMakerFactory.getDefaultInstance().keySet().stream()
            .map(Language::new)
            .sorted(Comparator.comparing(Language::name))
            .toList();
    private static final List<FileRule> FILE_RULES = fileRules();
    private static final Map<String, Language> BY_NAME = byName();

    private Languages() {}

    static List<String> names() {
        return ALL.stream().map(Language::name).toList();
    }

    static Optional<Language> named(String name) {
        return Optional.ofNullable(BY_NAME.get(lowerCase(requireNonNull(name, "language"))));
    }

    /** RSyntaxTextArea's own guess misses {@code Dockerfile} on Linux, and takes any one of the rules that match. */
    static Optional<Language> ofFile(String path) {
        int folderEnd = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
        String name = FileTypeUtil.stripBackupExtensions(lowerCase(path.substring(folderEnd + 1)));
        return FILE_RULES.stream()
                .filter(rule -> rule.matches(name))
                .map(FileRule::language)
                .findFirst();
    }

    /** Returns the rules with the most exact first. */
    private static List<FileRule> fileRules() {
        return Stream.of(FileTypeUtil.get().getDefaultContentTypeToFilterMap(), MORE_FILES)
                .flatMap(table -> table.entrySet().stream())
                .flatMap(row ->
                        row.getValue().stream().map(glob -> new FileRule(lowerCase(glob), new Language(row.getKey()))))
                .sorted(Comparator.comparingLong(FileRule::wildcards).thenComparing(FileRule::glob))
                .toList();
    }

    /** Where two kinds of name clash, the later wins. */
    private static Map<String, Language> byName() {
        Map<String, Language> names = new HashMap<>();
        FILE_RULES.forEach(rule -> rule.extension().ifPresent(extension -> names.put(extension, rule.language())));
        MORE_NAMES.forEach((name, style) -> names.put(name, new Language(style)));
        ALL.forEach(language -> names.put(language.shortStyle(), language));
        ALL.forEach(language -> names.put(language.name(), language));
        return Map.copyOf(names);
    }

    private static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private record FileRule(String glob, Language language) {
        private static final Pattern EXTENSION = Pattern.compile("\\*\\.\\w+");

        boolean matches(String fileName) {
            return FileTypeUtil.fileFilterToPattern(glob).matcher(fileName).matches();
        }

        long wildcards() {
            return glob.chars().filter(c -> c == '*' || c == '?').count();
        }

        Optional<String> extension() {
            return EXTENSION.matcher(glob).matches() ? Optional.of(glob.substring("*.".length())) : Optional.empty();
        }
    }
}
