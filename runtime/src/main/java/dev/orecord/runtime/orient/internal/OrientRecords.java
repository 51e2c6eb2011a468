package dev.orecord.runtime.orient.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.annotations.Format;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.BaseCodec;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Output;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.OrientCodec;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;

/**
 * What the codec of a class and the codec of documents have in common: the settings, and a record's outer frame.
 *
 * @param <T> the class
 */
public abstract class OrientRecords<T> extends BaseCodec<T> implements OrientCodec<T> {
    final boolean v1;
    final OrientBinder binder;

    /** The class of a top-level record that names none, or the empty string. */
    final String assumedClass;

    OrientRecords(boolean v1, OrientBinder binder, String assumedClass, Limits limits) {
        super(limits);
        this.v1 = v1;
        this.binder = binder;
        this.assumedClass = assumedClass;
    }

    public static <T> OrientCodec<T> v0(Shape<? extends T> shape) {
        return new ClassRecords<>(shape, false, defaults(), "", Limits.DEFAULT);
    }

    public static <T> OrientCodec<T> v1(Shape<? extends T> shape) {
        return new ClassRecords<>(shape, true, defaults(), "", Limits.DEFAULT);
    }

    public static OrientCodec<Document> documents(Format format) {
        if (format != Format.ORIENT_V0 && format != Format.ORIENT_V1) {
            throw new IllegalArgumentException("Expected ORIENT_V0 or ORIENT_V1, found " + format);
        }
        return new DocumentRecords(format == Format.ORIENT_V1, defaults(), "", Limits.DEFAULT);
    }

    private static OrientBinder defaults() {
        return new OrientBinder(null, ZoneOffset.UTC, false, false);
    }

    /** The classes that a database must have for this codec's records, the superclasses first. */
    public List<SchemaClass> schema() {
        return type() instanceof Shape<?> shape ? SchemaCollector.collect(shape, binder) : List.of();
    }

    /** A codec that refuses the values that a database would change. */
    public OrientCodec<T> forDatabase() {
        return with(
                new OrientBinder(binder.globals, binder.zone, binder.acceptsAnyClassName, true), assumedClass, limits);
    }

    abstract OrientCodec<T> with(OrientBinder newBinder, String newAssumedClass, Limits newLimits);

    abstract void writeRecord(OrientWriter out, T value);

    abstract T readRecord(OrientReader in);

    @Override
    public final boolean recognises(byte first) {
        return first == 0 || first == 1;
    }

    @Override
    protected Output encode(T value) {
        requireNonNull(value, "value");
        OrientWriter out = OrientWriter.acquire(v1, limits);
        try {
            writeRecord(out, value);
            out.checkSize();
            return out;
        } catch (RuntimeException | StackOverflowError e) {
            throw abandon(out, e);
        }
    }

    /** Writes a top-level record that is put together at run time. */
    final byte[] encode(boolean asV1, Consumer<OrientWriter> writing) {
        return assemble(OrientWriter.acquire(asV1, limits), writing);
    }

    @Override
    protected T decode(byte[] bytes, int offset, int length) {
        OrientReader in = OrientReader.acquire(bytes, offset, length, limits);
        try {
            in.readVersion();
            T value = readRecord(in);
            in.finishTop();
            return value;
        } catch (Fault | StackOverflowError e) {
            throw in.failure(e, label());
        } finally {
            in.release();
        }
    }

    @Override
    public final OrientCodec<T> withGlobalProperties(GlobalProperties properties) {
        requireNonNull(properties, "properties");
        return with(
                new OrientBinder(properties, binder.zone, binder.acceptsAnyClassName, binder.isForDatabase),
                assumedClass,
                limits);
    }

    @Override
    public final OrientCodec<T> withNames() {
        return withGlobalProperties(GlobalProperties.empty());
    }

    @Override
    public final OrientCodec<T> withTimeZone(ZoneId zone) {
        return with(
                new OrientBinder(binder.globals, zone, binder.acceptsAnyClassName, binder.isForDatabase),
                assumedClass,
                limits);
    }

    @Override
    public final OrientCodec<T> withAnyClassName() {
        return with(new OrientBinder(binder.globals, binder.zone, true, binder.isForDatabase), assumedClass, limits);
    }

    @Override
    public OrientCodec<T> withClassName(String className) {
        return with(binder, requireNonNull(className, "className"), limits);
    }

    @Override
    public final OrientCodec<T> withLimits(Limits newLimits) {
        return with(binder, assumedClass, newLimits);
    }

    @Override
    public final String toString() {
        return label() + (v1 ? " in ORIENT_V1" : " in ORIENT_V0");
    }
}
