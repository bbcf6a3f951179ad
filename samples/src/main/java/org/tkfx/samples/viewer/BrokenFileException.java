package org.tkfx.samples.viewer;

import java.io.IOException;
import java.net.URL;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Says which file cannot be used, where and why, in one line: {@code form.fxml:12: cause}. */
public final class BrokenFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final @Nullable URL location;
    private final int line;
    private final String reason;

    /** Blames a file as a whole. */
    public BrokenFileException(Object file, String cause) {
        this(file, null, 0, cause);
    }

    BrokenFileException(TextFile file, int line, String cause) {
        this(file.name() + ":" + line, file.location(), line, cause);
    }

    private BrokenFileException(Object place, @Nullable URL location, int line, String reason) {
        super(place + ": " + reason);
        this.location = location;
        this.line = line;
        this.reason = reason;
    }

    /** Returns the line at fault, if that is known and lies in this file. */
    public OptionalInt lineIn(URL file) {
        return location != null && location.toExternalForm().equals(file.toExternalForm())
                ? OptionalInt.of(line)
                : OptionalInt.empty();
    }

    /** Returns what is wrong, without the place. */
    public String reason() {
        return reason;
    }
}
