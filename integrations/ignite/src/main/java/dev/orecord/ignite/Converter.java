package dev.orecord.ignite;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.apache.ignite.IgniteBinary;
import org.apache.ignite.binary.BinaryObject;

/** Turns keys or values into what a cache in binary mode holds, and back. */
record Converter<T>(Function<T, Object> writing, Function<Object, T> reading) {
    /** For a class that is left to Ignite's marshaller. */
    static <T> Converter<T> plain(Class<T> type, IgniteBinary binary) {
        if (type.isPrimitive() || type.isArray()) {
            throw new IllegalArgumentException(
                    "Expected a class with equals of its own, such as Long or String, found " + type.getSimpleName());
        }
        return new Converter<>(
                binary::toBinary,
                stored -> type.cast(stored instanceof BinaryObject object ? object.deserialize() : stored));
    }

    Object toCache(T value) {
        return writing.apply(requireNonNull(value, "A cache holds no null key or value"));
    }

    T fromCache(Object stored) {
        return reading.apply(stored);
    }
}
