package dev.orecord.runtime.ignite;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.orecord.runtime.Vectors;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every value that Ignite 2.18.0 wrote, read with no class and written back. */
final class IgniteVectorsTest {
    /** Ignite itself does not read these back as they were stated: it changed them on writing. */
    private static final Map<String, Object> CHANGED_BY_IGNITE = Map.of(
            "float-nan-is-made-canonical", Float.NaN,
            "double-nan-is-made-canonical", Double.NaN,
            "string-lone-surrogate", "a?b");

    /** A wrapper is how an object travels, not a value, so only what it points to is written back. */
    private static final Map<String, String> WRITTEN_BACK_AS =
            Map.of("wrapped", "person-full", "wrapped-at-offset", "person-full");

    /** One line of the file. */
    record Vector(JsonObject json) {
        String name() {
            return json.get("name").getAsString();
        }

        String hex() {
            return json.get("hex").getAsString();
        }

        IgniteCodec<Object> codec() {
            IgniteCodec<Object> codec =
                    says("footer", "full") ? IgniteCodec.forValues().withFullFooter() : IgniteCodec.forValues();
            return says("option", "stringsV2") ? codec.withStringsV2() : codec;
        }

        private boolean says(String member, String value) {
            return json.get(member) instanceof JsonPrimitive text
                    && text.getAsString().equals(value);
        }

        @Override
        public String toString() {
            return name();
        }
    }

    static Stream<Vector> vectors() throws IOException {
        return Vectors.load("ignite.jsonl").stream().map(Vector::new);
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void isReadToItsStatedValue(Vector vector) {
        Object read = vector.codec().read(Vectors.bytes(vector.hex()));

        if (CHANGED_BY_IGNITE.containsKey(vector.name())) {
            assertThat(read).isEqualTo(CHANGED_BY_IGNITE.get(vector.name()));
        } else {
            new StatedValue(vector.says("footer", "full")).check(vector.json().getAsJsonObject("value"), read);
        }
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void isWrittenBackEqual(Vector vector) throws IOException {
        Object read = vector.codec().read(Vectors.bytes(vector.hex()));

        Vector expected =
                WRITTEN_BACK_AS.containsKey(vector.name()) ? named(WRITTEN_BACK_AS.get(vector.name())) : vector;
        assertThat(Vectors.hex(vector.codec().write(read))).isEqualTo(expected.hex());
    }

    /** Ignite takes fields in any order, so the footer alone says which value is whose. */
    @ParameterizedTest
    @ValueSource(strings = {"person-full", "person-compact"})
    void offsetsThatDoNotAscendAreFollowed(String name) throws IOException {
        byte[] bytes = Vectors.bytes(named(name).hex());
        int nameAt = bytes.length - 1;
        int idAt = nameAt - (name.equals("person-full") ? 5 : 1);
        assertThat(new byte[] {bytes[idAt], bytes[nameAt]}).isEqualTo(new byte[] {0x18, 0x1d});
        bytes[idAt] = 0x1d;
        bytes[nameAt] = 0x18;

        IgniteObject read = (IgniteObject) IgniteCodec.forValues()
                .withSchemas(SchemaSource.of(List.of(List.of("id", "name"))))
                .read(bytes);

        assertThat(read.entries().stream().map(IgniteObject.Entry::value))
                .containsExactly("Ann", 7)
                .inOrder();
    }

    private static Vector named(String name) throws IOException {
        return vectors()
                .filter(vector -> vector.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
