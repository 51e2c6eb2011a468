package dev.orecord.runtime.internal.shape;

import dev.orecord.runtime.Adapter;
import dev.orecord.runtime.internal.Fault;
import org.jspecify.annotations.Nullable;

/** A user's type, converted to a stored one. */
public record AdaptedType(Adapter<?, ?> adapter, Type stored) implements Type {
    public @Nullable Object toStored(Object value) {
        try {
            return untyped().toStored(value);
        } catch (RuntimeException e) {
            throw Fault.thrownBy(adapter.getClass().getName(), e);
        }
    }

    public @Nullable Object fromStored(Object value) {
        try {
            return untyped().fromStored(value);
        } catch (RuntimeException e) {
            throw Fault.thrownBy(adapter.getClass().getName(), e);
        }
    }

    @SuppressWarnings("unchecked") // The processor matched the adapter's types to the field's.
    private Adapter<Object, Object> untyped() {
        return (Adapter<Object, Object>) adapter;
    }

    // By class, since each shape makes adapters of its own.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AdaptedType that
                && adapter.getClass().equals(that.adapter.getClass())
                && stored.equals(that.stored);
    }

    @Override
    public int hashCode() {
        return adapter.getClass().hashCode();
    }
}
