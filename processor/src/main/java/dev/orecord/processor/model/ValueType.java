package dev.orecord.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The type of a stored value, as far as storing it is concerned. */
public sealed interface ValueType {
    /** The types directly inside this one. */
    default List<ValueType> parts() {
        return List.of();
    }

    /** The classes that a value may be of, if this is a record. */
    default List<Variant> variants() {
        return List.of();
    }

    /** This type and all inside it. */
    default Stream<ValueType> walk() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(ValueType::walk));
    }

    /** A scalar, which for a box may be the primitive. */
    record Simple(Scalar scalar, boolean isPrimitive) implements ValueType {}

    /** An enum. */
    record Constants(
            ClassName javaClass,
            List<String> names,
            @Nullable String fallback,
            String typeName) implements ValueType {}

    /** A list, queue or set. */
    record Items(Container container, ValueType item) implements ValueType {
        @Override
        public List<ValueType> parts() {
            return List.of(item);
        }
    }

    /** A map. */
    record Entries(Container container, ValueType key, ValueType value) implements ValueType {
        @Override
        public List<ValueType> parts() {
            return List.of(key, value);
        }
    }

    /** An array of anything but {@code byte}. Its component is erased, with wildcards for any type arguments. */
    record ArrayOf(TypeName component, ValueType item) implements ValueType {
        @Override
        public List<ValueType> parts() {
            return List.of(item);
        }
    }

    /** An {@code Optional}. */
    record OptionalOf(ValueType item) implements ValueType {
        @Override
        public List<ValueType> parts() {
            return List.of(item);
        }
    }

    /** A user's type that an adapter converts. */
    record Adapted(ClassName adapter, boolean isGeneric, ValueType stored) implements ValueType {
        @Override
        public List<ValueType> parts() {
            return List.of(stored);
        }
    }

    /** A type with a stored type other than its default. */
    record Retyped(ValueType type, FieldType stored) implements ValueType {
        @Override
        public List<ValueType> parts() {
            return List.of(type);
        }
    }

    /** A value that is stored by its own class. */
    record Any(ClassName bound) implements ValueType {}

    /** One of the annotated class's type parameters. */
    record Variable(int index) implements ValueType {}

    /** A class that has a serializer. */
    record Embedded(
            ClassName javaClass,
            ClassName serializer,
            List<ValueType> arguments,
            List<Format> formats,
            List<Variant> variants)
            implements ValueType {
        @Override
        public List<ValueType> parts() {
            return arguments;
        }
    }

    /** A sealed type that has no serializer of its own. */
    record OneOf(ClassName javaClass, List<ValueType> subtypes, List<Variant> variants) implements ValueType {
        @Override
        public List<ValueType> parts() {
            return subtypes;
        }
    }
}
