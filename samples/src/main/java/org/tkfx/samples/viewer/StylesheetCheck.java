package org.tkfx.samples.viewer;

import static java.util.Objects.requireNonNullElse;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.css.CssParser;

/** Finds the syntax errors that JavaFX would only log, and lets it read stylesheets in any encoding. */
final class StylesheetCheck {
    private static final Pattern CHARSET_RULE = Pattern.compile("^@charset[^;]*;");
    private static final Pattern POSITION = Pattern.compile("\\s*at \\[(-?\\d+),-?\\d+]");
    private static final String COMMENT = "/\\*.*?\\*/";
    private static final Pattern BRACE = Pattern.compile(COMMENT + "|\"[^\"\n]*\"|'[^'\n]*'|[{}]", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile(
            COMMENT + "|(?<import>@import\\s*(?:url\\()?)\\s*[\"']?(?<sheet>[^\"'();]+)[\"']?"
                    + "|url\\(\\s*[\"']?(?<file>[^\"'()]+)[\"']?",
            Pattern.DOTALL);

    private final Documents documents;
    private final Set<String> importing = new HashSet<>();

    /** Creates a check whose files {@code documents} reads and remembers. */
    StylesheetCheck(Documents documents) {
        this.documents = documents;
    }

    /** Checks the value of a {@code style} attribute, which stands at this offset of a file. */
    static void checkInline(String style, TextFile file, int offset) throws IOException {
        Optional<String> error = firstError(file, "* {" + style + "}");
        if (error.isPresent()) {
            throw file.brokenAt(
                    offset, "bad style: " + POSITION.matcher(error.get()).replaceAll(""));
        }
    }

    /** Checks a stylesheet and those it imports, and returns the URL under which JavaFX reads it correctly. */
    String usableUrl(URL location) throws IOException {
        TextFile sheet = documents.read(location);
        if (!importing.add(sheet.name())) {
            throw sheet.brokenAt(0, "the stylesheet imports itself");
        }
        String text = CHARSET_RULE.matcher(withAbsoluteLinks(sheet)).replaceFirst("");
        importing.remove(sheet.name());
        requireParsable(sheet, text);
        requireNoStrayBrace(sheet);
        return documents.copy(text);
    }

    private String withAbsoluteLinks(TextFile sheet) throws IOException {
        StringBuilder result = new StringBuilder();
        Matcher link = LINK.matcher(sheet.text());
        while (link.find()) {
            String imported = link.group("sheet");
            String target = requireNonNullElse(imported, requireNonNullElse(link.group("file"), ""))
                    .strip();
            // Comments, full URLs and paths from the root of the class path stay as they are.
            if (!target.isEmpty() && !target.contains(":") && !target.startsWith("/")) {
                URL absolute = new URL(sheet.location(), target);
                try {
                    String opening = imported == null ? "url(" : link.group("import") + " ";
                    String url = imported == null ? absolute.toExternalForm() : usableUrl(absolute);
                    link.appendReplacement(result, Matcher.quoteReplacement(opening + '"' + url + '"'));
                } catch (FileNotFoundException e) {
                    throw sheet.brokenAt(link.start(), "\"" + target + "\" names no file");
                }
            }
        }
        return link.appendTail(result).toString();
    }

    private static void requireParsable(TextFile sheet, String text) throws IOException {
        Optional<String> error = firstError(sheet, text);
        if (error.isPresent()) {
            Matcher position = POSITION.matcher(error.get());
            int line = position.find() ? Integer.parseInt(position.group(1)) : 0;
            // The parser has no position for the end of the file.
            int lastLine = sheet.lineAt(sheet.text().stripTrailing().length());
            throw new BrokenFileException(
                    sheet, line > 0 ? Math.min(line, lastLine) : lastLine, position.replaceAll(""));
        }
    }

    /** JavaFX stops reading at such a brace, without a word. */
    private static void requireNoStrayBrace(TextFile sheet) throws BrokenFileException {
        int depth = 0;
        Matcher brace = BRACE.matcher(sheet.text());
        while (brace.find()) {
            if (brace.group().equals("{")) {
                depth++;
            } else if (brace.group().equals("}") && --depth < 0) {
                throw sheet.brokenAt(brace.start(), "this } closes nothing");
            }
        }
    }

    private static Optional<String> firstError(TextFile origin, String css) throws IOException {
        List<CssParser.ParseError> errors = CssParser.errorsProperty();
        errors.clear();
        // The parser logs its errors too, and they would be reported twice.
        Faults.CSS_LOG.setFilter(entry -> false);
        try {
            new CssParser().parse(origin.location().toExternalForm(), css);
        } finally {
            Faults.CSS_LOG.setFilter(null);
        }
        return errors.stream().findFirst().map(error -> error.getMessage().strip());
    }
}
