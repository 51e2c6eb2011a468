package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static dev.orecord.annotations.Format.ORIENT_V1;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static dev.orecord.testing.Deep.describe;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.OExtra;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.ignite.SchemaSource;
import dev.orecord.runtime.orient.OrientCodec;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Fields that the codec's own class does not declare: extra ones, and those of a subclass. */
@ParameterizedClass
@EnumSource(Wire.class)
final class ExtrasAndSubtypesTest {
    private final Wire wire;

    ExtrasAndSubtypesTest(Wire wire) {
        this.wire = wire;
    }

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    record Open(
            @OProperty(id = 0, aliases = "old") String name,
            @OExtra Map<String, Object> extra) {}

    @Test
    void anExtraFieldThatWouldBeReadAsADeclaredOneIsRefused() {
        assertThrows(EncodeException.class, () -> wire.write(new Open("a", Map.of("name", "b"))));
        assertThrows(EncodeException.class, () -> wire.write(new Open("a", Map.of("old", "b"))));
        assertThrows(EncodeException.class, () -> wire.write(new Open("a", Collections.singletonMap(null, "b"))));
    }

    @Test
    void extraFieldsSurviveASetAndANullOneIsNotAbsent() {
        Map<String, Object> extra = new TreeMap<>(Map.of("list", List.of(1L, "two"), "map", Map.of("k", 0.5)));
        extra.put("nothing", null);
        Codec<Open> codec = wire.codec(Open.class);
        if (codec instanceof IgniteCodec<Open> ignite) {
            codec = ignite.withSchemas(SchemaSource.of(List.of(List.of("name", "list", "map", "nothing"))));
        }

        byte[] bytes = codec.set(
                codec.write(new Open("a", extra)), ExtrasAndSubtypesTest_OpenSerializer.Fields.name, "longer");

        assertThat(codec.read(bytes)).isEqualTo(new Open("longer", extra));
    }

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 2,
            subtypes = Dog.class)
    static class Animal {
        @OProperty(id = 3)
        String name;

        int legs;
    }

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 3)
    static final class Dog extends Animal {
        @OProperty(id = 1)
        String trick;

        int bones;
    }

    @Test
    void theCodecOfASuperclassKeepsTheFieldsOfASubclass() {
        Dog dog = new Dog();
        dog.name = "Rex";
        dog.legs = 4;
        dog.trick = "sit";
        dog.bones = 9;
        Codec<Animal> animals = wire.codec(Animal.class);
        if (wire == Wire.ORIENT_V1) {
            // A top-level V1 record does not name its class.
            animals = ((OrientCodec<Animal>) animals).withClassName("Dog");
        }
        byte[] bytes = animals.write(dog);
        assertThat(animals.getInt(bytes, ExtrasAndSubtypesTest_AnimalSerializer.Fields.legs))
                .isEqualTo(4);

        bytes = animals.set(bytes, ExtrasAndSubtypesTest_AnimalSerializer.Fields.name, "Rex the Second");

        dog.name = "Rex the Second";
        assertThat(describe(animals.read(bytes))).isEqualTo(describe(dog));
    }

    @Test
    void anUnlistedSubclassIsRefused() {
        final class Cat extends Animal {}

        assertThrows(EncodeException.class, () -> wire.codec(Animal.class).write(new Cat()));
    }
}
