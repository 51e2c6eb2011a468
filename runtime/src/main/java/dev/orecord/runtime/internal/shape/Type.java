package dev.orecord.runtime.internal.shape;

import dev.orecord.annotations.FieldType;

/** The Java type of a stored value. Each format turns it into a codec of its own. */
public sealed interface Type
        permits Primitive,
                Scalar,
                EnumType,
                CollectionType,
                MapType,
                ArrayType,
                PrimitiveArrayType,
                OptionalType,
                AdaptedType,
                AnyType,
                Retyped,
                Shape {

    /** This type, stored as the given one in place of its default. */
    default Type as(FieldType stored) {
        return new Retyped(this, stored);
    }
}
