package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Varints;

/**
 * Reads the leading items of a list into an array, each with one load, for as long as they have its type and fit a
 * word. Each method returns how many it read, and leaves the rest, and all errors, to the general loop.
 */
final class NumberRuns {
    private NumberRuns() {}

    static int read(ValueReader in, int[] into) {
        byte[] bytes = in.bytes();
        int at = in.position();
        int count = 0;
        for (; count < into.length && at < in.limit() - Long.BYTES && bytes[at] == TypeId.INTEGER; count++) {
            long word = Bytes.longLE(bytes, at + 1);
            int size = Varints.sizeIn(word);
            long value = Varints.unzigzag(Varints.valueIn(word));
            if (size > Long.BYTES || value != (int) value) {
                break;
            }
            into[count] = (int) value;
            at += 1 + size;
        }
        in.window(at, in.limit());
        return count;
    }

    static int read(ValueReader in, long[] into) {
        byte[] bytes = in.bytes();
        int at = in.position();
        int count = 0;
        for (; count < into.length && at < in.limit() - Long.BYTES && bytes[at] == TypeId.LONG; count++) {
            long word = Bytes.longLE(bytes, at + 1);
            int size = Varints.sizeIn(word);
            if (size > Long.BYTES) {
                break;
            }
            into[count] = Varints.unzigzag(Varints.valueIn(word));
            at += 1 + size;
        }
        in.window(at, in.limit());
        return count;
    }

    static int read(ValueReader in, double[] into) {
        byte[] bytes = in.bytes();
        int at = in.position();
        int count = 0;
        for (; count < into.length && at < in.limit() - Long.BYTES && bytes[at] == TypeId.DOUBLE; count++) {
            into[count] = Double.longBitsToDouble(Bytes.longBE(bytes, at + 1));
            at += 1 + Double.BYTES;
        }
        in.window(at, in.limit());
        return count;
    }
}
