package dev.orecord.runtime;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads one class in one format. Codecs are immutable and thread-safe. They come from the constants of a
 * generated serializer, and are not for users to implement.
 *
 * <p>Every writing method throws {@link EncodeException} for a value that it cannot store whole. Every reading method
 * throws {@link DecodeException} for bytes that it cannot read exactly.
 *
 * @param <T> the class
 */
public interface Codec<T extends @Nullable Object> {
    /**
     * {@return the record of a value, in a new array}
     *
     * @param value what to write
     */
    byte[] write(T value);

    /**
     * Writes a record into an array. A target that is too small is refused and left untouched.
     *
     * @param value what to write
     * @param target where to write it
     * @param offset the index of the record's first byte
     * @return the record's length
     */
    int write(T value, byte[] target, int offset);

    /**
     * Writes a record at a buffer's position and moves the position past it. A target that is too small is refused
     * and left untouched. The buffer's byte order plays no part.
     *
     * @param value what to write
     * @param target where to write it
     */
    void write(T value, ByteBuffer target);

    /**
     * {@return a record with some of a value's fields, in their usual order}
     *
     * @param value what to write
     * @param only the fields to keep
     */
    byte[] write(T value, Collection<? extends Field<T, ?>> only);

    /**
     * {@return the value of a record}
     *
     * @param bytes exactly one record
     */
    T read(byte[] bytes);

    /**
     * {@return the value of a record inside an array}
     *
     * @param bytes the array
     * @param offset the index of the record's first byte
     * @param length the record's length
     */
    T read(byte[] bytes, int offset, int length);

    /**
     * Reads the record between a buffer's position and its limit. On success the position moves to the limit.
     *
     * @param source the buffer
     * @return the value
     */
    T read(ByteBuffer source);

    /**
     * Reads one field and decodes no other. If the record lacks the field, or holds null for a primitive, the result
     * is the field's initial value, which takes a full read.
     *
     * @param <V> the field's type
     * @param bytes exactly one record
     * @param field the field to read
     * @return its value
     */
    <V extends @Nullable Object> @Nullable V get(byte[] bytes, Field<T, V> field);

    /**
     * {@return the value of a {@code short} field: {@link #get} with no boxing}
     *
     * @param bytes exactly one record
     * @param field the field to read
     */
    short getShort(byte[] bytes, Field<T, Short> field);

    /**
     * {@return the value of an {@code int} field: {@link #get} with no boxing}
     *
     * @param bytes exactly one record
     * @param field the field to read
     */
    int getInt(byte[] bytes, Field<T, Integer> field);

    /**
     * {@return the value of a {@code long} field: {@link #get} with no boxing}
     *
     * @param bytes exactly one record
     * @param field the field to read
     */
    long getLong(byte[] bytes, Field<T, Long> field);

    /**
     * {@return the value of a {@code float} field: {@link #get} with no boxing}
     *
     * @param bytes exactly one record
     * @param field the field to read
     */
    float getFloat(byte[] bytes, Field<T, Float> field);

    /**
     * {@return the value of a {@code double} field: {@link #get} with no boxing}
     *
     * @param bytes exactly one record
     * @param field the field to read
     */
    double getDouble(byte[] bytes, Field<T, Double> field);

    /**
     * Replaces one field. Every other field is kept, whether or not the class declares it, and no trace of the old
     * value remains. Where that cannot be done safely, it throws {@link EncodeException}.
     *
     * @param <V> the field's type
     * @param bytes exactly one record, which is not changed
     * @param field the field to replace or add
     * @param value its new value
     * @return the new record
     */
    <V extends @Nullable Object> byte[] set(byte[] bytes, Field<T, V> field, @Nullable V value);

    /**
     * Writes a record's length as an unsigned varint, then the record. The stream is not flushed.
     *
     * @param value what to write
     * @param out where to write it
     * @throws UncheckedIOException if the stream fails
     */
    void writeDelimited(T value, OutputStream out);

    /**
     * Reads what {@link #writeDelimited} wrote, and no byte more.
     *
     * @param in where to read from
     * @return the value, or null if the stream ends before the next record begins
     * @throws UncheckedIOException if the stream fails
     */
    @Nullable
    T readDelimited(InputStream in);

    /**
     * {@return a codec like this one, with other limits}
     *
     * @param limits the limits for writing and reading
     */
    Codec<T> withLimits(Limits limits);
}
