package dev.orecord.badbytes;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.ignite.IgniteObject;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import dev.orecord.testing.Codecs;
import dev.orecord.testing.SampleSerializer;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs that ask for much work. Any that got it would run out of this test's 64 MB heap, or never end. */
final class HostileRecordsTest {
    private static final Limits DEEP = Limits.DEFAULT.withMaxDepth(Integer.MAX_VALUE);
    private static final OrientCodec<Document> V0 = OrientCodec.forDocuments(Format.ORIENT_V0);

    @ORecord(
            formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
            classId = 1)
    static final class Holder {
        Object any;
        Set<Object> set;
        long whole;
        double real;
        BigInteger integer;
        Holder next;

        @OProperty(compressed = true)
        byte[] blob;
    }

    static void assertRefused(String message, Executable reading) {
        assertThat(assertThrows(DecodeException.class, reading))
                .hasMessageThat()
                .containsMatch(message);
    }

    private static Codec<Holder> holders(Format format) {
        return Codecs.forClass(Holder.class, format);
    }

    /** A record of the class with one field, which may be of any type. */
    private static byte[] withField(Format format, String name, Object value) {
        return switch (format) {
            case ORIENT_V0, ORIENT_V1 ->
                OrientCodec.forDocuments(format)
                        .withLimits(DEEP)
                        .write(Document.create().set(name, value));
            case SCHEMA_DRIVEN ->
                SchemaDrivenCodec.forDocuments()
                        .withLimits(DEEP)
                        .write(Document.create().set(name, value));
            case IGNITE ->
                IgniteCodec.forValues()
                        .withFullFooter()
                        .withLimits(DEEP)
                        .write(IgniteObject.create(Holder.class.getName()).set(name, value));
        };
    }

    private static <T> T onStack(int kilobytes, Callable<T> task) throws Exception {
        FutureTask<T> future = new FutureTask<>(task);
        new Thread(null, future, "stack", kilobytes * 1024L).start();
        return future.get();
    }

    private static Object nested(int levels) {
        Object value = 1;
        for (int i = 0; i < levels; i++) {
            value = List.of(value);
        }
        return value;
    }

    /** Id 26 is not known. Only where the text lies shows that its entry has a type byte. */
    @Test
    void aSetThatWouldChangeHowTheHeaderIsSplit() {
        byte[] bytes = Codecs.bytes("0000 11 0000000e 35 00000013 11 00 00000e3500 000013000004000000040000000000");
        assertThat(SampleSerializer.read(bytes).text).isEmpty();

        assertThat(assertThrows(
                        EncodeException.class,
                        () -> SampleSerializer.set(bytes, SampleSerializer.Fields.text, "a new text")))
                .hasMessageThat()
                .contains("property id 26 is not known");
    }

    @Test
    void itemsWithNoBytesOfTheirOwn() {
        assertRefused(
                "items, found TRANSIENT",
                () -> holders(Format.ORIENT_V0).read(Codecs.bytes("0000 06616e79 0000000c 0a 00 02 12")));
        assertRefused(
                "items, found TRANSIENT",
                () -> holders(Format.ORIENT_V0).read(Codecs.bytes("0000 06787878 0000000c 0a 00 02 12")));
    }

    @Test
    void aDecimalWithNoDigitsTakesNoneFromItsNeighbour() {
        assertRefused(
                "digits of a number, found none",
                () -> holders(Format.ORIENT_V0)
                        .read(Codecs.bytes("0000 06616e79 0000000c 15 00 00000000 00000000 fe")));
    }

    @Test
    void fiveBytesThatAnnounceTwoBillionItems() {
        assertRefused(
                "2147483647 items",
                () -> holders(Format.ORIENT_V0).read(Codecs.bytes("0000 06616e79 0000000c 0a 00 feffffff0f 17")));
        assertRefused("2147483647 items", () -> IgniteCodec.forValues().read(Codecs.bytes("18 ffffff7f 01")));
        assertRefused("more bytes", () -> IgniteCodec.forValues().read(Codecs.bytes("0f ffffff7f")));
        assertRefused(
                "at most 268435456 bytes",
                () -> V0.readDelimited(new ByteArrayInputStream(Codecs.bytes("ffffffff07"))));
        assertRefused(
                "end of the stream", () -> V0.readDelimited(new ByteArrayInputStream(Codecs.bytes("ffffff7f 00"))));
    }

    @Test
    void nestedCountsThatEachFitTheRecord() {
        ByteBuffer bytes = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
        for (int level = 0; level < 250; level++) {
            bytes.put((byte) 23).putInt(-1).putInt(1_000_000);
        }

        assertRefused("1000000 items", () -> IgniteCodec.forValues().read(bytes.array()));
    }

    @ParameterizedTest
    @EnumSource
    void deepNestingReadOrSkippedOnASmallStack(Format format) throws Exception {

        for (String field : List.of("any", "unknown")) {
            byte[] bytes = onStack(256 * 1024, () -> withField(format, field, nested(100_000)));

            assertRefused("at most 256 levels", () -> holders(format).read(bytes));
            if (format != Format.SCHEMA_DRIVEN) {
                // The schema-driven header says where every value is, so its set never looks into one.
                assertRefused(
                        "at most 256 levels",
                        () -> holders(format).set(bytes, HostileRecordsTest_HolderSerializer.Fields.whole, 1L));
            }
            onStack(
                    512,
                    () -> { // Which of the two ends first depends on how far the JIT has got.
                        assertRefused(
                                "at most 256 levels|too deep for this thread's stack",
                                () -> holders(format).read(bytes));
                        assertRefused(
                                "too deep for this thread's stack",
                                () -> holders(format).withLimits(DEEP).read(bytes));
                        return null;
                    });
        }
    }

    @ParameterizedTest
    @EnumSource
    void theDefaultDepthFitsASmallStack(Format format) throws Exception {
        Holder chain = new Holder();
        for (int i = 1; i < 256; i++) {
            Holder outer = new Holder();
            outer.next = chain;
            chain = outer;
        }
        Holder deepest = chain;
        Holder tooDeep = new Holder();
        tooDeep.next = chain;

        assertThat(onStack(512, () -> holders(format).read(holders(format).write(deepest)).next))
                .isNotNull();
        assertThat(assertThrows(EncodeException.class, () -> holders(format).write(tooDeep)))
                .hasMessageThat()
                .contains("at most 256 levels");
    }

    @Test
    void manyV0PointersToOneLargeValue() {
        int fields = 20_000;
        int valueAt = 2 + fields * 10 + 1;
        ByteBuffer bytes = ByteBuffer.allocate(valueAt + 3 + 500_000).putShort((short) 0);
        for (int i = 0; i < fields; i++) {
            bytes.put((byte) 8)
                    .put(HexFormat.of().toHexDigits((short) i).getBytes(UTF_8))
                    .putInt(valueAt)
                    .put((byte) 7);
        }
        bytes.put((byte) 0).put(Codecs.bytes("c0843d"));

        assertRefused("two pointers to one", () -> V0.read(bytes.array()));
        assertRefused("two pointers to one", () -> holders(Format.ORIENT_V0).read(bytes.array()));
    }

    @Test
    void aV0PointerBackToItsOwnRecord() {
        assertRefused(
                "after the header",
                () -> holders(Format.ORIENT_V0).read(Codecs.bytes("0000 086e657874 00000001 09 00")));
        assertRefused("next value", () -> V0.read(Codecs.bytes("0000 026d 0000000a 0c 00" + "02 07026b 0000000a 0c")));
    }

    @Test
    void overlappingSchemaDrivenValues() {
        assertRefused(
                "overlap",
                () -> SchemaDrivenCodec.forDocuments()
                        .read(Codecs.bytes("1000001500 00 020100 00016107 0002 00016207 0101 00000002 7878")));
    }

    @ParameterizedTest
    @EnumSource
    void hugeDecimalScales(Format format) {
        for (int scale : new int[] {Integer.MIN_VALUE, -1_000_000_000, 1_000_000_000, Integer.MAX_VALUE}) {
            BigDecimal huge = BigDecimal.valueOf(7, scale);
            for (String field : List.of("whole", "real", "integer")) {
                assertRefused(
                        "Holder." + field + ".*fits", () -> holders(format).read(withField(format, field, huge)));
            }
            assertThat(holders(format).read(withField(format, "any", huge)).any).isEqualTo(huge);
        }
    }

    @Test
    void aCompressedValueThatExpandsPastTheLimit() {
        Holder holder = new Holder();
        holder.blob = new byte[8 << 20];
        byte[] bytes = holders(Format.SCHEMA_DRIVEN).write(holder);
        Codec<Holder> limited = holders(Format.SCHEMA_DRIVEN).withLimits(Limits.DEFAULT.withMaxBytes(1 << 20));

        assertThat(bytes.length).isLessThan(10_000);
        assertRefused("Holder.blob.*expands to 8388608", () -> limited.read(bytes));
        assertThrows(EncodeException.class, () -> limited.write(holder));
        assertRefused(
                "DEFLATE",
                () -> SchemaDrivenCodec.forDocuments()
                        .read(Codecs.bytes("2000001000 00 01010001 00016108 0006 00000006 ffffff3f 0300")));
    }

    @ParameterizedTest
    @EnumSource
    void itemsWhoseHashCodesAllCollide(Format format) {
        List<Object> items = IntStream.range(0, 30_000)
                .<Object>mapToObj(i -> List.of(i, -31 * i))
                .toList();

        assertRefused("too long to hash", () -> holders(format).read(withField(format, "set", items)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "66 00000000",
                "66 05000000",
                "66 ffffffff",
                "180200000001 0301000000 6605000000",
                "180200000001 0918000000 6604000000"
            })
    void handlesToNoValue(String hex) {
        assertThrows(DecodeException.class, () -> IgniteCodec.forValues().read(Codecs.bytes(hex)));
    }

    @Test
    void aSetThatHoldsItself() {
        assertThrows(
                DecodeException.class,
                () -> IgniteCodec.forValues().read(Codecs.bytes("180200000003 6606000000 660b000000")));
    }
}
