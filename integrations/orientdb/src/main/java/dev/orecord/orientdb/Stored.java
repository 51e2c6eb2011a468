package dev.orecord.orientdb;

import dev.orecord.runtime.Rid;

/**
 * A value, and the record that holds it.
 *
 * @param <T> the class
 * @param rid the record's id
 * @param version the record's version when it was read, which an update checks
 * @param value the value
 */
public record Stored<T>(Rid rid, int version, T value) {
    /**
     * {@return the same record and version with another value, to give to {@link OrientStore#update}}
     *
     * @param newValue the value
     */
    public Stored<T> withValue(T newValue) {
        return new Stored<>(rid, version, newValue);
    }
}
