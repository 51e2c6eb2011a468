package dev.orecord.processor.model;

import dev.orecord.annotations.FieldType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The one table of how each plain Java type is stored: its default type first, then those that
 * {@code @OProperty(type)} may ask for. The names are those of the runtime's constants.
 */
public enum Scalar {
    BOOLEAN("java.lang.Boolean", "BOOLEAN"),
    BYTE("java.lang.Byte", "BYTE SHORT INTEGER LONG DECIMAL"),
    SHORT("java.lang.Short", "SHORT INTEGER LONG DECIMAL"),
    CHARACTER("java.lang.Character", "STRING"),
    INTEGER("java.lang.Integer", "INTEGER LONG DECIMAL"),
    LONG("java.lang.Long", "LONG DECIMAL"),
    FLOAT("java.lang.Float", "FLOAT DOUBLE"),
    DOUBLE("java.lang.Double", "DOUBLE"),
    STRING("java.lang.String", "STRING"),
    BYTES("byte[]", "BINARY"),
    BIG_DECIMAL("java.math.BigDecimal", "DECIMAL"),
    BIG_INTEGER("java.math.BigInteger", "DECIMAL"),
    UUID("java.util.UUID", "STRING"),
    DATE("java.util.Date", "DATETIME DATE STRING"),
    SQL_DATE("java.sql.Date", "DATETIME DATE STRING"),
    SQL_TIME("java.sql.Time", "DATETIME STRING"),
    TIMESTAMP("java.sql.Timestamp", "DATETIME DATE STRING"),
    INSTANT("java.time.Instant", "DATETIME DATE STRING"),
    LOCAL_DATE("java.time.LocalDate", "DATE DATETIME STRING"),
    LOCAL_TIME("java.time.LocalTime", "STRING"),
    LOCAL_DATE_TIME("java.time.LocalDateTime", "STRING DATETIME"),
    OFFSET_TIME("java.time.OffsetTime", "STRING"),
    OFFSET_DATE_TIME("java.time.OffsetDateTime", "STRING"),
    ZONED_DATE_TIME("java.time.ZonedDateTime", "STRING"),
    DURATION("java.time.Duration", "STRING"),
    PERIOD("java.time.Period", "STRING"),
    YEAR("java.time.Year", "STRING"),
    YEAR_MONTH("java.time.YearMonth", "STRING"),
    MONTH_DAY("java.time.MonthDay", "STRING"),
    ZONE_ID("java.time.ZoneId", "STRING"),
    ZONE_OFFSET("java.time.ZoneOffset", "STRING"),
    RID("dev.orecord.runtime.Rid", "LINK"),
    RID_BAG("dev.orecord.runtime.RidBag", "LINKBAG"),
    CUSTOM("dev.orecord.runtime.CustomValue", "CUSTOM"),
    DOCUMENT("dev.orecord.runtime.Document", "EMBEDDED");

    private static final Map<String, Scalar> BY_CLASS =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(Scalar::className, scalar -> scalar));

    private final String className;
    private final String storedTypes;

    Scalar(String className, String storedTypes) {
        this.className = className;
        this.storedTypes = storedTypes;
    }

    public static Optional<Scalar> ofClass(String qualifiedName) {
        return Optional.ofNullable(BY_CLASS.get(qualifiedName));
    }

    public String className() {
        return className;
    }

    /** The types that it can be stored as, the default first. */
    public List<FieldType> storedTypes() {
        return Stream.of(storedTypes.split(" ", -1)).map(FieldType::valueOf).toList();
    }

    /** The keyword of a box's primitive. */
    public String keyword() {
        return switch (this) {
            case INTEGER -> "int";
            case CHARACTER -> "char";
            default -> name().toLowerCase(Locale.ROOT);
        };
    }

    /** Whether it has a text form, as a map key needs. */
    public boolean hasText() {
        return this != BYTES && this != RID_BAG && this != CUSTOM && this != DOCUMENT;
    }
}
