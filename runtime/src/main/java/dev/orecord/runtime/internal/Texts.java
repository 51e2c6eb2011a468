package dev.orecord.runtime.internal;

import dev.orecord.runtime.Rid;
import dev.orecord.runtime.internal.shape.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.UUID;

/** The text form of scalars, for those stored as strings and for map keys. Times are ISO 8601. */
public final class Texts {
    /** Parsing a big number takes quadratic time, so its text is kept short. */
    private static final int LONGEST_NUMBER = 1000;

    private static final int UUID_LENGTH = 36;

    private Texts() {}

    public static String format(Scalar scalar, Object value) {
        return switch (scalar) {
            case DATE, SQL_DATE, SQL_TIME, TIMESTAMP ->
                Instants.toInstant(scalar, value).toString();
            case BIG_DECIMAL, BIG_INTEGER -> shortNumber(value.toString());
            case YEAR_MONTH -> {
                // YearMonth prints a year above 9999 without the sign that its parser asks for.
                YearMonth month = (YearMonth) value;
                yield month.getYear() > 9999 ? "+" + month : month.toString();
            }
            case BYTES, RID_BAG, CUSTOM, DOCUMENT -> throw Fault.expected("a value with a text form", scalar.label());
            default -> value.toString();
        };
    }

    public static Object parse(Scalar scalar, String text) {
        try {
            return switch (scalar) {
                case STRING -> text;
                case BOOLEAN -> exactly(Boolean.valueOf(text), text);
                case CHARACTER -> exactly(text.charAt(0), text);
                case BYTE -> Byte.valueOf(text);
                case SHORT -> Short.valueOf(text);
                case INTEGER -> Integer.valueOf(text);
                case LONG -> Long.valueOf(text);
                case FLOAT -> Float.valueOf(text);
                case DOUBLE -> Double.valueOf(text);
                case BIG_DECIMAL -> new BigDecimal(shortNumber(text));
                case BIG_INTEGER -> new BigInteger(shortNumber(text));
                case UUID -> uuid(text);
                case INSTANT, DATE, SQL_DATE, SQL_TIME, TIMESTAMP -> Instants.fromInstant(scalar, Instant.parse(text));
                case LOCAL_DATE -> LocalDate.parse(text);
                case LOCAL_TIME -> LocalTime.parse(text);
                case LOCAL_DATE_TIME -> LocalDateTime.parse(text);
                case OFFSET_TIME -> OffsetTime.parse(text);
                case OFFSET_DATE_TIME -> OffsetDateTime.parse(text);
                case ZONED_DATE_TIME -> ZonedDateTime.parse(text);
                case DURATION -> Duration.parse(text);
                case PERIOD -> Period.parse(text);
                case YEAR -> Year.of(Integer.parseInt(text));
                case YEAR_MONTH -> YearMonth.parse(text);
                case MONTH_DAY -> MonthDay.parse(text);
                case ZONE_ID -> ZoneId.of(text);
                case ZONE_OFFSET -> ZoneOffset.of(text);
                case RID -> Rid.parse(text);
                case BYTES, RID_BAG, CUSTOM, DOCUMENT -> throw new IllegalArgumentException();
            };
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException | ArithmeticException e) {
            throw Fault.expected("the text of a " + scalar.label(), Fault.quote(text));
        }
    }

    private static UUID uuid(String text) {
        if (text.length() != UUID_LENGTH || text.indexOf('+') >= 0) {
            throw new IllegalArgumentException();
        }
        return UUID.fromString(text);
    }

    private static Object exactly(Object value, String text) {
        if (!value.toString().equals(text)) {
            throw new IllegalArgumentException();
        }
        return value;
    }

    private static String shortNumber(String text) {
        if (text.length() > LONGEST_NUMBER) {
            throw Fault.expected("a key of at most " + LONGEST_NUMBER + " digits", Integer.toString(text.length()));
        }
        return text;
    }
}
