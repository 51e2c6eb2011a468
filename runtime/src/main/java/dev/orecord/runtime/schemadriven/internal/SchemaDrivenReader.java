package dev.orecord.runtime.schemadriven.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Creators;
import dev.orecord.runtime.internal.Extras;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Pool;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.internal.Varints;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import java.util.LinkedHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads records for generated code. The header says where every value is, so fields can be asked for in any order. */
public final class SchemaDrivenReader extends EntryReader {
    private static final Pool<SchemaDrivenReader> POOL = new Pool<>() {
        @Override
        protected SchemaDrivenReader create() {
            return new SchemaDrivenReader();
        }
    };

    private @Nullable Version version;

    /** The field being read, for the path of a fault. */
    private int field;

    private SchemaDrivenReader() {}

    static SchemaDrivenReader acquire(byte[] bytes, int offset, int length, Limits limits) {
        SchemaDrivenReader in = POOL.acquire();
        in.start(bytes, offset, length, limits);
        return in;
    }

    @Override
    public void release() {
        version = null;
        super.release();
    }

    /** Whether the record has a field, even a null one. */
    public boolean has(Slot slot) {
        return version().cellOf(slot.index) != null || frame().winner(slot.index) >= 0;
    }

    /** Whether the record has a field that is not null. */
    public boolean hasValue(Slot slot) {
        Frame frame = frame();
        int winner = frame.winner(slot.index);
        Cell cell = version().cellOf(slot.index);
        return winner >= 0 ? !frame.entry(winner).isNull : cell != null && !frame.isNull(bytes, cell.bit());
    }

    /** The index of a fixed-length value that is not null and has the slot's own type, or else -1. */
    int fixed(Slot slot) {
        Frame frame = frame();
        Cell cell = version().cellOf(slot.index);
        boolean isOwn = cell != null && !cell.isRetired() && cell.isFixed() && !frame.isNull(bytes, cell.bit());
        return isOwn ? frame.dataAt + requireNonNull(cell).offset() : -1;
    }

    public boolean readBoolean(Slot slot) {
        int at = fixed(slot);
        return at >= 0 ? bytes[at] == 1 : Objects.equals(read(slot), true);
    }

    public byte readByte(Slot slot) {
        int at = fixed(slot);
        return at >= 0 ? bytes[at] : boxed(slot).byteValue();
    }

    public short readShort(Slot slot) {
        int at = fixed(slot);
        return at >= 0
                ? (short) ((bytes[at] << 8) | (bytes[at + 1] & 0xff))
                : boxed(slot).shortValue();
    }

    public char readChar(Slot slot) {
        Character value = read(slot);
        return value == null ? 0 : value;
    }

    public int readInt(Slot slot) {
        int at = locate(slot, Integer.BYTES);
        return at >= 0 ? Bytes.intBE(bytes, at) : boxed(slot).intValue();
    }

    public long readLong(Slot slot) {
        int at = locate(slot, Long.BYTES);
        return at >= 0 ? Bytes.longBE(bytes, at) : boxed(slot).longValue();
    }

    public float readFloat(Slot slot) {
        int at = locate(slot, Float.BYTES);
        return at >= 0
                ? Float.intBitsToFloat(Bytes.intBE(bytes, at))
                : boxed(slot).floatValue();
    }

    public double readDouble(Slot slot) {
        int at = locate(slot, Double.BYTES);
        return at >= 0
                ? Double.longBitsToDouble(Bytes.longBE(bytes, at))
                : boxed(slot).doubleValue();
    }

    /** The index of a plain number of the slot's own type, declared or not, or else -1. */
    private int locate(Slot slot, int size) {
        int at = fixed(slot);
        HeaderEntry entry = at >= 0 ? null : plain(slot);
        return entry != null && entry.end - entry.start == size ? entry.start : at;
    }

    private Number boxed(Slot slot) {
        Number value = read(slot);
        return value == null ? 0 : value;
    }

    /** A field's entry, if it has a value of the slot's own type that is not compressed. */
    private @Nullable HeaderEntry plain(Slot slot) {
        HeaderEntry entry = entryOf(slot);
        return entry != null && entry.type == slot.codec.declared && !entry.isNull && !entry.isCompressed
                ? entry
                : null;
    }

    private @Nullable HeaderEntry entryOf(Slot slot) {
        Frame frame = frame();
        int winner = frame.winner(slot.index);
        if (winner >= 0) {
            return frame.entry(winner);
        }
        Version known = version();
        Cell cell = known.cellOf(slot.index);
        return cell == null || cell.isFixed() ? null : frame.entry(cell.bit() - known.fixedCount);
    }

    public @Nullable String readString(Slot slot) {
        field = slot.index;
        HeaderEntry entry = plain(slot);
        return entry != null ? Utf8.decode(bytes, entry.start, entry.end - entry.start) : read(slot);
    }

    /** Reads a value of any type, through the slot's codec. An absent one is read as a null is. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The codec was made for the field's type.
    public <V> @Nullable V read(Slot slot) {
        field = slot.index;
        HeaderEntry entry = entryOf(slot);
        Cell cell = version().cellOf(slot.index);
        Object value = entry != null
                ? read(entry, slot.codec, false)
                : cell != null ? read(cell, slot.codec) : slot.codec.ofNull();
        return (V) value;
    }

    /** Reads every field that the class does not declare, retired ones with a name among them. */
    @SuppressWarnings("NonApiType") // The field may be declared as this class.
    public LinkedHashMap<String, @Nullable Object> readExtras(SchemaDrivenMapper<?> mapper) {
        LinkedHashMap<String, @Nullable Object> extras = new LinkedHashMap<>();
        Layout<?> layout = mapper.layout();
        ValueCodec any = layout.binder.anyField();
        Frame frame = frame();
        Version known = version();
        field = -1;
        for (int bit = 0; bit < known.fixedCount + frame.fieldCount; bit++) {
            Cell cell = bit < known.cells.length ? known.cells[bit] : null;
            HeaderEntry entry = bit < known.fixedCount ? null : frame.entry(bit - known.fixedCount);
            if ((cell != null ? cell.slot() : requireNonNull(entry).slot) >= 0
                    || (cell != null && cell.name().isEmpty())) {
                continue;
            }
            String name = cell != null ? cell.name() : nameOf(requireNonNull(entry), layout.traits.names());
            try {
                Extras.put(extras, name, entry != null ? read(entry, any, false) : read(requireNonNull(cell), any));
            } catch (Fault fault) {
                throw fault.inField(name);
            }
        }
        return extras;
    }

    private Version version() {
        return requireNonNull(version);
    }

    /** Lays the record out as the version of a class that wrote it. */
    Version layOut(Frame frame, Layout<?> layout) {
        Version known;
        try {
            known = frame.classId == 0
                    ? layout.undeclared
                    : frame.versionNumber == layout.traits.version()
                            ? layout.current
                            : layout.version(frame.versionNumber);
        } catch (Fault fault) {
            throw fault.at(frame.start + 1 + Varints.size(frame.classId));
        }
        frame.check(known);
        version = known;
        return known;
    }

    void readEntries(Frame frame, Layout<?> layout) {
        frame.readEntries(this, version());
        frame.pickWinners(bytes, layout, version());
    }

    Object record(RecordCodec codec) {
        Version outerVersion = version;
        int outerField = field;
        int outerLimit = limit;
        Layout<?> layout = null;
        field = -1;
        try {
            Frame frame = begin();
            layout = codec.layoutOf(frame);
            layOut(frame, layout);
            readEntries(frame, layout);
            for (int i = 0; !layout.hasExtras && i < frame.fieldCount; i++) {
                if (frame.entry(i).slot < 0) {
                    skip(frame.entry(i), codec);
                }
            }
            Object value = layout.mapper.read(this);
            field = -1;
            end(frame, outerLimit);
            return Creators.checked(value);
        } catch (Fault fault) {
            throw layout == null || field < 0 ? fault : fault.inField(layout.slots[field].name);
        } catch (Exception e) {
            throw Fault.thrownBy(codec.variants.shape.label(), e);
        } finally {
            version = outerVersion;
            field = outerField;
        }
    }
}
