package dev.orecord.runtime.internal.shape;

import dev.orecord.runtime.internal.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stored field of a class.
 *
 * @param id the annotated property id, or -1
 */
public record Property(String name, Type type, int id, List<String> aliases, boolean isPrimitive) {
    public static Property of(String name, Type type) {
        return new Property(
                name,
                type,
                -1,
                List.of(),
                (type instanceof Retyped retyped ? retyped.type() : type) instanceof Primitive);
    }

    public Property withId(int id) {
        return new Property(name, type, id, aliases, isPrimitive);
    }

    public Property withAliases(String... aliases) {
        return new Property(name, type, id, List.of(aliases), isPrimitive);
    }

    /** Whether a stored field of this name is read into this one. */
    public boolean answersTo(String storedName) {
        return name.equals(storedName) || aliases.contains(storedName);
    }

    /** For a primitive field whose type does not show it, because it has an adapter. */
    public Property asPrimitive() {
        return new Property(name, type, id, aliases, true);
    }

    /** Whether a numeric field is stored as its own type, with no adapter or conversion between. */
    public boolean isPlainNumber() {
        return type instanceof Primitive || type instanceof Scalar;
    }

    /** Refuses a value that the field could not hold. */
    public void checkNull(@Nullable Object value) {
        if (value == null && isPrimitive()) {
            throw Fault.expected("a value for a primitive field", "null").inField(name);
        }
    }
}
