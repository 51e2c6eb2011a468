package dev.orecord.runtime.internal;

import dev.orecord.runtime.Codec;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.shape.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record in any of a class's formats, which its first byte tells apart.
 *
 * @param <T> the class
 */
public final class AnyFormat<T> extends BaseCodec<T> {
    private final List<BaseCodec<T>> codecs = new ArrayList<>();

    /** The first codec is the one that writes. */
    public AnyFormat(List<Codec<T>> codecs) {
        super(((BaseCodec<T>) codecs.get(0)).limits);
        for (Codec<T> codec : codecs) {
            this.codecs.add((BaseCodec<T>) codec);
        }
    }

    private BaseCodec<T> of(byte[] bytes, int offset, int length) {
        if (length == 0) {
            return codecs.get(0);
        }
        for (int i = 0; i < codecs.size(); i++) {
            if (codecs.get(i).recognises(bytes[offset])) {
                return codecs.get(i);
            }
        }
        throw Fault.expected(
                        "a record in one of the class's formats", "one that begins with " + Bytes.hex(bytes[offset]))
                .remedy("If it is in another format, list that in @ORecord(formats).")
                .whileReading(label(), 0);
    }

    private BaseCodec<T> of(byte[] bytes) {
        return of(bytes, 0, bytes.length);
    }

    @Override
    public Type type() {
        return codecs.get(0).type();
    }

    @Override
    public String label() {
        return codecs.get(0).label();
    }

    @Override
    public boolean recognises(byte first) {
        return codecs.stream().anyMatch(codec -> codec.recognises(first));
    }

    @Override
    protected Output encode(T value) {
        return codecs.get(0).encode(value);
    }

    @Override
    protected T decode(byte[] bytes, int offset, int length) {
        return of(bytes, offset, length).decode(bytes, offset, length);
    }

    @Override
    public byte[] write(T value, Collection<? extends Field<T, ?>> only) {
        return codecs.get(0).write(value, only);
    }

    @Override
    public <V> @Nullable V get(byte[] bytes, Field<T, V> field) {
        return of(bytes).get(bytes, field);
    }

    @Override
    protected long getBits(byte[] bytes, Field<T, ? extends Number> field, boolean isIntegral) {
        return of(bytes).getBits(bytes, field, isIntegral);
    }

    @Override
    public <V> byte[] set(byte[] bytes, Field<T, V> field, @Nullable V value) {
        return of(bytes).set(bytes, field, value);
    }

    @Override
    public Codec<T> withLimits(Limits newLimits) {
        return new AnyFormat<>(
                codecs.stream().map(codec -> codec.withLimits(newLimits)).toList());
    }
}
