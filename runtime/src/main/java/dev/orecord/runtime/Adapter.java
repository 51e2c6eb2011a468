package dev.orecord.runtime;

/**
 * Converts between a type of your own and one that ORecord can store. Name it in an
 * {@link dev.orecord.annotations.OAdapter}. It needs a constructor with no parameters, and must be thread-safe.
 * It is never given null.
 *
 * @param <T> your type
 * @param <S> the stored type
 */
public interface Adapter<T, S> {
    /**
     * {@return what to store for a value}
     *
     * @param value the field's value, or an item of it
     */
    S toStored(T value);

    /**
     * {@return the value for what was stored}
     *
     * @param stored what {@link #toStored} returned
     */
    T fromStored(S stored);
}
