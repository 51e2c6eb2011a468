package dev.orecord.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.orient.GlobalProperties;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The records that the real databases wrote: whole, cut short and corrupted. */
final class VectorsTest {
    private static final String SAMPLES = "dev.orecord.cli.Sample#all";

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void everyByteIsExplainedAndTheValuesAreTheRuntimes(Sample sample, @TempDir Path folder) throws IOException {
        Path globals = Files.writeString(
                folder.resolve("ids.json"), new Gson().toJson(sample.ids().properties()));
        // The first byte of these two is another format's.
        boolean isHidden =
                sample.format() == RecordFormat.IGNITE && (sample.bytes()[0] == 0x01 || sample.bytes()[0] == 0x10);
        Run run = isHidden
                ? Run.inspect(sample.bytes(), "--json", "--format", "ignite")
                : Run.inspect(sample.bytes(), "--json", "--globals", globals);

        assertThat(Agreement.text(run.succeeded().json(), "format"))
                .isEqualTo(sample.format().name());
        assertThat(run.out()).doesNotContain("does not match its content");
        int reached = 0;
        for (JsonObject range : Agreement.children(run.json(), "ranges")) {
            assertThat(range.get("offset").getAsInt()).isEqualTo(reached);
            assertThat(Agreement.text(range, "meaning")).doesNotContain("not read");
            reached += range.get("length").getAsInt();
        }
        assertThat(reached).isEqualTo(sample.bytes().length);
        Agreement.check(run.record(), sample.codec().read(sample.bytes()));
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void withNoNamesOnlyTheEndOfAnUnknownValueCanBeMissed(Sample sample) {
        Inspection inspection = new Sample(
                        "", sample.format(), sample.bytes(), GlobalProperties.empty(), sample.codec())
                .inspect(sample.bytes());

        assertDumpHasEveryByte(inspection, sample.bytes());
        for (Findings.Problem problem : inspection.findings().problems()) {
            assertThat(sample.format()).isEqualTo(RecordFormat.ORIENT_V0);
            assertThat(problem.message()).contains("property id is not known");
        }
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void everyTruncationIsReported(Sample sample) {
        for (int length = 1; length < sample.bytes().length; length += 1 + sample.bytes().length / 400 * length) {
            byte[] cut = Arrays.copyOf(sample.bytes(), length);
            Inspection inspection = sample.inspect(cut);

            assertWithMessage("cut to %s", length).that(inspection.isWhole()).isFalse();
            assertThat(inspection.findings().problems().get(0).offset()).isAtMost(length);
            assertDumpHasEveryByte(inspection, cut);
        }
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void corruptedBytesAreAllShownAndNeverMisread(Sample sample) {
        Random random = new Random(Arrays.hashCode(sample.bytes()));
        for (int round = 0; round < (sample.bytes().length > 2000 ? 3 : 100); round++) {
            byte[] bytes = sample.bytes().clone();
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int at = random.nextInt(bytes.length);
                bytes[at] = (byte) (random.nextBoolean() ? random.nextInt() : bytes[at] + random.nextInt(5) - 2);
            }
            Inspection inspection = sample.inspect(bytes);

            assertDumpHasEveryByte(inspection, bytes);
            boolean hasDoubts = inspection.findings().notes().stream()
                    .anyMatch(note -> !note.matches("Ignite stores no.*|The hash.*"));
            if (inspection.isWhole() && !hasDoubts) {
                assertAgreement(inspection, sample.codec(), bytes);
            }
        }
    }

    private static void assertAgreement(Inspection inspection, Codec<?> codec, byte[] bytes) {
        try {
            Agreement.check(inspection.root().json, codec.read(bytes));
        } catch (DecodeException e) {
            // The inspector shows items and keys as they are stored, and builds no set or map of them.
            assertWithMessage(HexFormat.of().formatHex(bytes))
                    .that(e)
                    .hasMessageThat()
                    .contains("distinct");
        }
    }

    /** Reads the bytes back out of the printed dump. */
    private static void assertDumpHasEveryByte(Inspection inspection, byte[] bytes) {
        StringWriter dump = new StringWriter();
        new HexDump(new PrintWriter(dump), true).print(inspection);
        String shown = Pattern.compile("(?m)^ *\\d+  (\\w\\w(?: \\w\\w)*)")
                .matcher(dump.toString())
                .results()
                .map(line -> line.group(1))
                .collect(joining(" "));
        assertThat(shown).isEqualTo(HexFormat.ofDelimiter(" ").formatHex(bytes));
        assertThat(dump.toString()).doesNotContainMatch("[\\p{Cf}\\p{Cc}&&[^\\r\\n]]");
    }
}
