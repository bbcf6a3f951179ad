package org.tkfx.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the project. */
record Page(Path file) {
    static final Path ROOT = Path.of(System.getProperty("tkfx.root"));
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");

    /** A fenced block of code. */
    record Block(String language, String code) {}

    static Page named(String path) {
        return new Page(ROOT.resolve(path));
    }

    /** Returns the pages at the top of the project and under docs. */
    static List<Page> all() throws IOException {
        try (Stream<Path> files = Stream.concat(Files.list(ROOT), Files.list(ROOT.resolve("docs")))) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .map(Page::new)
                    .toList();
        }
    }

    String text() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the text without its blocks of code. */
    String prose() {
        return FENCED.matcher(text()).replaceAll("");
    }

    List<Block> blocks() {
        return FENCED.matcher(text())
                .results()
                .map(block -> new Block(block.group(1), block.group(2)))
                .toList();
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }
}
