package org.tkfx.samples.viewer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An FXML or CSS file, decoded.
 *
 * @param location where it came from
 * @param text its content, without a byte-order mark and with {@code \n} for every line end
 */
record TextFile(URL location, String text) {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final List<Charset> UNICODE =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);
    private static final Pattern DECLARATION =
            Pattern.compile("(?:<\\?xml[^>]*\\sencoding\\s*=\\s*|@charset\\s+)[\"']([^\"']+)[\"']");

    /** Reads a file in the encoding that it marks or declares, and otherwise as UTF-8. */
    static TextFile read(URL source) throws IOException {
        URL location = plainUrl(source);
        byte[] bytes;
        try (InputStream in = location.openStream()) {
            bytes = in.readAllBytes();
        }
        Charset charset = charsetOf(bytes, location);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        ByteBuffer input = ByteBuffer.wrap(bytes);
        boolean malformed = charset.newDecoder().decode(input, decoded, true).isError();
        String text = decoded.flip().toString();
        boolean marked = text.startsWith(BYTE_ORDER_MARK);
        TextFile file = new TextFile(location, text.substring(marked ? 1 : 0).replaceAll("\r\n?", "\n"));
        if (malformed) {
            throw file.brokenAt(
                    file.text.length(),
                    "this is not %s (byte 0x%02X): save the file as UTF-8, or declare its encoding on the first line"
                            .formatted(charset, input.get()));
        }
        return file;
    }

    /** Returns the same URL without any custom handler, so that it leads to the file as it is on disk. */
    static URL plainUrl(URL location) throws MalformedURLException {
        return new URL(location.toExternalForm());
    }

    /** Returns the path to show to the user, which is relative if the file lies under the working directory. */
    static String nameOf(URL location) {
        // The decoder is meant for forms, where a plus is a space.
        String path = URLDecoder.decode(
                location.getPath().replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
        String here = Path.of("").toUri().getPath();
        // On Windows, File makes C:\a of a URL's /C:/a.
        return new File(path.startsWith(here) ? path.substring(here.length()) : path).getPath();
    }

    /** Returns text of the same length and lines, but all white. */
    static String blank(String text) {
        return text.replaceAll("[^\n]", " ");
    }

    String name() {
        return nameOf(location);
    }

    BrokenFileException brokenAt(int offset, String cause) {
        return new BrokenFileException(this, lineAt(offset), cause);
    }

    int lineAt(int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    private static Charset charsetOf(byte[] bytes, URL location) throws BrokenFileException {
        for (Charset charset : UNICODE) {
            // Without a mark, the zero bytes around the opening character give a wide encoding away.
            String start = new String(bytes, 0, Math.min(bytes.length, 4), charset);
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))
                    || (!charset.equals(UTF_8) && start.matches("[\\s!-~]+"))) {
                return charset;
            }
        }
        Matcher declaration = DECLARATION.matcher(new String(bytes, ISO_8859_1));
        if (!declaration.lookingAt()) {
            return UTF_8;
        }
        try {
            Charset declared = Charset.forName(declaration.group(1));
            // A declaration that could be read byte by byte is not really in a wide encoding.
            return declared.name().startsWith("UTF-") ? UTF_8 : declared;
        } catch (IllegalArgumentException unknown) {
            throw new BrokenFileException(nameOf(location) + ":1", "unknown encoding \"" + declaration.group(1) + "\"");
        }
    }
}
