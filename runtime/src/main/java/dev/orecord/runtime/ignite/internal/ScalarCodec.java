package dev.orecord.runtime.ignite.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Instants;
import dev.orecord.runtime.internal.Lossless;
import dev.orecord.runtime.internal.shape.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A box, a string, a UUID, a decimal, a time or a big integer. */
final class ScalarCodec extends ValueCodec {
    private static final Map<Scalar, ScalarCodec> ALL = new EnumMap<>(Scalar.class);
    private static final int NANOS_PER_MILLI = 1_000_000;

    static {
        for (Scalar scalar : Scalar.values()) {
            ALL.put(scalar, new ScalarCodec(scalar));
        }
    }

    final Scalar scalar;

    /** The code that it writes. */
    final byte code;

    private ScalarCodec(Scalar scalar) {
        super(codeOf(scalar) == Codes.FALLBACK ? Codes.OBJECT : codeOf(scalar));
        this.scalar = scalar;
        this.code = codeOf(scalar);
    }

    static ScalarCodec of(Scalar scalar) {
        return requireNonNull(ALL.get(scalar));
    }

    private static byte codeOf(Scalar scalar) {
        return switch (scalar) {
            case BYTE -> Codes.BYTE;
            case SHORT -> Codes.SHORT;
            case INTEGER -> Codes.INT;
            case LONG -> Codes.LONG;
            case FLOAT -> Codes.FLOAT;
            case DOUBLE -> Codes.DOUBLE;
            case CHARACTER -> Codes.CHAR;
            case BOOLEAN -> Codes.BOOLEAN;
            case STRING -> Codes.STRING;
            case UUID -> Codes.UUID;
            case DATE -> Codes.DATE;
            case BIG_DECIMAL -> Codes.DECIMAL;
            case TIMESTAMP -> Codes.TIMESTAMP;
            case SQL_TIME -> Codes.TIME;
            default -> Codes.FALLBACK;
        };
    }

    /** The scalar that a code other than FALLBACK stands for, or null. */
    static @Nullable Scalar scalarOf(byte code) {
        return switch (code) {
            case Codes.BYTE -> Scalar.BYTE;
            case Codes.SHORT -> Scalar.SHORT;
            case Codes.INT -> Scalar.INTEGER;
            case Codes.LONG -> Scalar.LONG;
            case Codes.FLOAT -> Scalar.FLOAT;
            case Codes.DOUBLE -> Scalar.DOUBLE;
            case Codes.CHAR -> Scalar.CHARACTER;
            case Codes.BOOLEAN -> Scalar.BOOLEAN;
            case Codes.STRING -> Scalar.STRING;
            case Codes.UUID -> Scalar.UUID;
            case Codes.DATE -> Scalar.DATE;
            case Codes.DECIMAL -> Scalar.BIG_DECIMAL;
            case Codes.TIMESTAMP -> Scalar.TIMESTAMP;
            case Codes.TIME -> Scalar.SQL_TIME;
            default -> null;
        };
    }

    @Override
    void write(IgniteWriter out, Object value) {
        if (code == Codes.STRING) {
            out.string((String) value);
        } else {
            out.int8(code);
            writePayload(out, value);
        }
    }

    void writePayload(IgniteWriter out, Object value) {
        switch (code) {
            case Codes.STRING -> out.stringPayload((String) value);
            case Codes.BYTE -> out.int8((Byte) value);
            case Codes.SHORT -> out.int16LE((Short) value);
            case Codes.INT -> out.int32LE((Integer) value);
            case Codes.LONG -> out.int64LE((Long) value);
            case Codes.FLOAT -> out.int32LE(Float.floatToIntBits((Float) value));
            case Codes.DOUBLE -> out.int64LE(Double.doubleToLongBits((Double) value));
            case Codes.CHAR -> out.int16LE((Character) value);
            case Codes.BOOLEAN -> out.int8((Boolean) value ? 1 : 0);
            case Codes.UUID -> {
                out.int64LE(((UUID) value).getMostSignificantBits());
                out.int64LE(((UUID) value).getLeastSignificantBits());
            }
            case Codes.DATE, Codes.TIME -> out.int64LE(Instants.toMillis(value));
            case Codes.TIMESTAMP -> writeTimestamp(out, value);
            case Codes.DECIMAL -> writeDecimal(out, (BigDecimal) value);
            default -> FallbackScalars.write(out, scalar, value);
        }
    }

    @SuppressWarnings("JavaInstantGetSecondsGetNano")
    private static void writeTimestamp(IgniteWriter out, Object value) {
        out.int64LE(Instants.toMillis(value));
        out.int32LE(Instants.toInstant(Scalar.TIMESTAMP, value).getNano() % NANOS_PER_MILLI);
    }

    /** The magnitude, with the sign in its top bit. */
    private static void writeDecimal(IgniteWriter out, BigDecimal value) {
        byte[] magnitude = value.unscaledValue().abs().toByteArray();
        if (value.signum() < 0) {
            magnitude[0] |= (byte) 0x80;
        }
        out.int32LE(value.scale());
        out.int32LE(magnitude.length);
        out.raw(magnitude);
    }

    @Override
    Object read(IgniteReader in, byte stored) {
        if (stored == code && code != Codes.FALLBACK) {
            return readPayload(in);
        }
        Scalar natural = scalarOf(stored);
        Object value = stored == Codes.FALLBACK
                ? FallbackScalars.readIfScalar(in)
                : natural == null ? null : of(natural).readPayload(in);
        if (value == null) {
            throw stored == Codes.FALLBACK
                    ? Fault.expected(scalar.label(), "a fallback value of another class")
                    : Codes.mismatch(scalar.label(), stored);
        }
        return convert(value);
    }

    private Object convert(Object value) {
        Scalar found = requireNonNull(Scalar.of(value));
        if (found == scalar || (scalar == Scalar.ZONE_ID && found == Scalar.ZONE_OFFSET)) {
            return value;
        } else if (value instanceof Number number && isNumber(scalar)) {
            return Lossless.convert(number, scalar);
        } else if (isInstant(found) && isInstant(scalar)) {
            return Instants.fromInstant(scalar, Instants.toInstant(found, value));
        }
        throw Fault.expected(scalar.label(), found.label());
    }

    private static boolean isNumber(Scalar scalar) {
        return switch (scalar) {
            case BYTE, SHORT, INTEGER, LONG, FLOAT, DOUBLE, BIG_DECIMAL, BIG_INTEGER -> true;
            default -> false;
        };
    }

    private static boolean isInstant(Scalar scalar) {
        return switch (scalar) {
            case INSTANT, DATE, SQL_DATE, SQL_TIME, TIMESTAMP -> true;
            default -> false;
        };
    }

    Object readPayload(IgniteReader in) {
        return switch (code) {
            case Codes.STRING -> in.stringPayload();
            case Codes.BYTE -> (Object) in.int8();
            case Codes.SHORT -> (Object) in.int16LE();
            case Codes.INT -> (Object) in.int32LE();
            case Codes.LONG -> (Object) in.int64LE();
            case Codes.FLOAT -> (Object) Float.intBitsToFloat(in.int32LE());
            case Codes.DOUBLE -> (Object) Double.longBitsToDouble(in.int64LE());
            case Codes.CHAR -> (Object) (char) in.int16LE();
            case Codes.BOOLEAN -> (Object) (in.int8() == 1);
            case Codes.UUID -> new UUID(in.int64LE(), in.int64LE());
            case Codes.DATE, Codes.TIME -> Instants.fromMillis(scalar, in.int64LE());
            case Codes.TIMESTAMP -> readTimestamp(in);
            default -> readDecimal(in);
        };
    }

    private static Object readTimestamp(IgniteReader in) {
        long millis = in.int64LE();
        int nanos = in.int32LE();
        if (nanos < 0 || nanos >= NANOS_PER_MILLI) {
            throw Fault.expected("the nanoseconds within a millisecond", Integer.toString(nanos));
        }
        return Instants.fromInstant(
                Scalar.TIMESTAMP, Instant.ofEpochMilli(millis).plusNanos(nanos));
    }

    private static BigDecimal readDecimal(IgniteReader in) {
        int scale = in.int32LE();
        byte[] magnitude = in.raw(in.checkLength(in.int32LE()));
        if (magnitude.length == 0) {
            throw Fault.expected("the digits of a decimal", "none");
        }
        boolean isNegative = magnitude[0] < 0;
        magnitude[0] &= 0x7f;
        BigInteger digits = Lossless.integerOf(magnitude, 0, magnitude.length);
        return new BigDecimal(isNegative ? digits.negate() : digits, scale);
    }
}
