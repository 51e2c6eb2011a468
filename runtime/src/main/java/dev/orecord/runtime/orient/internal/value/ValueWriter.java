package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.Rid;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.IntList;
import dev.orecord.runtime.internal.Output;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.internal.Varints;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes OrientDB's values. A format adds the records around them. */
public abstract class ValueWriter extends Output {
    /** The largest length or size whose varint takes one byte. */
    protected static final int LONGEST_IN_ONE_BYTE = 63;

    /** Whether maps and bags take V1's form. */
    protected boolean v1;

    /** A stack of buffer indexes that are still to be filled in. Each user pops what it pushed. */
    protected final IntList pending = new IntList();

    private final byte[] oneByte = new byte[1];
    private final byte[] uuidText = new byte[UuidCodec.LENGTH];

    protected ValueWriter() {}

    @Override
    public void release() {
        pending.reset();
        super.release();
    }

    /** Writes a value of one of the types that are whole numbers, DATE and DATETIME among them. */
    public void number(int type, long value) {
        if (type == TypeId.BYTE) {
            int8((int) value);
        } else {
            varint(value);
        }
    }

    public final void float32(float value) {
        int32BE(Float.floatToIntBits(value));
    }

    public final void float64(double value) {
        int64BE(Double.doubleToLongBits(value));
    }

    public void string(String text) {
        sizedString(text);
    }

    public final void sizedString(String text) {
        int length = text.length();
        int at = position;
        byte[] bytes = buffer;
        if (length <= LONGEST_IN_ONE_BYTE
                && length + Long.BYTES < bytes.length - at
                && Utf8.putIfAscii(text, bytes, at + 1)) {
            bytes[at] = (byte) (length << 1);
            position = at + 1 + length;
        } else {
            anyString(text);
        }
    }

    /** Writes the length as if the text were ASCII, and corrects it if it was not. */
    protected final void anyString(String text) {
        int lengthAt = position;
        int length = text.length();
        unsignedVarint(2L * length);
        int start = position;
        utf8(text);
        if (position - start != length) {
            correctLength(lengthAt, start);
        }
    }

    private void correctLength(int lengthAt, int start) {
        long stored = Varints.zigzag(position - start);
        int growth = Varints.size(stored) - (start - lengthAt);
        if (growth > 0) {
            insert(start, growth);
        }
        Varints.put(buffer, lengthAt, stored);
    }

    public void binary(byte[] bytes) {
        varint(bytes.length);
        raw(bytes);
    }

    public void decimal(BigDecimal value) {
        byte[] unscaled = value.unscaledValue().toByteArray();
        int32BE(value.scale());
        int32BE(unscaled.length);
        raw(unscaled);
    }

    public void link(Rid link) {
        varint(link.cluster());
        varint(link.position());
    }

    /** Writes a {@code char} as a string, with no {@code String} made for it. */
    public final void character(char value) {
        if (value < 0x80) {
            oneByte[0] = (byte) value;
            binary(oneByte);
        } else {
            string(String.valueOf(value));
        }
    }

    /** Writes a UUID as a string, with no {@code String} made for it. */
    final void uuid(UUID value) {
        UuidCodec.format(value, uuidText);
        binary(uuidText);
    }

    final void numberItem(int type, long value) {
        ensure(1 + Varints.LONGEST);
        buffer[position] = (byte) type;
        position = Varints.append(buffer, position + 1, Varints.zigzag(value));
    }

    final void doubleItem(double value) {
        int at = reserve(1 + Double.BYTES);
        buffer[at] = TypeId.DOUBLE;
        Bytes.putLongBE(buffer, at + 1, Double.doubleToLongBits(value));
    }

    /** Writes an item of a list or set: its type, then its value. */
    final void item(ValueCodec codec, @Nullable Object value, int nullType) {
        int typeAt = reserve(1);
        int type = value == null ? TypeId.NULL : codec.write(this, value);
        buffer[typeAt] = (byte) (type == TypeId.NULL ? nullType : type);
    }

    /** Writes an item of a link collection, where null is the link #-2:-1. */
    final void linkItem(ValueCodec codec, @Nullable Object value) {
        int type = value == null ? TypeId.NULL : codec.write(this, value);
        if (type == TypeId.NULL) {
            varint(-2);
            varint(-1);
        } else if (type != TypeId.LINK) {
            throw TypeId.mismatch(TypeId.LINK, type);
        }
    }
}
