package dev.orecord.benchmarks.peers;

import dev.orecord.annotations.Format;
import dev.orecord.runtime.Codec;

/** A generated serializer's codec. */
public final class Ours implements Contender {
    public final Codec<Object> codec;

    @SuppressWarnings("unchecked")
    public Ours(Class<?> type, Format format) {
        try {
            codec = (Codec<Object>) Class.forName(type.getName() + "Serializer", true, type.getClassLoader())
                    .getField(format.name())
                    .get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " has no " + format, e);
        }
    }

    @Override
    public byte[] write(Object value) {
        return codec.write(value);
    }

    @Override
    public Object read(byte[] bytes) {
        return codec.read(bytes);
    }
}
