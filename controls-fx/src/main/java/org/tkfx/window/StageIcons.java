package org.tkfx.window;

import java.util.List;
import java.util.Optional;
import javafx.collections.ListChangeListener;
import javafx.scene.image.Image;
import javafx.scene.image.PixelReader;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Bitmap;

/** A stage's icons. Photos come before an image or a bitmap, as they do for window managers. */
final class StageIcons {
    private static List<Image> defaults = List.of();
    private static boolean watching;

    private final Stage stage;
    private List<Image> photos = List.of();
    private List<Image> shown = List.of();
    private @Nullable Image image;
    private String bitmap = "";
    private String mask = "";

    StageIcons(Stage stage) {
        this.stage = stage;
        stage.getIcons().addListener((ListChangeListener<Image>) change -> {
            if (!stage.getIcons().equals(shown)) {
                photos = List.copyOf(stage.getIcons());
                image = null;
                bitmap = "";
            }
        });
        photos = List.copyOf(stage.getIcons());
    }

    void photos(List<Image> images, boolean asDefault) {
        photos = images.stream().map(StageIcons::snapshot).toList();
        if (asDefault) {
            setDefaults(photos);
        }
        show(null);
    }

    Optional<Image> image() {
        return Optional.ofNullable(image);
    }

    void image(@Nullable Image value) {
        Image copy = value == null ? null : snapshot(value);
        image = value;
        bitmap = "";
        show(copy);
    }

    String bitmap() {
        return bitmap;
    }

    String mask() {
        return mask;
    }

    void bitmap(String name) {
        Image picture = name.isEmpty() ? null : render(name, mask);
        bitmap = name;
        image = null;
        show(picture);
    }

    void mask(String name) {
        if (!name.isEmpty()) {
            Bitmap.parse(name);
        }
        if (!bitmap.isEmpty()) {
            show(render(bitmap, name));
        }
        mask = name;
    }

    /** Shows a picture, or with null the photos. */
    private void show(@Nullable Image picture) {
        shown = picture == null ? photos : List.of(picture);
        stage.getIcons().setAll(shown);
    }

    private static void setDefaults(List<Image> images) {
        defaults = images;
        if (!watching) {
            watching = true;
            Window.getWindows().addListener((ListChangeListener<Window>) change -> {
                while (change.next()) {
                    Stacking.stagesOf(change.getAddedSubList()).stream()
                            .filter(stage -> stage.getIcons().isEmpty())
                            .forEach(stage -> stage.getIcons().setAll(defaults));
                }
            });
        }
    }

    private static Image snapshot(Image image) {
        PixelReader pixels = image.getPixelReader();
        if (pixels == null) {
            throw TkException.bad("icon", image.getUrl(), "a still image that has finished loading");
        }
        return new WritableImage(pixels, (int) image.getWidth(), (int) image.getHeight());
    }

    private static Image render(String name, String maskName) {
        Bitmap bits = Bitmap.parse(name);
        Bitmap shape = maskName.isEmpty() ? null : Bitmap.parse(maskName);
        WritableImage picture = new WritableImage(bits.width(), bits.height());
        for (int y = 0; y < bits.height(); y++) {
            for (int x = 0; x < bits.width(); x++) {
                if (shape == null || (x < shape.width() && y < shape.height() && shape.isSet(x, y))) {
                    picture.getPixelWriter().setColor(x, y, bits.isSet(x, y) ? Color.BLACK : Color.WHITE);
                }
            }
        }
        return picture;
    }
}
