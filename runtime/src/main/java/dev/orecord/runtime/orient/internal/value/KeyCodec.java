package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Texts;
import dev.orecord.runtime.internal.shape.AdaptedType;
import dev.orecord.runtime.internal.shape.AnyType;
import dev.orecord.runtime.internal.shape.EnumType;
import dev.orecord.runtime.internal.shape.Scalar;
import dev.orecord.runtime.internal.shape.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns map keys into the strings that they are stored as, and back. */
final class KeyCodec {
    private final Type type;
    private final Map<String, Enum<?>> constants;
    private final @Nullable KeyCodec adapted;

    KeyCodec(Type type) {
        this.type = type;
        this.constants = type instanceof EnumType enumType ? EnumCodec.byText(enumType) : Map.of();
        this.adapted = type instanceof AdaptedType adapter ? new KeyCodec(adapter.stored()) : null;
    }

    /** Whether keys that differ can have one text. */
    boolean mayCollide() {
        return !(type instanceof EnumType || type instanceof Scalar) || type == Scalar.DATE;
    }

    String format(@Nullable Object key) {
        if (key == null) {
            throw Fault.expected("a map key", "null");
        }
        if (adapted != null) {
            return adapted.format(((AdaptedType) type).toStored(key));
        }
        if (key instanceof String text) {
            return text;
        }
        if (key instanceof Enum<?> constant) {
            return constant.name();
        }
        Scalar scalar = type instanceof Scalar declared ? declared : Scalar.of(key);
        if (scalar == null) {
            throw Fault.expected("a map key with a text form", key.getClass().getName());
        }
        return Texts.format(scalar, key);
    }

    @Nullable
    Object parse(String text) {
        if (type instanceof Scalar scalar) {
            return scalar == Scalar.STRING ? text : Texts.parse(scalar, text);
        }
        if (adapted != null) {
            Object stored = adapted.parse(text);
            return stored == null ? null : ((AdaptedType) type).fromStored(stored);
        }
        if (type instanceof EnumType enumType) {
            Enum<?> constant = constants.get(text);
            return constant != null ? constant : enumType.unknown(Fault.quote(text));
        }
        if (type instanceof AnyType any) {
            return any.check(text);
        }
        throw Fault.of("the map's key type has no text form");
    }
}
