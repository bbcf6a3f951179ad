package org.tkfx.samples.viewer;

import java.io.IOException;

/** Says which file cannot be used, where and why, in one line: {@code form.fxml:12: cause}. */
public final class BrokenFileException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Blames a file as a whole. */
    public BrokenFileException(Object file, String cause) {
        super(file + ": " + cause);
    }

    BrokenFileException(TextFile file, int line, String cause) {
        this(file.name() + ":" + line, cause);
    }
}
