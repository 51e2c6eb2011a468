package dev.orecord.runtime.orient.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.internal.shape.Mapper;
import org.jspecify.annotations.Nullable;

/**
 * The generated code for one class. It calls the writer or the reader once for each field, in order.
 *
 * @param <T> the class
 */
public abstract class OrientMapper<T> implements Mapper {
    private Slot[] slots = {};
    private @Nullable Layout<T> layout;

    protected OrientMapper() {}

    final void bind(Layout<T> bound) {
        layout = bound;
        slots = bound.slots;
        for (Slot slot : slots) {
            slot.layout = bound;
        }
    }

    final Layout<T> layout() {
        return requireNonNull(layout);
    }

    /** The header entry of one of the shape's properties. */
    protected final Slot slot(int index) {
        return slots[index];
    }

    protected abstract void write(OrientWriter out, T value) throws Exception;

    protected abstract T read(OrientReader in) throws Exception;
}
