package dev.orecord.runtime.internal;

import dev.orecord.runtime.internal.shape.Scalar;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Date;

/** The classes that stand for a point in time: {@code Instant}, and {@code Date} with its subclasses. */
public final class Instants {
    private Instants() {}

    /** Whole milliseconds, rounded down. */
    @SuppressWarnings("JavaUtilDate")
    public static long toMillis(Object value) {
        try {
            return value instanceof Instant instant ? instant.toEpochMilli() : ((Date) value).getTime();
        } catch (ArithmeticException e) {
            throw Fault.expected("a time whose milliseconds fit 64 bits", value.toString())
                    .remedy("Store it with type = STRING.");
        }
    }

    @SuppressWarnings("JavaUtilDate")
    public static Object fromMillis(Scalar scalar, long millis) {
        return switch (scalar) {
            case INSTANT -> Instant.ofEpochMilli(millis);
            case DATE -> new Date(millis);
            default -> Sql.fromMillis(scalar, millis);
        };
    }

    /** The instant, with the nanoseconds of a {@code Timestamp}. */
    public static Instant toInstant(Scalar scalar, Object value) {
        return switch (scalar) {
            case INSTANT -> (Instant) value;
            case TIMESTAMP -> ((Date) value).toInstant();
            default -> Instant.ofEpochMilli(toMillis(value));
        };
    }

    /** Converts an instant, unless the class would lose part of it. */
    public static Object fromInstant(Scalar scalar, Instant instant) {
        if (scalar == Scalar.INSTANT) {
            return instant;
        }
        long millis = toMillis(instant);
        if (scalar == Scalar.TIMESTAMP) {
            return Sql.timestamp(millis, instant);
        }
        if (!Instant.ofEpochMilli(millis).equals(instant)) {
            throw Fault.expected("whole milliseconds for a " + scalar.label(), instant.toString());
        }
        return fromMillis(scalar, millis);
    }

    /** An empty array of {@code Timestamp} or {@code Time}. */
    public static Object[] emptyArray(Scalar scalar) {
        return Sql.emptyArray(scalar);
    }

    /** Apart, so that it is loaded only where the {@code java.sql} module is in use. */
    private static final class Sql {
        static Object[] emptyArray(Scalar scalar) {
            return scalar == Scalar.TIMESTAMP ? new Timestamp[0] : new java.sql.Time[0];
        }

        static Object fromMillis(Scalar scalar, long millis) {
            return switch (scalar) {
                case SQL_DATE -> new java.sql.Date(millis);
                case SQL_TIME -> new java.sql.Time(millis);
                default -> new Timestamp(millis);
            };
        }

        @SuppressWarnings("JavaInstantGetSecondsGetNano")
        static Object timestamp(long millis, Instant instant) {
            Timestamp timestamp = new Timestamp(millis);
            timestamp.setNanos(instant.getNano());
            return timestamp;
        }
    }
}
