package dev.orecord.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orecord.annotations.Format;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.orient.OrientCodec;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Bytes as people paste them, and arguments as people get them wrong. */
final class InputTest {
    private static final byte[] RECORD = OrientCodec.forDocuments(Format.ORIENT_V0)
            .write(Document.create("P").set("a", new byte[] {-1, -5, -17, -66, -1, 10}));

    static Stream<String> pastes() {
        HexFormat commas = HexFormat.ofDelimiter(", ").withPrefix("0x");
        return Stream.of(
                HexFormat.of().formatHex(RECORD),
                "0x" + HexFormat.of().withUpperCase().formatHex(RECORD) + "\r\n",
                HexFormat.ofDelimiter(" ").formatHex(RECORD).replace("ff ", "ff\r\n\t"),
                HexFormat.ofDelimiter("\u00a0").formatHex(RECORD),
                HexFormat.ofDelimiter(":").formatHex(RECORD),
                HexFormat.ofDelimiter("-").formatHex(RECORD),
                '"' + HexFormat.of().withPrefix("\\x").formatHex(RECORD) + '"',
                commas.formatHex(RECORD).replace("0x0", "0x"),
                "byte[] record = new byte[] {" + commas.withPrefix("(byte) 0x").formatHex(RECORD) + "};",
                Arrays.toString(RECORD),
                Arrays.toString(RECORD).replace("-1,", "255,\r\n").replace('-', '\u2212'),
                Base64.getEncoder().encodeToString(RECORD),
                Base64.getUrlEncoder().withoutPadding().encodeToString(RECORD),
                Base64.getMimeEncoder(8, new byte[] {'\r', '\n'}).encodeToString(RECORD),
                "\u201c" + Base64.getEncoder().encodeToString(RECORD) + "\u201d");
    }

    @ParameterizedTest
    @MethodSource("pastes")
    void everyFormInEveryEncodingGivesTheBytes(String text) {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertThat(Pasted.of(("\ufeff" + text).getBytes(Charset.forName(charset)), null)
                            .bytes())
                    .isEqualTo(RECORD);
        }
        for (Charset charset : ISO_8859_1.newEncoder().canEncode(text)
                ? List.of(UTF_8, ISO_8859_1, UTF_16LE, UTF_16BE)
                : List.of(UTF_8)) {
            assertThat(Pasted.of(text.getBytes(charset), null).bytes()).isEqualTo(RECORD);
        }
    }

    @Test
    void everyVectorSurvivesEveryFormOrIsCalledAmbiguous() throws IOException {
        for (Sample sample : Sample.all()) {
            byte[] bytes = sample.bytes();
            assertThat(Pasted.of(bytes, null).bytes()).isEqualTo(bytes);
            for (String text : List.of(
                    HexFormat.of().formatHex(bytes),
                    HexFormat.ofDelimiter(" ").formatHex(bytes),
                    Arrays.toString(bytes),
                    Base64.getEncoder().encodeToString(bytes))) {
                try {
                    assertWithMessage(text)
                            .that(Pasted.of(text.getBytes(UTF_8), null).bytes())
                            .isEqualTo(bytes);
                } catch (Failure e) {
                    assertThat(e).hasMessageThat().contains("ambiguous");
                }
            }
        }
    }

    @Test
    void aFileGivesWhatStandardInputDoes(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("record.bin"), RECORD);

        assertThat(Run.inspect("", file).succeeded()).isEqualTo(Run.inspect(RECORD, "-"));
        Run.inspect("", folder.resolve("other")).failed(Exit.INPUT, "no such file");
        Run.inspect("", folder).failed(Exit.INPUT, "Cannot read");
    }

    @Test
    void anAmbiguousFormIsNamedAndCanBeChosen() {
        Run.inspect("10 20 30").failed(Exit.INPUT, "--input hex or --input array");
        assertThat(Run.inspect("10 20 30", "--input", "hex").out()).startsWith("Schema-driven");
        assertThat(Run.inspect("10 20 30", "--input", "array").out()).startsWith("Ignite");
        assertThat(Run.inspect("0100").out()).contains("from hex (as base64 it would be no record)");
        Run.inspect(RECORD, "--input", "hex").failed(Exit.INPUT, "not text");
    }

    @Test
    void anIgniteValueThatBeginsLikeAnotherFormatIsPointedOut() {
        assertThat(Run.inspect("10 01000000 0000c03f").out()).contains("--format ignite");
        assertThat(Run.inspect("10 01000000 0000c03f", "--format", "ignite")
                        .succeeded()
                        .out())
                .contains("float 1.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|is empty",
                "[]|is empty",
                "000c506|\"000c506\", which is not pairs of hex digits",
                "'00 0c\n5g'|line 2 has \"5g\"",
                "[0, 12, 300]|\"300\", which is not a number from -128 to 255",
                "00000000: 000c 5065  ..Pe|\"00000000:\"",
                "AAxQZXJz*29u|\"*\" after 8 characters",
                "ff 00|No record begins with 0xff"
            })
    void whatIsNoRecordIsRefusedWithTheReason(String text, String reason) {
        assertThat(Run.inspect(text).failed(Exit.INPUT, reason).out()).isEmpty();
    }

    @Test
    void helpListsTheCommandsAndExitCodes() {
        assertThat(Run.of(RECORD, Map.of(), "--help").succeeded().out())
                .containsMatch("(?s)inspect.*import.*Exit codes");
        for (Exit exit : Exit.values()) {
            assertThat(Run.inspect("", "--help").succeeded().out()).containsMatch("(?m)^ +" + exit.code + " ");
        }
    }

    @Test
    void wrongArgumentsAreRefused() {
        Run.of(RECORD, Map.of()).failed(Exit.USAGE, "orecord --help");
        Run.inspect(RECORD, "--\u001b[2J").failed(Exit.USAGE, "--\\u001b[2J");
        Run.inspect(RECORD, "--max-ranges", 0).failed(Exit.USAGE, "1 or more");
        Run.inspect(RECORD, "--globals", "a", "--database", "b").failed(Exit.USAGE, "not both");
    }
}
