package dev.orecord.runtime.schemadriven.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Field;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.shape.FieldKey;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.internal.shape.Type;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The codec of an annotated class. */
final class ClassRecords<T> extends SchemaDrivenRecords<T> {
    private final Shape<? extends T> shape;
    private final RecordCodec records;

    ClassRecords(Shape<? extends T> shape, SchemaDrivenBinder binder, int reserved, Limits limits) {
        super(binder, reserved, limits);
        this.shape = shape;
        this.records = binder.record(shape);
    }

    @Override
    SchemaDrivenCodec<T> with(SchemaDrivenBinder newBinder, int newReserved, Limits newLimits) {
        return new ClassRecords<>(shape, newBinder, newReserved, newLimits);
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
    void writeRecord(SchemaDrivenWriter out, T value) {
        out.record(records.variants.of(value), value, reserved);
    }

    @Override
    @SuppressWarnings("unchecked") // The layouts are those of T and its subtypes.
    T readRecord(SchemaDrivenReader in) {
        return (T) in.record(records);
    }

    @Override
    public byte[] write(T value, Collection<? extends Field<T, ?>> only) {
        BitSet indexes = FieldKey.indexesIn(shape, only);
        return assemble(
                SchemaDrivenWriter.acquire(limits),
                out -> out.planned(records.variants.of(value), value, indexes, reserved));
    }

    /**
     * Reads as much of the header as a field needs. For a fixed-length one that is no entry at all, unless it is null
     * and a later version may have put its value in a schemaless entry.
     */
    private Layout<?> prepare(SchemaDrivenReader in, int index) {
        Frame frame = whole(in, in.begin());
        Layout<?> layout = records.layoutOf(frame);
        Version version = in.layOut(frame, layout);
        Cell fixed = ownFixed(version, index);
        if (fixed == null || (frame.fieldCount > version.variableCount() && frame.isNull(in.bytes(), fixed.bit()))) {
            in.readEntries(frame, layout);
        }
        return layout;
    }

    private static @Nullable Cell ownFixed(Version version, int index) {
        Cell cell = version.cellOf(index);
        return cell != null && cell.isFixed() && !cell.isRetired() ? cell : null;
    }

    @Override
    @SuppressWarnings("unchecked") // The slot's codec was made for the field's type.
    public <V> @Nullable V get(byte[] bytes, Field<T, V> field) {
        int index = FieldKey.indexIn(shape, field);
        SchemaDrivenReader in = open(bytes);
        try {
            Layout<?> layout = prepare(in, index);
            Slot slot = layout.slots[index];
            if (layout.properties.get(index).isPrimitive() ? in.hasValue(slot) : in.has(slot)) {
                try {
                    return in.read(slot);
                } catch (Fault fault) {
                    throw fault.inField(slot.name);
                }
            }
        } catch (Fault | StackOverflowError e) {
            throw in.failure(e, label());
        } finally {
            in.release();
        }
        return (V) records.variants.initialValue(read(bytes), index);
    }

    @Override
    protected long getBits(byte[] bytes, Field<T, ? extends Number> field, boolean isIntegral) {
        int index = FieldKey.indexIn(shape, field);
        SchemaDrivenReader in = open(bytes);
        try {
            Layout<?> layout = prepare(in, index);
            Slot slot = layout.slots[index];
            if (layout.isPlainNumber[index] && in.hasValue(slot)) {
                return readBits(in, slot);
            }
        } catch (Fault e) {
            throw in.failure(e, label());
        } finally {
            in.release();
        }
        return super.getBits(bytes, field, isIntegral);
    }

    private static long readBits(SchemaDrivenReader in, Slot slot) {
        try {
            return switch (slot.codec.declared) {
                case TypeId.SHORT -> in.readShort(slot);
                case TypeId.INTEGER -> in.readInt(slot);
                case TypeId.LONG -> in.readLong(slot);
                case TypeId.FLOAT -> Double.doubleToRawLongBits(in.readFloat(slot));
                default -> Double.doubleToRawLongBits(in.readDouble(slot));
            };
        } catch (Fault fault) {
            throw fault.inField(slot.name);
        }
    }

    @Override
    <V> byte @Nullable [] replace(SchemaDrivenReader in, Field<T, V> field, @Nullable V value, boolean inPlace) {
        int index = FieldKey.indexIn(shape, field);
        Layout<?> layout = prepare(in, index);
        try {
            layout.properties.get(index).checkNull(value);
        } catch (Fault fault) {
            throw fault.whileWriting(label());
        }
        Frame frame = in.frame();
        Version version = in.layOut(frame, layout);
        Slot slot = layout.slots[index];
        Cell fixed = ownFixed(version, index);
        if (fixed != null && frame.winner(index) < 0) {
            return overwrite(inPlace ? in.bytes() : in.bytes().clone(), frame, fixed, slot, value);
        }
        // A version that does not declare the field takes it as a schemaless one, so nothing else has to change.
        Cell cell = version.cellOf(index);
        boolean isDeclared = cell != null && !cell.isRetired() && !cell.isFixed();
        int entry = isDeclared ? requireNonNull(cell).bit() - version.fixedCount : frame.winner(index);
        List<Cell> oldCells = Stream.of(version.cells)
                .filter(old -> old.slot() == index && old.isFixed())
                .toList();
        byte[] key = frame.classId == 0 ? Template.key(slot.name, 0) : layout.keyOf(slot.name);
        Revision.Target target = new Revision.Target(i -> frame.entry(i).slot == index, entry, key, oldCells);
        return revise(
                in,
                version,
                target,
                isDeclared ? slot : new Slot(index, slot.name, slot.codec, slot.compresses, null),
                value,
                inPlace);
    }

    private byte[] overwrite(byte[] record, Frame frame, Cell cell, Slot slot, @Nullable Object value) {
        SchemaDrivenWriter out = encode(slot, value);
        try {
            boolean isNull = out.encodedType == TypeId.NULL;
            if (isNull) {
                out.zeros(cell.size());
            }
            System.arraycopy(out.buffer(), 0, record, frame.dataAt + cell.offset(), cell.size());
            HeaderWriter.setBit(record, frame.nullsAt, cell.bit(), isNull);
            return record;
        } finally {
            out.release();
        }
    }
}
