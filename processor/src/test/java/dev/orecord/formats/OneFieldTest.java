package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.orecord.testing.Deep.describe;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.Field;
import dev.orecord.testing.Sample;
import dev.orecord.testing.SampleSerializer.Fields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** {@code get}, {@code set} and partial writes against whole reads and writes, on random objects. */
final class OneFieldTest {
    private static final String SECRET = "TheOldValue";

    @Property(seed = "1", tries = 200)
    void getAgreesWithAFullRead(@ForAll Wire wire, @ForAll Random random) {
        Codec<Sample> codec = wire.codec(Sample.class);
        byte[] bytes = codec.write(Sample.random(random));
        Sample read = codec.read(bytes);

        for (Field<Sample, Object> field : Samples.FIELDS) {
            assertWithMessage(field.name())
                    .that(describe(codec.get(bytes, field)))
                    .isEqualTo(describe(Samples.get(read, field)));
        }
        assertThat(codec.getShort(bytes, Fields.small)).isEqualTo(read.small);
        assertThat(codec.getInt(bytes, Fields.count)).isEqualTo(read.count);
        assertThat(codec.getLong(bytes, Fields.big)).isEqualTo(read.big);
        assertThat(codec.getFloat(bytes, Fields.ratio)).isEqualTo(read.ratio);
        assertThat(codec.getDouble(bytes, Fields.measure)).isEqualTo(read.measure);
    }

    @Property(seed = "2", tries = 100)
    void setKeepsEveryOtherFieldAndItsInput(@ForAll Wire wire, @ForAll Random random) {
        Codec<Sample> codec = wire.codec(Sample.class);
        Sample sample = Sample.random(random);
        byte[] bytes = codec.write(sample);
        for (int step = 0; step < 20; step++) {
            Field<Sample, Object> field = Samples.anyField(random);
            Object value = Samples.get(Sample.random(random), field);
            byte[] input = bytes.clone();

            byte[] changed = codec.set(input, field, value);

            Samples.set(sample, field, value);
            assertThat(input).isEqualTo(bytes);
            assertWithMessage("after setting %s", field.name())
                    .that(describe(codec.read(changed)))
                    .isEqualTo(describe(sample));
            bytes = changed;
        }
    }

    @Property(seed = "3", tries = 300)
    void setLeavesNoTraceOfTheOldValue(@ForAll Wire wire, @ForAll Random random) {
        Map<String, Object> secrets = Map.of(
                "text", SECRET.repeat(1 + random.nextInt(4)),
                "figure", new Sample.Group(SECRET, Set.of(new Sample.Group(SECRET, null))),
                "any", Map.of(SECRET, List.of(SECRET)),
                "words", new String[] {"first", SECRET},
                "maybe", Optional.of(SECRET));
        List<Field<Sample, Object>> fields = Samples.FIELDS.stream()
                .filter(field -> secrets.containsKey(field.name()))
                .toList();
        Field<Sample, Object> field = fields.get(random.nextInt(fields.size()));
        Codec<Sample> codec = wire.codec(Sample.class);
        Sample sample = Sample.random(random);
        Samples.set(sample, field, secrets.get(field.name()));
        byte[] bytes = codec.write(sample);
        assertThat(Listing.asText(bytes)).contains(SECRET);

        byte[] changed = codec.set(bytes, field, Samples.get(Sample.random(random), field));

        assertThat(Listing.asText(changed)).doesNotContainMatch("TheO|alue");
    }

    @Property(seed = "4", tries = 100)
    void aPartialWriteHasOnlyItsFieldsAndSetAddsTheOthers(@ForAll Wire wire, @ForAll Random random) {
        Sample sample = Sample.random(random);
        List<Field<Sample, Object>> kept =
                Samples.FIELDS.stream().filter(field -> random.nextBoolean()).toList();
        Sample expected = new Sample();
        kept.forEach(field -> Samples.set(expected, field, Samples.get(sample, field)));
        Codec<Sample> codec = wire.codec(Sample.class);

        byte[] bytes = codec.write(sample, kept);
        assertThat(describe(codec.read(bytes))).isEqualTo(describe(expected));

        for (Field<Sample, Object> field : Samples.FIELDS) {
            assertThat(describe(codec.get(bytes, field))).isEqualTo(describe(Samples.get(expected, field)));
            bytes = kept.contains(field) ? bytes : codec.set(bytes, field, Samples.get(sample, field));
        }
        assertThat(describe(codec.read(bytes))).isEqualTo(describe(sample));
    }

    @Property
    void getDecodesNoOtherField(@ForAll Wire wire) {
        Codec<Sample> codec = wire.codec(Sample.class);
        Sample sample = new Sample();
        sample.text = SECRET;
        sample.count = 7;
        byte[] bytes = codec.write(sample);
        bytes[Listing.asText(bytes).indexOf(SECRET)] = (byte) 0xff;

        assertThrows(DecodeException.class, () -> codec.read(bytes));
        assertThat(codec.get(bytes, Fields.count)).isEqualTo(7);
    }

    @Property
    void aNullIsNoPrimitive(@ForAll Wire wire) {
        Codec<Sample> codec = wire.codec(Sample.class);
        byte[] bytes = codec.write(new Sample());

        assertThrows(EncodeException.class, () -> codec.set(bytes, Fields.number, null));
        assertThat(assertThrows(DecodeException.class, () -> codec.getLong(bytes, Fields.boxed))
                        .path())
                .isEqualTo("Sample.boxed");
    }
}
