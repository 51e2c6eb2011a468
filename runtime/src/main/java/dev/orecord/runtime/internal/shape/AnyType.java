package dev.orecord.runtime.internal.shape;

import dev.orecord.runtime.internal.Fault;

/** A value that is stored by its own class. The bound is {@code Object}, or that of a type variable. */
public record AnyType(Class<?> bound) implements Type {
    public static final AnyType OBJECT = new AnyType(Object.class);

    /** Refuses a value that was read, if the field cannot hold it. */
    public <V> V check(V value) {
        if (!bound.isInstance(value)) {
            throw Fault.expected(bound.getName(), value.getClass().getName());
        }
        return value;
    }
}
