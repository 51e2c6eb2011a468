package dev.orecord.release;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.orecord.runtime.Codec;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a release stored is read by every later one. Each file in src/test/corpus has a line for each case: its name,
 * then its bytes. The compiler checks the lock files beside them.
 */
final class CorpusTest {
    private static final HexFormat HEX = HexFormat.of();

    private record Case<T>(Codec<T> codec, T value) {
        String write() {
            return HEX.formatHex(codec.write(value));
        }
    }

    private static final Map<String, Case<?>> CASES = new TreeMap<>();

    static {
        add(
                "scalars",
                Corpus.scalars(),
                Corpus_ScalarsSerializer.ORIENT_V0,
                Corpus_ScalarsSerializer.ORIENT_V1,
                Corpus_ScalarsSerializer.SCHEMA_DRIVEN);
        add("scalars", Corpus.scalars(), Corpus_ScalarsSerializer.IGNITE);
        add(
                "nulls",
                Corpus.nulls(),
                Corpus_ScalarsSerializer.ORIENT_V0,
                Corpus_ScalarsSerializer.ORIENT_V1,
                Corpus_ScalarsSerializer.SCHEMA_DRIVEN);
        add("nulls", Corpus.nulls(), Corpus_ScalarsSerializer.IGNITE);
        add(
                "times",
                Corpus.times(),
                Corpus_TimesSerializer.ORIENT_V0,
                Corpus_TimesSerializer.ORIENT_V1,
                Corpus_TimesSerializer.SCHEMA_DRIVEN);
        add("times", Corpus.times(), Corpus_TimesSerializer.IGNITE);
        add(
                "containers",
                Corpus.containers(),
                Corpus_ContainersSerializer.ORIENT_V0,
                Corpus_ContainersSerializer.ORIENT_V1,
                Corpus_ContainersSerializer.SCHEMA_DRIVEN);
        add("containers", Corpus.containers(), Corpus_ContainersSerializer.IGNITE);
        add(
                "links",
                Corpus.links(),
                Corpus_LinksSerializer.ORIENT_V0,
                Corpus_LinksSerializer.ORIENT_V1,
                Corpus_LinksSerializer.SCHEMA_DRIVEN);
    }

    private static <T> void add(
            String name, T value, OrientCodec<T> v0, OrientCodec<T> v1, SchemaDrivenCodec<T> driven) {
        CASES.put("v0/" + name, new Case<>(v0, value));
        CASES.put("v0-names/" + name, new Case<>(v0.withNames(), value));
        CASES.put("v1/" + name, new Case<>(v1, value));
        CASES.put("v1-names/" + name, new Case<>(v1.withNames(), value));
        CASES.put("schema-driven/" + name, new Case<>(driven, value));
        CASES.put("schema-driven-reserved/" + name, new Case<>(driven.withReservedSpace(8), value));
    }

    private static <T> void add(String name, T value, IgniteCodec<T> ignite) {
        CASES.put("ignite/" + name, new Case<>(ignite, value));
        CASES.put("ignite-full/" + name, new Case<>(ignite.withFullFooter(), value));
        CASES.put(
                "ignite-options/" + name,
                new Case<>(ignite.withClassNames().withSortedFields().withStringsV2(), value));
    }

    static Stream<Arguments> records() throws IOException {
        List<Arguments> records = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("src/test/corpus"), "*.txt")) {
            for (Path file : files) {
                Files.readAllLines(file).forEach(line -> records.add(Arguments.of((Object[]) line.split(" ", -1))));
            }
        }
        return records.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("records")
    void isReadWhole(String name, String hex) throws ReflectiveOperationException {
        Case<?> stored = CASES.get(name);
        Object read = stored.codec.read(HEX.parseHex(hex));

        for (RecordComponent field : stored.value.getClass().getRecordComponents()) {
            assertWithMessage(field.getName())
                    .that(field.getAccessor().invoke(read))
                    .isEqualTo(field.getAccessor().invoke(stored.value));
        }
    }

    /** An Ignite key is found only by the same bytes. What DEFLATE makes of a value may differ between JDKs. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("records")
    void isStillWrittenAlike(String name, String hex) {
        boolean isCompressed = hex.startsWith("20");

        assertThat(CASES.get(name).write()).matches(isCompressed ? hex.substring(0, 6) + ".*" : hex);
    }

    @Test
    void everyCaseIsStored() throws IOException {
        Path current = Files.write(
                Path.of("target", "corpus.txt"),
                CASES.entrySet().stream()
                        .map(each -> each.getKey() + " " + each.getValue().write())
                        .toList());

        assertWithMessage("Put the new lines of %s in a file named after the next release", current)
                .that(records().map(record -> record.get()[0]).toList())
                .containsAtLeastElementsIn(CASES.keySet());
    }
}
