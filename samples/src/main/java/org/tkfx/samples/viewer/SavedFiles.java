package org.tkfx.samples.viewer;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Notices when one of a few files has been saved. It is polled, which unlike a WatchService also sees through links,
 * on network drives and into folders that do not exist yet.
 */
final class SavedFiles {
    private final Map<Path, List<?>> asRead = new HashMap<>();
    private Map<Path, List<?>> lastSeen = Map.of();

    /** Notes the state of a file that is about to be read, or that is missing. */
    synchronized void add(URL location) {
        if (location.getProtocol().equals("file")) {
            try {
                asRead.computeIfAbsent(new File(TextFile.nameOf(location)).toPath(), SavedFiles::stampOf);
            } catch (InvalidPathException neverAFile) {
                // Reading it reports the mistake.
            }
        }
    }

    synchronized void clear() {
        asRead.clear();
    }

    /** Returns true once for a change, as soon as two polls agree: an editor may write a file in several steps. */
    synchronized boolean poll() {
        Map<Path, List<?>> now = new HashMap<>();
        asRead.keySet().forEach(file -> now.put(file, stampOf(file)));
        boolean saved = now.equals(lastSeen) && !now.equals(asRead);
        lastSeen = now;
        if (saved) {
            asRead.putAll(now);
        }
        return saved;
    }

    private static List<?> stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Arrays.asList(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
        } catch (IOException missing) {
            return List.of();
        }
    }
}
