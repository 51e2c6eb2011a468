package dev.orecord.runtime.schemadriven.internal;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Pool;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueWriter;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Writes records: leaves room for the usual header, writes the data, and then writes the header that it needs. */
public final class SchemaDrivenWriter extends ValueWriter {
    private static final Pool<SchemaDrivenWriter> POOL = new Pool<>() {
        @Override
        protected SchemaDrivenWriter create() {
            return new SchemaDrivenWriter();
        }
    };

    /** Where the current record's data starts. */
    private int dataAt;

    /** Where the current field's value starts. A value there is fixed-width or has no length, unlike an item. */
    private int valueAt;

    /** The bytes that compression has saved, which count towards the limit as they do on reading. */
    private long saved;

    private @Nullable Deflater deflater;

    /** The type of the lone value that this writer holds for a set or an update. */
    int encodedType;

    private SchemaDrivenWriter() {
        v1 = true;
    }

    static SchemaDrivenWriter acquire(Limits limits) {
        SchemaDrivenWriter out = POOL.acquire();
        out.open(limits);
        out.valueAt = -1;
        out.saved = 0;
        return out;
    }

    @Override
    protected long plainSize() {
        return position + saved;
    }

    long saved() {
        return saved;
    }

    public void writeBoolean(Slot slot, boolean value) {
        writeByte(slot, (byte) (value ? 1 : 0));
    }

    public void writeByte(Slot slot, byte value) {
        int at = place(slot, 1);
        buffer[at] = value;
    }

    public void writeShort(Slot slot, short value) {
        int at = place(slot, Short.BYTES);
        buffer[at] = (byte) (value >> 8);
        buffer[at + 1] = (byte) value;
    }

    public void writeChar(Slot slot, char value) {
        if (value >= 0x80 || slot.compresses) {
            writeString(slot, String.valueOf(value));
            return;
        }
        HeaderWriter.note(pending, position - dataAt, 1, TypeId.STRING);
        int8(value);
    }

    public void writeInt(Slot slot, int value) {
        int at = place(slot, Integer.BYTES);
        Bytes.putIntBE(buffer, at, value);
    }

    public void writeLong(Slot slot, long value) {
        int at = place(slot, Long.BYTES);
        Bytes.putLongBE(buffer, at, value);
    }

    public void writeFloat(Slot slot, float value) {
        writeInt(slot, Float.floatToIntBits(value));
    }

    public void writeDouble(Slot slot, double value) {
        writeLong(slot, Double.doubleToLongBits(value));
    }

    /** The index to store a number at: its own if it is declared, or else the end of the data. */
    private int place(Slot slot, int size) {
        if (slot.offset >= 0) {
            return dataAt + slot.offset;
        }
        HeaderWriter.note(pending, position - dataAt, size, slot.codec.declared);
        return reserve(size);
    }

    public void writeString(Slot slot, @Nullable String value) {
        if (value == null || slot.compresses) {
            write(slot, value);
            return;
        }
        int start = position;
        utf8(value);
        HeaderWriter.note(pending, start - dataAt, position - start, TypeId.STRING);
    }

    /** Writes a value of any type, through the slot's codec. */
    public void write(Slot slot, @Nullable Object value) {
        int start = position;
        int type = encode(slot, value);
        if (slot.offset < 0) {
            boolean isNull = type == TypeId.NULL;
            HeaderWriter.note(
                    pending,
                    isNull ? HeaderWriter.NULL : start - dataAt,
                    position - start,
                    isNull ? slot.codec.declared : type);
        } else if (type == TypeId.NULL) {
            HeaderWriter.note(pending, HeaderWriter.FIXED_NULL, slot.bit, 0);
        } else {
            System.arraycopy(buffer, start, buffer, dataAt + slot.offset, position - start);
            position = start;
        }
    }

    /** Writes a field's value at the position, and returns its type, which may be marked as compressed, or NULL. */
    int encode(Slot slot, @Nullable Object value) {
        int start = position;
        try {
            reserve(slot.isTagged ? 1 : 0);
            valueAt = position;
            int type = value == null ? TypeId.NULL : slot.codec.write(this, value);
            valueAt = -1;
            if (type == TypeId.NULL) {
                position = start;
                return type;
            }
            if (slot.isTagged) {
                buffer[start] = (byte) type;
            }
            return slot.compresses && slot.offset < 0 && compress(start) ? type | HeaderWriter.COMPRESSED : type;
        } catch (Fault fault) {
            throw fault.inField(slot.name);
        }
    }

    private boolean compress(int start) {
        if (deflater == null) {
            deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        }
        int plainEnd = position;
        boolean shrinks = Compression.compress(this, start, deflater);
        saved += plainEnd - position;
        return shrinks;
    }

    @Override
    public void number(int type, long value) {
        if (position != valueAt) {
            super.number(type, value);
            return;
        }
        switch (type) {
            case TypeId.BYTE -> int8((int) value);
            case TypeId.SHORT -> int16BE((int) value);
            case TypeId.INTEGER -> int32BE((int) value);
            default -> int64BE(value);
        }
    }

    @Override
    public void string(String text) {
        if (position == valueAt) {
            utf8(text);
        } else {
            sizedString(text);
        }
    }

    @Override
    public void binary(byte[] bytes) {
        if (position == valueAt) {
            raw(bytes);
        } else {
            super.binary(bytes);
        }
    }

    @Override
    public void decimal(BigDecimal value) {
        if (position == valueAt) {
            int32BE(value.scale());
            raw(value.unscaledValue().toByteArray());
        } else {
            super.decimal(value);
        }
    }

    @Override
    public void link(Rid link) {
        if (position == valueAt) {
            int16BE(link.cluster());
            int64BE(link.position());
        } else {
            super.link(link);
        }
    }

    <T> void record(Layout<T> layout, Object value, int reserved) {
        try {
            if (layout.writesExtras(value)) {
                planned(layout, value, null, reserved);
                return;
            }
            int start = position;
            int outer = dataAt;
            int mark = begin(layout.template, layout.usualHeaderSize);
            layout.mapper.write(this, layout.cast(value));
            end(layout.template, start, mark, reserved);
            dataAt = outer;
        } catch (Exception e) {
            throw Fault.thrownBy(layout.shape.label(), e).inside(value);
        }
    }

    /**
     * Writes a record with other schemaless fields than its class's.
     *
     * @param only the properties to write, or null for all of them and the extra fields
     */
    void planned(Layout<?> layout, Object value, @Nullable BitSet only, int reserved) {
        Plan plan = new Plan();
        for (Slot slot : layout.ordered) {
            boolean isWanted = only == null || only.get(slot.index);
            boolean isDeclared = layout.properties.get(slot.index).id() >= 0;
            if (isWanted || isDeclared) {
                plan.add(
                        slot,
                        isWanted ? layout.valueOf(value, slot.index) : null,
                        isDeclared ? null : layout.keyOf(slot.name));
            }
        }
        for (Map.Entry<String, ?> extra :
                only == null ? layout.checkedExtras(value) : List.<Map.Entry<String, ?>>of()) {
            plan.add(
                    new Slot(-1, extra.getKey(), layout.binder.anyField(), false, null),
                    extra.getValue(),
                    layout.keyOf(extra.getKey()));
        }
        write(plan, Template.of(layout.traits.classId(), layout.traits.version(), layout.current, plan.keys), reserved);
    }

    void write(Plan plan, Template template, int reserved) {
        int start = position;
        int outer = dataAt;
        int mark = begin(template, HeaderWriter.usualSize(template));
        for (int i = 0; i < plan.slots.size(); i++) {
            write(plan.slots.get(i), plan.values.get(i));
        }
        end(template, start, mark, reserved);
        dataAt = outer;
    }

    private int begin(Template template, int headerSize) {
        descend();
        reserve(headerSize);
        dataAt = position;
        zeros(template.fixedSize());
        return pending.size();
    }

    private void end(Template template, int start, int mark, int reserved) {
        if (reserved > 0) {
            zeros(reserved);
        }
        int dataLength = position - dataAt;
        int size = HeaderWriter.size(template, pending, mark);
        int shift = start + size - dataAt;
        if (shift != 0) {
            ensure(Math.max(shift, 0));
            System.arraycopy(buffer, dataAt, buffer, dataAt + shift, dataLength);
            position += shift;
        }
        HeaderWriter.write(buffer, start, size, template, pending, mark, dataLength);
        pending.truncate(mark);
        ascend();
    }
}
