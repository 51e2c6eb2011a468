package dev.orecord.release;

import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static dev.orecord.annotations.Format.ORIENT_V1;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.OExtra;
import dev.orecord.annotations.OFallback;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORaw;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.ORetired;
import dev.orecord.annotations.OTypeName;
import dev.orecord.runtime.CustomValue;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;

/** The classes and values behind the stored records in src/test/corpus. Add to them, and change none. */
@SuppressWarnings({"ArrayRecordComponent", "JavaUtilDate"})
final class Corpus {
    enum Color {
        RED,
        GREEN,
        @OFallback
        UNKNOWN
    }

    sealed interface Figure {}

    @ORecord(
            formats = {ORIENT_V0, SCHEMA_DRIVEN, IGNITE},
            classId = 2)
    record Circle(@OProperty(id = 40) double radius) implements Figure {}

    @ORecord(
            name = "Cluster",
            formats = {ORIENT_V0, SCHEMA_DRIVEN, IGNITE},
            classId = 3)
    @OTypeName("shapes.Cluster")
    record Group(String label, List<Figure> members) implements Figure {}

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 4,
            version = 2,
            names = "letter",
            retired = @ORetired(id = 9, name = "gone", type = FieldType.INTEGER, until = 1))
    record Scalars(
            @OProperty(id = 0) boolean flag,
            @OProperty(id = 1) byte tiny,
            @OProperty(id = 2) short small,
            @OProperty(id = 3) int number,
            @OProperty(id = 4) long big,
            @OProperty(id = 5) float ratio,
            @OProperty(id = 6) double measure,
            @OProperty(id = 7) Integer boxed,

            @OProperty(id = 100, since = 2, aliases = "words")
            String text,

            @OProperty(id = 8, compressed = true) byte[] blob,
            char letter,
            BigDecimal price,
            BigInteger huge,
            UUID uuid,
            Color color,
            @ORaw int raw) {}

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 5)
    record Times(
            @OProperty(id = 10) Instant instant,
            @OProperty(id = 11, type = FieldType.STRING) Instant exact,
            @OProperty(id = 12) LocalDate day,
            Date date,
            Timestamp timestamp,
            LocalTime time,
            LocalDateTime local,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            Duration duration,
            Period period,
            YearMonth month) {}

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 6)
    record Containers(
            @OProperty(id = 13) Figure figure,
            @OProperty(id = 14) List<String> list,
            @OProperty(id = 15) Object any,
            Set<Color> set,
            Map<Integer, List<String>> map,
            SortedMap<String, Long> sorted,
            int[] numbers,
            String[] words,
            Optional<String> maybe) {}

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN},
            classId = 7)
    record Links(
            @OProperty(id = 16) Rid link,
            List<Rid> list,
            Set<Rid> set,
            Map<String, Rid> map,
            RidBag bag,
            RidBag tree,
            CustomValue custom,
            Document document,
            @OExtra Map<String, Object> extra) {}

    private Corpus() {}

    static Scalars scalars() {
        return new Scalars(
                true,
                (byte) -2,
                (short) 300,
                -70_000,
                Long.MAX_VALUE,
                1.5f,
                -0.0,
                7,
                "Grüße 😀",
                "ab".repeat(60).getBytes(UTF_8),
                'é',
                new BigDecimal("-12.80"),
                BigInteger.TWO.pow(80),
                new UUID(0x0123456789abcdefL, -2),
                Color.GREEN,
                42);
    }

    static Scalars nulls() {
        return new Scalars(
                false, (byte) 0, (short) 0, 0, 0, 0, Double.NaN, null, null, null, 'a', null, null, null, null, 0);
    }

    static Times times() {
        Instant instant = Instant.parse("2015-02-08T10:11:12.345Z");
        ZonedDateTime zoned = instant.atZone(ZoneId.of("Asia/Kolkata"));
        return new Times(
                instant,
                instant.plusNanos(678),
                LocalDate.of(1969, 12, 31),
                Date.from(instant),
                Timestamp.from(instant),
                LocalTime.of(1, 2, 3),
                zoned.toLocalDateTime(),
                zoned.toOffsetDateTime(),
                zoned,
                Duration.ofMillis(90_500),
                Period.of(1, 2, 3),
                YearMonth.of(2024, 2));
    }

    static Containers containers() {
        Circle twice = new Circle(2.5);
        return new Containers(
                new Group("g".repeat(300), List.of(twice, new Group(null, List.of()), twice)),
                Arrays.asList("a", null, ""),
                List.of(1, "two", 3L),
                EnumSet.of(Color.RED, Color.GREEN),
                Map.of(-1, List.of("x")),
                new TreeMap<>(Map.of("a", 1L, "b", 2L)),
                new int[] {0, -1, 1 << 30},
                new String[] {"w", null},
                Optional.of("yes"));
    }

    static Links links() {
        Rid rid = Rid.of(12, 3);
        return new Links(
                rid,
                Arrays.asList(rid, null),
                Set.of(rid),
                Map.of("k", rid),
                RidBag.of(rid, rid),
                RidBag.ofTree(new RidBag.Tree(5, 6, 7, 0, List.of())),
                CustomValue.of("a.B", new byte[] {1, 2}),
                Document.create().set("n", 1),
                Map.of("more", 2.5));
    }
}
