package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.shape.Mapper;

/**
 * The generated code for one class. It calls the writer or the reader once for each field, in Ignite's order.
 *
 * @param <T> the class
 */
public abstract class IgniteMapper<T> implements Mapper {
    private Slot[] slots = {};

    protected IgniteMapper() {}

    final void bind(Slot[] bound) {
        slots = bound;
    }

    /** One of the shape's properties. */
    protected final Slot slot(int index) {
        return slots[index];
    }

    protected abstract IgniteTraits traits();

    protected abstract void write(IgniteWriter out, T value) throws Exception;

    protected abstract T read(IgniteReader in) throws Exception;
}
