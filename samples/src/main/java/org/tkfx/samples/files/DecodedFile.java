package org.tkfx.samples.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/**
 * The content of a text file. Writing the text in the format gives the file back, byte for byte.
 *
 * @param text its characters, without a byte-order mark and with {@code \n} for every line end
 * @param format the form that it had
 */
public record DecodedFile(String text, TextFormat format) {
    private static final int MOST_MEGABYTES = 500;
    private static final int MEGABYTE = 1_000_000;

    /** Reads a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends. */
    public static DecodedFile read(Path file) throws TextFileException {
        return read(file, share -> {});
    }

    /** Reads a file, and reports now and then what share of the work is done. */
    public static DecodedFile read(Path file, DoubleConsumer progress) throws TextFileException {
        byte[] bytes = bytesOf(file, share -> progress.accept(share / 2));
        Encoding encoding = Encoding.detect(bytes);
        String raw = encoding.decode(bytes, share -> progress.accept((1 + share) / 2));
        return new DecodedFile(LineEnds.normalize(raw), new TextFormat(encoding, LineEnds.of(raw)));
    }

    /** Returns the characters with the line ends that the file has. */
    public String rawText() {
        return format.lineEnds().restore(text);
    }

    private static byte[] bytesOf(Path file, DoubleConsumer progress) throws TextFileException {
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            if (size > MOST_MEGABYTES * MEGABYTE) {
                throw new TextFileException("The file is larger than " + MOST_MEGABYTES + " MB.");
            }
            byte[] bytes = new byte[(int) size];
            for (int at = 0; at < size; at += MEGABYTE) {
                int wanted = Math.min(MEGABYTE, bytes.length - at);
                if (in.readNBytes(bytes, at, wanted) < wanted) {
                    throw new TextFileException("The file changed while it was being read.");
                }
                progress.accept((double) (at + wanted) / size);
            }
            return bytes;
        } catch (IOException e) {
            throw TextFileException.of(e);
        }
    }
}
