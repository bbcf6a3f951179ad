package org.tkfx.samples.viewer;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;

/** Turns JavaFX's exceptions and warnings into a file, a line and a cause. */
final class Diagnosis {
    private static final Pattern LOADER_POSITION =
            Pattern.compile("^((?:file:)?/\\S*?)(?::(-?\\d+))?$", Pattern.MULTILINE);
    private static final Pattern XML_POSITION = Pattern.compile("ParseError at \\[row,col]:\\S+\\s*Message: ");
    private static final Pattern CLUE =
            Pattern.compile("\"([^\"]+)\"|'([^']+)'|([\\w.]+?)(?:\\.\\w+ -> | is not a valid type)");
    private static final Pattern CSS_DECLARATION = Pattern.compile("for '([\\w-]+)' from rule '([^']+)'");
    private static final Pattern ATTACHMENT = Pattern.compile("(\\S+)\\.(\\w+) is attached to ");
    private static final Pattern RULE = Pattern.compile("in the rule for \"([^\"]+)\"");
    private static final Pattern CSS_NAME = Pattern.compile("[\\w-]+");

    private static final Pattern NO_CONSTANT = Pattern.compile("No enum constant ([\\w.]+?)\\.([^.a-z]+)");

    private Diagnosis() {}

    /** Explains why loading failed. {@code files} are those that were read, the main one first. */
    static BrokenFileException ofFailure(Throwable failure, List<TextFile> files) {
        Throwable root = rootOf(failure);
        if (root instanceof BrokenFileException explained) {
            return explained;
        }
        String cause = causeOf(failure);
        // The loader lists the files that it has open, the innermost first, with lines once it is past the imports.
        Matcher position = LOADER_POSITION.matcher(String.valueOf(failure.getMessage()));
        String path = position.find() ? position.group(1) : "";
        for (TextFile file : files) {
            if (!file.location().getPath().equals(path)) {
                continue;
            } else if (root instanceof XMLStreamException syntax && syntax.getLocation() != null) {
                return new BrokenFileException(
                        file, Math.max(1, syntax.getLocation().getLineNumber()), cause);
            }
            return position.group(2) == null || RULE.matcher(cause).lookingAt()
                    ? ofFault(cause, List.of(file))
                    : new BrokenFileException(file, refine(Integer.parseInt(position.group(2)), file, cause), cause);
        }
        return ofFault(cause, files);
    }

    /** Places a fault that came without a position, by looking for what its message quotes. */
    static BrokenFileException ofFault(String cause, List<TextFile> files) {
        for (Pattern trace : tracesOf(cause)) {
            for (TextFile file : files) {
                Matcher found = trace.matcher(file.text());
                if (found.find()) {
                    return file.brokenAt(found.end(), cause);
                }
            }
        }
        return new BrokenFileException(
                files.isEmpty() ? "samples" : files.get(0).name(), cause);
    }

    /** Returns the innermost message of a failure, on one line. */
    static String causeOf(Throwable failure) {
        Throwable root = rootOf(failure);
        String message = LOADER_POSITION
                .matcher(requireNonNullElse(root.getMessage(), ""))
                .replaceAll("");
        message = XML_POSITION.matcher(message).replaceAll("").strip().replaceAll("\\s+", " ");
        if (root instanceof ClassNotFoundException) {
            return "no class named \"" + message + "\"";
        } else if (root instanceof NumberFormatException) {
            return "not a number: " + message.replace("For input string: ", "");
        } else if (root instanceof StringIndexOutOfBoundsException && arisesInCoercion(root)) {
            return "an attribute that needs a keyword is empty";
        }
        Matcher constant = NO_CONSTANT.matcher(message);
        if (constant.matches()) {
            return badKeyword(constant.group(1), constant.group(2)).orElse(message);
        }
        return message.isEmpty() ? root.getClass().getSimpleName() : message;
    }

    private static boolean arisesInCoercion(Throwable failure) {
        return Stream.of(failure.getStackTrace())
                .dropWhile(frame -> !frame.getClassName().contains("fx"))
                .limit(1)
                .anyMatch(frame -> frame.getMethodName().equals("coerce"));
    }

    /** Lists what an enum allows, given its name as source code writes it. */
    private static Optional<String> badKeyword(String enumName, String constant) {
        try {
            Class<?> type = Class.forName(enumName.replaceAll("(\\.\\p{Lu}\\w*)\\.", "$1\\$"));
            List<String> allowed = Stream.of(type.getEnumConstants())
                    .map(each -> Keywords.nameOf((Enum<?>) each))
                    .toList();
            return Optional.ofNullable(
                    TkException.bad(type.getSimpleName(), constant.toLowerCase(Locale.ROOT), Keywords.either(allowed))
                            .getMessage());
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    /** Returns patterns for the text that a fault may come from, the most telling first. */
    private static List<Pattern> tracesOf(String cause) {
        List<String> traces = new ArrayList<>();
        Matcher declaration = CSS_DECLARATION.matcher(cause);
        if (declaration.find()) {
            String selectorHasEachName = CSS_NAME.matcher(declaration.group(2))
                    .results()
                    .map(name -> "(?=[^{]*" + word(name.group()) + ")")
                    .collect(Collectors.joining());
            traces.add("(?:^|})" + selectorHasEachName + "[^{]*\\{[^}]*?" + word(declaration.group(1)));
        }
        Matcher rule = RULE.matcher(cause);
        if (rule.lookingAt()) {
            traces.add("\\brules\\s*=\\s*[\"'](?:[^\"']*?;)??\\s*" + word(rule.group(1)));
        }
        Matcher attachment = ATTACHMENT.matcher(cause);
        if (attachment.lookingAt()) {
            traces.add("<(?=[^<>]*id=[\"']" + word(attachment.group(1)) + ")[^<>]*?FormPane\\."
                    + word(attachment.group(2)));
        }
        for (String clue : cluesIn(cause)) {
            traces.add("id=[\"']" + word(clue));
            traces.add("[\"'{<]" + word(clue));
            traces.add(word(clue));
        }
        return traces.stream().map(Pattern::compile).toList();
    }

    /** The loader gives the line where a tag or element ends. The attribute at fault may stand above it. */
    private static int refine(int line, TextFile file, String cause) {
        List<String> lines = file.text().lines().toList();
        int last = Math.min(line, lines.size());
        for (String clue : cluesIn(cause)) {
            Pattern attribute = Pattern.compile("=\\s*[\"']" + word(clue) + "[\"']|" + word(clue) + "\\s*=");
            for (int candidate = last; candidate > 0; candidate--) {
                if (attribute.matcher(lines.get(candidate - 1)).find()) {
                    return candidate;
                }
            }
        }
        return Math.max(last, 1);
    }

    private static List<String> cluesIn(String cause) {
        return CLUE.matcher(cause)
                .results()
                .map(clue -> requireNonNullElse(
                        clue.group(1), requireNonNullElse(clue.group(2), String.valueOf(clue.group(3)))))
                .toList();
    }

    private static String word(String text) {
        return "(?<![\\w-])" + Pattern.quote(text) + "(?![\\w-])";
    }

    /** A TkException says all there is to say, even where it has a cause. */
    private static Throwable rootOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null || failure instanceof TkException ? failure : rootOf(cause);
    }
}
