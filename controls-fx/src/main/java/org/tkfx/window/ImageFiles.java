package org.tkfx.window;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.tkfx.core.TkException;
import org.tkfx.core.window.Pixmap;
import org.tkfx.internal.paint.Bitmaps;

/** Finds an image by its base name. */
final class ImageFiles {
    private static final List<String> EXTENSIONS = List.of("xpm", "gif", "ppm", "xbm", "png");

    private ImageFiles() {}

    /** Returns the first valid image. Broken files are passed over, and named if nothing else is found. */
    static Image find(String name, List<Path> folders) {
        List<String> faults = new ArrayList<>();
        for (String extension : EXTENSIONS) {
            for (Path folder : folders) {
                try {
                    Path file = folder.resolve(name + "." + extension);
                    if (Files.isRegularFile(file)) {
                        return read(file, extension);
                    }
                } catch (IOException | TkException | InvalidPathException broken) {
                    faults.add(name + "." + extension + ": " + broken.getMessage());
                }
            }
        }
        try {
            if (!name.isEmpty()) {
                return bitmap(name);
            }
        } catch (TkException notBuiltIn) {
            faults.add("no built-in bitmap has that name");
        }
        throw TkException.bad(
                "image", name, "the base name of a file in " + folders + "; " + String.join("; ", faults));
    }

    private static Image read(Path file, String extension) throws IOException {
        return switch (extension) {
            case "xpm" -> render(Pixmap.ofXpm(Files.readAllBytes(file)));
            case "ppm" -> render(Pixmap.ofPpm(Files.readAllBytes(file)));
            case "xbm" -> bitmap("@" + file);
            default -> decode(Files.readAllBytes(file));
        };
    }

    private static Image bitmap(String name) {
        return requireNonNull(Bitmaps.image(name, Color.BLACK));
    }

    private static Image decode(byte[] file) {
        Image image = new Image(new ByteArrayInputStream(file));
        if (image.isError()) {
            throw new TkException("it cannot be decoded");
        }
        return image;
    }

    private static Image render(Pixmap pixmap) {
        WritableImage image = new WritableImage(pixmap.width(), pixmap.height());
        for (int y = 0; y < pixmap.height(); y++) {
            for (int x = 0; x < pixmap.width(); x++) {
                image.getPixelWriter().setArgb(x, y, pixmap.argb(x, y));
            }
        }
        return image;
    }
}
