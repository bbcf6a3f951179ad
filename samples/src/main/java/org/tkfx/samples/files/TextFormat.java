package org.tkfx.samples.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * The form of a text file, in which it can be saved again.
 *
 * @param encoding how its characters are written
 * @param lineEnds how its lines end
 */
public record TextFormat(Encoding encoding, LineEnds lineEnds) {
    /** The form of a new file: UTF-8 with line feeds. */
    public static final TextFormat DEFAULT = new TextFormat(Encoding.UTF_8, LineEnds.LF);

    /** Replaces a file atomically by text whose lines end in {@code \n}. If this throws, the file is as it was. */
    public void write(Path file, String text) throws TextFileException {
        ByteBuffer bytes = encoding.encode(lineEnds.restore(text));
        try {
            AtomicFile.replace(file, bytes);
        } catch (IOException e) {
            throw TextFileException.of(e);
        }
    }

    @Override
    public String toString() {
        return encoding + ", " + lineEnds;
    }
}
