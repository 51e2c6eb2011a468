package dev.orecord.runtime.ignite.internal;

import static dev.orecord.runtime.ignite.internal.IgniteWriter.pair;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Output;
import dev.orecord.runtime.internal.Pool;
import dev.orecord.runtime.internal.Utf8;
import org.jspecify.annotations.Nullable;

/** Writes a top-level object of a flat class. It always has room for all the numbers, so only strings ask for it. */
public final class IgniteFlatWriter extends Output {
    private static final Pool<IgniteFlatWriter> POOL = new Pool<>() {
        @Override
        protected IgniteFlatWriter create() {
            return new IgniteFlatWriter();
        }
    };

    /** The footer's first and second eight bytes, if each offset takes one. */
    private long firstOffsets;

    private long secondOffsets;
    private int lastOffset;

    private IgniteFlatWriter() {}

    static IgniteFlatWriter acquire(Limits limits) {
        IgniteFlatWriter out = POOL.acquire();
        out.open(limits);
        return out;
    }

    void begin() {
        position = Frame.HEADER;
        firstOffsets = 0;
        secondOffsets = 0;
    }

    /** Stores all eight bytes whatever the size, since those beyond it are written over. */
    private void fixed(int place, byte code, long bits, int size) {
        int at = position;
        lastOffset = at;
        if (place < Long.BYTES) {
            firstOffsets |= (long) at << (place * Byte.SIZE);
        } else {
            secondOffsets |= (long) at << ((place - Long.BYTES) * Byte.SIZE);
        }
        Bytes.putLongLE(buffer, at, code | bits << Byte.SIZE);
        if (size == Long.BYTES) {
            buffer[at + Long.BYTES] = (byte) (bits >>> 56);
        }
        position = at + 1 + size;
    }

    public void writeBoolean(int place, boolean value) {
        fixed(place, Codes.BOOLEAN, value ? 1 : 0, 1);
    }

    public void writeByte(int place, byte value) {
        fixed(place, Codes.BYTE, value, 1);
    }

    public void writeShort(int place, short value) {
        fixed(place, Codes.SHORT, value, Short.BYTES);
    }

    public void writeInt(int place, int value) {
        fixed(place, Codes.INT, value, Integer.BYTES);
    }

    public void writeLong(int place, long value) {
        fixed(place, Codes.LONG, value, Long.BYTES);
    }

    public void writeFloat(int place, float value) {
        fixed(place, Codes.FLOAT, Float.floatToIntBits(value), Float.BYTES);
    }

    public void writeDouble(int place, double value) {
        fixed(place, Codes.DOUBLE, Double.doubleToLongBits(value), Double.BYTES);
    }

    public void writeString(int place, @Nullable String value) {
        if (value == null) {
            fixed(place, Codes.NULL, 0, 0);
            return;
        }
        int length = value.length();
        fixed(place, Codes.STRING, length, Integer.BYTES);
        int start = position;
        position = start + length;
        if (length > buffer.length - FLAT_ROOM - start || !Utf8.putIfAscii(value, buffer, start)) {
            writeAnyString(start, value);
        }
    }

    private void writeAnyString(int start, String value) {
        position = start;
        utf8(value);
        Bytes.putIntLE(buffer, start - Integer.BYTES, position - start);
        ensure(FLAT_ROOM);
    }

    /** Adds the footer, and fills in the header, whose first word still lacks the width of the offsets. */
    void end(long prefix, int schemaId, int fieldCount) {
        byte[] bytes = buffer;
        int footer = position;
        int width = Frame.widthFor(lastOffset);
        if (width == 1) {
            Bytes.putLongLE(bytes, footer, firstOffsets);
            Bytes.putLongLE(bytes, footer + Long.BYTES, secondOffsets);
        } else {
            wideFooter(width);
        }
        position = footer + fieldCount * width;
        Bytes.putLongLE(bytes, 0, prefix | Frame.flagOf(width) << 16);
        Bytes.putLongLE(bytes, 8, pair(Hashes.ofContent(bytes, Frame.HEADER, footer), position));
        Bytes.putLongLE(bytes, 16, pair(schemaId, footer));
    }

    /** Finds the fields again. Each offset is stored as four bytes, of which the next overwrites those beyond its width. */
    private void wideFooter(int width) {
        int entry = position;
        for (int at = Frame.HEADER; at < position; entry += width) {
            Bytes.putIntLE(buffer, entry, at);
            byte code = buffer[at++];
            if (code == Codes.STRING) {
                at += Integer.BYTES + Bytes.intLE(buffer, at);
            } else if (code != Codes.NULL) {
                at += Codes.primitiveSize(code);
            }
        }
    }
}
