package dev.orecord.runtime.internal;

import org.jspecify.annotations.Nullable;

/** Checks what a user's factory or builder returned. */
public final class Creators {
    private Creators() {}

    public static <T> T checked(@Nullable T value) {
        if (value == null) {
            throw Fault.expected("an instance from the class's factory", "null");
        }
        return value;
    }
}
