package dev.orecord.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import dev.orecord.annotations.Format;
import dev.orecord.cli.Models.Person;
import dev.orecord.cli.Models.Rank;
import dev.orecord.cli.Models.Ship;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names from lock files, global properties and options. */
final class NamesTest {
    private static final Person HAN = new Person("Han", "Solo", 35);
    private static final String LOG = "Kessel ".repeat(20);
    private static final Ship FALCON = new Ship("Falcon", LOG, List.of(HAN), null, 7, Rank.CAPTAIN, "Corellia");

    @TempDir
    Path folder;

    /** Each field as its name and its value, or the fields in it. */
    private static String summary(JsonObject node) {
        if (node.has("fields")) {
            return Agreement.children(node, "fields").stream()
                    .map(field -> (field.has("name") ? Agreement.text(field, "name") : "?") + "=" + summary(field))
                    .sorted()
                    .collect(joining(" ", "{", "}"));
        }
        return node.has("items")
                ? Agreement.children(node, "items").stream()
                        .map(NamesTest::summary)
                        .toList()
                        .toString()
                : String.valueOf(node.get("value")).replace("\"", "");
    }

    static Stream<Codec<Ship>> codecs() {
        return Stream.of(
                Models_ShipSerializer.ORIENT_V0,
                Models_ShipSerializer.ORIENT_V1,
                Models_ShipSerializer.SCHEMA_DRIVEN,
                Models_ShipSerializer.IGNITE,
                Models_ShipSerializer.IGNITE.withFullFooter(),
                Models_ShipSerializer.IGNITE.withSortedFields(),
                Models_ShipSerializer.IGNITE.withSimpleNames(),
                Models_ShipSerializer.IGNITE.withClassNames());
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void lockFilesNameEveryFieldAtEveryDepth(Codec<Ship> codec) {
        Run run = Run.inspect(codec.write(FALCON), "--json", "--lock", Models.LOCKS, "--class", "Ship")
                .succeeded();

        assertThat(summary(run.record()))
                .isEqualTo("{cargo=7 crew=[{age=35 name=Han surname=Solo}] log=" + LOG
                        + " port=Corellia rank=CAPTAIN title=Falcon tonnes=null}");
        assertThat(run.json().getAsJsonArray("notes")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void damageToARecordWithAClassIsReported(Codec<Ship> codec) {
        byte[] whole = codec.write(FALCON);
        Names names = new Names(GlobalProperties.empty(), NameFiles.locks(Models.LOCKS), "Ship", List.of());
        Random random = new Random(1);
        for (int at = 1; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] = (byte) random.nextInt();
            List<Sheet.Range> ranges = Inspection.of(new Pasted(changed, ""), null, names, 1000)
                    .sheet()
                    .ranges();

            assertThat(ranges.stream()
                            .mapToInt(range -> range.end() - range.start())
                            .sum())
                    .isEqualTo(whole.length);
            assertThat(Inspection.of(new Pasted(Arrays.copyOf(whole, at), ""), null, names, 1000)
                            .isWhole())
                    .isFalse();
        }
    }

    @Test
    void theDumpShowsEachRangeBesideItsMeaning() {
        assertThat(Run.inspect(Models_PersonSerializer.ORIENT_V0.write(HAN), "--lock", Models.LOCKS)
                        .succeeded()
                        .out())
                .isEqualTo("""
                OrientDB V0, 34 bytes, from binary

                   0  00                       format version 0
                   1  0c 50 65 72 73 6f 6e     class Person
                   8  01                       name: property id 0
                   9  00 00 00 18              name: value at offset 24
                  13  29                       surname: property id 20
                  14  00 00 00 1c              surname: value at offset 28
                  18  2b                       age: property id 21
                  19  00 00 00 21              age: value at offset 33
                  23  00                       end of the header
                  24  06 48 61 6e              name: STRING "Han"
                  28  08 53 6f 6c 6f           surname: STRING "Solo"
                  33  46                       age: INTEGER 35
                """);
    }

    @Test
    void anIdThatLockFilesDisagreeAboutIsNotGuessed() {
        byte[] bytes = Models_PersonSerializer.ORIENT_V1.write(HAN);

        assertThat(Run.inspect(bytes, "--lock", Models.LOCKS).succeeded().out())
                .containsMatch(
                        "(?s)name: STRING \"Han\".*#20: value of unknown type, perhaps STRING \"Solo\".*--class");
        Run.inspect(bytes, "--lock", Models.LOCKS, "--class", "Droid").failed(Exit.INPUT, "No lock file is for");
    }

    @Test
    void theTypeByteOfAnUnknownAnyPropertyIsFound() {
        assertThat(Run.inspect(Models_ShipSerializer.ORIENT_V1.write(FALCON))
                        .succeeded()
                        .out())
                .contains("#5: INTEGER 7");
    }

    @Test
    void anOlderSchemaDrivenVersionHasItsRetiredField() {
        String version1 = "10 02 01 09 00 00  04 01 1e  00000002  012c";

        assertThat(summary(Run.inspect(version1, "--json", "--lock", Models.LOCKS)
                        .succeeded()
                        .record()))
                .isEqualTo("{cargo=null crew=null log=null speed=300 title=null}");
        assertThat(Run.inspect(version1.replace("02 01 09", "02 03 09"), "--lock", Models.LOCKS)
                        .out())
                .contains("has no version 3");
        assertThat(Run.inspect(version1).succeeded().out()).contains("cannot be found without its lock file");
    }

    @Test
    void holesAndCompressedValuesAreShown() {
        SchemaDrivenCodec<Ship> codec = Models_ShipSerializer.SCHEMA_DRIVEN.withReservedSpace(5);
        byte[] bytes = codec.set(codec.write(FALCON), Models_ShipSerializer.Fields.title, "X");

        assertThat(Run.inspect(bytes, "--lock", Models.LOCKS).succeeded().out())
                .containsMatch("(?s)expands to:.*> +0  4b 65 73 .*log: STRING \"Kessel.*free space.*free space");
    }

    @Test
    void theGapThatSetLeavesInV0IsNoDamage() {
        OrientCodec<Person> codec = Models_PersonSerializer.ORIENT_V0;
        byte[] bytes = codec.set(codec.write(HAN), Models_PersonSerializer.Fields.name, "H");

        assertThat(summary(Run.inspect(bytes, "--json", "--lock", Models.LOCKS)
                        .succeeded()
                        .record()))
                .isEqualTo("{age=35 name=H surname=Solo}");
    }

    @Test
    void aLockFileTakesRawDataApart() {
        byte[] bytes = Models_ProbeSerializer.write(new Models.Probe("Viper", 5, 6, "Hoth", true));

        assertThat(summary(Run.inspect(bytes, "--json", "--lock", Models.LOCKS)
                        .succeeded()
                        .record()))
                .isEqualTo("{armed=true boxed=6 name=Viper note=Hoth ticks=5}");
    }

    @Test
    void igniteFieldsCanBeNamedWithNoLockFile() {
        byte[] bytes = Models_PersonSerializer.IGNITE.write(HAN);

        assertThat(summary(Run.inspect(bytes, "--json", "--fields", "name, surname,age")
                        .record()))
                .isEqualTo("{age=35 name=Han surname=Solo}");
        assertThat(summary(Run.inspect(bytes, "--json", "--fields", "surname,name,age")
                        .record()))
                .isEqualTo("{?=35 ?=Han ?=Solo}");
    }

    @Test
    void globalPropertiesComeAsJsonOrAsTheSchemaRecordAndOverruleLocks() throws IOException {
        Document property =
                Document.create().set("name", "language").set("type", "STRING").set("id", 20);
        byte[] schema = OrientCodec.forDocuments(Format.ORIENT_V1)
                .write(Document.create().set("globalProperties", List.of(property)));
        String json = "[null, {\"name\": \"language\", \"type\": \"STRING\", \"id\": 20}]";
        for (byte[] content : List.of(
                schema,
                Base64.getEncoder().encode(schema),
                json.getBytes(UTF_8),
                ("\ufeff{\"result\": " + json + "}\r\n").getBytes(UTF_16LE),
                ("{\"globalProperties\": " + json + "}").getBytes(UTF_8))) {
            Path file = Files.write(folder.resolve("globals"), content);

            assertThat(Run.inspect(
                                    Models_PersonSerializer.ORIENT_V0.write(HAN),
                                    "--globals",
                                    file,
                                    "--lock",
                                    Models.LOCKS)
                            .succeeded()
                            .out())
                    .contains("language: STRING \"Solo\"");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{\"a\": 1}",
                "[{\"id\": 1",
                "[{\"id\": 1.5, \"name\": \"a\", \"type\": \"LONG\"}]",
                "[{\"id\": 1, \"name\": \"a\", \"type\": \"TEXT\"}]",
                "0100"
            })
    void otherFilesOfNamesAreRefused(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("a.lock"), content);

        Run.inspect("0100", "--globals", file).failed(Exit.INPUT, "does not hold global properties");
        Run.inspect("0100", "--lock", folder).failed(Exit.INPUT, "a.lock cannot be used");
    }

    @Test
    void aCodePageIsNotGuessed() throws IOException {
        String json = "[{\"id\": 0, \"name\": \"gr\u00f6\u00dfe\", \"type\": \"LONG\"}]";

        Run.inspect("0100", "--globals", Files.writeString(folder.resolve("ids.json"), json, ISO_8859_1))
                .failed(Exit.INPUT, "Save it as UTF-8");
    }

    @Test
    void missingLockFilesAreAnError() {
        Run.inspect("0100", "--lock", folder).failed(Exit.INPUT, "no .lock file");
        Run.inspect("0100", "--lock", folder.resolve("x.lock")).failed(Exit.INPUT, "no such file");
    }
}
