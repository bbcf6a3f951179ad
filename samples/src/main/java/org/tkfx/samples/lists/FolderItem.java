package org.tkfx.samples.lists;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file or a folder, as it was when its folder was read. */
final class FolderItem {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofLocalizedDateTime(
                    FormatStyle.MEDIUM, FormatStyle.SHORT)
            .withZone(ZoneId.systemDefault());
    private static final Comparator<FolderItem> FOLDERS_FIRST = Comparator.comparing(
                    (FolderItem item) -> !item.isFolder())
            .thenComparing(FolderItem::name, String.CASE_INSENSITIVE_ORDER);

    private Path path;
    private @Nullable BasicFileAttributes attributes;
    private String fault = "";

    private FolderItem(Path path) {
        this.path = path;
        try {
            attributes = Files.readAttributes(path, BasicFileAttributes.class);
        } catch (IOException e) {
            fault = e instanceof NoSuchFileException && Files.isSymbolicLink(path) ? "A broken link" : reasonOf(e);
        }
    }

    /** Reads a folder, which can take long. */
    static List<FolderItem> allIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.map(FolderItem::new).sorted(FOLDERS_FIRST).toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Puts a failure into words: the file system's exceptions often give only a path. */
    static String reasonOf(Throwable failure) {
        if (failure instanceof AccessDeniedException) {
            return "You do not have permission";
        } else if (failure instanceof NoSuchFileException) {
            return "It is no longer there";
        } else if (failure instanceof NotDirectoryException) {
            return "It is not a folder";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "That name is taken";
        }
        String reason = failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
        return requireNonNullElse(reason, failure.toString());
    }

    Path path() {
        return path;
    }

    String name() {
        return path.getFileName().toString();
    }

    boolean isFolder() {
        return attributes != null && attributes.isDirectory();
    }

    boolean isPicture() {
        return name().matches("(?is).*\\.(bmp|gif|jpe?g|png|svg|webp)");
    }

    /** Returns the name, the size and the date, or why those are unknown. */
    String details() {
        if (attributes == null) {
            return name() + "\n" + fault;
        }
        String size = isFolder() ? "Folder" : "%,d bytes".formatted(attributes.size());
        return name() + "\n" + size + "\n"
                + DATE.format(attributes.lastModifiedTime().toInstant());
    }

    /** Renames this within its folder, and never over another file. */
    void renameTo(String name) throws IOException {
        Path target = siblingNamed(name);
        // Files.move refuses a taken name too, but is silent if that is a hard link to the same file.
        if (Files.exists(target, NOFOLLOW_LINKS)) {
            throw new FileAlreadyExistsException(name);
        }
        path = Files.move(path, target);
    }

    private Path siblingNamed(String name) throws IOException {
        if (name.isBlank()) {
            throw new IOException("A name cannot be empty");
        } else if (name.equals(".") || name.equals("..")) {
            throw new IOException("That name is reserved");
        }
        try {
            Path target = path.resolveSibling(name);
            if (!name.equals(String.valueOf(target.getFileName()))) {
                throw new IOException("A name cannot contain a separator such as /");
            }
            return target;
        } catch (InvalidPathException e) {
            throw new IOException(e.getReason(), e);
        }
    }
}
