package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static dev.orecord.annotations.Format.ORIENT_V1;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static dev.orecord.testing.Deep.describe;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.OTypeName;
import dev.orecord.formats.EvolvedTypesTest_CurrentSerializer.Fields;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Field;
import dev.orecord.testing.Codecs;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A field whose type has changed is converted when nothing is lost, and refused otherwise. */
@ParameterizedClass
@EnumSource(Wire.class)
final class EvolvedTypesTest {
    private final Wire wire;

    EvolvedTypesTest(Wire wire) {
        this.wire = wire;
    }

    /** Stands for every earlier form of the class, since it stores each value as the type of its class. */
    @ORecord(
            name = "Cell",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Cell")
    record Earlier(
            Object small,
            Object number,
            Object big,
            Object ratio,
            Object measure,
            Object set,
            Object longs,
            Object maybe) {}

    @ORecord(
            name = "Cell",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Cell")
    static final class Current {
        short small = 1;
        int number = 2;
        long big = 3;
        float ratio = 4;
        double measure = 5;
        Set<String> set = Set.of("initial");
        List<Long> longs = List.of(6L);
        Optional<Long> maybe = Optional.of(7L);
    }

    @Test
    void whatLosesNothingIsConverted() {
        assertConverts(Fields.small, (byte) -1, (short) -1);
        assertConverts(Fields.small, 300L, (short) 300);
        assertConverts(Fields.number, (short) -300, -300);
        assertConverts(Fields.big, Integer.MIN_VALUE, (long) Integer.MIN_VALUE);
        assertConverts(Fields.ratio, 0.5, 0.5f);
        assertConverts(Fields.measure, 0.1f, (double) 0.1f);
        assertConverts(Fields.measure, Integer.MAX_VALUE, (double) Integer.MAX_VALUE);
        assertConverts(Fields.set, List.of("b", "a"), Set.of("a", "b"));
        assertConverts(Fields.longs, Set.of(1), List.of(1L));
        assertConverts(Fields.longs, new int[] {1, 2}, List.of(1L, 2L));
        assertConverts(Fields.maybe, 1, Optional.of(1L));
    }

    @Test
    void whatWouldLoseSomethingIsRefused() {
        assertRefuses(Fields.small, 32_768);
        assertRefuses(Fields.number, 1.5);
        assertRefuses(Fields.number, "1");
        assertRefuses(Fields.big, true);
        assertRefuses(Fields.ratio, 0.1);
        assertRefuses(Fields.ratio, (1 << 24) + 1);
        assertRefuses(Fields.measure, Long.MAX_VALUE);
        assertRefuses(Fields.set, List.of("twice", "twice"));
        assertRefuses(Fields.longs, List.of(0.5));
    }

    @Test
    void aStoredNullLeavesOnlyAPrimitiveAtItsInitialValue() {
        Current expected = new Current();
        expected.set = null;
        expected.longs = null;
        // Ignite stores an empty Optional as an object, so there a null is something else.
        expected.maybe = wire.isIgnite() ? null : Optional.empty();
        Codec<Current> codec = wire.codec(Current.class);
        byte[] nulls = stored(Fields.number, null);

        assertThat(describe(codec.read(nulls))).isEqualTo(describe(expected));
        assertThat(codec.get(nulls, Fields.number)).isEqualTo(2);
        assertThat(codec.getDouble(nulls, Fields.measure)).isEqualTo(5.0);
    }

    private <V> void assertConverts(Field<Current, V> field, Object old, V expected) {
        Codec<Current> codec = wire.codec(Current.class);
        byte[] bytes = stored(field, old);

        assertWithMessage("%s from %s", field.name(), describe(old))
                .that(codec.get(bytes, field))
                .isEqualTo(expected);
        assertThat(codec.get(codec.write(codec.read(bytes)), field)).isEqualTo(expected);
    }

    private void assertRefuses(Field<Current, ?> field, Object old) {
        Codec<Current> codec = wire.codec(Current.class);
        byte[] bytes = stored(field, old);
        String what = field.name() + " from " + describe(old);

        assertThat(assertThrows(DecodeException.class, () -> codec.read(bytes), what)
                        .path())
                .contains(field.name());
        assertThat(assertThrows(DecodeException.class, () -> codec.get(bytes, field), what)
                        .path())
                .contains(field.name());
    }

    /** A record with one value, and nulls. */
    private byte[] stored(Field<Current, ?> field, Object value) {
        Field<Earlier, Object> same = Codecs.<Earlier>fields(EvolvedTypesTest_EarlierSerializer.Fields.class).stream()
                .filter(each -> each.name().equals(field.name()))
                .findFirst()
                .orElseThrow();
        return wire.codec(Earlier.class)
                .set(wire.write(new Earlier(null, null, null, null, null, null, null, null)), same, value);
    }
}
