package dev.orecord.runtime.internal;

import dev.orecord.runtime.internal.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A class and its subtypes, where they have instances. They are bound on first use, since a class may hold itself.
 * Two threads that race to do so get equal results.
 *
 * @param <B> the format's kind of bound class
 */
public abstract class Variants<B extends BoundClass<?>> {
    private record Bound<B>(
            List<B> all, @Nullable B own, @Nullable B only) {}

    public final Shape<?> shape;
    private @Nullable Bound<B> bound;

    /** A copy of what is in {@link #bound}, one load nearer. */
    private @Nullable B only;

    protected Variants(Shape<?> shape) {
        this.shape = shape;
    }

    protected abstract B bind(Shape<?> variant);

    private Bound<B> bound() {
        Bound<B> known = bound;
        return known != null ? known : bindAll();
    }

    private Bound<B> bindAll() {
        List<B> all = new ArrayList<>();
        for (Shape<?> variant : shape.variants()) {
            all.add(bind(variant));
        }
        B own = shape.isAbstract() ? null : all.get(0);
        Bound<B> created = new Bound<>(all, own, all.size() == 1 ? own : null);
        bound = created;
        only = created.only;
        return created;
    }

    public final List<B> all() {
        return bound().all;
    }

    /** The class itself, unless it is abstract. */
    public final @Nullable B own() {
        return bound().own;
    }

    /** The class itself, if it has no subtypes. */
    public final @Nullable B only() {
        B known = only;
        return known != null ? known : bound().only;
    }

    /** The variant that a value is an instance of. */
    public final B of(Object value) {
        B found = find(value.getClass());
        if (found == null) {
            throw Fault.expected(
                            shape.label() + " or a listed subtype",
                            value.getClass().getName())
                    .remedy("Its own fields would be lost. Annotate it, and list it in @ORecord(subtypes) of "
                            + shape.label() + ".");
        }
        return found;
    }

    public final @Nullable B find(Class<?> javaClass) {
        B known = only;
        return known != null && known.javaClass == javaClass ? known : search(javaClass);
    }

    private @Nullable B search(Class<?> javaClass) {
        List<B> all = all();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).javaClass == javaClass) {
                return all.get(i);
            }
        }
        return null;
    }

    /** Reads a top-level record that is exactly what a flat class writes, and returns null for any other. */
    public final @Nullable Object readFlat(byte[] bytes, int start, int length) {
        B known = only();
        if (known != null) {
            return readFlat(known, bytes, start, length);
        }
        List<B> all = all();
        Object value = null;
        for (int i = 0; value == null && i < all.size(); i++) {
            value = readFlat(all.get(i), bytes, start, length);
        }
        return value;
    }

    private @Nullable Object readFlat(B variant, byte[] bytes, int start, int length) {
        try {
            return variant.readFlat(bytes, start, length);
        } catch (Fault | StackOverflowError e) {
            // The general reader meets this too, and knows the field.
            return null;
        } catch (Exception e) {
            throw Fault.thrownBy(shape.label(), e).at(start + length).whileReading(shape.label(), start);
        }
    }

    /** A property of a value that was just read, for a {@code get} of a field that the record lacks. */
    public final @Nullable Object initialValue(Object value, int index) {
        try {
            return of(value).valueOf(value, index);
        } catch (Fault fault) {
            throw fault.whileReading(shape.label(), 0);
        }
    }

    /** The stored names, for messages. */
    public final String names() {
        StringJoiner names = new StringJoiner(", ");
        for (B variant : all()) {
            names.add(variant.shape.name());
        }
        return names.toString();
    }
}
