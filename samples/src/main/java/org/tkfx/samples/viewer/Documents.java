package org.tkfx.samples.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import javafx.fxml.FXMLLoader;
import org.jspecify.annotations.Nullable;

/** Loads FXML files and stylesheets, and remembers their text so that later faults can be traced to a line. */
public final class Documents {
    final SavedFiles saved = new SavedFiles();
    private final List<TextFile> files = new ArrayList<>();
    private final URLStreamHandler standalone = new StandaloneHandler();
    private final Map<String, String> edits;

    /** The stylesheets that were handed out, by the URL of the checked copy. */
    private final Map<String, URL> originals = new HashMap<>();

    private final List<Path> copies = new ArrayList<>();

    /** Creates documents that are read from their files. */
    public Documents() {
        this(Map.of());
    }

    /** Creates documents in which these texts stand in for the files, each under its file's URL. */
    Documents(Map<String, String> edits) {
        this.edits = edits;
    }

    /** Returns the URL of a file that the user has named. */
    public static URL locate(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new BrokenFileException(file, Files.exists(file) ? "not a file" : "no such file");
        } else if (!Files.isReadable(file)) {
            throw new BrokenFileException(file, "no permission to read it");
        }
        return urlOf(file);
    }

    /** Like {@link #locate}, but a {@link Watch} waits for the file if it is missing. */
    public URL expect(Path file) throws IOException {
        saved.add(urlOf(file));
        return locate(file);
    }

    /** Loads an FXML file, with its controller if that is on the class path, and returns the root object. */
    public Object load(URL location) throws BrokenFileException {
        try {
            ResourceBundle texts = requireNonNullElseGet(SampleTexts.load(location), KeysAsText::new);
            FXMLLoader loader = new FXMLLoader(new URL(null, location.toExternalForm(), standalone), texts);
            loader.setClassLoader(new ResourceFinder(location));
            Object root = loader.load();
            SampleTexts.orient(root, texts);
            return root;
        } catch (IOException | RuntimeException | LinkageError failure) {
            throw Diagnosis.ofFailure(failure, files);
        }
    }

    /** Checks a stylesheet, and returns the URL to give to a scene. */
    public String stylesheet(URL location) throws IOException {
        String copy = new StylesheetCheck(this).usableUrl(location);
        originals.put(copy, location);
        return copy;
    }

    /** Describes a failure in one line. */
    public String explain(Throwable failure) {
        return requireNonNull(Diagnosis.ofFailure(failure, files).getMessage());
    }

    /** Describes a fault that showed after loading, with the file and line that it most likely comes from. */
    String describe(String fault) {
        return requireNonNull(blame(fault).getMessage());
    }

    BrokenFileException blame(String fault) {
        return Diagnosis.ofFault(fault, files);
    }

    /** Returns the files that were read, the first one first. */
    List<TextFile> files() {
        return List.copyOf(files);
    }

    /** Returns the stylesheet of which this is the checked copy. */
    Optional<URL> originalOf(String copy) {
        return Optional.ofNullable(originals.get(copy));
    }

    /** Writes a stylesheet's text to a temporary file, and returns its URL. */
    String copy(String css) throws IOException {
        Path copy = Files.createTempFile("tkfx-", ".css");
        copy.toFile().deleteOnExit();
        copies.add(copy);
        return Files.writeString(copy, css).toUri().toString();
    }

    /** Deletes the copies, once nothing is styled by them. One that stays goes when the program ends. */
    void deleteCopies() {
        copies.removeIf(copy -> copy.toFile().delete());
    }

    TextFile read(URL location) throws IOException {
        saved.add(location);
        String edited = edits.get(location.toExternalForm());
        TextFile file = edited == null ? TextFile.read(location) : new TextFile(TextFile.plainUrl(location), edited);
        files.add(file);
        return file;
    }

    /** Forgets the files that were read, before they are read anew. */
    void forget() {
        files.clear();
        saved.clear();
    }

    private static URL urlOf(Path file) throws MalformedURLException {
        return file.toAbsolutePath().normalize().toUri().toURL();
    }

    private String checkReference(TextFile from, String reference) throws IOException {
        if (!reference.startsWith("@") || reference.contains(":")) {
            return reference;
        }
        URL target = reference.startsWith("@/")
                ? new ResourceFinder(from.location()).getResource(reference.substring(2))
                : new URL(from.location(), reference.substring(1));
        if (target == null) {
            throw new FileNotFoundException(reference);
        } else if (reference.endsWith(".css")) {
            return stylesheet(target);
        }
        saved.add(target);
        TextFile.plainUrl(target).openStream().close();
        return reference;
    }

    /**
     * Serves FXML in its standalone form. A URL hands its handler on to those relative to it, so includes get it too.
     */
    private final class StandaloneHandler extends URLStreamHandler {
        @Override
        protected URLConnection openConnection(URL location) {
            return new URLConnection(location) {
                @Override
                public void connect() {}

                @Override
                public InputStream getInputStream() throws IOException {
                    TextFile file = read(location);
                    String fxml = edits.containsKey(location.toExternalForm())
                            ? StandaloneFxml.withController(file, Documents.this::checkReference)
                            : StandaloneFxml.of(file, Documents.this::checkReference);
                    return new ByteArrayInputStream(fxml.getBytes(UTF_8));
                }
            };
        }
    }

    /** Finds {@code /css/app.css} in whichever folder above the FXML file is the application's resource root. */
    private final class ResourceFinder extends ClassLoader {
        private final URL fxml;

        ResourceFinder(URL fxml) {
            super(Documents.class.getClassLoader());
            this.fxml = fxml;
        }

        @Override
        protected @Nullable URL findResource(String name) {
            Path start = Path.of(TextFile.nameOf(fxml)).toAbsolutePath();
            for (Path folder = start.getParent(); folder != null; folder = folder.getParent()) {
                if (Files.isRegularFile(folder.resolve(name))) {
                    try {
                        return new URL(null, folder.resolve(name).toUri().toString(), standalone);
                    } catch (MalformedURLException e) {
                        throw new UncheckedIOException(e);
                    }
                }
            }
            return null;
        }
    }
}
