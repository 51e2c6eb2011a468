package dev.orecord.runtime.internal;

/** Numbers in groups of seven bits, low group first. */
public final class Varints {
    public static final int LONGEST = 10;

    private Varints() {}

    public static long zigzag(long value) {
        return value << 1 ^ value >> 63;
    }

    public static long unzigzag(long value) {
        return value >>> 1 ^ -(value & 1);
    }

    public static int size(long unsigned) {
        return (70 - Long.numberOfLeadingZeros(unsigned | 1)) / 7;
    }

    /** Writes exactly the number's bytes, and returns the index after them. */
    public static int put(byte[] bytes, int at, long unsigned) {
        while ((unsigned & ~0x7fL) != 0) {
            bytes[at++] = (byte) (unsigned | 0x80);
            unsigned >>>= 7;
        }
        bytes[at] = (byte) unsigned;
        return at + 1;
    }
}
