package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static dev.orecord.formats.Listing.assertBytes;
import static dev.orecord.formats.Listing.listing;
import static dev.orecord.testing.Deep.describe;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.OAdapter;
import dev.orecord.annotations.OExtra;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Adapter;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.CustomValue;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import dev.orecord.testing.Codecs;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The layout of the schema-driven format. Every listing is worked out from its description, and holds both ways. */
final class SchemaDrivenTest {
    @ORecord(formats = SCHEMA_DRIVEN, classId = 1)
    record Person(
            @OProperty(id = 0) String name,
            @OProperty(id = 20) String surname,
            @OProperty(id = 21) int age) {}

    @Test
    void theWorkedExample() {
        assertLayout(new Person("Han", "Solo", 35), """
                10 01 01 0d 00 00   # format, class id, version, header length, padding
                02 01 00            # two header fields; one byte of null bits
                04 03  07 04        # offset and length of each
                0000000b            # data length
                00000023 'Han' 'Solo'
                """);
    }

    @Test
    void aNullHasABitAndNoEntryAndAnEmptyValueTheReverse() {
        assertLayout(new Person(null, "", 35), "10 01 01 0b 0000  02 01 02  04 00  00000004  00000023");
    }

    @Test
    void offsetsAndLengthsAreVarintsWithNoZigzag() {
        String name = "n".repeat(300);
        assertLayout(
                new Person(name, "S", -1),
                "10 01 01 0f 0000  02 01 00  04 ac02  b002 01  00000131  ffffffff '" + name + "' 'S'");
    }

    @Test
    void valuesAreReadInAnyOrderAndWithGaps() {
        byte[] bytes = listing("10 01 01 0d 0000  02 01 00  0b 03  05 04  0000000f  00000023 00 'Solo' 0000 'Han' 00");

        assertThat(codec(Person.class).read(bytes)).isEqualTo(new Person("Han", "Solo", 35));
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 70_000, version = 20_000)
    record Far(@OProperty(id = 0) byte only) {}

    @ORecord(formats = SCHEMA_DRIVEN, classId = 300, version = 200)
    record Empty() {}

    @Test
    void aPrefixOfSixBytesOrMoreHasNoPadding() {
        assertLayout(new Empty(), "10 ac02 c801 08  00 00  00000000");
        assertLayout(new Far((byte) 7), "10 f0a204 a09c01 0b  00 01 00  00000001  07");
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 2)
    record Fixed(
            @OProperty(id = 9) Boolean flag,
            @OProperty(id = 1) Byte tiny,
            @OProperty(id = 2) Short small,
            @OProperty(id = 3) Integer number,
            @OProperty(id = 4) Float ratio,
            @OProperty(id = 5) Long big,
            @OProperty(id = 6) Double measure,
            @OProperty(id = 7) Instant at,
            @OProperty(id = 8) LocalDate day,
            @OProperty(id = 0) Rid link) {}

    @Test
    void fixedLengthFieldsLieInAscendingIdAndCostNoEntry() {
        Instant at = Instant.ofEpochMilli(1000);
        LocalDate day = LocalDate.of(2015, 2, 8);
        assertLayout(new Fixed(true, (byte) -1, (short) -2, 3, 1.5f, -5L, -2.5, at, day, Rid.of(12, 3)), """
                10 02 01 0a 0000  00 02 0000  00000036
                000c 0000000000000003               # link
                ff  fffe  00000003  3fc00000        # tiny, small, number, ratio
                fffffffffffffffb  c004000000000000  # big, measure
                00000000000003e8  000000000000405a  # at, day
                01                                  # flag
                """);
    }

    @Test
    void aNullFixedLengthFieldKeepsItsSpaceZeroed() {
        assertLayout(
                new Fixed(true, (byte) 1, null, null, null, null, null, null, null, null),
                "10 02 01 0a 0000  00 02 fd01  00000036" + "00".repeat(10) + "01" + "00".repeat(42) + "01");
    }

    @ORecord(
            formats = SCHEMA_DRIVEN,
            classId = 3,
            names = {"unused", "tag"})
    record Note(
            int stars,
            String tag,
            Long seen,
            @OProperty(id = 0) String title) {}

    @Test
    void schemalessEntriesComeLastWithANameOrItsNumber() {
        assertLayout(new Note(5, "x", null, "t"), """
                10 03 01 20 0000  04 01 08
                00 01                    # title
                00 05 'stars' 01  01 04  # a name, INTEGER, offset and length
                02            07  05 01  # the second name of the table, STRING
                00 04 'seen'  03         # a null LONG
                00000006  't' 00000005 'x'
                """);
    }

    @Test
    void aNameOfTheTableIsAlsoReadWhenSpeltOut() {
        byte[] bytes = listing("10 03 01 11 0000  02 01 01  00 03 'tag' 07 00 01  00000001 'x'");

        assertThat(codec(Note.class).read(bytes)).isEqualTo(new Note(0, "x", null, null));
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 4)
    record Page(
            @OProperty(id = 0) byte number,
            @OProperty(id = 1, compressed = true) String text) {}

    @Test
    void aCompressedValueIsItsPlainLengthAndRawDeflate() {
        byte[] byHand = listing("20 04 01 0c 0000  01 01 00 02  01 06  00000007  07  0a 4b4c840100");
        assertThat(codec(Page.class).read(byHand)).isEqualTo(new Page((byte) 7, "a".repeat(10)));

        // What follows the plain length is up to the JDK's zlib.
        byte[] written = codec(Page.class).write(new Page((byte) 7, "a".repeat(300)));
        assertBytes(Arrays.copyOf(written, 11), "20 04 01 0c 0000  01 01 00 02  01");
        assertBytes(Arrays.copyOfRange(written, 16, 19), "07  ac02");
        assertThat(written.length).isLessThan(40);
    }

    @Test
    void aValueThatWouldNotShrinkIsPlainAndSoIsItsHeader() {
        assertLayout(new Page((byte) 7, "abcdef"), "10 04 01 0b 0000  01 01 00  01 06  00000007  07 'abcdef'");
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 5, subtypes = Dog.class)
    static class Animal {
        @OProperty(id = 3)
        String name = "Rex";

        @OProperty(id = 1)
        byte legs = 4;
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 6)
    static final class Dog extends Animal {
        @OProperty(id = 2)
        String trick = "sit";

        @OProperty(id = 0)
        short bones = 9;
    }

    @Test
    void inheritedFieldsAreSortedInAmongTheOwnOnes() {
        assertLayout(new Dog(), "10 06 01 0d 0000  02 01 00  03 03  06 03  00000009  0009 04 'sit' 'Rex'");
    }

    @Test
    void theCodecOfASuperclassFindsItsFieldsInASubclass() {
        SchemaDrivenCodec<Animal> animals = codec(Animal.class);
        byte[] bytes = animals.write(new Dog());
        assertThat(animals.get(bytes, SchemaDrivenTest_AnimalSerializer.Fields.name))
                .isEqualTo("Rex");
        assertThat(animals.update(bytes, SchemaDrivenTest_AnimalSerializer.Fields.legs, (byte) 3))
                .isTrue();

        bytes = animals.set(bytes, SchemaDrivenTest_AnimalSerializer.Fields.name, "Bo");

        assertBytes(bytes, "10 06 01 0d 0000  02 01 00  03 03  06 02  00000009  0009 03 'sit' 'Bo' 00");
        assertThat(animals.read(bytes)).isInstanceOf(Dog.class);
    }

    sealed interface Mark {}

    @ORecord(formats = SCHEMA_DRIVEN, classId = 7)
    record Dot(@OProperty(id = 0) byte size) implements Mark {}

    @ORecord(formats = SCHEMA_DRIVEN, classId = 8)
    record Blank() implements Mark {}

    @ORecord(formats = SCHEMA_DRIVEN, classId = 9)
    record Drawing(
            @OProperty(id = 0) Mark first,
            @OProperty(id = 1) List<Mark> rest) {}

    @Test
    void anEmbeddedRecordIsAWholeRecordAndItsClassIdTellsItsType() {
        assertLayout(new Drawing(new Dot((byte) 5), Arrays.asList(new Blank(), null)), """
                10 09 01 0d 0000  02 01 00  00 0e  0e 10  0000001e
                10 07 01 09 0000  00 01 00  00000001  05  # the dot
                04 17                                     # two items, each with its type
                09  10 08 01 08 0000  00 00  00000000     # the blank
                17                                        # null
                """);
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 10)
    @SuppressWarnings("ArrayRecordComponent") // Never compared with equals.
    record Containers(
            @OProperty(id = 0) int[] numbers,
            @OProperty(id = 1) Set<String> words,
            @OProperty(id = 2) Map<Integer, Long> counts,
            @OProperty(id = 3) List<Rid> links,
            @OProperty(id = 4) Map<String, Rid> linksByName,
            @OProperty(id = 5) RidBag bag) {}

    @Test
    void containersAndTheirItemsAreAsInOrientDbsV1() {
        Rid link = Rid.of(5, 1);
        assertLayout(
                new Containers(
                        new int[] {-1}, Set.of("a"), Map.of(7, 64L), List.of(link), Map.of("k", link), RidBag.of(link)),
                """
                10 0a 01 15 0000  06 01 00  00 04  04 05  09 07  10 03  13 05  18 04  0000001c
                02 17 01 01
                02 17 07 02 'a'
                02 07 02 '7' 03 8001
                02 0a02
                02 02 'k' 0a02
                01 02 0a02
                """);
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 11)
    record Loose(@OProperty(id = 0) Object any) {}

    static Stream<Arguments> anyValues() {
        return Stream.of(
                arguments(true, "00 01"),
                arguments(-2, "01 fffffffe"),
                arguments((short) 3, "02 0003"),
                arguments(4L, "03 0000000000000004"),
                arguments(1.5f, "04 3fc00000"),
                arguments(Instant.ofEpochMilli(-1), "06 ffffffffffffffff"),
                arguments("", "07"),
                arguments("é", "07 c3a9"),
                arguments(new byte[] {1, 2}, "08 0102"),
                arguments(Document.create(), "09  10 00 00 08 0000  00 00  00000000"),
                arguments(List.of(), "0a 00 17"),
                arguments(List.of(new BigDecimal("1.5")), "0a 02 17  15 00000001 00000001 0f"),
                arguments(Collections.singletonMap("k", null), "0c 02  07 02 'k' ff"),
                arguments(Rid.of(5, 1), "0d 0005 0000000000000001"),
                arguments(LocalDate.of(1970, 1, 3), "13 0000000000000002"),
                arguments(CustomValue.of("C", new byte[] {9}), "14 02 'C' 02 09"),
                arguments(new BigDecimal("-1.5"), "15 00000001 f1"));
    }

    @ParameterizedTest
    @MethodSource("anyValues")
    void aDeclaredAnyValueStartsWithItsTypeByte(Object value, String data) {
        int length = listing(data).length;
        assertLayout(new Loose(value), "10 0b 01 0b 0000  01 01 00  00 %02x  %08x  %s".formatted(length, length, data));
    }

    record Cents(int amount) {}

    static final class CentsAdapter implements Adapter<Cents, Integer> {
        @Override
        public Integer toStored(Cents value) {
            return value.amount();
        }

        @Override
        public Cents fromStored(Integer stored) {
            return new Cents(stored);
        }
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 12)
    @OAdapter(CentsAdapter.class)
    record Bill(
            @OProperty(id = 0) List<Cents> tips,
            @OProperty(id = 1) Cents total,
            @OProperty(id = 2) Optional<Short> table) {}

    @Test
    void anAdaptedOrOptionalFieldIsLaidOutAsWhatItStores() {
        assertLayout(
                new Bill(List.of(new Cents(1)), new Cents(250), Optional.empty()),
                "10 0c 01 0b 0000  01 01 02  06 04  0000000a  000000fa 0000  02 17 01 02");
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 13, names = "known")
    record Open(@OProperty(id = 0) byte id, @OExtra Map<String, Object> extra) {}

    @Test
    void extraFieldsAreSchemalessEntries() {
        assertLayout(new Open((byte) 1, new TreeMap<>(Map.of("known", true, "new", "x"))), """
                10 0d 01 15 0000  02 01 00
                01          00  01 01
                00 03 'new' 07  02 01
                00000003  01 01 'x'
                """);
    }

    @Test
    void aDocumentHasClassIdAndVersionZero() {
        Document document = Document.create().set("n", 1).set("s", null, FieldType.STRING);
        String bytes = "10 00 00 13 0000  02 01 02  00 01 'n' 01 00 04  00 01 's' 07  00000004  00000001";

        assertBytes(SchemaDrivenCodec.forDocuments().write(document), bytes);
        assertThat(SchemaDrivenCodec.forDocuments().read(listing(bytes))).isEqualTo(document);
    }

    @Test
    void aDocumentIsReadIntoAClassByItsNames() {
        byte[] bytes = SchemaDrivenCodec.forDocuments()
                .write(Document.create().set("age", 35L).set("name", "Han"));

        assertThat(codec(Person.class).read(bytes)).isEqualTo(new Person("Han", null, 35));
    }

    @Test
    void aDocumentsClassNameIsRefusedRatherThanLost() {
        assertThrows(
                EncodeException.class, () -> SchemaDrivenCodec.forDocuments().write(Document.create("Person")));
    }

    @Test
    void aRecordOfAnotherClassIsRefusedByItsId() {
        byte[] dot = codec(Dot.class).write(new Dot((byte) 1));

        for (Codec<?> other : List.of(codec(Person.class), SchemaDrivenCodec.forDocuments())) {
            assertThat(assertThrows(DecodeException.class, () -> other.read(dot)))
                    .hasMessageThat()
                    .contains("class id 7");
        }
    }

    private static <T> SchemaDrivenCodec<T> codec(Class<T> type) {
        return (SchemaDrivenCodec<T>) Codecs.forClass(type, SCHEMA_DRIVEN);
    }

    private static <T> void assertLayout(T value, String bytes) {
        Codec<T> codec = Wire.SCHEMA_DRIVEN.codecOf(value);
        assertBytes(codec.write(value), bytes);
        assertThat(describe(codec.read(listing(bytes)))).isEqualTo(describe(value));
    }
}
