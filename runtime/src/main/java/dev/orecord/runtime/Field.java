package dev.orecord.runtime;

import dev.orecord.runtime.internal.shape.FieldKey;
import org.jspecify.annotations.Nullable;

/**
 * One stored field of a class, for {@link Codec#get}, {@link Codec#set} and partial writes. The generated
 * {@code Fields} class has a constant for each.
 *
 * @param <T> the class
 * @param <V> the field's type, boxed if it is primitive
 */
public sealed interface Field<T extends @Nullable Object, V extends @Nullable Object> permits FieldKey {
    /** {@return the name that the field is stored under} */
    String name();
}
