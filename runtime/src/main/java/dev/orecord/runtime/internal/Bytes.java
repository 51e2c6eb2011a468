package dev.orecord.runtime.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.HexFormat;

/**
 * Wide loads and stores on byte arrays. Each compiles to one instruction and a bounds check, but spends some 300 of
 * the 8,000 bytes of bytecode that the JIT inlines into one method, so hot code keeps to few call sites.
 */
public final class Bytes {
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    public static final byte[] EMPTY = {};

    /** The top bit of each byte in a word. */
    public static final long HIGH_BITS = 0x8080808080808080L;

    private Bytes() {}

    public static short shortLE(byte[] bytes, int at) {
        return (short) ((bytes[at] & 0xff) | bytes[at + 1] << 8);
    }

    public static int intLE(byte[] bytes, int at) {
        return (int) INT.get(bytes, at);
    }

    public static long longLE(byte[] bytes, int at) {
        return (long) LONG.get(bytes, at);
    }

    public static int intBE(byte[] bytes, int at) {
        return Integer.reverseBytes((int) INT.get(bytes, at));
    }

    public static long longBE(byte[] bytes, int at) {
        return Long.reverseBytes((long) LONG.get(bytes, at));
    }

    public static void putIntLE(byte[] bytes, int at, int value) {
        INT.set(bytes, at, value);
    }

    public static void putLongLE(byte[] bytes, int at, long value) {
        LONG.set(bytes, at, value);
    }

    public static void putIntBE(byte[] bytes, int at, int value) {
        INT.set(bytes, at, Integer.reverseBytes(value));
    }

    public static void putLongBE(byte[] bytes, int at, long value) {
        LONG.set(bytes, at, Long.reverseBytes(value));
    }

    /**
     * Advances the index of a loop that runs only a few times. The mask changes nothing, but hides the stride from the
     * JIT, which would spend some 35 instructions on preparing the loop for a long run.
     */
    public static int step(int index, int stride) {
        return (index + stride) & Integer.MAX_VALUE;
    }

    /** The eight bytes from an index within the array, with zeros for those past its end. */
    public static long wordAt(byte[] bytes, int at) {
        int from = Math.min(at, bytes.length - Long.BYTES);
        return from >= 0 ? longLE(bytes, from) >>> ((at - from) * Byte.SIZE) : shortWord(bytes, at);
    }

    private static long shortWord(byte[] bytes, int at) {
        long word = 0;
        for (int i = bytes.length - 1; i >= at; i--) {
            word = word << Byte.SIZE | (bytes[i] & 0xff);
        }
        return word;
    }

    /** Whether the bytes from an index begin with a prefix, without passing a limit. */
    public static boolean startsWith(byte[] bytes, int at, int limit, byte[] prefix) {
        if (prefix.length > limit - at) {
            return false;
        }
        for (int i = 0; i < prefix.length; i++) {
            if (bytes[at + i] != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** A byte as messages show it. */
    public static String hex(int value) {
        return "0x" + HexFormat.of().toHexDigits((byte) value);
    }
}
