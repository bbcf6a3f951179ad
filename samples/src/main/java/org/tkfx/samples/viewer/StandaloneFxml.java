package org.tkfx.samples.viewer;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites FXML so that it loads without its application: it drops what needs an absent controller, and turns {@code
 * fx:root} into a plain element. Everything stays on its line, so that the loader's line numbers hold for the original.
 */
final class StandaloneFxml {
    private static final String QUOTED = "\"[^\"<]*+\"|'[^'<]*+'";
    private static final Pattern MARKUP = Pattern.compile(
            "<!--.*?-->|<!\\[CDATA\\[.*?]]>|<(?<end>/?)(?<tag>[\\w:.]++)(?:[^<>\"']++|" + QUOTED + ")*+>",
            Pattern.DOTALL);
    private static final Pattern ATTRIBUTE = Pattern.compile("(?<name>[\\w:.]++)\\s*+=\\s*+(?<value>" + QUOTED + ")");
    private static final Pattern HANDLER = Pattern.compile("(.*\\.)?on\\p{Upper}\\w*");
    private static final Pattern CONTROLLER_EXPRESSION = Pattern.compile("\\$(\\{.*\\b)?controller\\b.*");
    private static final Set<String> FILE_ATTRIBUTES = Set.of("stylesheets", "url", "value", "image");

    private final TextFile file;
    private final References references;
    private final boolean keepsController;
    private @Nullable Class<?> controller;
    private String rootType = "fx:root";

    /** Checks the files that FXML refers to. */
    interface References {
        /** Returns the text to put in the place of a reference such as {@code @style.css}. */
        String check(TextFile file, String reference) throws IOException;
    }

    private StandaloneFxml(TextFile file, References references, boolean keepsController) {
        this.keepsController = keepsController;
        this.file = file;
        this.references = references;
    }

    static String of(TextFile file, References references) throws IOException {
        return new StandaloneFxml(file, references, false).rewrite();
    }

    /** For a file whose application is there, so that a controller or a method that is not must be a slip. */
    static String withController(TextFile file, References references) throws IOException {
        return new StandaloneFxml(file, references, true).rewrite();
    }

    private String rewrite() throws IOException {
        StringBuilder result = new StringBuilder();
        Matcher markup = MARKUP.matcher(file.text());
        boolean atRoot = true;
        while (markup.find()) {
            String tag = markup.group("tag");
            if (tag != null) {
                if (atRoot) {
                    readRoot(markup.group());
                    atRoot = false;
                }
                String element = rewriteAttributes(tag, markup.group(), markup.start());
                String named = tag.equals("fx:root")
                        ? element.replaceFirst("fx:root", Matcher.quoteReplacement(rootType))
                        : element;
                markup.appendReplacement(result, Matcher.quoteReplacement(named));
            }
        }
        return markup.appendTail(result).toString();
    }

    private void readRoot(String element) {
        Matcher attribute = ATTRIBUTE.matcher(element);
        while (attribute.find()) {
            if (attribute.group("name").equals("fx:controller")) {
                controller = findClass(valueOf(attribute));
            } else if (attribute.group("name").equals("type")) {
                rootType = valueOf(attribute);
            }
        }
    }

    private String rewriteAttributes(String tag, String element, int offset) throws IOException {
        StringBuilder result = new StringBuilder();
        Matcher attribute = ATTRIBUTE.matcher(element);
        while (attribute.find()) {
            String name = attribute.group("name");
            String value = valueOf(attribute);
            if (needsApplication(tag, name, value)) {
                attribute.appendReplacement(result, TextFile.blank(attribute.group()));
            } else if (name.equals("style") && !tag.endsWith("Stage") && !value.matches("(?s)[$%].*")) {
                StylesheetCheck.checkInline(unescape(value), file, offset + attribute.start());
            } else if (FILE_ATTRIBUTES.contains(name) && value.startsWith("@")) {
                String checked = checkReferences(name, value, offset + attribute.start());
                attribute.appendReplacement(
                        result, Matcher.quoteReplacement(attribute.group().replace(value, checked)));
            }
        }
        return attribute.appendTail(result).toString();
    }

    private boolean needsApplication(String tag, String name, String value) {
        if (HANDLER.matcher(name).matches() && value.startsWith("#")) {
            return !keepsController && !hasMethod(value.substring(1));
        }
        return switch (name) {
            case "fx:controller" -> !keepsController && controller == null;
            case "type" -> tag.equals("fx:root");
            case "resources", "charset" -> tag.equals("fx:include");
            default ->
                controller == null && CONTROLLER_EXPRESSION.matcher(value).matches();
        };
    }

    private String checkReferences(String name, String value, int offset) throws IOException {
        String checked = value;
        for (String item : name.equals("stylesheets") ? List.of(value.split(",", -1)) : List.of(value)) {
            String reference = item.strip();
            try {
                checked = checked.replace(
                        reference, references.check(file, unescape(reference)).replace("&", "&amp;"));
            } catch (FileNotFoundException e) {
                throw file.brokenAt(offset, "\"" + reference + "\" names no file");
            }
        }
        return checked;
    }

    private boolean hasMethod(String name) {
        return Stream.<Class<?>>iterate(controller, Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .anyMatch(method -> method.getName().equals(name));
    }

    /** Replaces the references that Scene Builder and people write in file names and styles. */
    private static String unescape(String value) {
        return value.replaceAll("&#\\w+;", " ")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }

    private static String valueOf(Matcher attribute) {
        String quoted = attribute.group("value");
        return quoted.substring(1, quoted.length() - 1);
    }

    private static @Nullable Class<?> findClass(String name) {
        try {
            return Class.forName(name, false, StandaloneFxml.class.getClassLoader());
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }
}
