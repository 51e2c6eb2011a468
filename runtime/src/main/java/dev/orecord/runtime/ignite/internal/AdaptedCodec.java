package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.shape.AdaptedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user's type, through its adapter. */
final class AdaptedCodec extends ValueCodec {
    private final AdaptedType type;
    private final ValueCodec stored;

    AdaptedCodec(AdaptedType type, ValueCodec stored) {
        super(stored.declared);
        this.type = type;
        this.stored = stored;
    }

    @Override
    void write(IgniteWriter out, Object value) {
        out.value(stored, type.toStored(value));
    }

    @Override
    @Nullable
    Object read(IgniteReader in, byte code) {
        Object value = stored.read(in, code);
        return value == null ? null : type.fromStored(value);
    }

    /** Handles lead to the stored value, and the adapter may go through all of it each time. */
    @Override
    @Nullable
    Object readValue(IgniteReader in) {
        long before = in.weight();
        Object value = stored.readValue(in);
        in.chargeHashing(before);
        return value == null ? null : type.fromStored(value);
    }

    @Override
    List<ValueCodec> parts() {
        return List.of(stored);
    }

    @Override
    boolean adapts() {
        return true;
    }
}
