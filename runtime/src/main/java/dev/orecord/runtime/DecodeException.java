package dev.orecord.runtime;

import org.jspecify.annotations.Nullable;

/** Bytes could not be read exactly. It is the only exception that bad bytes cause. */
public final class DecodeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Where in the object reading stopped. */
    private final String path;

    /** Where in the record reading stopped. */
    private final int offset;

    /**
     * Makes an exception whose message begins with the path and the offset.
     *
     * @param path where in the object reading stopped
     * @param offset where in the record reading stopped
     * @param problem what was expected, what was found, and the remedy if there is one
     * @param cause what the class's own code threw, if anything
     */
    public DecodeException(String path, int offset, String problem, @Nullable Throwable cause) {
        super("Cannot read " + path + " at byte offset " + offset + ": " + problem, cause);
        this.path = path;
        this.offset = offset;
    }

    /** {@return where in the object reading stopped, such as {@code Order.lines[2].price}} */
    public String path() {
        return path;
    }

    /** {@return where reading stopped, counted from the record's first byte} */
    public int offset() {
        return offset;
    }
}
