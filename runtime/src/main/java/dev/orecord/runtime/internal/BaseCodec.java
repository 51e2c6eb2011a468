package dev.orecord.runtime.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Codec;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.shape.Type;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The ways in and out of a codec, written once over the few operations that a format supplies.
 *
 * @param <T> the class
 */
public abstract class BaseCodec<T extends @Nullable Object> implements Codec<T> {
    private static final int LONGEST_PREFIX = 5;

    protected final Limits limits;

    protected BaseCodec(Limits limits) {
        this.limits = requireNonNull(limits, "limits");
    }

    /** The type that a generic class's parameter takes from a codec. */
    public static Type typeOf(Codec<?> codec) {
        return ((BaseCodec<?>) codec).type();
    }

    public final Limits limits() {
        return limits;
    }

    /** The shape of the class, or what stands for it in a codec that has none. */
    public abstract Type type();

    /** The name that paths in messages start with. */
    public abstract String label();

    /** Whether a record of this codec's format can begin with a byte. */
    public abstract boolean recognises(byte first);

    /** Writes a whole record to a buffer, which the caller releases. */
    protected abstract Output encode(T value);

    protected abstract T decode(byte[] bytes, int offset, int length);

    /** One numeric field: a whole number, or the bits of a double. A format overrides this to avoid the box. */
    protected long getBits(byte[] bytes, Field<T, ? extends Number> field, boolean isIntegral) {
        Number value = present(get(bytes, field), field);
        return isIntegral ? value.longValue() : Double.doubleToRawLongBits(value.doubleValue());
    }

    private Number present(@Nullable Number value, Field<T, ?> field) {
        if (value == null) {
            throw Fault.expected("a number", "null")
                    .remedy("Use get for a field that can be null.")
                    .inField(field.name())
                    .whileReading(label(), 0);
        }
        return value;
    }

    /** Releases a buffer whose write failed, and gives the exception to throw. */
    protected final EncodeException abandon(Output out, Throwable thrown) {
        out.release();
        return Fault.from(thrown).whileWriting(label());
    }

    /** Writes a record that is put together at run time, with a writer that was just acquired. */
    protected final <W extends Output> byte[] assemble(W out, Consumer<W> writing) {
        try {
            writing.accept(out);
            out.checkSize();
        } catch (RuntimeException | StackOverflowError e) {
            throw abandon(out, e);
        }
        return finish(out);
    }

    /** Copies a finished record out of its buffer, and releases that. */
    private static byte[] finish(Output out) {
        try {
            return out.toByteArray();
        } finally {
            out.release();
        }
    }

    protected final void checkSize(long length) {
        if (length > limits.maxBytes()) {
            throw Fault.tooLarge(limits.maxBytes(), length + " bytes").whileReading(label(), 0);
        }
    }

    @Override
    public final byte[] write(T value) {
        return finish(encode(value));
    }

    @Override
    public final int write(T value, byte[] target, int offset) {
        Objects.checkFromToIndex(offset, target.length, target.length);
        Output out = encode(value);
        try {
            int length = requireRoom(out, target.length - offset);
            System.arraycopy(out.buffer, 0, target, offset, length);
            return length;
        } finally {
            out.release();
        }
    }

    @Override
    public final void write(T value, ByteBuffer target) {
        if (target.isReadOnly()) {
            throw Fault.expected("a buffer to write to", "a read-only one").whileWriting(label());
        }
        Output out = encode(value);
        try {
            target.put(out.buffer, 0, requireRoom(out, target.remaining()));
        } finally {
            out.release();
        }
    }

    private int requireRoom(Output out, int room) {
        if (out.position > room) {
            throw Fault.expected("a target with room for " + out.position + " bytes", "room for " + room)
                    .whileWriting(label());
        }
        return out.position;
    }

    @Override
    public final void writeDelimited(T value, OutputStream stream) {
        Output out = encode(value);
        try {
            // The prefix goes in front, so that an unbuffered stream gets one write.
            int length = out.position;
            out.insert(0, Varints.size(length));
            Varints.put(out.buffer, 0, length);
            stream.write(out.buffer, 0, out.position);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            out.release();
        }
    }

    @Override
    public final T read(byte[] bytes) {
        checkSize(bytes.length);
        return decode(bytes, 0, bytes.length);
    }

    @Override
    public final T read(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        checkSize(length);
        return decode(bytes, offset, length);
    }

    @Override
    @SuppressWarnings("ByteBufferBackingArray") // Guarded by hasArray, and offset by arrayOffset.
    public final T read(ByteBuffer source) {
        int length = source.remaining();
        checkSize(length);
        T value = source.hasArray()
                ? decode(source.array(), source.arrayOffset() + source.position(), length)
                : decodeCopy(source, length);
        source.position(source.limit());
        return value;
    }

    private T decodeCopy(ByteBuffer source, int length) {
        Output copy = Output.plain(limits);
        try {
            copy.ensure(length);
            source.get(source.position(), copy.buffer, 0, length);
            return decode(copy.buffer, 0, length);
        } finally {
            copy.release();
        }
    }

    @Override
    public final @Nullable T readDelimited(InputStream in) {
        try {
            long length = readPrefix(in);
            if (length < 0) {
                return null;
            }
            checkSize(length);
            // This grows with the bytes that arrive, not with the length that was claimed.
            byte[] bytes = in.readNBytes((int) length);
            if (bytes.length < length) {
                throw Fault.expected("a record of " + length + " bytes", "the end of the stream")
                        .at(bytes.length)
                        .whileReading(label(), 0);
            }
            return decode(bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The length before a record, or -1 at a clean end. */
    private long readPrefix(InputStream in) throws IOException {
        long length = 0;
        for (int i = 0; i < LONGEST_PREFIX; i++) {
            int next = in.read();
            if (next < 0) {
                if (i == 0) {
                    return -1;
                }
                throw Fault.expected("a record's length", "the end of the stream")
                        .whileReading(label(), 0);
            }
            length |= (long) (next & 0x7f) << (7 * i);
            if (next < 0x80) {
                return length;
            }
        }
        throw Fault.expected("a record's length", "a varint of over five bytes").whileReading(label(), 0);
    }

    @Override
    public final short getShort(byte[] bytes, Field<T, Short> field) {
        return (short) getBits(bytes, field, true);
    }

    @Override
    public final int getInt(byte[] bytes, Field<T, Integer> field) {
        return (int) getBits(bytes, field, true);
    }

    @Override
    public final long getLong(byte[] bytes, Field<T, Long> field) {
        return getBits(bytes, field, true);
    }

    @Override
    public final float getFloat(byte[] bytes, Field<T, Float> field) {
        return (float) Double.longBitsToDouble(getBits(bytes, field, false));
    }

    @Override
    public final double getDouble(byte[] bytes, Field<T, Double> field) {
        return Double.longBitsToDouble(getBits(bytes, field, false));
    }
}
