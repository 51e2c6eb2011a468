package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Pool;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.internal.Varints;
import dev.orecord.runtime.orient.internal.value.ValueWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a top-level V0 record of a flat class. Each field is given by the offset of its pointer. There is always room
 * for all the numbers, so only strings ask for it.
 */
public final class OrientFlatWriter extends ValueWriter {
    private static final Pool<OrientFlatWriter> POOL = new Pool<>() {
        @Override
        protected OrientFlatWriter create() {
            return new OrientFlatWriter();
        }
    };

    private OrientFlatWriter() {}

    static OrientFlatWriter acquire(Limits limits) {
        OrientFlatWriter out = POOL.acquire();
        out.open(limits);
        return out;
    }

    void begin(byte[] header) {
        ensure(header.length + FLAT_ROOM);
        System.arraycopy(header, 0, buffer, 0, header.length);
        position = header.length;
    }

    /** Sets a pointer to the position, and returns that. */
    private int point(int pointerAt) {
        Bytes.putIntBE(buffer, pointerAt, position);
        return position;
    }

    public void writeBoolean(int pointerAt, boolean value) {
        writeByte(pointerAt, (byte) (value ? 1 : 0));
    }

    public void writeByte(int pointerAt, byte value) {
        buffer[point(pointerAt)] = value;
        position++;
    }

    public void writeShort(int pointerAt, short value) {
        writeLong(pointerAt, value);
    }

    public void writeInt(int pointerAt, int value) {
        writeLong(pointerAt, value);
    }

    public void writeLong(int pointerAt, long value) {
        position = Varints.append(buffer, point(pointerAt), Varints.zigzag(value));
    }

    public void writeFloat(int pointerAt, float value) {
        Bytes.putIntBE(buffer, point(pointerAt), Float.floatToIntBits(value));
        position += Float.BYTES;
    }

    public void writeDouble(int pointerAt, double value) {
        Bytes.putLongBE(buffer, point(pointerAt), Double.doubleToLongBits(value));
        position += Double.BYTES;
    }

    public void writeString(int pointerAt, @Nullable String value) {
        if (value == null) {
            return;
        }
        int at = point(pointerAt);
        int length = value.length();
        buffer[at] = (byte) (length << 1);
        position = at + 1 + length;
        if (length > LONGEST_IN_ONE_BYTE
                || position > buffer.length - FLAT_ROOM
                || !Utf8.putIfAscii(value, buffer, at + 1)) {
            writeAnyString(at, value);
        }
    }

    private void writeAnyString(int at, String value) {
        position = at;
        anyString(value);
        ensure(FLAT_ROOM);
    }
}
