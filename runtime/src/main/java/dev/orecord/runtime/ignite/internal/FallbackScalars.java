package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Input;
import dev.orecord.runtime.internal.Instants;
import dev.orecord.runtime.internal.Output;
import dev.orecord.runtime.internal.shape.Scalar;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The scalars that Ignite has no code for, and writes in its fallback format: {@code java.time} values,
 * {@code BigInteger} and {@code java.sql.Date}. That format names a class by the hash of its name and a checksum.
 */
final class FallbackScalars {
    static final byte EXTERNALIZABLE = 101;
    static final byte SERIALIZABLE = 102;
    static final byte BYTE_ARRAY = 9;

    static final String TIME_CLASS = "java.time.Ser";
    static final int TIME = TIME_CLASS.hashCode();
    static final int BIG_INTEGER = "java.math.BigInteger".hashCode();
    static final int SQL_DATE = "java.sql.Date".hashCode();

    private static final int TIME_CHECKSUM = 0x48b2;
    private static final int BIG_INTEGER_CHECKSUM = 0xfb1d;
    private static final int SQL_DATE_CHECKSUM = 0x6697;

    /** The tag, the class and the checksum. */
    private static final int PREFIX = 7;

    /** Four cached figures that a serialized BigInteger has, with the values that mean "not computed". */
    private static final int[] BIG_INTEGER_CACHES = {-1, -1, -2, -2};

    private FallbackScalars() {}

    /** Writes the payload: its length, then the value. */
    static void write(IgniteWriter out, Scalar scalar, Object value) {
        int lengthAt = out.reserve(Integer.BYTES);
        switch (scalar) {
            case BIG_INTEGER ->
                writeBigInteger(prefix(out, SERIALIZABLE, BIG_INTEGER, BIG_INTEGER_CHECKSUM), (BigInteger) value);
            case SQL_DATE ->
                prefix(out, SERIALIZABLE, SQL_DATE, SQL_DATE_CHECKSUM).int64LE(Instants.toMillis(value));
            case RID, RID_BAG, CUSTOM, DOCUMENT -> throw Fault.expected("a value that Ignite can hold", scalar.label());
            default -> JavaTime.write(timePrefix(out), value);
        }
        Bytes.putIntLE(out.buffer(), lengthAt, out.position() - lengthAt - Integer.BYTES);
    }

    private static Output prefix(Output out, byte tag, int classId, int checksum) {
        out.int8(tag);
        out.int32LE(classId);
        out.int16LE(checksum);
        return out;
    }

    /** Unlike the other two, this class is not one that every node knows by its hash. */
    private static Output timePrefix(IgniteWriter out) {
        if (!out.namesClasses()) {
            return prefix(out, EXTERNALIZABLE, TIME, TIME_CHECKSUM);
        }
        out.int8(EXTERNALIZABLE);
        out.int32LE(0);
        ModifiedUtf8.write(out, TIME_CLASS);
        out.int16LE(TIME_CHECKSUM);
        return out;
    }

    /** Reads a class's hash, or a zero and the name that has that hash. */
    static int readClassId(Input in) {
        int id = in.int32LE();
        return id != 0 ? id : ModifiedUtf8.read(in).hashCode();
    }

    private static void writeBigInteger(Output out, BigInteger value) {
        for (int cache : BIG_INTEGER_CACHES) {
            out.int32LE(cache);
        }
        byte[] magnitude = value.abs().toByteArray();
        int skipped = magnitude[0] == 0 ? 1 : 0;
        out.int8(BYTE_ARRAY);
        out.int32LE(magnitude.length - skipped);
        out.raw(magnitude, skipped, magnitude.length - skipped);
        out.int32LE(value.signum());
    }

    /** Reads a payload if it is one of these scalars. If not, it returns null and moves nothing. */
    static @Nullable Object readIfScalar(Input in) {
        int start = in.position();
        int limit = in.limit();
        int length = in.checkLength(in.int32LE());
        Object value = null;
        if (length >= PREFIX) {
            in.window(in.position(), in.position() + length);
            byte tag = in.int8();
            int classId = tag == EXTERNALIZABLE || tag == SERIALIZABLE ? readClassId(in) : 0;
            in.take(Short.BYTES);
            value = tag == (classId == TIME ? EXTERNALIZABLE : SERIALIZABLE) ? readBody(in, classId) : null;
        }
        if (value != null) {
            in.requireEnd("fallback value");
        }
        in.window(value == null ? start : in.position(), limit);
        return value;
    }

    /** Reads what follows the checksum, or returns null for another class. */
    static @Nullable Object readBody(Input in, int classId) {
        if (classId == TIME) {
            return JavaTime.read(in);
        } else if (classId == SQL_DATE) {
            return Instants.fromMillis(Scalar.SQL_DATE, in.int64LE());
        }
        return classId == BIG_INTEGER ? readBigInteger(in) : null;
    }

    private static BigInteger readBigInteger(Input in) {
        in.take(BIG_INTEGER_CACHES.length * Integer.BYTES);
        if (in.int8() != BYTE_ARRAY) {
            throw Fault.expected("the digits of a BigInteger", "another value");
        }
        byte[] magnitude = in.raw(in.checkLength(in.int32LE()));
        int signum = in.int32LE();
        try {
            return new BigInteger(signum, magnitude);
        } catch (NumberFormatException | ArithmeticException e) {
            throw Fault.expected("the sign of a BigInteger's digits", Integer.toString(signum));
        }
    }
}
