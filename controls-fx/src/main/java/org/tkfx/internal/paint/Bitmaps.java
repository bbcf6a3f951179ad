package org.tkfx.internal.paint;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Bitmap;

/** Turns Tk's bitmaps into images. */
public final class Bitmaps {
    private static final int CACHED = 64;
    private static final Bitmaps SHARED = new Bitmaps();

    private final Map<Key, ImagePattern> cache = new ConcurrentHashMap<>();

    private record Key(String name, Color color) {}

    /** Creates a store of stipples for one widget. A shared one would leak, as its images keep each shape they fill. */
    public Bitmaps() {}

    /** Returns the named bitmap with its set pixels in a colour and the rest clear, or null for the empty name. */
    public static @Nullable Image image(String name, @Nullable Paint foreground) {
        return name.isEmpty() ? null : SHARED.pattern(name, foreground).getImage();
    }

    /** Returns a paint as seen through the named bitmap, or the paint itself for the empty name. */
    public Paint stippled(Paint paint, String name) {
        return name.isEmpty() ? paint : pattern(name, paint);
    }

    private ImagePattern pattern(String name, @Nullable Paint foreground) {
        if (cache.size() > CACHED) {
            cache.clear();
        }
        return cache.computeIfAbsent(new Key(name, Paints.colorOf(foreground)), Bitmaps::render);
    }

    private static ImagePattern render(Key key) {
        Bitmap bitmap = Bitmap.parse(key.name());
        WritableImage image = new WritableImage(bitmap.width(), bitmap.height());
        for (int y = 0; y < bitmap.height(); y++) {
            for (int x = 0; x < bitmap.width(); x++) {
                if (bitmap.isSet(x, y)) {
                    image.getPixelWriter().setColor(x, y, key.color());
                }
            }
        }
        return new ImagePattern(image, 0, 0, image.getWidth(), image.getHeight(), false);
    }
}
