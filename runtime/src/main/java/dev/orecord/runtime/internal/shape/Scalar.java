package dev.orecord.runtime.internal.shape;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.Document;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.ZoneId;
import java.util.Date;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A class that the runtime stores by itself, with the stored type that it has unless another is asked for. */
public enum Scalar implements Type {
    BOOLEAN("java.lang.Boolean", FieldType.BOOLEAN),
    BYTE("java.lang.Byte", FieldType.BYTE),
    SHORT("java.lang.Short", FieldType.SHORT),
    CHARACTER("java.lang.Character", FieldType.STRING),
    INTEGER("java.lang.Integer", FieldType.INTEGER),
    LONG("java.lang.Long", FieldType.LONG),
    FLOAT("java.lang.Float", FieldType.FLOAT),
    DOUBLE("java.lang.Double", FieldType.DOUBLE),
    STRING("java.lang.String", FieldType.STRING),
    BYTES("[B", FieldType.BINARY),
    BIG_DECIMAL("java.math.BigDecimal", FieldType.DECIMAL),
    BIG_INTEGER("java.math.BigInteger", FieldType.DECIMAL),
    UUID("java.util.UUID", FieldType.STRING),
    DATE("java.util.Date", FieldType.DATETIME),
    SQL_DATE("java.sql.Date", FieldType.DATETIME),
    SQL_TIME("java.sql.Time", FieldType.DATETIME),
    TIMESTAMP("java.sql.Timestamp", FieldType.DATETIME),
    INSTANT("java.time.Instant", FieldType.DATETIME),
    LOCAL_DATE("java.time.LocalDate", FieldType.DATE),
    LOCAL_TIME("java.time.LocalTime", FieldType.STRING),
    LOCAL_DATE_TIME("java.time.LocalDateTime", FieldType.STRING),
    OFFSET_TIME("java.time.OffsetTime", FieldType.STRING),
    OFFSET_DATE_TIME("java.time.OffsetDateTime", FieldType.STRING),
    ZONED_DATE_TIME("java.time.ZonedDateTime", FieldType.STRING),
    DURATION("java.time.Duration", FieldType.STRING),
    PERIOD("java.time.Period", FieldType.STRING),
    YEAR("java.time.Year", FieldType.STRING),
    YEAR_MONTH("java.time.YearMonth", FieldType.STRING),
    MONTH_DAY("java.time.MonthDay", FieldType.STRING),
    ZONE_ID("java.time.ZoneId", FieldType.STRING),
    ZONE_OFFSET("java.time.ZoneOffset", FieldType.STRING),
    RID("dev.orecord.runtime.Rid", FieldType.LINK),
    RID_BAG("dev.orecord.runtime.RidBag", FieldType.LINKBAG),
    CUSTOM("dev.orecord.runtime.CustomValue", FieldType.CUSTOM),
    DOCUMENT("dev.orecord.runtime.Document", FieldType.EMBEDDED);

    // By name, so that the java.sql module is needed only by those who use it.
    private static final Map<String, Scalar> BY_CLASS_NAME = new HashMap<>();

    static {
        for (Scalar scalar : values()) {
            BY_CLASS_NAME.put(scalar.className, scalar);
        }
    }

    private final String className;
    private final FieldType stored;

    Scalar(String className, FieldType stored) {
        this.className = className;
        this.stored = stored;
    }

    /** The scalar that a value is, or else null. */
    public static @Nullable Scalar of(Object value) {
        Scalar exact = ofClass(value.getClass());
        if (exact != null) {
            return exact;
        }
        return value instanceof Document
                ? DOCUMENT
                : value instanceof Date
                        ? DATE
                        : value instanceof ZoneId
                                ? ZONE_ID
                                : value instanceof BigDecimal
                                        ? BIG_DECIMAL
                                        : value instanceof BigInteger ? BIG_INTEGER : null;
    }

    public static @Nullable Scalar ofClass(Class<?> type) {
        return BY_CLASS_NAME.get(type.getName());
    }

    public String className() {
        return className;
    }

    public FieldType stored() {
        return stored;
    }

    /** The class's name as messages give it. */
    public String label() {
        return this == BYTES ? "byte[]" : className.substring(className.lastIndexOf('.') + 1);
    }
}
