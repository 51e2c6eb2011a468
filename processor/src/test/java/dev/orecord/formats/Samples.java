package dev.orecord.formats;

import dev.orecord.runtime.Field;
import dev.orecord.testing.Codecs;
import dev.orecord.testing.Sample;
import dev.orecord.testing.SampleSerializer;
import java.util.List;
import java.util.Random;

/** Reaches the fields of a {@link Sample} by reflection, to check the serializer's own way of reaching them. */
final class Samples {
    static final List<Field<Sample, Object>> FIELDS = Codecs.fields(SampleSerializer.Fields.class);

    private Samples() {}

    static Field<Sample, Object> anyField(Random random) {
        return FIELDS.get(random.nextInt(FIELDS.size()));
    }

    static Object get(Sample sample, Field<Sample, ?> field) {
        try {
            return Sample.class.getField(field.name()).get(sample);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(field.name(), e);
        }
    }

    static void set(Sample sample, Field<Sample, ?> field, Object value) {
        try {
            Sample.class.getField(field.name()).set(sample, value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(field.name(), e);
        }
    }
}
