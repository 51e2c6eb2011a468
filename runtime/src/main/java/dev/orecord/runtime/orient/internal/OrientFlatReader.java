package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.FlatInput;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.internal.Varints;
import org.jspecify.annotations.Nullable;

/** Reads a top-level V0 record of a flat class. Each field is given by the offset of its pointer, and its id. */
public final class OrientFlatReader extends FlatInput {
    OrientFlatReader(byte[] bytes, int start, int firstValue, int end) {
        super(bytes, start, firstValue, end);
    }

    /** An entry's pointer, or -1 if it has another id. One load sees both, and the JIT works out the id's bytes. */
    private int pointer(int pointerAt, int id) {
        long entry = Bytes.longBE(bytes, start + pointerAt - Integer.BYTES);
        int key = (int) (entry >>> Integer.SIZE);
        boolean hasId = id < 64 ? (byte) key == 2 * id + 1 : (char) key == (char) (id << 9 | 0x8100 | id >>> 6);
        return hasId ? (int) entry : -1;
    }

    /** Whether a pointer is to the position, and a value starts there. */
    private boolean isNext(int pointer) {
        isExpected &= pointer == position - start && position < end;
        return isExpected;
    }

    public boolean readBoolean(int pointerAt, int id) {
        return readByte(pointerAt, id) == 1;
    }

    public byte readByte(int pointerAt, int id) {
        return isNext(pointer(pointerAt, id)) ? bytes[position++] : 0;
    }

    public short readShort(int pointerAt, int id) {
        long value = readLong(pointerAt, id);
        isExpected &= value == (short) value;
        return (short) value;
    }

    public int readInt(int pointerAt, int id) {
        long value = readLong(pointerAt, id);
        isExpected &= value == (int) value;
        return (int) value;
    }

    public long readLong(int pointerAt, int id) {
        if (!isNext(pointer(pointerAt, id))) {
            return 0;
        }
        int at = position;
        long unsigned = bytes[at];
        int size = 1;
        if (unsigned < 0) {
            long word = Bytes.wordAt(bytes, at);
            unsigned = Varints.valueIn(word);
            size = Varints.sizeIn(word);
            if (size > Long.BYTES) {
                int top = topOf(bytes, at + Long.BYTES, end);
                unsigned |= (long) top << 56;
                size = top < 0 ? -1 : size + (top >>> 7);
            }
        }
        pass(size);
        return Varints.unzigzag(unsigned);
    }

    /** The last eight bits of a varint of nine or ten bytes, or -1 if it does not end as a writer would end it. */
    private static int topOf(byte[] bytes, int at, int end) {
        int ninth = at < end ? bytes[at] : -1;
        return ninth >= 0 ? ninth : at + 1 < end && bytes[at + 1] == 1 ? ninth & 0xff : -1;
    }

    public float readFloat(int pointerAt, int id) {
        return isNext(pointer(pointerAt, id)) && pass(Float.BYTES)
                ? Float.intBitsToFloat(Bytes.intBE(bytes, position - Float.BYTES))
                : 0;
    }

    public double readDouble(int pointerAt, int id) {
        return isNext(pointer(pointerAt, id)) && pass(Double.BYTES)
                ? Double.longBitsToDouble(Bytes.longBE(bytes, position - Double.BYTES))
                : 0;
    }

    public @Nullable String readString(int pointerAt, int id) {
        int pointer = pointer(pointerAt, id);
        if (pointer == 0 || !isNext(pointer)) {
            return null;
        }
        int zigzag = bytes[position++];
        // A length of over four bytes, or one that is cut short, stays negative.
        for (int shift = 7; zigzag < 0 && shift < 28 && position < end; shift += 7) {
            zigzag = (zigzag & ((1 << shift) - 1)) | bytes[position++] << shift;
        }
        int at = position;
        // A length below zero is odd, and its last bit becomes the sign.
        int length = zigzag >> 1 | zigzag << 31;
        return pass(length) ? Utf8.decode(bytes, at, length) : null;
    }
}
