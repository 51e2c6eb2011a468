package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.formats.Listing.listing;
import static dev.orecord.testing.Deep.describe;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.orecord.formats.OldOrientClasses.Address;
import dev.orecord.formats.OldOrientClasses.Addresses;
import dev.orecord.formats.OldOrientClasses.All;
import dev.orecord.formats.OldOrientClasses.Bags;
import dev.orecord.formats.OldOrientClasses.Binaries;
import dev.orecord.formats.OldOrientClasses.Booleans;
import dev.orecord.formats.OldOrientClasses.Bytes;
import dev.orecord.formats.OldOrientClasses.Child;
import dev.orecord.formats.OldOrientClasses.Custom;
import dev.orecord.formats.OldOrientClasses.Days;
import dev.orecord.formats.OldOrientClasses.Decimals;
import dev.orecord.formats.OldOrientClasses.Doubles;
import dev.orecord.formats.OldOrientClasses.Edge;
import dev.orecord.formats.OldOrientClasses.Embedding;
import dev.orecord.formats.OldOrientClasses.Empty;
import dev.orecord.formats.OldOrientClasses.Floats;
import dev.orecord.formats.OldOrientClasses.Instants;
import dev.orecord.formats.OldOrientClasses.Ints;
import dev.orecord.formats.OldOrientClasses.LinkLists;
import dev.orecord.formats.OldOrientClasses.LinkMaps;
import dev.orecord.formats.OldOrientClasses.Links;
import dev.orecord.formats.OldOrientClasses.Lists;
import dev.orecord.formats.OldOrientClasses.Longs;
import dev.orecord.formats.OldOrientClasses.Loose;
import dev.orecord.formats.OldOrientClasses.Maps;
import dev.orecord.formats.OldOrientClasses.Midnights;
import dev.orecord.formats.OldOrientClasses.Mixed;
import dev.orecord.formats.OldOrientClasses.Named;
import dev.orecord.formats.OldOrientClasses.Nulls;
import dev.orecord.formats.OldOrientClasses.Owner;
import dev.orecord.formats.OldOrientClasses.Person;
import dev.orecord.formats.OldOrientClasses.Point;
import dev.orecord.formats.OldOrientClasses.Sets;
import dev.orecord.formats.OldOrientClasses.Shorts;
import dev.orecord.formats.OldOrientClasses.Strings;
import dev.orecord.formats.OldOrientClasses.Transient;
import dev.orecord.formats.OldOrientClasses.Typed;
import dev.orecord.formats.OldOrientClasses.Vertex;
import dev.orecord.formats.OldOrientClasses.Wide;
import dev.orecord.runtime.CustomValue;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.orient.OrientCodec;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every record that OrientDB 2.2.37 wrote, through generated serializers. */
final class OldOrientDbTest {
    private static final Map<String, byte[]> VECTORS = StoredVectors.load("orientdb.jsonl", "orientdb-core 2.2.37");
    private static final Rid LINK = Rid.of(5, 1);
    private static final Rid FAR_LINK = Rid.of(300, 70_000);

    static Stream<Arguments> records() {
        return Stream.of(
                arguments("han-solo", new Person("Han", "Solo")),
                arguments("empty-no-class", new Empty()),
                arguments("empty-with-class", new Empty()),
                arguments("named-entries-only", new Named("Han", 35)),
                arguments("insertion-order-mixed-inherited", new Child("Han", "Solo", 35)),
                arguments("null-id-entry", new Person(null, "Solo")),
                arguments("null-name-entry", new Nulls(null, null, 1)),
                arguments("id-width-boundaries", new Wide(1, 2, 3, 4)),
                arguments("any-property", new Loose("x", null, 5L)),
                arguments("embedded-no-class", new Embedding(new Point(1), new Empty(), 2)),
                arguments("embedded-with-ids", new Owner(new Address("Rome", null, "n"), 2)),
                arguments("vertex-shape", new Vertex("Han", RidBag.of(Rid.of(30, 0)), RidBag.of(Rid.of(30, 1)))),
                arguments("edge-shape", new Edge(Rid.of(22, 0), Rid.of(22, 1), 1977)),
                arguments("every-type-by-id", all()));
    }

    static Stream<Arguments> scalars() {
        return Stream.of(
                arguments("boolean", new Booleans(false, true)),
                arguments("byte", new Bytes((byte) 0, (byte) -1, Byte.MAX_VALUE, Byte.MIN_VALUE)),
                arguments("short", new Shorts((short) 0, (short) -1, Short.MAX_VALUE, Short.MIN_VALUE)),
                arguments(
                        "integer",
                        new Ints(
                                0,
                                -1,
                                63,
                                64,
                                -64,
                                -65,
                                8191,
                                8192,
                                -8192,
                                -8193,
                                Integer.MAX_VALUE,
                                Integer.MIN_VALUE)),
                arguments(
                        "long",
                        new Longs(0, 1L << 31, (1L << 53) + 1, 1L << 62, -1L << 62, Long.MAX_VALUE, Long.MIN_VALUE)),
                arguments(
                        "float", new Floats(1.5f, -0f, Float.MIN_VALUE, Float.NEGATIVE_INFINITY, Float.NaN, Float.NaN)),
                arguments(
                        "double",
                        new Doubles(1.5, -0d, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN, Double.NaN)),
                arguments("string", new Strings("", "a\0b", "é€😀", "x".repeat(63), "x".repeat(64))),
                arguments("string-unpaired-surrogates", new Strings("a?b", "?", "??", "z?", null)),
                arguments("binary", new Binaries(new byte[0], listing("00ff80"), listing("ab".repeat(64)))),
                arguments(
                        "datetime",
                        new Instants(
                                at(0),
                                at(-1),
                                at(1429737849123L),
                                at(-14826672000000L),
                                at(Long.MAX_VALUE),
                                at(Long.MIN_VALUE))),
                arguments("date-utc", days("1970-01-01 2015-02-08 2015-02-08 1969-12-31 1969-12-31 1900-01-01")),
                arguments("date-utc-before-1582", days("1582-10-15 1582-10-10 1500-03-01 0001-01-01 -0043-03-15")),
                arguments("date-west-of-utc", days("1969-12-31 2015-02-07 2015-02-08 2015-07-01 1849-12-31")),
                arguments("date-midnight-skipped-by-dst", days("2017-10-15 2018-02-17")),
                arguments("date-midnight-twice-by-dst", days("2017-11-05")),
                arguments(
                        "decimal",
                        decimals("10234.546 0 0.00 -1 128 -128 1.10 1E+3 -123456789012345678901234567890.123456789")),
                arguments("link", new Links(Rid.of(0, 0), Rid.of(12, 64), Rid.of(32767, Long.MAX_VALUE), null)),
                arguments("link-temporary", new Links(Rid.of(12, -2), null, null, null)),
                arguments("custom", new Custom(CustomValue.of("Vectors$Blob", listing("010203")))),
                arguments("transient", new Transient(null, 1)));
    }

    static Stream<Arguments> containers() {
        Address blank = new Address(null, null, null);
        List<Object> mixed =
                Arrays.asList(null, 1, 1L, "x", true, 0.5, listing("01"), new BigDecimal("1.5"), at(1000), LINK, null);
        return Stream.of(
                arguments("list-empty-and-strings", new Lists(List.of(), List.of("a", "", "b"))),
                arguments("list-mixed-with-nulls", new Mixed(mixed)),
                arguments(
                        "list-of-embedded",
                        new Addresses(List.of(new Address("A", null, null), blank, blank, new Address(null, 7, null)))),
                arguments(
                        "linked-types",
                        new Typed(
                                Arrays.asList(1L, null),
                                List.of(LocalDate.ofEpochDay(1)),
                                Map.of("k", at(86_400_000)))),
                arguments("set", new Sets(Set.of(), new LinkedHashSet<>(Arrays.asList("b", null, "a")))),
                arguments(
                        "map",
                        new Maps(Map.of(), inOrder(List.of("b", "a", "", "é"), List.of(1, "x", "empty key", false)))),
                arguments("linklist", new LinkLists(List.of(), Arrays.asList(LINK, null, LINK, FAR_LINK))),
                arguments("linkmap", new LinkMaps(Map.of(), inOrder(List.of("a", "n"), Arrays.asList(LINK, null)))),
                arguments("linkbag-embedded", new Bags(RidBag.of(), RidBag.of(LINK, LINK, FAR_LINK))),
                arguments(
                        "linkbag-tree",
                        new Bags(null, RidBag.ofTree(new RidBag.Tree(4294967369L, 0, 2048, 40, List.of())))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"records", "scalars", "containers"})
    void isReadToItsStatedValueByEitherCodec(String vector, Object stated) {
        for (Wire wire : List.of(Wire.ORIENT_V0, Wire.ORIENT_V1)) {
            assertThat(describe(wire.codecOf(stated).read(VECTORS.get(vector)))).isEqualTo(describe(stated));
        }
    }

    @Test
    void noVectorIsLeftOut() {
        assertThat(Stream.of(records(), scalars(), containers())
                        .flatMap(rows -> rows)
                        .map(row -> row.get()[0]))
                .containsExactlyElementsIn(VECTORS.keySet());
    }

    @ParameterizedTest
    @CsvSource({
        "date-west-of-utc, America/Los_Angeles, -57600000",
        "date-midnight-skipped-by-dst, America/Sao_Paulo, 1508036400000",
        "date-midnight-twice-by-dst, America/Havana, 1509858000000"
    })
    void aDayIsReadAsTheInstantThatOrientDbGives(String vector, ZoneId zone, long millis) {
        OrientCodec<Midnights> codec = OldOrientClasses_MidnightsSerializer.ORIENT_V0.withTimeZone(zone);

        assertThat(codec.read(VECTORS.get(vector)).a()).isEqualTo(at(millis));
    }

    private static All all() {
        return new All(
                true,
                -2,
                (short) 300,
                1L << 40,
                0.25f,
                -2.5,
                at(1429737849123L),
                "s",
                listing("cafe"),
                new Address("A", null, null),
                List.of(1),
                Set.of("a"),
                Map.of("k", 1),
                LINK,
                List.of(LINK),
                Set.of(Rid.of(5, 2)),
                Map.of("k", Rid.of(5, 3)),
                (byte) -3,
                LocalDate.ofEpochDay(2),
                new BigDecimal("1.50"),
                RidBag.of(Rid.of(5, 4)));
    }

    private static Instant at(long millis) {
        return Instant.ofEpochMilli(millis);
    }

    private static Days days(String days) {
        LocalDate[] d =
                Arrays.copyOf(Stream.of(days.split(" ")).map(LocalDate::parse).toArray(LocalDate[]::new), 6);
        return new Days(d[0], d[1], d[2], d[3], d[4], d[5]);
    }

    private static Decimals decimals(String decimals) {
        BigDecimal[] d = Stream.of(decimals.split(" ")).map(BigDecimal::new).toArray(BigDecimal[]::new);
        return new Decimals(d[0], d[1], d[2], d[3], d[4], d[5], d[6], d[7], d[8]);
    }

    private static <V> Map<String, V> inOrder(List<String> keys, List<V> values) {
        Map<String, V> map = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            map.put(keys.get(i), values.get(i));
        }
        return map;
    }
}
