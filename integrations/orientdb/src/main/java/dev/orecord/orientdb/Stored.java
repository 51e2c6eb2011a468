package dev.orecord.orientdb;

import dev.orecord.runtime.Rid;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value, and the record that holds it.
 *
 * @param <T> the class
 */
public final class Stored<T> {
    static final byte[] COMMITTED = {};

    private final Rid rid;
    private final int version;
    private final T value;

    /** The value's bytes if a transaction had changed the record, whose version then says nothing, or else none. */
    private final byte[] uncommitted;

    /**
     * Puts a value together with a record that was read before.
     *
     * @param rid the record's id
     * @param version the record's version when it was read
     * @param value the value
     */
    public Stored(Rid rid, int version, T value) {
        this(rid, version, value, COMMITTED);
    }

    Stored(Rid rid, int version, T value, byte[] uncommitted) {
        this.rid = rid;
        this.version = version;
        this.value = value;
        this.uncommitted = uncommitted;
    }

    /** {@return the record's id} */
    public Rid rid() {
        return rid;
    }

    /** {@return the record's version when it was read, which an update checks} */
    public int version() {
        return version;
    }

    /** {@return the value} */
    public T value() {
        return value;
    }

    /**
     * {@return the same record and version with another value, to give to {@link OrientStore#update}}
     *
     * @param newValue the value
     */
    public Stored<T> withValue(T newValue) {
        return new Stored<>(rid, version, newValue, uncommitted);
    }

    boolean saw(byte[] state) {
        return Arrays.equals(uncommitted, state);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stored<?> that
                && rid.equals(that.rid)
                && version == that.version
                && Objects.equals(value, that.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rid, version, value);
    }

    @Override
    public String toString() {
        return "Stored[rid=" + rid + ", version=" + version + ", value=" + value + "]";
    }
}
