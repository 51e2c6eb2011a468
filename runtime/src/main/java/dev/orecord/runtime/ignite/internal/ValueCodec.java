package dev.orecord.runtime.ignite.internal;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes and reads the values of one Java type. */
abstract class ValueCodec {
    /** The code that a cluster's metadata has for a field of this type. */
    final int declared;

    ValueCodec(int declared) {
        this.declared = declared;
    }

    /** Writes a value, from its code on. */
    abstract void write(IgniteWriter out, Object value);

    /** Reads the payload of a value that is not null, a handle or wrapped. */
    abstract @Nullable Object read(IgniteReader in, byte code);

    /** Reads a value, from its code on. */
    @Nullable
    Object readValue(IgniteReader in) {
        return in.value(this);
    }

    /** What a constructor gets for an absent field. */
    @Nullable
    Object ofAbsent() {
        return null;
    }

    /** Whether a value that another codec read can stand for one of this codec's, so that a handle keeps identity. */
    boolean canShare(ValueCodec other, Object value) {
        return false;
    }

    /** The codecs directly inside this one, not counting the fields of records. */
    List<ValueCodec> parts() {
        return List.of();
    }

    /** Whether values pass through an adapter, so that one instance may have other bytes in another field. */
    boolean adapts() {
        for (ValueCodec part : parts()) {
            if (part.adapts()) {
                return true;
            }
        }
        return false;
    }

    /** Gives the types that this codec writes itself, and the codecs that it leads to. */
    void describe(Consumer<TypeDescription> types, Consumer<ValueCodec> codecs) {
        parts().forEach(codecs);
    }
}
