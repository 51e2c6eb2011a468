package dev.orecord.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends a command with one message for the user. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Exit exit;

    Failure(Exit exit, String message) {
        super(message);
        this.exit = exit;
    }

    static Failure input(String message) {
        return new Failure(Exit.INPUT, message);
    }

    static Failure reading(Object source, IOException e) {
        return input("Cannot read " + source + ": " + reason(e) + ".");
    }

    /** The message of most file exceptions is only the path. */
    static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        } else if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = e instanceof FileSystemException onFile ? onFile.getReason() : e.getMessage();
        return requireNonNullElse(reason, e.toString());
    }
}
