package org.tkfx.core.window;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tkfx.core.TkException;
import org.tkfx.core.paint.Colors;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Rgb;

/** A picture in one of the two colour formats that Tk reads and JavaFX does not. */
public final class Pixmap {
    private static final Pattern XPM_STRING = Pattern.compile("/\\*.*?\\*/|\"([^\"]*+)\"", Pattern.DOTALL);
    private static final Pattern XPM_COLOR =
            Pattern.compile("(?:^|\\s)(c|g|g4|m|s)\\s+(.+?)(?=\\s+(?:c|g|g4|m|s)\\s|\\s*$)");
    private static final String PPM_NUMBER = "(?:\\s|#[^\\r\\n]*+)++(\\d{1,5})";
    private static final Pattern PPM_HEADER =
            Pattern.compile("P([56])" + PPM_NUMBER.repeat(3) + "([ \\t\\r]*+\\n|\\s)");

    private final int width;
    private final int[] argb;

    private Pixmap(int width, int[] argb) {
        this.width = width;
        this.argb = argb;
    }

    /** Reads an XPM file. */
    public static Pixmap ofXpm(byte[] file) {
        String text = new String(file, ISO_8859_1);
        require(text.indexOf('\0') < 0, "it must be plain text, not UTF-16 or binary");
        List<String> lines = XPM_STRING
                .matcher(text)
                .results()
                .filter(match -> match.group(1) != null)
                .map(match -> match.group(1))
                .toList();
        String[] header = lines.isEmpty() ? new String[0] : lines.get(0).strip().split("\\s+", -1);
        require(header.length >= 4, "its first string must hold four numbers");
        int width = Numbers.parseInt(header[0]);
        int height = Numbers.parseInt(header[1]);
        int colors = Numbers.parseInt(header[2]);
        int chars = Numbers.parseInt(header[3]);
        require(Math.min(Math.min(width, height), Math.min(colors, chars)) > 0, "its sizes must be positive");
        require(lines.size() > (long) colors + height && (long) width * height <= file.length, "it ends too soon");
        Map<String, Integer> palette = new HashMap<>();
        for (String line : lines.subList(1, 1 + colors)) {
            require(line.length() > chars, "a colour is missing");
            palette.put(line.substring(0, chars), xpmColor(line.substring(chars)));
        }
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            String row = lines.get(1 + colors + i / width);
            require(row.length() >= (long) width * chars, "a row is too short");
            String key = row.substring(i % width * chars, (i % width + 1) * chars);
            require(palette.containsKey(key), "a pixel has no colour");
            argb[i] = palette.getOrDefault(key, 0);
        }
        return new Pixmap(width, argb);
    }

    /** Reads a binary PPM or PGM file. */
    public static Pixmap ofPpm(byte[] file) {
        Matcher header = PPM_HEADER.matcher(new String(file, ISO_8859_1));
        require(header.lookingAt(), "it must start with P5 or P6 and three numbers");
        int channels = header.group(1).equals("6") ? 3 : 1;
        int width = Integer.parseInt(header.group(2));
        int height = Integer.parseInt(header.group(3));
        int brightest = Integer.parseInt(header.group(4));
        int bytes = brightest > 0xff ? 2 : 1;
        require(width > 0 && height > 0 && brightest > 0, "its sizes must be positive");
        long length = (long) width * height * channels * bytes;
        // One blank ends the header, so those after it are pixels, unless there are enough pixels without them.
        int start = length <= file.length - header.end() ? header.end() : header.start(5) + 1;
        require(length <= file.length - start, "it ends too soon");
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            argb[i] = 0xff;
            for (int channel = 0; channel < 3; channel++) {
                int at = start + (i * channels + channel % channels) * bytes;
                int level = bytes == 1 ? file[at] & 0xff : (file[at] & 0xff) << 8 | (file[at + 1] & 0xff);
                argb[i] = argb[i] << 8 | Math.min(level * 0xff / brightest, 0xff);
            }
        }
        return new Pixmap(width, argb);
    }

    /** Returns the width in pixels. */
    public int width() {
        return width;
    }

    /** Returns the height in pixels. */
    public int height() {
        return argb.length / width;
    }

    /** Returns a pixel's alpha, red, green and blue, a byte each. */
    public int argb(int x, int y) {
        return argb[y * width + x];
    }

    /** Takes the colour for a colour screen, or failing that for a grey or a monochrome one. */
    private static int xpmColor(String choices) {
        MatchResult best = XPM_COLOR
                .matcher(choices)
                .results()
                .min(Comparator.comparing(choice -> choice.group(1)))
                .orElseThrow(() -> new TkException("a colour is missing"));
        if (best.group(2).equalsIgnoreCase("none")) {
            return 0;
        }
        Rgb color = Colors.parse(best.group(2));
        return 0xff << 24 | color.red() << 16 | color.green() << 8 | color.blue();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new TkException(otherwise);
        }
    }
}
