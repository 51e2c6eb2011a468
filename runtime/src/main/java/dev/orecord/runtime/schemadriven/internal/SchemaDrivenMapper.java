package dev.orecord.runtime.schemadriven.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.internal.shape.Mapper;
import org.jspecify.annotations.Nullable;

/**
 * The generated code for one class. It calls the writer or the reader once for each field: by ascending id, then
 * those with none.
 *
 * @param <T> the class
 */
public abstract class SchemaDrivenMapper<T> implements Mapper {
    private Slot[] slots = {};
    private @Nullable Layout<T> layout;

    protected SchemaDrivenMapper() {}

    final void bind(Layout<T> bound) {
        layout = bound;
        slots = bound.slots;
    }

    final Layout<T> layout() {
        return requireNonNull(layout);
    }

    /** One of the shape's properties. */
    protected final Slot slot(int index) {
        return slots[index];
    }

    protected abstract SchemaDrivenTraits traits();

    protected abstract void write(SchemaDrivenWriter out, T value) throws Exception;

    protected abstract T read(SchemaDrivenReader in) throws Exception;
}
