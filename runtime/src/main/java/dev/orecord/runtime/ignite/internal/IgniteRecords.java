package dev.orecord.runtime.ignite.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Field;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.ignite.SchemaSource;
import dev.orecord.runtime.internal.BaseCodec;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Output;
import dev.orecord.runtime.internal.shape.AnyType;
import dev.orecord.runtime.internal.shape.FieldKey;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.internal.shape.Type;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The codec of an annotated class, or of any value.
 *
 * @param <T> the class
 */
public final class IgniteRecords<T extends @Nullable Object> extends BaseCodec<T> implements IgniteCodec<T> {
    private final Type type;
    private final IgniteBinder binder;
    private final ValueCodec root;

    private IgniteRecords(Type type, IgniteBinder binder, Limits limits) {
        super(limits);
        this.type = type;
        this.binder = binder;
        this.root = binder.codec(type);
    }

    public static <T> IgniteCodec<T> of(Shape<? extends T> shape) {
        return new IgniteRecords<>(shape, new IgniteBinder(Settings.defaults(false)), Limits.DEFAULT);
    }

    public static IgniteCodec<@Nullable Object> values() {
        return new IgniteRecords<>(AnyType.OBJECT, new IgniteBinder(Settings.defaults(true)), Limits.DEFAULT);
    }

    /** The types that a cluster must know before this codec's objects are stored in it. */
    public List<TypeDescription> describe() {
        return binder.describe(root);
    }

    /**
     * A codec with a cluster's settings in place of its own.
     *
     * @param listener told of the types and schemas that {@link #describe} could not foresee
     */
    public IgniteRecords<T> forCluster(
            Set<Settings.Option> options, SchemaSource schemas, Consumer<TypeDescription> listener) {
        Settings old = binder.settings;
        return with(new Settings(Set.copyOf(options), old.typeNames(), schemas, listener, old.classless()));
    }

    public Settings settings() {
        return binder.settings;
    }

    @Override
    public Type type() {
        return type;
    }

    @Override
    public String label() {
        return type instanceof Shape<?> shape ? shape.label() : "value";
    }

    @Override
    public boolean recognises(byte first) {
        return first == Codes.OBJECT || first == Codes.WRAPPED;
    }

    @Override
    protected Output encode(T value) {
        if (value == null && root instanceof RecordCodec) {
            throw new NullPointerException("value");
        }
        Layout<?> layout = value != null && root instanceof RecordCodec records ? records.flatLayoutOf(value) : null;
        if (layout != null) {
            return encodeFlat(layout, value);
        }
        IgniteWriter out = IgniteWriter.acquire(binder, limits);
        try {
            out.value(root, value);
            out.checkSize();
            return out;
        } catch (RuntimeException | StackOverflowError e) {
            throw abandon(out, e);
        }
    }

    private <V> Output encodeFlat(Layout<V> layout, Object value) {
        IgniteFlatWriter out = IgniteFlatWriter.acquire(limits);
        try {
            requireNonNull(layout.flat).write(out, layout.cast(value));
            out.checkSize();
            return out;
        } catch (Exception | StackOverflowError e) {
            throw abandon(out, Fault.from(layout.shape.label(), e));
        }
    }

    private byte[] assemble(Consumer<IgniteWriter> writing) {
        return assemble(IgniteWriter.acquire(binder, limits), writing);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The root codec was made for T, which is nullable if it reads null.
    protected T decode(byte[] bytes, int offset, int length) {
        Object flat = root instanceof RecordCodec records ? records.variants.readFlat(bytes, offset, length) : null;
        return (T) (flat != null ? flat : decode(bytes, offset, length, -1, Pass.PLAIN));
    }

    /** Reads the record, or one of its properties. */
    private @Nullable Object decode(byte[] bytes, int offset, int length, int index, Pass pass) {
        IgniteReader in = IgniteReader.acquire(bytes, offset, length, binder, limits);
        try {
            in.begin(pass);
            Object value = index < 0 ? readWhole(in) : readField(in, index);
            in.end();
            return value;
        } catch (Fault | StackOverflowError e) {
            if (!in.needsNextPass) {
                // Handles into skipped fields can nest deeper than the record does, so a full read decides.
                if (index >= 0 && in.hasHandles()) {
                    return Absent.VALUE;
                }
                throw in.failure(e, label());
            }
        } finally {
            in.release();
        }
        return decode(bytes, offset, length, index, pass.next());
    }

    private @Nullable Object readWhole(IgniteReader in) {
        Object value = in.value(root);
        if (value == null && root instanceof RecordCodec) {
            throw Codes.mismatch("an object of " + label(), Codes.NULL).at(in.base());
        }
        in.requireEnd("record");
        return value;
    }

    /** Reads the frame of the root object, through any wrapper. */
    private static Frame rootFrame(IgniteReader in) {
        byte code = in.int8();
        boolean isWrapped = code == Codes.WRAPPED;
        int recordEnd = in.limit();
        if (isWrapped && in.unwrap() != recordEnd) {
            throw Fault.expected("the end of the record after the wrapped bytes", "more");
        }
        code = isWrapped ? in.int8() : code;
        if (code != Codes.OBJECT) {
            throw Codes.mismatch("an object", code).at(in.position() - 1);
        }
        Frame frame = in.frame();
        if (!isWrapped && frame.end != recordEnd) {
            throw Fault.expected("the end of the record", (recordEnd - frame.end) + " more bytes")
                    .at(frame.end);
        }
        in.descend();
        return frame;
    }

    private RecordCodec records() {
        if (root instanceof RecordCodec records) {
            return records;
        }
        throw new IllegalArgumentException(
                "A codec of values has no fields. Read an IgniteObject, and use its methods.");
    }

    /** Moves to a named field of an object with its class's own schema, or returns false for any other. */
    private static boolean seek(IgniteReader in, Layout<?> layout, Frame frame, Slot slot) {
        if (slot.isRaw || !frame.has(layout.stamp.schema(), in.bytes())) {
            return false;
        }
        int start = frame.fieldStart(in.bytes(), slot.place);
        int end = slot.place + 1 < frame.fieldCount ? frame.fieldStart(in.bytes(), slot.place + 1) : frame.fieldsEnd;
        if (start < 0 || end <= start) {
            return false;
        }
        in.window(start, end);
        return true;
    }

    private @Nullable Object readField(IgniteReader in, int index) {
        Frame frame = rootFrame(in);
        Layout<?> layout = records().layoutOf(frame);
        Slot slot = layout.slots[index];
        Object value;
        try {
            if (seek(in, layout, frame, slot)) {
                value = slot.codec.readValue(in);
                in.requireEnd("field");
            } else {
                FieldTable table = new FieldTable(in, layout, frame.copy());
                value = table.fieldOf(slot) < 0 ? Absent.VALUE : in.read(table, slot);
            }
        } catch (Fault fault) {
            throw fault.inField(slot.name);
        }
        return value == null && layout.properties.get(index).isPrimitive() ? Absent.VALUE : value;
    }

    private enum Absent {
        VALUE
    }

    private int indexOf(Field<T, ?> field) {
        return FieldKey.indexIn(records().variants.shape, field);
    }

    @Override
    @SuppressWarnings("unchecked") // The slot's codec was made for the field's type.
    public <V> @Nullable V get(byte[] bytes, Field<T, V> field) {
        int index = indexOf(field);
        checkSize(bytes.length);
        Object value = decode(bytes, 0, bytes.length, index, Pass.PLAIN);
        return (V) (value instanceof Absent ? records().variants.initialValue(read(bytes), index) : value);
    }

    @Override
    protected long getBits(byte[] bytes, Field<T, ? extends Number> field, boolean isIntegral) {
        int index = indexOf(field);
        checkSize(bytes.length);
        IgniteReader in = IgniteReader.acquire(bytes, 0, bytes.length, binder, limits);
        try {
            Frame frame = rootFrame(in);
            Layout<?> layout = records().layoutOf(frame);
            Slot slot = layout.slots[index];
            if (slot.codec instanceof ScalarCodec number
                    && seek(in, layout, frame, slot)
                    && in.int8() == number.code
                    && in.remaining() == Codes.primitiveSize(number.code)) {
                return switch (number.code) {
                    case Codes.SHORT -> in.int16LE();
                    case Codes.INT -> in.int32LE();
                    case Codes.FLOAT -> Double.doubleToRawLongBits(Float.intBitsToFloat(in.int32LE()));
                    default -> in.int64LE();
                };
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
        int index = indexOf(field);
        checkSize(bytes.length);
        IgniteReader in = IgniteReader.acquire(bytes, 0, bytes.length, binder, limits);
        FieldReplacer replacer;
        try {
            Frame frame = rootFrame(in).copy();
            in.ascend();
            replacer = new FieldReplacer(in, records().layoutOf(frame), frame);
        } catch (Fault | StackOverflowError e) {
            throw in.failure(e, label());
        } finally {
            in.release();
        }
        return assemble(out -> replacer.write(out, index, value));
    }

    @Override
    public byte[] write(T value, Collection<? extends Field<T, ?>> only) {
        BitSet indexes = FieldKey.indexesIn(records().variants.shape, only);
        Object object = requireNonNull(value, "value");
        return assemble(out -> {
            out.writeHandle(object);
            PlannedObject.write(out, records().variants.of(object), object, indexes);
        });
    }

    private IgniteRecords<T> with(Settings settings) {
        return new IgniteRecords<>(type, new IgniteBinder(settings), limits);
    }

    @Override
    public IgniteCodec<T> withFullFooter() {
        return with(binder.settings.with(Settings.Option.FULL_FOOTER));
    }

    @Override
    public IgniteCodec<T> withSimpleNames() {
        return with(binder.settings.with(Settings.Option.SIMPLE_NAMES));
    }

    @Override
    public IgniteCodec<T> withClassNames() {
        return with(binder.settings.with(Settings.Option.CLASS_NAMES));
    }

    @Override
    public IgniteCodec<T> withSortedFields() {
        return with(binder.settings.with(Settings.Option.SORTED_FIELDS));
    }

    @Override
    public IgniteCodec<T> withStringsV2() {
        return with(binder.settings.with(Settings.Option.STRINGS_V2));
    }

    @Override
    public IgniteCodec<T> withAnyClassName() {
        return with(binder.settings.with(Settings.Option.ANY_CLASS_NAME));
    }

    @Override
    public IgniteCodec<T> withTypeName(String typeName) {
        if (!(type instanceof Shape<?> shape) || shape.isAbstract() || Hashes.ofName(typeName) == 0) {
            throw new IllegalArgumentException("A type name needs a class with instances, and an id other than 0");
        }
        Settings old = binder.settings;
        return with(new Settings(
                old.options(), Map.of(shape.javaClass(), typeName), old.schemas(), old.listener(), old.classless()));
    }

    @Override
    public IgniteCodec<T> withSchemas(SchemaSource schemas) {
        Settings old = binder.settings;
        return with(
                new Settings(old.options(), old.typeNames(), requireNonNull(schemas), old.listener(), old.classless()));
    }

    @Override
    public IgniteCodec<T> withLimits(Limits newLimits) {
        return new IgniteRecords<>(type, binder, newLimits);
    }

    @Override
    public String toString() {
        return label() + " in IGNITE";
    }
}
