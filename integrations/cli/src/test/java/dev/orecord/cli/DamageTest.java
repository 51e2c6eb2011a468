package dev.orecord.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonObject;
import dev.orecord.annotations.Format;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.ignite.IgniteObject;
import dev.orecord.runtime.internal.Varints;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is shown of damaged records, and of those that would cost too much or steer a terminal. */
@Timeout(20)
final class DamageTest {
    private static final Document LIST = Document.create()
            .set("a", "first")
            .set("b", List.of("x", "y", "last"))
            .set("c", 3);

    static Stream<Codec<Document>> codecs() {
        return Stream.of(
                OrientCodec.forDocuments(Format.ORIENT_V0),
                OrientCodec.forDocuments(Format.ORIENT_V1),
                SchemaDrivenCodec.forDocuments());
    }

    private static int indexOf(byte[] bytes, String text) {
        return new String(bytes, ISO_8859_1).indexOf(text);
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void aCutListShowsItsFirstItemsAndWhereItStopped(Codec<Document> codec) {
        byte[] bytes = codec.write(LIST);
        int last = indexOf(bytes, "last");
        Run run = Run.inspect(Arrays.copyOf(bytes, last + 2)).failed(Exit.DAMAGED, "offset " + last + ", in record.b");

        assertThat(run.out()).containsMatch("(?s)STRING \"first\".*STRING \"y\".*not read \\|..la\\|\n!!!!  Stopped");
        assertThat(run.err()).doesNotContain("more problem");
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void theFieldsAfterADamagedOneAreRead(Codec<Document> codec) {
        byte[] bytes = codec.write(LIST);
        int at = indexOf(bytes, "rst");
        bytes[at] = -1;
        Run run = Run.inspect(bytes, "--json").failed(Exit.DAMAGED, "UTF-8");

        List<JsonObject> fields = Agreement.children(run.record(), "fields");
        assertThat(fields.get(0).get("damaged").getAsBoolean()).isTrue();
        assertThat(fields.get(2).get("value").getAsInt()).isEqualTo(3);
        assertThat(Agreement.children(run.json(), "problems")
                        .get(0)
                        .get("offset")
                        .getAsInt())
                .isEqualTo(at);
    }

    @Test
    void anIgniteObjectWithoutItsFooterShowsItsValues() {
        byte[] bytes = IgniteCodec.forValues()
                .write(IgniteObject.create("T").set("a", 7).set("b", "text"));

        assertThat(Run.inspect(Arrays.copyOf(bytes, bytes.length - 2))
                        .failed(Exit.DAMAGED, "cut short")
                        .out())
                .containsMatch("(?s)field 0: int 7.*field 1: string \"text\"");
        bytes[8]++;
        assertThat(Run.inspect(bytes).succeeded().out()).contains("does not match its content");
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void bytesAfterTheRecordAreReported(Codec<Document> codec) {
        byte[] bytes = codec.write(LIST);

        Run.inspect(Arrays.copyOf(bytes, bytes.length + 2)).failed(Exit.DAMAGED, "offset " + bytes.length);
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void namesAndValuesStayText(Codec<Document> codec) {
        String text = "\u001b[2J\u009b\u202e\u2028\u007f\"\\\r\n\ud83d\ude80\udb40\udc41";
        byte[] bytes =
                codec.write(Document.create().set("m", Map.of(text, text)).set("a\u202eb", 1));

        String dump = Run.inspect(bytes).succeeded().out();
        assertThat(dump)
                .contains("STRING \"\\u001b[2J\\u009b\\u202e\\u2028\\u007f\\\"\\\\\\r\\n\ud83d\ude80\\udb40\\udc41\"");
        assertThat(dump).doesNotContainMatch("[\\p{C}\\p{Zl}&&[^\\n]]");
        Run json = Run.inspect(bytes, "--json").succeeded();
        assertThat(json.out()).doesNotContainMatch("[^ -~\\n]");
        Agreement.check(json.record(), codec.read(bytes));
    }

    @ParameterizedTest
    @CsvSource({"00 00 0261 0000000a 0a 00, 02170a", "'', 180100000001", "'', 1901000000 01 65", "'', 2300000000"})
    void endlessNestingStops(String start, String level) {
        for (String output : List.of("--json", "--all-bytes")) {
            Run.inspect(start + " " + level.repeat(50_000), output).failed(Exit.DAMAGED, "levels of nesting");
        }
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void theDeepestRecordThatTheRuntimeWritesIsRead(Codec<Document> codec) {
        Document document = Document.create().set("leaf", 1);
        for (int level = 1; level < Limits.DEFAULT.maxDepth(); level++) {
            document = Document.create().set("d", document);
        }

        assertThat(Run.inspect(codec.write(document)).succeeded().out()).contains("leaf: INTEGER 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0e ffffff7f 01000000",
                "09 ffffff7f 41",
                "18 ffffff7f 01 65",
                "66 00000000",
                "00 00 0261 0000000a 0a 00 feffffff0f 12",
                "01 feffffff0f 01",
                "00 00 0261 00000001 09 00"
            })
    void countsLengthsAndPointersAreNotBelieved(String hex) {
        assertThat(Run.inspect(hex)
                        .failed(Exit.DAMAGED, "Stopped at offset")
                        .out()
                        .length())
                .isLessThan(2000);
    }

    @Test
    void manyPointersToOneValueDoNotMultiplyIt() {
        int entries = 10_000;
        String header = "0261%08x07".formatted(3 + 7 * entries).repeat(entries);

        assertThat(Run.inspect("0000" + header + "00 80897a" + "41".repeat(1_000_000))
                        .failed(Exit.DAMAGED, "overlaps")
                        .out())
                .contains("gave up after");
    }

    @Test
    void aHeaderThatCanBeReadInCountlessWaysIsNotSearchedForever() {
        Run.inspect("01 c09a0c" + "01020102".repeat(25_000)).failed(Exit.DAMAGED, "Stopped at offset");
    }

    @Test
    void aCompressedValueMustHaveTheLengthThatItClaims() {
        for (int claimed : new int[] {1, 1 << 20, Integer.MAX_VALUE}) {
            byte[] length = new byte[Varints.size(claimed)];
            Varints.put(length, 0, claimed);
            String value = HexFormat.of().formatHex(length) + "4b4c0400";
            String record =
                    "20 00 00 10 0000 01 01 00 01 000161 07 00 %1$02x %1$08x %2$s".formatted(value.length() / 2, value);

            Run.inspect(record).failed(Exit.DAMAGED, "expand");
        }
    }

    @Test
    void aHugeDecimalIsNotPrintedAsDigits() {
        byte[] bytes = IgniteCodec.forValues().write(new BigDecimal(BigInteger.ONE.shiftLeft(8_000_000), 2));

        assertThat(Run.inspect(bytes).succeeded().out())
                .containsMatch("(?s)too long to print.*\\.\\.\\. \\d+ more bytes");
    }

    @Test
    void theNumberOfRangesIsLimited() {
        byte[] bytes = IgniteCodec.forValues().write(new int[100]);

        assertThat(Run.inspect(bytes, "--max-ranges", 10)
                        .failed(Exit.DAMAGED, "Raise --max-ranges")
                        .out())
                .contains("[8]: int 0");
    }
}
