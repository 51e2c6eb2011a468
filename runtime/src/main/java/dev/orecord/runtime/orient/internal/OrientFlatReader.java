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

    /** Whether an entry has an id and a pointer. One load sees both, and the JIT works out the id's one or two bytes. */
    private boolean hasEntry(int pointerAt, int id, int pointer) {
        int keyBits = id < 64 ? 8 : 16;
        int zigzag = 2 * id + 1;
        long key = id < 64 ? zigzag : (zigzag & 0x7f) | 0x80 | (zigzag >>> 7) << 8;
        long entry = Bytes.longLE(bytes, start + pointerAt - Integer.BYTES) >>> (Integer.SIZE - keyBits);
        return entry == (key | Integer.toUnsignedLong(Integer.reverseBytes(pointer)) << keyBits);
    }

    /** Whether an entry points to the position, and a value starts there. */
    private boolean isNext(int pointerAt, int id) {
        isExpected &= hasEntry(pointerAt, id, position - start) && position < end;
        return isExpected;
    }

    private long varint() {
        int at = position;
        if (bytes[at] >= 0) {
            position++;
            return Varints.unzigzag(bytes[at]);
        }
        long word = Bytes.wordAt(bytes, at);
        long value = Varints.valueIn(word);
        int size = Varints.sizeIn(word);
        if (size > Long.BYTES && size <= end - at) {
            long rest = Bytes.wordAt(bytes, at + Long.BYTES);
            size = Long.BYTES + Varints.sizeIn(rest);
            value |= Varints.valueIn(rest) << 56;
            isExpected = size <= Varints.LONGEST && Varints.valueIn(rest) <= 0xff;
        }
        pass(size);
        return Varints.unzigzag(value);
    }

    private int varint32() {
        long value = varint();
        isExpected &= value == (int) value;
        return (int) value;
    }

    public boolean readBoolean(int pointerAt, int id) {
        return readByte(pointerAt, id) == 1;
    }

    public byte readByte(int pointerAt, int id) {
        return isNext(pointerAt, id) ? bytes[position++] : 0;
    }

    public short readShort(int pointerAt, int id) {
        long value = readLong(pointerAt, id);
        isExpected &= value == (short) value;
        return (short) value;
    }

    public int readInt(int pointerAt, int id) {
        return isNext(pointerAt, id) ? varint32() : 0;
    }

    public long readLong(int pointerAt, int id) {
        return isNext(pointerAt, id) ? varint() : 0;
    }

    public float readFloat(int pointerAt, int id) {
        return isNext(pointerAt, id) && pass(Float.BYTES)
                ? Float.intBitsToFloat(Bytes.intBE(bytes, position - Float.BYTES))
                : 0;
    }

    public double readDouble(int pointerAt, int id) {
        return isNext(pointerAt, id) && pass(Double.BYTES)
                ? Double.longBitsToDouble(Bytes.longBE(bytes, position - Double.BYTES))
                : 0;
    }

    public @Nullable String readString(int pointerAt, int id) {
        if (hasEntry(pointerAt, id, 0) || !isNext(pointerAt, id)) {
            return null;
        }
        // Most lengths take one byte, which is even unless the length is negative.
        int length = (bytes[position] & 0x81) == 0 ? bytes[position++] >> 1 : varint32();
        int at = position;
        return pass(length) ? Utf8.decode(bytes, at, length) : null;
    }
}
