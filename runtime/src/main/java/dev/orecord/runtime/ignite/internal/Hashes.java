package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Bytes;

/** Ignite's three hashes: of a name, of a schema, and of an object's content. */
public final class Hashes {
    private static final int FNV_START = 0x811C9DC5;
    private static final int FNV_PRIME = 0x01000193;

    private static final int POWER_4 = 31 * 31 * 31 * 31;
    private static final int POWER_8 = (int) ((long) POWER_4 * POWER_4);

    /** What eight bytes gain from each being made unsigned by adding 128. */
    private static final int BIAS = (int) (128L * (1 + 31 + 31 * 31 + 31 * 31 * 31) * (POWER_4 + 1));

    /** Of 31. */
    private static final int[] POWERS = new int[256];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = 31 * POWERS[i - 1];
        }
    }

    private Hashes() {}

    /** The id of a type or field name. */
    public static int ofName(String name) {
        int hash = 0;
        for (int i = 0; i < name.length(); i++) {
            hash = 31 * hash + Character.toLowerCase(name.charAt(i));
        }
        return hash;
    }

    public static int ofSchema(int[] fieldIds) {
        int hash = FNV_START;
        for (int id : fieldIds) {
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                hash = (hash ^ ((id >> shift) & 0xff)) * FNV_PRIME;
            }
        }
        return hash;
    }

    /** {@code h = 31 * h + b} over signed bytes, from 1. */
    public static int ofContent(byte[] bytes, int from, int to) {
        return extend(1, bytes, from, to);
    }

    /** The hash of some content, given that of what comes before a range. */
    static int extend(int hash, byte[] bytes, int from, int to) {
        int odd = (to - from) % Long.BYTES;
        if (odd != 0) {
            // Zeros in front of the odd bytes add nothing.
            hash = hash * POWERS[odd] + fold(Bytes.wordAt(bytes, from) << (-odd * Byte.SIZE));
        }
        for (int at = from + odd; at < to; at = Bytes.step(at, Long.BYTES)) {
            hash = hash * POWER_8 + fold(Bytes.longLE(bytes, at));
        }
        return hash;
    }

    /** The hash of two contents, one after the other. */
    static int join(int first, int second, int secondLength) {
        int power = POWERS[secondLength % POWERS.length];
        int square = 31 * POWERS[POWERS.length - 1];
        for (int rest = secondLength / POWERS.length; rest != 0; rest >>>= 1) {
            power *= (rest & 1) == 0 ? 1 : square;
            square *= square;
        }
        return (first - 1) * power + second;
    }

    /** The hash from 0 of eight bytes, which are folded in pairs within the word. */
    private static int fold(long signed) {
        long word = signed ^ Bytes.HIGH_BITS;
        long pairs = (word & 0x00ff00ff00ff00ffL) * 31 + ((word >>> 8) & 0x00ff00ff00ff00ffL);
        long quads = (pairs & 0x0000ffff0000ffffL) * (31 * 31) + ((pairs >>> 16) & 0x0000ffff0000ffffL);
        return (int) ((quads * ((long) POWER_4 << Integer.SIZE | 1)) >>> Integer.SIZE) - BIAS;
    }
}
