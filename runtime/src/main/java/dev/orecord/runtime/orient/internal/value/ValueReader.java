package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.Rid;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Input;
import dev.orecord.runtime.internal.IntList;
import dev.orecord.runtime.internal.Lossless;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.internal.shape.Scalar;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads OrientDB's values. A format adds the records around them. */
public abstract class ValueReader extends Input {
    /** Whether maps and bags take V1's form. */
    protected boolean v1;

    /**
     * Where the cursor was left inside a V0 value whose end cannot be found, because of {@link #unknownId}. That is
     * harmless as long as a pointer leads to whatever follows.
     */
    protected int unknownEndAt;

    protected int unknownId;

    /** Collects the indexes of V0 pointers while a value is skipped in order to move it. */
    protected @Nullable IntList pointers;

    protected ValueReader() {}

    /**
     * Passes over an embedded record.
     *
     * @param guide the codec of the records expected here, which knows their ids, or that of documents
     */
    protected abstract void skipRecord(ValueCodec guide);

    /** The fault for a property id whose type is needed and not known. */
    public static Fault unknownId(int id, String consequence) {
        return Fault.of("property id " + id + " is not known, so " + consequence)
                .remedy("Declare the field, list it in @ORecord(retired) of its own class with its name and type, "
                        + "or give the codec the database's GlobalProperties.");
    }

    public final boolean isEndUnknown() {
        return position == unknownEndAt;
    }

    /** Reads a type byte. */
    public final int type() {
        int type = int8();
        if (!TypeId.isValid(type)) {
            throw Fault.expected("a type byte", Bytes.hex(type)).at(position - 1);
        }
        return type;
    }

    public final boolean bool() {
        return int8() == 1;
    }

    /** Reads a value of one of the types that are whole numbers, DATE and DATETIME among them. */
    public long number(int type) {
        return switch (type) {
            case TypeId.BYTE -> int8();
            case TypeId.SHORT -> ranged(Short.MIN_VALUE, Short.MAX_VALUE, "a SHORT");
            case TypeId.INTEGER -> varint32();
            default -> varint();
        };
    }

    public final int varint32() {
        return (int) ranged(Integer.MIN_VALUE, Integer.MAX_VALUE, "an INTEGER");
    }

    final long ranged(long min, long max, String what) {
        int start = position;
        long value = varint();
        if (value < min || value > max) {
            throw Fault.expected(what, Long.toString(value)).at(start);
        }
        return value;
    }

    public final float float32() {
        return Float.intBitsToFloat(int32BE());
    }

    public final double float64() {
        return Double.longBitsToDouble(int64BE());
    }

    /** Reads a whole number, or a floating-point one as the bits of a double. */
    public final long numberBits(int type) {
        return switch (type) {
            case TypeId.FLOAT -> Double.doubleToRawLongBits(float32());
            case TypeId.DOUBLE -> int64BE();
            default -> number(type);
        };
    }

    /** Reads the length of a STRING or BINARY value. */
    public int length() {
        return storedLength();
    }

    public final int storedLength() {
        int at = position;
        // Most take one byte, which is even unless the length is negative.
        int first = at < limit ? bytes[at] : -1;
        if ((first & 0x81) == 0 && first >> 1 < limit - at) {
            position = at + 1;
            return first >> 1;
        }
        return checkLength(varint());
    }

    public final String sizedString() {
        int length = storedLength();
        int at = position;
        position = at + length;
        return Utf8.decode(bytes, at, length);
    }

    public final String string() {
        return utf8(length());
    }

    /** Reads the length of a decimal's digits. */
    protected int digitsLength() {
        return checkLength(int32BE());
    }

    public final BigDecimal decimal() {
        int scale = int32BE();
        int length = digitsLength();
        int at = take(length);
        if (length == 0 || length > Long.BYTES) {
            return new BigDecimal(Lossless.integerOf(bytes, at, length), scale);
        }
        long unscaled = bytes[at];
        for (int i = 1; i < length; i++) {
            unscaled = unscaled << 8 | (bytes[at + i] & 0xff);
        }
        return BigDecimal.valueOf(unscaled, scale);
    }

    public Rid link() {
        int start = position;
        return checkLink(varint(), varint(), start);
    }

    /** Reads a link in its fixed-width form. */
    public final Rid wideLink() {
        int start = position;
        return checkLink(int16BE(), int64BE(), start);
    }

    private static Rid checkLink(long cluster, long clusterPosition, int at) {
        if (cluster < 0 || cluster > Short.MAX_VALUE) {
            throw Fault.expected("a cluster id from 0 to 32767", Long.toString(cluster))
                    .at(at);
        }
        return Rid.of((int) cluster, clusterPosition);
    }

    /** Reads any whole number, or another number that equals one, if it fits the expected type. */
    public final long asLong(int type, int expected) {
        int start = position;
        try {
            long value = TypeId.isIntegral(type) ? number(type) : Lossless.toLong(anyNumber(type, expected));
            return switch (expected) {
                case TypeId.BYTE -> Lossless.inRange(value, Byte.MIN_VALUE, Byte.MAX_VALUE, "byte");
                case TypeId.SHORT -> Lossless.inRange(value, Short.MIN_VALUE, Short.MAX_VALUE, "short");
                case TypeId.INTEGER -> Lossless.inRange(value, Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
                default -> value;
            };
        } catch (Fault fault) {
            throw fault.at(start);
        }
    }

    /** Reads a number of any stored type, as a numeric scalar that holds it exactly. */
    public final Object convertNumber(int type, Scalar target) {
        int start = position;
        try {
            return Lossless.convert(anyNumber(type, TypeId.of(target.stored())), target);
        } catch (Fault fault) {
            throw fault.at(start);
        }
    }

    private Number anyNumber(int type, int expected) {
        return switch (type) {
            case TypeId.BYTE, TypeId.SHORT, TypeId.INTEGER, TypeId.LONG -> (Number) number(type);
            case TypeId.FLOAT -> (Number) float32();
            case TypeId.DOUBLE -> (Number) float64();
            case TypeId.DECIMAL -> decimal();
            default -> throw TypeId.mismatch(expected, type);
        };
    }

    /** Reads what follows a collection's count, and returns the type that its items share, or ANY. */
    final int commonType(int collectionType) {
        int type = collectionType == TypeId.LINKLIST || collectionType == TypeId.LINKSET ? TypeId.LINK : type();
        // Such items would have no bytes, so nothing would bound their count.
        if (type == TypeId.TRANSIENT) {
            throw Fault.expected("the type of a collection's items", "TRANSIENT")
                    .at(position - 1);
        }
        return type;
    }

    /** Moves to the next item's value, and returns its type, or NULL. */
    final int nextItem(int commonType) {
        if (isEndUnknown()) {
            throw unknownId(unknownId, "the end of its value, and the start of the next item, cannot be found");
        }
        int type = commonType == TypeId.ANY ? type() : commonType;
        if (commonType == TypeId.LINK && remaining() >= 2 && bytes[position] == 3 && bytes[position + 1] == 1) {
            position += 2;
            return TypeId.NULL;
        }
        return type == TypeId.ANY || type == TypeId.TRANSIENT ? TypeId.NULL : type;
    }

    /** Reads a value of a type that may be NULL. */
    public final @Nullable Object value(ValueCodec codec, int type) {
        if (type == TypeId.NULL) {
            return codec.ofNull();
        }
        int start = position;
        try {
            return codec.read(this, type);
        } catch (Fault fault) {
            throw fault.at(start);
        }
    }

    /** Passes over a value, checking its structure and building nothing. */
    public final void skip(int type, ValueCodec guide) {
        switch (type) {
            case TypeId.NULL, TypeId.TRANSIENT -> {}
            case TypeId.BOOLEAN -> take(1);
            case TypeId.BYTE, TypeId.SHORT, TypeId.INTEGER, TypeId.LONG, TypeId.DATE, TypeId.DATETIME -> number(type);
            case TypeId.FLOAT -> take(Float.BYTES);
            case TypeId.DOUBLE -> take(Double.BYTES);
            case TypeId.STRING, TypeId.BINARY -> take(length());
            case TypeId.DECIMAL -> {
                take(Integer.BYTES);
                take(digitsLength());
            }
            case TypeId.CUSTOM -> {
                take(storedLength());
                take(storedLength());
            }
            case TypeId.LINK -> link();
            case TypeId.LINKBAG -> BagCodec.skip(this);
            case TypeId.EMBEDDED -> skipRecord(guide);
            case TypeId.EMBEDDEDMAP, TypeId.LINKMAP -> MapEntries.read(this, type, guide, null);
            case TypeId.EMBEDDEDLIST, TypeId.EMBEDDEDSET, TypeId.LINKLIST, TypeId.LINKSET -> skipItems(type, guide);
            default -> throw Fault.expected("the type of a value", "ANY").at(position);
        }
    }

    private void skipItems(int type, ValueCodec guide) {
        descend();
        int count = checkLength(varint());
        int common = commonType(type);
        for (int i = 0; i < count && !isEndUnknown(); i++) {
            skip(nextItem(common), guide);
        }
        ascend();
    }
}
