package dev.orecord.runtime;

import org.jspecify.annotations.Nullable;

/** A value could not be stored whole, so nothing was written. */
public final class EncodeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Where in the object writing stopped. */
    private final String path;

    /**
     * Makes an exception whose message begins with the path.
     *
     * @param path where in the object writing stopped
     * @param problem what was expected, what was found, and the remedy if there is one
     * @param cause what the class's own code threw, if anything
     */
    public EncodeException(String path, String problem, @Nullable Throwable cause) {
        super("Cannot write " + path + ": " + problem, cause);
        this.path = path;
    }

    /** {@return where in the object writing stopped, such as {@code Order.lines[2].price}} */
    public String path() {
        return path;
    }
}
