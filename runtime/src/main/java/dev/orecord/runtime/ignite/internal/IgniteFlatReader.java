package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.FlatInput;
import dev.orecord.runtime.internal.Utf8;
import org.jspecify.annotations.Nullable;

/** Reads a top-level object of a flat class. Each field is given by its place in the footer. */
public final class IgniteFlatReader extends FlatInput {
    IgniteFlatReader(byte[] bytes, int start, int footer) {
        super(bytes, start, start + Frame.HEADER, footer);
    }

    /** Passes over the next field's code and so many bytes, if the footer has it here and it has that code. */
    private boolean passField(int place, byte code, int size) {
        isExpected &= (bytes[end + place] & 0xff) == position - start && bytes[position] == code;
        return pass(1 + size);
    }

    public boolean readBoolean(int place) {
        return passField(place, Codes.BOOLEAN, 1) && bytes[position - 1] == 1;
    }

    public byte readByte(int place) {
        return passField(place, Codes.BYTE, 1) ? bytes[position - 1] : 0;
    }

    public short readShort(int place) {
        return passField(place, Codes.SHORT, Short.BYTES) ? Bytes.shortLE(bytes, position - Short.BYTES) : 0;
    }

    public int readInt(int place) {
        return bits32(place, Codes.INT);
    }

    public long readLong(int place) {
        return bits64(place, Codes.LONG);
    }

    public float readFloat(int place) {
        return Float.intBitsToFloat(bits32(place, Codes.FLOAT));
    }

    public double readDouble(int place) {
        return Double.longBitsToDouble(bits64(place, Codes.DOUBLE));
    }

    private int bits32(int place, byte code) {
        return passField(place, code, Integer.BYTES) ? Bytes.intLE(bytes, position - Integer.BYTES) : 0;
    }

    private long bits64(int place, byte code) {
        return passField(place, code, Long.BYTES) ? Bytes.longLE(bytes, position - Long.BYTES) : 0;
    }

    public @Nullable String readString(int place) {
        boolean isNull = bytes[position] == Codes.NULL;
        if (!passField(place, isNull ? Codes.NULL : Codes.STRING, isNull ? 0 : Integer.BYTES) || isNull) {
            return null;
        }
        int at = position;
        int length = Bytes.intLE(bytes, at - Integer.BYTES);
        return pass(length) ? Utf8.decode(bytes, at, length) : null;
    }
}
