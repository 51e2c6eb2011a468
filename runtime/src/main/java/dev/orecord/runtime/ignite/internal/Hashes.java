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

    /** {@code h = 31 * h + b} over signed bytes, from 1. Eight bytes are folded in pairs within one long. */
    public static int ofContent(byte[] bytes, int from, int to) {
        int hash = 1;
        int at = from;
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            long word = Bytes.longLE(bytes, at) ^ 0x8080808080808080L;
            long pairs = (word & 0x00ff00ff00ff00ffL) * 31 + ((word >>> 8) & 0x00ff00ff00ff00ffL);
            long quads = (pairs & 0x0000ffff0000ffffL) * (31 * 31) + ((pairs >>> 16) & 0x0000ffff0000ffffL);
            hash = hash * POWER_8 + ((int) quads * POWER_4 + (int) (quads >>> 32) - BIAS);
        }
        for (; at < to; at++) {
            hash = 31 * hash + bytes[at];
        }
        return hash;
    }
}
