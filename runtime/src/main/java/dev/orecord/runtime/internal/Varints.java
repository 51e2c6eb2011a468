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

    /** Like {@link #put} with no branch for each byte, where the {@link #LONGEST} bytes from the index are free. */
    public static int append(byte[] bytes, int at, long unsigned) {

        if (unsigned >>> 7 == 0) {
            bytes[at] = (byte) unsigned;
            return at + 1;
        }
        if (unsigned >>> 14 == 0) {
            bytes[at] = (byte) (unsigned | 0x80);
            bytes[at + 1] = (byte) (unsigned >>> 7);
            return at + 2;
        }
        if (unsigned >>> 56 != 0) {
            return put(bytes, at, unsigned);
        }
        long word = (unsigned & 0xfffffffL) | (unsigned & 0xfffffff0000000L) << 4;
        word = (word & 0x3fff00003fffL) | (word & 0xfffc0000fffc000L) << 2;
        word += word & 0x3f803f803f803f80L;
        int unusedBits = Long.numberOfLeadingZeros(word);
        Bytes.putLongLE(bytes, at, word | (Bytes.HIGH_BITS >>> 8 >>> (unusedBits & ~7)));
        return at + Long.BYTES - (unusedBits >>> 3);
    }

    /** The size of the varint that a word begins with, which is over eight if it does not end there. */
    public static int sizeIn(long word) {
        return (Long.numberOfTrailingZeros(~word & Bytes.HIGH_BITS) >>> 3) + 1;
    }

    /** The varint that a word begins with, if it ends there. */
    public static long valueIn(long word) {
        long ends = ~word & Bytes.HIGH_BITS;
        long own = word & (ends ^ (ends - 1));
        long value = (own & 0x7f007f007f007fL) | (own & 0x7f007f007f007f00L) >>> 1;
        value = (value & 0x3fff00003fffL) | (value & 0x3fff00003fff0000L) >>> 2;
        return (value & 0xfffffffL) | (value & 0xfffffff00000000L) >>> 4;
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
