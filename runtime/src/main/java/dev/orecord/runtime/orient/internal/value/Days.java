package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.internal.Fault;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;

/**
 * Converts between instants and calendar days as OrientDB does. It uses {@code TimeZone} and {@code Calendar}, which
 * differ from {@code java.time} on old offsets and on a midnight that occurs twice.
 */
final class Days {
    private static final long DAY = 86_400_000;

    /** Far inside what a calendar can compute without overflow. */
    private static final long LAST_DAY = 100_000_000_000L;

    final ZoneId zone;

    private final boolean isForDatabase;

    Days(ZoneId zone, boolean isForDatabase) {
        this.isForDatabase = isForDatabase;
        this.zone = zone.normalized();
    }

    /** A database turns a day into milliseconds, and takes no notice if they overflow. */
    long dayOf(LocalDate date) {
        long day = date.toEpochDay();
        if (isForDatabase && Math.abs(day) > LAST_DAY) {
            throw Fault.expected("a day that OrientDB can hold, within 270 million years", date.toString())
                    .remedy("Use a nearer one, or @OProperty(type = FieldType.STRING).");
        }
        return day;
    }

    long dayOf(long millis) {
        int offset = zone instanceof ZoneOffset fixed
                ? fixed.getTotalSeconds() * 1000
                : timeZone().getOffset(millis);
        return Math.floorDiv(millis, DAY) + Math.floorDiv(Math.floorMod(millis, DAY) + offset, DAY);
    }

    @SuppressWarnings("JavaUtilDate")
    long midnightOf(long day) {
        if (day < -LAST_DAY || day > LAST_DAY) {
            throw Fault.expected("a day whose milliseconds fit 64 bits", Long.toString(day));
        }
        if (zone instanceof ZoneOffset fixed) {
            return day * DAY - fixed.getTotalSeconds() * 1000L;
        }
        LocalDate date = LocalDate.ofEpochDay(day);
        GregorianCalendar calendar = new GregorianCalendar(timeZone(), Locale.ROOT);
        calendar.setGregorianChange(new Date(Long.MIN_VALUE));
        calendar.clear();
        calendar.set(date.getYear(), date.getMonthValue() - 1, date.getDayOfMonth());
        return calendar.getTimeInMillis();
    }

    private TimeZone timeZone() {
        return TimeZone.getTimeZone(zone);
    }
}
