package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.annotations.Format.IGNITE;

import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.OTypeName;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Field;
import dev.orecord.testing.Codecs;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ignite's awkward records through generated serializers, which take other paths than reading with no class. */
final class IgniteValuesTest {
    private static final Map<String, byte[]> VECTORS = StoredVectors.load("ignite.jsonl", "ignite-core 2.18.0");
    private static final Person ANN = new Person(7, "Ann");

    @ORecord(formats = IGNITE)
    @OTypeName("demo.Person")
    record Person(int id, String name) {}

    @ORecord(formats = IGNITE)
    @OTypeName("demo.M$Box")
    record Box(List<Integer> v) {}

    @ORecord(formats = IGNITE)
    @OTypeName("demo.M$Pair")
    record Pair(Box a, Box b) {}

    @ORecord(formats = IGNITE)
    record Price(BigDecimal amount) {}

    @Test
    void aKeyHasEveryByteOfIgnites() {
        assertThat(Wire.IGNITE_COMPACT.write(ANN)).isEqualTo(VECTORS.get("person-compact"));
        assertThat(Wire.IGNITE_FULL.write(ANN)).isEqualTo(VECTORS.get("person-full"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-128", "4.2E+4"})
    void aDecimalIsASignAndAMagnitude(String amount) {
        Price price = new Price(new BigDecimal(amount));

        assertThat(Codecs.hex(Wire.IGNITE_COMPACT.write(price))).contains(Codecs.hex(VECTORS.get("decimal:" + amount)));
        assertThat(Wire.IGNITE_COMPACT.roundTrip(price)).isEqualTo(price);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wrapped", "wrapped-at-offset"})
    void aWrappedObjectIsFoundByItsOffset(String vector) {
        assertThat(IgniteValuesTest_PersonSerializer.read(VECTORS.get(vector))).isEqualTo(ANN);
        assertThat(IgniteValuesTest_PersonSerializer.get(
                        VECTORS.get(vector), IgniteValuesTest_PersonSerializer.Fields.name))
                .isEqualTo("Ann");
    }

    @Test
    void aHandleThatLeavesItsObject() {
        byte[] bytes = VECTORS.get("handle-leaves-its-object");

        Pair pair = IgniteValuesTest_PairSerializer.read(bytes);

        assertThat(pair.b().v()).isSameInstanceAs(pair.a().v());
        assertThat(IgniteValuesTest_PairSerializer.write(pair)).isEqualTo(bytes);
        assertThat(IgniteValuesTest_PairSerializer.get(bytes, IgniteValuesTest_PairSerializer.Fields.b))
                .isEqualTo(new Box(List.of(1)));
    }

    @ORecord(formats = IGNITE)
    record Swapped(String padding, int x, int y) {}

    /** Reading such an object straight through would swap its values silently, since both have one type. */
    @ParameterizedTest
    @CsvSource({
        "IGNITE_COMPACT, 0, 1",
        "IGNITE_COMPACT, 300, 2",
        "IGNITE_COMPACT, 70000, 4",
        "IGNITE_FULL, 0, 1",
        "IGNITE_FULL, 300, 2"
    })
    void theClassesOwnSchemaWithOffsetsThatDoNotAscendIsNeverMisread(Wire wire, int padding, int width) {
        Codec<Swapped> codec = wire.codec(Swapped.class);
        byte[] bytes = codec.write(new Swapped("p".repeat(padding), 1, 2));
        int yAt = bytes.length - width;
        int xAt = yAt - width - (wire == Wire.IGNITE_FULL ? Integer.BYTES : 0);
        byte[] swapped = bytes.clone();
        System.arraycopy(bytes, xAt, swapped, yAt, width);
        System.arraycopy(bytes, yAt, swapped, xAt, width);
        Field<Swapped, Integer> x = IgniteValuesTest_SwappedSerializer.Fields.x;

        assertRightOrRefused(2, () -> codec.read(swapped).x());
        assertRightOrRefused(2, () -> codec.get(swapped, x));
        assertRightOrRefused(2, () -> codec.getInt(swapped, x));
        assertRightOrRefused(1, () -> codec.read(codec.set(swapped, x, 9)).y());
    }

    private static void assertRightOrRefused(int expected, Supplier<Integer> read) {
        try {
            assertThat(read.get()).isEqualTo(expected);
        } catch (DecodeException refusal) {
            assertThat(refusal.path()).contains("Swapped");
        }
    }
}
