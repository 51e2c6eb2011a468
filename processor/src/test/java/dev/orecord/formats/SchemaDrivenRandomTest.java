package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static dev.orecord.testing.Deep.describe;

import dev.orecord.annotations.OExtra;
import dev.orecord.annotations.ORecord;
import dev.orecord.formats.NaiveDecoder.Decoded;
import dev.orecord.formats.NaiveDecoder.Schema;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import dev.orecord.testing.Sample;
import dev.orecord.testing.SampleSerializer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random schema-driven records, as {@link NaiveDecoder} sees them. */
final class SchemaDrivenRandomTest {
    private static final Schema SAMPLE = Schema.of(
            "flag:BOOLEAN tiny:BYTE small:SHORT number:INTEGER big:LONG ratio:FLOAT measure:DOUBLE letter:STRING"
                    + " text:STRING blob:BINARY price:DECIMAL at:DATETIME day:DATE color:STRING figure:EMBEDDED"
                    + " figures:LIST nest:MAP any:ANY boxed:LONG next:EMBEDDED",
            "words",
            "maybe");
    private static final NaiveDecoder NAIVE = new NaiveDecoder(
            Map.of(1, SAMPLE, 2, Schema.of("radius:DOUBLE"), 3, Schema.of("label:STRING"), 20_000, Schema.of("")));

    @Property(seed = "1", tries = 300)
    void whatIsWrittenDecodesToItsValue(@ForAll Random random) {
        Sample sample = Sample.random(random);

        assertHolds(SampleSerializer.SCHEMA_DRIVEN.write(sample), sample);
    }

    @Property(seed = "2", tries = 60)
    void soDoesAnyRunOfSetsAndUpdates(@ForAll Random random) {
        SchemaDrivenCodec<Sample> codec = SampleSerializer.SCHEMA_DRIVEN.withReservedSpace(random.nextInt(40));
        Sample sample = Sample.random(random);
        byte[] bytes = codec.write(sample);
        for (int step = 0; step < 30; step++) {
            Field<Sample, Object> field = Samples.anyField(random);
            Object value = Samples.get(Sample.random(random), field);
            byte[] before = bytes.clone();
            if (random.nextBoolean() || !codec.update(bytes, field, value)) {
                assertWithMessage("after a refused update").that(bytes).isEqualTo(before);
                bytes = codec.set(bytes, field, value);
            }
            Samples.set(sample, field, value);
            assertHolds(bytes, sample);
        }
    }

    @Property(seed = "3", tries = 60)
    void andAnyRunOfThemOnADocument(@ForAll Random random) {
        SchemaDrivenCodec<Document> codec = SchemaDrivenCodec.forDocuments().withReservedSpace(random.nextInt(200));
        Map<String, Object> expected = new TreeMap<>();
        byte[] bytes = codec.write(Document.create());
        for (int step = 0; step < 30; step++) {
            Field<Document, Object> field = Document.field("field" + random.nextInt(20));
            Object value = Sample.random(random).any;
            bytes = codec.update(bytes, field, value) ? bytes : codec.set(bytes, field, value);
            expected.put(field.name(), value);

            assertThat(NAIVE.decode(bytes)).isEqualTo(new Decoded(0, 0, expected));
            assertThat(codec.get(bytes, field)).isEqualTo(value);
        }
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 20_000)
    record Open(@OExtra Map<String, Object> extra) {}

    /** The header's length counts itself, which is delicate where it gains a byte and there is no padding to take. */
    @ParameterizedTest
    @ValueSource(ints = {128, 16_384})
    void aHeaderWhoseLengthGainsAByte(int boundary) {
        for (int length = boundary - 24; length < boundary; length++) {
            Map<String, Object> extra = Map.of("n".repeat(length), 1);
            byte[] bytes = Wire.SCHEMA_DRIVEN.write(new Open(extra));

            assertThat(NAIVE.decode(bytes)).isEqualTo(new Decoded(20_000, 1, extra));
            assertThat(Wire.SCHEMA_DRIVEN.codec(Open.class).read(bytes).extra()).isEqualTo(extra);
        }
    }

    private static void assertHolds(byte[] bytes, Sample sample) {
        assertThat(describe(NAIVE.decode(bytes))).isEqualTo(describe(stored(sample)));
        assertThat(describe(SampleSerializer.SCHEMA_DRIVEN.read(bytes))).isEqualTo(describe(sample));
    }

    /** What a Java value is stored as. */
    private static Object stored(Object value) {
        if (value instanceof Sample sample) {
            Map<String, Object> fields = new TreeMap<>();
            Samples.FIELDS.forEach(field -> fields.put(field.name(), stored(Samples.get(sample, field))));
            return new Decoded(1, 1, fields);
        } else if (value instanceof Sample.Circle circle) {
            return new Decoded(2, 1, Map.of("radius", circle.radius()));
        } else if (value instanceof Sample.Group group) {
            Map<String, Object> fields = new TreeMap<>(Map.of("members", stored(group.members())));
            fields.put("label", group.label());
            return new Decoded(3, 1, fields);
        } else if (value instanceof Map<?, ?> map) {
            Map<String, Object> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(key.toString(), stored(item)));
            return entries;
        } else if (value instanceof Collection<?> items) {
            List<Object> list =
                    items.stream().map(SchemaDrivenRandomTest::stored).toList();
            return value instanceof Set ? new LinkedHashSet<>(list) : list;
        } else if (value instanceof long[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        } else if (value instanceof String[] words) {
            return Arrays.asList(words);
        } else if (value instanceof Optional<?> optional) {
            return optional.orElse(null);
        } else if (value instanceof BigInteger integer) {
            return new BigDecimal(integer);
        }
        boolean isText = value instanceof Character
                || value instanceof Enum
                || value instanceof UUID
                || value instanceof ZonedDateTime;
        return isText ? value.toString() : value;
    }
}
