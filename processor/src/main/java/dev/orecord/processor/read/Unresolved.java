package dev.orecord.processor.read;

/** A type is not there yet. Another processor may generate it, so the class is tried again in the next round. */
public final class Unresolved extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unresolved(Object type) {
        super(type.toString(), null, false, false);
    }
}
