package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Instants;
import dev.orecord.runtime.internal.Texts;
import dev.orecord.runtime.internal.shape.Scalar;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;

/** An instant, a date or a local date-time, stored as DATETIME, DATE or STRING. */
final class TimeCodec extends ValueCodec {
    private final Scalar scalar;
    private final Days days;

    TimeCodec(Scalar scalar, int stored, Days days) {
        super(stored);
        this.scalar = scalar;
        this.days = days;
    }

    @Override
    public int write(ValueWriter out, Object value) {
        switch (declared) {
            case TypeId.STRING -> out.string(Texts.format(scalar, value));
            case TypeId.DATETIME -> out.number(declared, millisOf(value));
            case TypeId.DATE ->
                out.number(declared, value instanceof LocalDate date ? days.dayOf(date) : days.dayOf(millisOf(value)));
            default -> throw TypeId.mismatch(declared, TypeId.of(scalar.stored()));
        }
        return declared;
    }

    private long millisOf(Object value) {
        if (scalar == Scalar.LOCAL_DATE) {
            return days.midnightOf(((LocalDate) value).toEpochDay());
        }
        if (scalar != Scalar.LOCAL_DATE_TIME) {
            return Instants.toMillis(value);
        }
        ZonedDateTime zoned = ((LocalDateTime) value).atZone(days.zone);
        if (!zoned.toLocalDateTime().equals(value)) {
            throw Fault.expected("a time that exists in " + days.zone, value + ", which the clocks skipped");
        }
        return Instants.toMillis(zoned.toInstant());
    }

    @Override
    public Object read(ValueReader in, int type) {
        return switch (type) {
            case TypeId.STRING -> Texts.parse(scalar, in.string());
            case TypeId.DATETIME -> ofMillis(in.number(type));
            case TypeId.DATE -> ofDay(in.number(type));
            default -> throw TypeId.mismatch(declared, type);
        };
    }

    private Object ofMillis(long millis) {
        if (scalar == Scalar.LOCAL_DATE_TIME) {
            return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), days.zone);
        }
        if (scalar != Scalar.LOCAL_DATE) {
            return Instants.fromMillis(scalar, millis);
        }
        long day = days.dayOf(millis);
        if (days.midnightOf(day) != millis) {
            throw Fault.expected("DATE, or a DATETIME at midnight in " + days.zone, "" + Instant.ofEpochMilli(millis));
        }
        return LocalDate.ofEpochDay(day);
    }

    private Object ofDay(long day) {
        if (scalar != Scalar.LOCAL_DATE && scalar != Scalar.LOCAL_DATE_TIME) {
            return Instants.fromMillis(scalar, days.midnightOf(day));
        }
        try {
            LocalDate date = LocalDate.ofEpochDay(day);
            return scalar == Scalar.LOCAL_DATE ? date : date.atStartOfDay();
        } catch (DateTimeException e) {
            throw Fault.expected("a day that a LocalDate can hold", Long.toString(day));
        }
    }

    @Override
    boolean rounds() {
        return declared != TypeId.STRING && scalar != Scalar.LOCAL_DATE;
    }
}
