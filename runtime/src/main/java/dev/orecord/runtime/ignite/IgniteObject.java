package dev.orecord.runtime.ignite;

import dev.orecord.runtime.ignite.internal.ClasslessObject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A complex object that has no class. It is mutable and not thread-safe. Since objects can hold each other in cycles,
 * each is equal only to itself.
 */
public sealed interface IgniteObject permits ClasslessObject {
    /**
     * One field.
     *
     * @param id its id, unless the footer was compact and its schema not known
     * @param name its name, if that was given or its schema was known
     * @param value its value
     */
    record Entry(
            OptionalInt id, Optional<String> name, @Nullable Object value) {}

    /**
     * {@return an object with no fields yet}
     *
     * @param typeName its type's name, as the cluster's name mapper gives it
     */
    static IgniteObject create(String typeName) {
        return ClasslessObject.named(typeName);
    }

    /** {@return the id of its type, which is 0 if it carries a class name instead} */
    int typeId();

    /** {@return the class name that it carries if its type id is 0, or else the empty string} */
    String className();

    /** {@return a snapshot of its fields, in written order} */
    List<Entry> entries();

    /**
     * {@return whether it has a field of this name, even a null one}
     *
     * @param name the field's name, in any case
     * @throws IllegalStateException if its schema was not known
     */
    boolean has(String name);

    /**
     * {@return a field's value, or null if it is null or absent}
     *
     * @param name the field's name, in any case
     * @throws IllegalStateException if its schema was not known
     */
    @Nullable
    Object get(String name);

    /**
     * Replaces a field, or adds it at the end.
     *
     * @param name the field's name
     * @param value its value
     * @return this object
     * @throws IllegalStateException if its schema was not known
     */
    IgniteObject set(String name, @Nullable Object value);

    /** {@return a copy of its raw section, if it has one} */
    Optional<byte[]> raw();
}
