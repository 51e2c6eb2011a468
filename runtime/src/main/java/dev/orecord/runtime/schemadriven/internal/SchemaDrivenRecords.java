package dev.orecord.runtime.schemadriven.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Document;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.BaseCodec;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Output;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What the codec of a class and the codec of documents have in common: the settings, and a record's outer frame.
 *
 * @param <T> the class
 */
public abstract class SchemaDrivenRecords<T> extends BaseCodec<T> implements SchemaDrivenCodec<T> {
    final SchemaDrivenBinder binder;
    final int reserved;

    SchemaDrivenRecords(SchemaDrivenBinder binder, int reserved, Limits limits) {
        super(limits);
        this.binder = binder;
        this.reserved = reserved;
    }

    public static <T> SchemaDrivenCodec<T> of(Shape<? extends T> shape) {
        return new ClassRecords<>(shape, new SchemaDrivenBinder(ZoneOffset.UTC), 0, Limits.DEFAULT);
    }

    public static SchemaDrivenCodec<Document> documents() {
        return new DocumentRecords(new SchemaDrivenBinder(ZoneOffset.UTC), 0, Limits.DEFAULT);
    }

    abstract SchemaDrivenCodec<T> with(SchemaDrivenBinder newBinder, int newReserved, Limits newLimits);

    abstract void writeRecord(SchemaDrivenWriter out, T value);

    abstract T readRecord(SchemaDrivenReader in);

    /**
     * Replaces a field of the record that a reader is at the start of.
     *
     * @return the record, or null if it was to be changed in place and the value does not fit
     */
    abstract <V> byte @Nullable [] replace(
            SchemaDrivenReader in, Field<T, V> field, @Nullable V value, boolean inPlace);

    @Override
    public final boolean recognises(byte first) {
        return first == HeaderWriter.PLAIN || first == HeaderWriter.WITH_COMPRESSION;
    }

    @Override
    protected final Output encode(T value) {
        requireNonNull(value, "value");
        SchemaDrivenWriter out = SchemaDrivenWriter.acquire(limits);
        try {
            writeRecord(out, value);
            out.checkSize();
            return out;
        } catch (RuntimeException | StackOverflowError e) {
            throw abandon(out, e);
        }
    }

    @Override
    protected final T decode(byte[] bytes, int offset, int length) {
        SchemaDrivenReader in = SchemaDrivenReader.acquire(bytes, offset, length, limits);
        try {
            T value = readRecord(in);
            in.requireEnd("record");
            return value;
        } catch (Fault | StackOverflowError e) {
            throw in.failure(e, label());
        } finally {
            in.release();
        }
    }

    final SchemaDrivenReader open(byte[] bytes) {
        checkSize(bytes.length);
        return SchemaDrivenReader.acquire(bytes, 0, bytes.length, limits);
    }

    /** Refuses bytes after the top-level record whose frame was just read. */
    static Frame whole(SchemaDrivenReader in, Frame frame) {
        if (frame.end != in.recordEnd()) {
            throw Fault.expected("the end of the record", (in.recordEnd() - frame.end) + " more bytes")
                    .at(frame.end);
        }
        return frame;
    }

    @Override
    public final <V> byte[] set(byte[] bytes, Field<T, V> field, @Nullable V value) {
        return requireNonNull(change(bytes, field, value, false));
    }

    @Override
    public final <V> boolean update(byte[] bytes, Field<T, V> field, @Nullable V value) {
        return change(bytes, field, value, true) != null;
    }

    private <V> byte @Nullable [] change(byte[] bytes, Field<T, V> field, @Nullable V value, boolean inPlace) {
        SchemaDrivenReader in = open(bytes);
        try {
            return replace(in, field, value, inPlace);
        } catch (Fault | StackOverflowError e) {
            throw in.failure(e, label());
        } finally {
            in.release();
        }
    }

    /** A writer that holds one field's new value, and nothing else. The caller releases it. */
    final SchemaDrivenWriter encode(Slot slot, @Nullable Object value) {
        SchemaDrivenWriter out = SchemaDrivenWriter.acquire(limits);
        try {
            out.descend();
            out.encodedType = out.encode(slot, value);
            return out;
        } catch (RuntimeException | StackOverflowError e) {
            throw abandon(out, e);
        }
    }

    /** Replaces a variable-length or schemaless field. */
    final byte @Nullable [] revise(
            SchemaDrivenReader in,
            Version version,
            Revision.Target target,
            Slot slot,
            @Nullable Object value,
            boolean inPlace) {
        SchemaDrivenWriter out = encode(slot, value);
        Revision revision;
        long saved = out.saved();
        try {
            revision = new Revision(
                    in.bytes(), in.frame(), version, target, out.toByteArray(), out.encodedType, slot.codec.declared);
        } finally {
            out.release();
        }
        if (inPlace && !revision.fitsInPlace()) {
            return null;
        }
        // The limit counts compressed values at their plain size, so that what is written can be read.
        long plainSize = (inPlace ? in.bytes().length : revision.length()) + saved + in.savedBesides(target.isOld());
        if (plainSize > limits.maxBytes()) {
            throw Fault.tooLarge(limits.maxBytes(), plainSize + " bytes").whileWriting(label());
        }
        return revision.writeTo(inPlace ? in.bytes() : new byte[(int) revision.length()]);
    }

    @Override
    public final SchemaDrivenCodec<T> withReservedSpace(int bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("Reserved space is zero or more bytes, not " + bytes);
        }
        return with(binder, bytes, limits);
    }

    @Override
    public final SchemaDrivenCodec<T> withTimeZone(ZoneId zone) {
        return with(new SchemaDrivenBinder(zone), reserved, limits);
    }

    @Override
    public final SchemaDrivenCodec<T> withLimits(Limits newLimits) {
        return with(binder, reserved, newLimits);
    }

    @Override
    public final String toString() {
        return label() + " in SCHEMA_DRIVEN";
    }
}
