package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Pool;
import dev.orecord.runtime.internal.Varints;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueWriter;
import org.jspecify.annotations.Nullable;

/** Writes records: copies a template's header, and patches each entry as its value is written. */
public final class OrientWriter extends ValueWriter {
    private static final Pool<OrientWriter> POOL = new Pool<>() {
        @Override
        protected OrientWriter create() {
            return new OrientWriter();
        }
    };

    /** The index that the current record's slots count from. */
    private int header;

    private OrientWriter() {}

    /** A writer that holds the version byte of a new record. */
    static OrientWriter acquire(boolean v1, Limits limits) {
        OrientWriter out = POOL.acquire();
        out.open(limits);
        out.v1 = v1;
        out.buffer[0] = (byte) (v1 ? 1 : 0);
        out.position = 1;
        return out;
    }

    boolean isV1() {
        return v1;
    }

    public void writeBoolean(Slot slot, boolean value) {
        int start = position;
        int8(value ? 1 : 0);
        written(slot, start);
    }

    public void writeByte(Slot slot, byte value) {
        int start = position;
        int8(value);
        written(slot, start);
    }

    public void writeShort(Slot slot, short value) {
        writeLong(slot, value);
    }

    public void writeChar(Slot slot, char value) {
        int start = position;
        character(value);
        written(slot, start);
    }

    public void writeInt(Slot slot, int value) {
        writeLong(slot, value);
    }

    public void writeLong(Slot slot, long value) {
        int start = position;
        varint(value);
        written(slot, start);
    }

    public void writeFloat(Slot slot, float value) {
        int start = position;
        float32(value);
        written(slot, start);
    }

    public void writeDouble(Slot slot, double value) {
        int start = position;
        float64(value);
        written(slot, start);
    }

    public void writeString(Slot slot, @Nullable String value) {
        if (value == null) {
            writeNull(slot);
            return;
        }
        int start = position;
        sizedString(value);
        written(slot, start);
    }

    /** Writes a value of any type, through the slot's codec. */
    public void write(Slot slot, @Nullable Object value) {
        int start = position;
        int type;
        try {
            type = value == null ? TypeId.NULL : slot.codec.write(this, value);
        } catch (Fault fault) {
            throw fault.inField(slot.key.name());
        }
        if (type == TypeId.NULL) {
            writeNull(slot);
            return;
        }
        if (slot.tagged) {
            tag(slot, type);
        }
        written(slot, start);
    }

    private void writeNull(Slot slot) {
        if (slot.tagged && slot.declared != TypeId.TRANSIENT) {
            tag(slot, v1 ? TypeId.ANY : 0);
        }
    }

    void tag(Slot slot, int type) {
        buffer[header + (v1 ? slot.sizeAt + 1 : slot.pointerAt + Integer.BYTES)] = (byte) type;
    }

    /** Patches a slot's entry for the value that runs from an index to the position. */
    void written(Slot slot, int start) {
        if (v1) {
            sized(header + slot.sizeAt, position - start);
        } else {
            Bytes.putIntBE(buffer, header + slot.pointerAt, start);
        }
    }

    private void sized(int sizeAt, int size) {
        if (size <= LONGEST_IN_ONE_BYTE) {
            buffer[sizeAt] = (byte) (size << 1);
        } else {
            pending.add(sizeAt);
            pending.add(size);
        }
    }

    <T> void record(Layout<T> layout, Object value, boolean isTop) {
        try {
            if (layout.writesExtras(value)) {
                PlanWriter.write(this, layout.shape.name(), layout.planWithExtras(value), isTop);
                return;
            }
            int outer = header;
            int mark = begin(layout.template, isTop);
            layout.mapper.write(this, layout.cast(value));
            end(layout.template, mark, outer);
        } catch (Exception e) {
            throw Fault.thrownBy(layout.shape.label(), e).inside(value);
        }
    }

    int header() {
        return header;
    }

    /** Starts a record, and returns what {@link #end} needs. */
    int begin(Template template, boolean isTop) {
        descend();
        if (v1) {
            int skipped = isTop ? template.className.length : 0;
            raw(template.v1, skipped, template.v1.length - skipped);
            header = position - template.v1Entries;
        } else {
            header = position;
            raw(template.v0);
        }
        return pending.size();
    }

    void end(Template template, int mark, int outerHeader) {
        if (pending.size() > mark) {
            widenSizes(template.v1Entries, mark);
        }
        header = outerHeader;
        ascend();
    }

    /** Makes room in a V1 header for the sizes that need more than one byte, moving each byte after them once. */
    private void widenSizes(int entriesLength, int mark) {
        int growth = 0;
        for (int i = mark; i < pending.size(); i += 2) {
            growth += Varints.size(2L * pending.get(i + 1)) - 1;
        }
        long length = 2L * (entriesLength + growth);
        int oldPrefix = Varints.size(2L * entriesLength);
        int shift = growth + Varints.size(length) - oldPrefix;
        int end = reserve(shift);
        while (pending.size() > mark) {
            long size = 2L * pending.removeLast();
            int sizeAt = pending.removeLast();
            System.arraycopy(buffer, sizeAt + 1, buffer, sizeAt + 1 + shift, end - sizeAt - 1);
            shift -= Varints.size(size) - 1;
            Varints.put(buffer, sizeAt + shift, size);
            end = sizeAt;
        }
        System.arraycopy(buffer, header, buffer, header + shift, end - header);
        Varints.put(buffer, header - oldPrefix, length);
    }
}
