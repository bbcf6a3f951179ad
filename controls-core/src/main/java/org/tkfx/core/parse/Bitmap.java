package org.tkfx.core.parse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.tkfx.core.TkException;

/** A two-colour picture: one of Tk's built-in bitmaps, or the content of an X bitmap file. */
public final class Bitmap {
    private static final long LARGEST_FILE = 4 << 20;
    private static final Pattern DIMENSION = Pattern.compile("(width|height)\\s++(\\d{1,4})\\b");
    private static final Pattern BYTE = Pattern.compile("0[xX](\\p{XDigit}{1,2})\\b");
    private static final Map<String, Bitmap> BUILT_IN = loadBuiltIn();

    private final int width;
    private final int height;
    private final BitSet bits = new BitSet();

    private Bitmap(int width, int height, BiPredicate<Integer, Integer> isSet) {
        this.width = width;
        this.height = height;
        for (int i = 0; i < width * height; i++) {
            bits.set(i, isSet.test(i % width, i / width));
        }
    }

    /** Returns the built-in bitmap of that name, or for {@code @path} the one in that file. */
    public static Bitmap parse(String name) {
        if (name.startsWith("@")) {
            return fromXbm(name, read(name.substring(1)));
        }
        Bitmap bitmap = BUILT_IN.get(name);
        if (bitmap == null) {
            throw TkException.bad("bitmap", name, "@file, " + Keywords.either(BUILT_IN.keySet()));
        }
        return bitmap;
    }

    /** Returns the number of columns. */
    public int width() {
        return width;
    }

    /** Returns the number of rows. */
    public int height() {
        return height;
    }

    /** Returns whether the pixel has the foreground colour. */
    public boolean isSet(int x, int y) {
        return bits.get(y * width + x);
    }

    private static String read(String file) {
        try {
            Path path = Path.of(file);
            if (!Files.isRegularFile(path) || Files.size(path) > LARGEST_FILE) {
                throw TkException.bad("bitmap file", file, "an existing file of at most 4 MB");
            }
            // The format is ASCII, so dropping zero bytes is all that a UTF-16 copy needs.
            return Files.readString(path, StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException | InvalidPathException e) {
            throw new TkException("cannot read bitmap file \"" + file + "\": " + e.getMessage(), e);
        }
    }

    private static Bitmap fromXbm(String name, String source) {
        Map<String, Integer> size = new HashMap<>();
        DIMENSION.matcher(source).results().forEach(m -> size.put(m.group(1), Integer.parseInt(m.group(2))));
        int width = size.getOrDefault("width", 0);
        int height = size.getOrDefault("height", 0);
        int stride = (width + 7) / 8;
        int[] bytes = BYTE.matcher(source.substring(source.indexOf('{') + 1))
                .results()
                .mapToInt(m -> Integer.parseInt(m.group(1), 16))
                .toArray();
        if (width == 0 || height == 0 || bytes.length < stride * height) {
            throw TkException.bad("bitmap", name, "an X bitmap with a width, a height and a byte for every 8 pixels");
        }
        return new Bitmap(width, height, (x, y) -> ((bytes[y * stride + x / 8] >> (x % 8)) & 1) != 0);
    }

    /** Each paragraph of the table is a name, then the picture with {@code #} for the set pixels. */
    private static Map<String, Bitmap> loadBuiltIn() {
        Map<String, Bitmap> table = new TreeMap<>();
        for (String paragraph : Resources.text("bitmaps.txt").split("\\R\\R", -1)) {
            List<String> lines = paragraph.lines().toList();
            List<String> rows = lines.subList(1, lines.size());
            table.put(
                    lines.get(0),
                    new Bitmap(
                            rows.get(0).length(),
                            rows.size(),
                            (x, y) -> rows.get(y).charAt(x) == '#'));
        }
        return table;
    }
}
