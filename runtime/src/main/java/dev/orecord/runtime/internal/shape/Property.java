package dev.orecord.runtime.internal.shape;

import dev.orecord.runtime.internal.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stored field of a class.
 *
 * @param id the annotated property id, or -1
 * @param since the first version of the class that had it
 */
public record Property(
        String name, Type type, int id, List<String> aliases, int since, boolean isCompressed, boolean isPrimitive) {
    public static Property of(String name, Type type) {
        Type plain = type instanceof Retyped retyped ? retyped.type() : type;
        return new Property(name, type, -1, List.of(), 1, false, plain instanceof Primitive);
    }

    public Property withId(int newId) {
        return new Property(name, type, newId, aliases, since, isCompressed, isPrimitive);
    }

    public Property withAliases(String... names) {
        return new Property(name, type, id, List.of(names), since, isCompressed, isPrimitive);
    }

    public Property withSince(int version) {
        return new Property(name, type, id, aliases, version, isCompressed, isPrimitive);
    }

    public Property compressed() {
        return new Property(name, type, id, aliases, since, true, isPrimitive);
    }

    /** For a primitive field whose type does not show it, because it has an adapter. */
    public Property asPrimitive() {
        return new Property(name, type, id, aliases, since, isCompressed, true);
    }

    /** Whether a numeric field is stored as its own type, with no adapter or conversion between. */
    public boolean isPlainNumber() {
        return type instanceof Primitive || type instanceof Scalar;
    }

    /** Refuses a value that the field could not hold. */
    public void checkNull(@Nullable Object value) {
        if (value == null && isPrimitive) {
            throw Fault.expected("a value for a primitive field", "null").inField(name);
        }
    }
}
