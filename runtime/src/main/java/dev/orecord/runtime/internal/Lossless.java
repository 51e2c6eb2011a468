package dev.orecord.runtime.internal;

import dev.orecord.runtime.internal.shape.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Conversions between numbers that either lose nothing or fail. None takes long, whatever a decimal's scale. */
public final class Lossless {
    /** The most digits that a conversion adds or removes. */
    private static final int MOST_DIGITS = 1100;

    private Lossless() {}

    public static long inRange(long value, long min, long max, String target) {
        if (value < min || value > max) {
            throw doesNotFit(Long.toString(value), target);
        }
        return value;
    }

    /** Converts a box or a big number to the given numeric scalar. */
    public static Object convert(Number value, Scalar target) {
        return switch (target) {
            case BYTE -> (Object) (byte) inRange(toLong(value), Byte.MIN_VALUE, Byte.MAX_VALUE, "byte");
            case SHORT -> (Object) (short) inRange(toLong(value), Short.MIN_VALUE, Short.MAX_VALUE, "short");
            case INTEGER -> (Object) (int) inRange(toLong(value), Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
            case LONG -> (Object) toLong(value);
            case FLOAT -> (Object) toFloat(value);
            case DOUBLE -> (Object) toDouble(value);
            case BIG_INTEGER -> toBigInteger(value);
            default -> toDecimal(value);
        };
    }

    public static long toLong(Number value) {
        if (value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return value.longValue();
        }
        BigInteger whole = toBigInteger(value);
        if (whole.bitLength() >= Long.SIZE) {
            throw doesNotFit(show(value), "long");
        }
        return whole.longValue();
    }

    public static float toFloat(Number value) {
        double wide = toDouble(value);
        if ((float) wide != wide && !Double.isNaN(wide)) {
            throw doesNotFit(show(value), "float");
        }
        return (float) wide;
    }

    public static double toDouble(Number value) {
        if (value instanceof Double || value instanceof Float) {
            return value.doubleValue();
        }
        BigDecimal exact = toDecimal(value);
        double near = isModest(exact) ? exact.doubleValue() : Double.NaN;
        if (!Double.isFinite(near) || new BigDecimal(near).compareTo(exact) != 0) {
            throw doesNotFit(show(value), "floating-point number");
        }
        return near;
    }

    public static BigInteger toBigInteger(Number value) {
        BigDecimal exact = toDecimal(value);
        if (exact.scale() == 0 || exact.signum() == 0) {
            return exact.unscaledValue();
        }
        try {
            if (isModest(exact)) {
                return exact.toBigIntegerExact();
            }
        } catch (ArithmeticException fraction) {
            throw doesNotFit(show(value), "whole number");
        }
        throw doesNotFit(show(value), "whole number of a size in proportion to its bytes");
    }

    public static BigDecimal toDecimal(Number value) {
        if (value instanceof BigDecimal decimal) {
            return decimal;
        }
        if (value instanceof BigInteger integer) {
            return new BigDecimal(integer);
        }
        if (!(value instanceof Double || value instanceof Float)) {
            return BigDecimal.valueOf(value.longValue());
        }
        if (!Double.isFinite(value.doubleValue())) {
            throw doesNotFit(show(value), "finite number");
        }
        return new BigDecimal(value.doubleValue());
    }

    /** A big integer from big-endian two's complement. */
    public static BigInteger integerOf(byte[] bytes, int at, int length) {
        // BigInteger would take a byte from outside an empty range.
        if (length == 0) {
            throw Fault.expected("the digits of a number", "none").at(at);
        }
        try {
            return new BigInteger(bytes, at, length);
        } catch (ArithmeticException | NumberFormatException e) {
            throw Fault.expected("the digits of a number", length + " bytes").at(at);
        }
    }

    private static boolean isModest(BigDecimal value) {
        return Math.abs((long) value.scale()) <= MOST_DIGITS
                && value.unscaledValue().bitLength() <= 4 * MOST_DIGITS;
    }

    private static String show(Number value) {
        boolean big = value instanceof BigDecimal || value instanceof BigInteger;
        return big && toDecimal(value).unscaledValue().bitLength() > 256 ? "a very long number" : value.toString();
    }

    private static Fault doesNotFit(String value, String target) {
        return Fault.expected("a value that fits a" + (target.equals("int") ? "n " : " ") + target, value)
                .remedy("Widen the field's type.");
    }
}
