package dev.orecord.runtime.internal.shape;

import dev.orecord.runtime.Field;
import java.util.BitSet;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Field}.
 *
 * @param index the position among the owner's properties, which is the same in each of its subclasses
 */
public record FieldKey<T, V extends @Nullable Object>(Class<?> owner, int index, String name) implements Field<T, V> {
    /** The position of a field among the properties of a shape. */
    public static int indexIn(Shape<?> shape, Field<?, ?> field) {
        FieldKey<?, ?> key = (FieldKey<?, ?>) field;
        if (key.owner != shape.javaClass()) {
            throw new IllegalArgumentException(
                    key + " is not a field of " + shape.javaClass().getName());
        }
        return key.index;
    }

    /** The positions of several fields. */
    public static BitSet indexesIn(Shape<?> shape, Collection<? extends Field<?, ?>> fields) {
        BitSet indexes = new BitSet();
        for (Field<?, ?> field : fields) {
            indexes.set(indexIn(shape, field));
        }
        return indexes;
    }

    @Override
    public String toString() {
        return owner.getSimpleName() + "." + name;
    }
}
