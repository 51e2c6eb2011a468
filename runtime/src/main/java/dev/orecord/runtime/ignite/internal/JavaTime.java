package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Input;
import dev.orecord.runtime.internal.Output;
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

/** The serialized form of {@code java.time} values, with Ignite's little-endian numbers: a kind byte, then the parts. */
@SuppressWarnings({
    "JavaInstantGetSecondsGetNano",
    "JavaDurationGetSecondsGetNano",
    "JavaLocalTimeGetNano",
    "JavaPeriodGetDays"
})
final class JavaTime {
    private static final byte DURATION = 1;
    private static final byte INSTANT = 2;
    private static final byte LOCAL_DATE = 3;
    private static final byte LOCAL_TIME = 4;
    private static final byte LOCAL_DATE_TIME = 5;
    private static final byte ZONED_DATE_TIME = 6;
    private static final byte ZONE_REGION = 7;
    private static final byte ZONE_OFFSET = 8;
    private static final byte OFFSET_TIME = 9;
    private static final byte OFFSET_DATE_TIME = 10;
    private static final byte YEAR = 11;
    private static final byte YEAR_MONTH = 12;
    private static final byte MONTH_DAY = 13;
    private static final byte PERIOD = 14;

    /** An offset is one byte of quarter hours, or this byte and then its seconds. */
    private static final int ODD_OFFSET = 127;

    private static final int QUARTER_HOUR = 900;

    private JavaTime() {}

    static void write(Output out, Object value) {
        if (value instanceof Instant instant) {
            kind(out, INSTANT).int64LE(instant.getEpochSecond());
            out.int32LE(instant.getNano());
        } else if (value instanceof LocalDate date) {
            date(kind(out, LOCAL_DATE), date);
        } else if (value instanceof LocalTime time) {
            time(kind(out, LOCAL_TIME), time);
        } else if (value instanceof LocalDateTime dateTime) {
            dateTime(kind(out, LOCAL_DATE_TIME), dateTime);
        } else if (value instanceof OffsetDateTime dateTime) {
            dateTime(kind(out, OFFSET_DATE_TIME), dateTime.toLocalDateTime());
            offset(out, dateTime.getOffset());
        } else if (value instanceof ZonedDateTime dateTime) {
            dateTime(kind(out, ZONED_DATE_TIME), dateTime.toLocalDateTime());
            offset(out, dateTime.getOffset());
            write(out, dateTime.getZone());
        } else if (value instanceof Duration duration) {
            kind(out, DURATION).int64LE(duration.getSeconds());
            out.int32LE(duration.getNano());
        } else {
            writeRare(out, value);
        }
    }

    private static void writeRare(Output out, Object value) {
        if (value instanceof OffsetTime time) {
            time(kind(out, OFFSET_TIME), time.toLocalTime());
            offset(out, time.getOffset());
        } else if (value instanceof ZoneOffset offset) {
            offset(kind(out, ZONE_OFFSET), offset);
        } else if (value instanceof ZoneId region) {
            ModifiedUtf8.write(kind(out, ZONE_REGION), region.getId());
        } else if (value instanceof Year year) {
            kind(out, YEAR).int32LE(year.getValue());
        } else if (value instanceof YearMonth month) {
            kind(out, YEAR_MONTH).int32LE(month.getYear());
            out.int8(month.getMonthValue());
        } else if (value instanceof MonthDay day) {
            kind(out, MONTH_DAY).int8(day.getMonthValue());
            out.int8(day.getDayOfMonth());
        } else {
            Period period = (Period) value;
            kind(out, PERIOD).int32LE(period.getYears());
            out.int32LE(period.getMonths());
            out.int32LE(period.getDays());
        }
    }

    private static Output kind(Output out, byte kind) {
        out.int8(kind);
        return out;
    }

    private static void date(Output out, LocalDate date) {
        out.int32LE(date.getYear());
        out.int8(date.getMonthValue());
        out.int8(date.getDayOfMonth());
    }

    /** Trailing zero parts are left out, and the last part that stays is complemented to say so. */
    private static void time(Output out, LocalTime time) {
        int parts = time.getNano() != 0 ? 4 : time.getSecond() != 0 ? 3 : time.getMinute() != 0 ? 2 : 1;
        out.int8(parts == 1 ? ~time.getHour() : time.getHour());
        if (parts > 1) {
            out.int8(parts == 2 ? ~time.getMinute() : time.getMinute());
        }
        if (parts > 2) {
            out.int8(parts == 3 ? ~time.getSecond() : time.getSecond());
        }
        if (parts > 3) {
            out.int32LE(time.getNano());
        }
    }

    private static void dateTime(Output out, LocalDateTime dateTime) {
        date(out, dateTime.toLocalDate());
        time(out, dateTime.toLocalTime());
    }

    private static void offset(Output out, ZoneOffset offset) {
        int seconds = offset.getTotalSeconds();
        if (seconds % QUARTER_HOUR == 0) {
            out.int8(seconds / QUARTER_HOUR);
        } else {
            out.int8(ODD_OFFSET);
            out.int32LE(seconds);
        }
    }

    static Object read(Input in) {
        byte kind = in.int8();
        try {
            return switch (kind) {
                case DURATION -> Duration.ofSeconds(in.int64LE(), in.int32LE());
                case INSTANT -> Instant.ofEpochSecond(in.int64LE(), in.int32LE());
                case LOCAL_DATE -> date(in);
                case LOCAL_TIME -> time(in);
                case LOCAL_DATE_TIME -> LocalDateTime.of(date(in), time(in));
                case ZONED_DATE_TIME -> zoned(in);
                case ZONE_REGION, ZONE_OFFSET -> zone(in, kind);
                case OFFSET_TIME -> OffsetTime.of(time(in), offset(in));
                case OFFSET_DATE_TIME -> OffsetDateTime.of(date(in), time(in), offset(in));
                case YEAR -> Year.of(in.int32LE());
                case YEAR_MONTH -> YearMonth.of(in.int32LE(), in.int8());
                case MONTH_DAY -> MonthDay.of(in.int8(), in.int8());
                case PERIOD -> Period.of(in.int32LE(), in.int32LE(), in.int32LE());
                default -> throw Fault.expected("the kind of a java.time value", Bytes.hex(kind));
            };
        } catch (DateTimeException | ArithmeticException e) {
            throw Fault.expected("a valid java.time value", Fault.quote(String.valueOf(e.getMessage())));
        }
    }

    private static ZonedDateTime zoned(Input in) {
        LocalDateTime local = LocalDateTime.of(date(in), time(in));
        ZoneOffset offset = offset(in);
        ZoneId zone = zone(in, in.int8());
        // It prints its zone in brackets unless that is the very object that its offset is.
        return ZonedDateTime.ofInstant(local, offset, zone.equals(offset) ? offset : zone);
    }

    private static LocalDate date(Input in) {
        return LocalDate.of(in.int32LE(), in.int8(), in.int8());
    }

    private static LocalTime time(Input in) {
        int hour = in.int8();
        if (hour < 0) {
            return LocalTime.of(~hour, 0);
        }
        int minute = in.int8();
        if (minute < 0) {
            return LocalTime.of(hour, ~minute);
        }
        int second = in.int8();
        return second < 0 ? LocalTime.of(hour, minute, ~second) : LocalTime.of(hour, minute, second, in.int32LE());
    }

    private static ZoneOffset offset(Input in) {
        int quarters = in.int8();
        return ZoneOffset.ofTotalSeconds(quarters == ODD_OFFSET ? in.int32LE() : quarters * QUARTER_HOUR);
    }

    private static ZoneId zone(Input in, byte kind) {
        if (kind != ZONE_REGION && kind != ZONE_OFFSET) {
            throw Fault.expected("the kind of a time zone", Bytes.hex(kind));
        }
        return kind == ZONE_REGION ? ZoneId.of(ModifiedUtf8.read(in)) : offset(in);
    }
}
