package org.relscope.internal.core.support;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A fault in what the user gave us. Its message is complete, and is shown as it stands. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long line;

    public InputException(String message) {
        this(message, 0);
    }

    private InputException(String message, long line) {
        super(message);
        this.line = line;
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
        line = 0;
    }

    public static InputException at(String source, long line, String cause) {
        return new InputException(source + ", line " + line + ": " + cause, line);
    }

    /** The same fault with more words at the end. */
    public InputException adding(String words) {
        InputException longer = new InputException(getMessage() + words, line);
        longer.initCause(this);
        return longer;
    }

    /** The line that the message names, or 0. */
    public long line() {
        return line;
    }

    /** Words a failed read or write of a file, without the exception's class name. */
    public static InputException of(Object file, IOException failure) {
        return new InputException(file + ": " + causeOf(failure), failure);
    }

    private static String causeOf(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof EOFException) {
            return "the file is cut short";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "the file cannot be used");
    }
}
