package dev.orecord.runtime.internal;

import dev.orecord.runtime.internal.shape.Property;
import dev.orecord.runtime.internal.shape.Shape;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One concrete class, as a format has prepared it for one codec's settings.
 *
 * @param <T> the class
 */
public abstract class BoundClass<T> {
    public final Shape<T> shape;
    public final List<Property> properties;
    public final boolean hasExtras;

    /** By property, and so without a walk through its type on each {@code getInt}. */
    public final boolean[] isPlainNumber;

    final Class<?> javaClass;

    protected BoundClass(Shape<T> shape) {
        this.shape = shape;
        this.javaClass = shape.javaClass();
        this.properties = shape.properties();
        this.hasExtras = shape.hasExtras();
        this.isPlainNumber = new boolean[properties.size()];
        for (int i = 0; i < isPlainNumber.length; i++) {
            isPlainNumber[i] = properties.get(i).isPlainNumber();
        }
    }

    @SuppressWarnings("unchecked") // It is chosen by the value's class.
    public final T cast(Object value) {
        return (T) value;
    }

    /** Reads a whole top-level record by a flat class's shorter way, or returns null if that does not apply. */
    protected @Nullable T readFlat(byte[] bytes, int start, int length) throws Exception {
        return null;
    }

    /** The value of a property, boxed. */
    public final @Nullable Object valueOf(Object value, int index) {
        try {
            return shape.get(cast(value), index);
        } catch (Exception e) {
            throw Fault.thrownBy(shape.label(), e);
        }
    }

    /** The {@code @OExtra} map, which is empty if there is none. */
    public final Map<String, ?> extrasOf(Object value) {
        try {
            Map<String, ?> extras = shape.extras(cast(value));
            return extras == null ? Map.of() : extras;
        } catch (Exception e) {
            throw Fault.thrownBy(shape.label(), e);
        }
    }

    public final boolean writesExtras(Object value) {
        return hasExtras && !extrasOf(value).isEmpty();
    }

    /** The extra fields to write, once each is known to have a name of its own. */
    public final List<Map.Entry<String, ?>> checkedExtras(Object value) {
        return Extras.checked(extrasOf(value), properties);
    }
}
