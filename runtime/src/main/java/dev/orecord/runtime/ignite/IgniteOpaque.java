package dev.orecord.runtime.ignite;

import dev.orecord.runtime.ignite.internal.Codes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A value that only Ignite can interpret: a class (code 32), a proxy (35), or an object in its fallback format (-2).
 * It is kept as bytes, and written back unchanged.
 */
public final class IgniteOpaque {
    private final byte[] bytes;

    private IgniteOpaque(byte[] bytes) {
        this.bytes = bytes;
    }

    /**
     * {@return a value with these bytes}
     *
     * @param bytes the whole value, from its code on, which is copied
     * @throws IllegalArgumentException if its code is not 32, 35 or -2
     */
    public static IgniteOpaque of(byte[] bytes) {
        if (bytes.length == 0 || (bytes[0] != Codes.CLASS && bytes[0] != Codes.PROXY && bytes[0] != Codes.FALLBACK)) {
            throw new IllegalArgumentException("An opaque value begins with the code 32, 35 or -2");
        }
        return new IgniteOpaque(bytes.clone());
    }

    /** {@return a copy of the whole value, from its code on} */
    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IgniteOpaque that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return "IgniteOpaque[" + Codes.name(bytes[0]) + ", " + bytes.length + " bytes]";
    }
}
