package org.tkfx.samples.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Says, in words for the user, why a file cannot be read or saved. */
public final class TextFileException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message is fit to show to the user. */
    public TextFileException(String message) {
        super(message);
    }

    /** Blames the line in which some text ends. */
    static TextFileException after(CharSequence text, String cause) {
        return new TextFileException("Line " + (text + ".").lines().count() + " " + cause);
    }

    /** Puts the file system's refusal into words: its exceptions often give only a path. */
    static TextFileException of(IOException failure) {
        TextFileException explained = new TextFileException(reasonOf(failure));
        explained.initCause(failure);
        return explained;
    }

    private static String reasonOf(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "There is no such file or folder.";
        } else if (failure instanceof AccessDeniedException) {
            return "You do not have permission.";
        }
        return requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
