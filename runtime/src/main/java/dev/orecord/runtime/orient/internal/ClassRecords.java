package dev.orecord.runtime.orient.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Field;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Output;
import dev.orecord.runtime.internal.shape.FieldKey;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.internal.shape.Type;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.runtime.orient.internal.value.TypeId;
import java.util.BitSet;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The codec of an annotated class. */
final class ClassRecords<T> extends OrientRecords<T> {
    private final Shape<? extends T> shape;
    private final RecordCodec records;

    ClassRecords(Shape<? extends T> shape, boolean v1, OrientBinder binder, String assumedClass, Limits limits) {
        super(v1, binder, assumedClass, limits);
        this.shape = shape;
        this.records = binder.record(shape);
    }

    @Override
    OrientCodec<T> with(OrientBinder newBinder, String newAssumedClass, Limits newLimits) {
        return new ClassRecords<>(shape, v1, newBinder, newAssumedClass, newLimits);
    }

    @Override
    public Type type() {
        return shape;
    }

    @Override
    public String label() {
        return shape.label();
    }

    @Override
    public OrientCodec<T> withClassName(String className) {
        if (records.named(className) == null) {
            throw new IllegalArgumentException("Expected one of " + records.variants.names() + ", found " + className);
        }
        return super.withClassName(className);
    }

    @Override
    public String classNameOf(T value) {
        try {
            return records.variants.of(value).shape.name();
        } catch (Fault fault) {
            throw fault.whileWriting(label());
        }
    }

    @Override
    protected Output encode(T value) {
        Layout<?> layout =
                v1 ? null : records.variants.find(requireNonNull(value, "value").getClass());
        return layout == null || layout.flat == null ? super.encode(value) : encodeFlat(layout, value);
    }

    private <V> Output encodeFlat(Layout<V> layout, Object value) {
        OrientFlatWriter out = OrientFlatWriter.acquire(limits);
        try {
            requireNonNull(layout.flat).write(out, layout.cast(value));
            out.checkSize();
            return out;
        } catch (Exception | StackOverflowError e) {
            throw abandon(out, Fault.from(layout.shape.label(), e));
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The layouts are those of T and its subtypes.
    protected T decode(byte[] bytes, int offset, int length) {
        Object flat = records.variants.readFlat(bytes, offset, length);
        return flat != null ? (T) flat : super.decode(bytes, offset, length);
    }

    @Override
    void writeRecord(OrientWriter out, T value) {
        out.record(records.variants.of(value), value, true);
    }

    @Override
    @SuppressWarnings("unchecked") // The layouts are those of T and its subtypes.
    T readRecord(OrientReader in) {
        return (T) in.record(records, true, assumedClass);
    }

    @Override
    public byte[] write(T value, Collection<? extends Field<T, ?>> only) {
        BitSet indexes = FieldKey.indexesIn(shape, only);
        return encode(v1, out -> {
            Layout<?> layout = records.variants.of(value);
            PlanWriter.write(out, layout.shape.name(), layout.plan(value, indexes), true);
        });
    }

    @Override
    @SuppressWarnings("unchecked") // The slot's codec was made for the field's type.
    public <V> @Nullable V get(byte[] bytes, Field<T, V> field) {
        int index = FieldKey.indexIn(shape, field);
        OrientReader in = open(bytes);
        try {
            Layout<?> expected = expected(in);
            Layout<?> layout = expected != null ? expected : records.readClass(in, !in.isV1(), assumedClass);
            int type = FieldFinder.find(in, layout, index, expected != null);
            if (type != FieldFinder.ABSENT
                    && (type != TypeId.NULL || !layout.properties.get(index).isPrimitive())) {
                return (V) FieldFinder.read(in, layout.slots[index], type);
            }
        } catch (Fault | StackOverflowError e) {
            throw in.failure(e, label());
        } finally {
            in.release();
        }
        return (V) records.variants.initialValue(read(bytes), index);
    }

    /** Anything but a plain number of its own type takes the boxed way. */
    @Override
    protected long getBits(byte[] bytes, Field<T, ? extends Number> field, boolean isIntegral) {
        int index = FieldKey.indexIn(shape, field);
        OrientReader in = open(bytes);
        try {
            Layout<?> expected = expected(in);
            Layout<?> layout = expected != null ? expected : records.readClass(in, !in.isV1(), assumedClass);
            Slot slot = layout.slots[index];
            if (layout.isPlainNumber[index] && FieldFinder.find(in, layout, index, expected != null) == slot.declared) {
                return FieldFinder.readBits(in, slot);
            }
        } catch (Fault e) {
            throw in.failure(e, label());
        } finally {
            in.release();
        }
        return super.getBits(bytes, field, isIntegral);
    }

    @Override
    public <V> byte[] set(byte[] bytes, Field<T, V> field, @Nullable V value) {
        int index = FieldKey.indexIn(shape, field);
        OrientReader in = open(bytes);
        FieldReplacer replacer;
        try {
            in.readVersion();
            replacer = new FieldReplacer(in, records, assumedClass);
        } catch (Fault | StackOverflowError e) {
            throw in.failure(e, label());
        } finally {
            in.release();
        }
        return encode(bytes[0] == 1, out -> replacer.write(out, index, value));
    }

    /** Reads the version. If a V0 header follows that is exactly as expected, it passes the class name and gives the layout. */
    private @Nullable Layout<?> expected(OrientReader in) {
        in.readVersion();
        Layout<?> layout = in.isV1() ? null : records.expected(in);
        if (layout != null) {
            in.take(layout.template.className.length);
        }
        return layout;
    }

    private OrientReader open(byte[] bytes) {
        checkSize(bytes.length);
        return OrientReader.acquire(bytes, 0, bytes.length, limits);
    }
}
