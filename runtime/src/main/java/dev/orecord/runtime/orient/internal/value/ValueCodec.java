package dev.orecord.runtime.orient.internal.value;

import org.jspecify.annotations.Nullable;

/** Writes and reads the values of one Java type. */
public abstract class ValueCodec {
    /** The type of a property that holds these values: ANY if each has its own. */
    public final int declared;

    protected ValueCodec(int declared) {
        this.declared = declared;
    }

    /** Writes a value and returns its type, or writes nothing and returns NULL for one that stands for null. */
    public abstract int write(ValueWriter out, Object value);

    /** Reads a value that was stored as the given type, converting it if nothing is lost. */
    public abstract @Nullable Object read(ValueReader in, int type);

    /** What a stored null is read as. */
    public @Nullable Object ofNull() {
        return null;
    }

    /** The codec at the bottom of any collections and wrappers, which is that of the records if there are any. */
    public ValueCodec leaf() {
        return this;
    }

    /** Whether two values that differ can be stored alike. */
    boolean rounds() {
        return false;
    }

    protected final void require(int type) {
        if (type != declared) {
            throw TypeId.mismatch(declared, type);
        }
    }
}
