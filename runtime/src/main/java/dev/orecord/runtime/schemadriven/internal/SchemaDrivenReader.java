package dev.orecord.runtime.schemadriven.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Creators;
import dev.orecord.runtime.internal.Extras;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Pool;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.internal.Varints;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Reads records for generated code. The header says where every value is, so fields can be asked for in any order. */
public final class SchemaDrivenReader extends ValueReader {
    private static final Pool<SchemaDrivenReader> POOL = new Pool<>() {
        @Override
        protected SchemaDrivenReader create() {
            return new SchemaDrivenReader();
        }
    };

    /** By depth, each made when it is first needed. */
    private @Nullable Frame[] frames = new Frame[8];

    private @Nullable Version version;
    private boolean hasLargeFrame;

    /** Where the current field's value starts. A value there is fixed-width or has no length, unlike an item. */
    private int valueAt;

    /** The field being read, for the path of a fault. */
    private int field;

    /** The record's size with the compressed values that were read at their plain size. */
    private long plainSize;

    private @Nullable Inflater inflater;

    private SchemaDrivenReader() {
        v1 = true;
        unknownEndAt = -1;
    }

    static SchemaDrivenReader acquire(byte[] bytes, int offset, int length, Limits limits) {
        SchemaDrivenReader in = POOL.acquire();
        in.open(bytes, offset, length, limits);
        in.valueAt = -1;
        in.plainSize = length;
        return in;
    }

    @Override
    public void release() {
        version = null;
        if (hasLargeFrame) {
            hasLargeFrame = false;
            Arrays.fill(frames, null);
        }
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

    private @Nullable Object read(Cell cell, ValueCodec codec) {
        Frame frame = frame();
        if (frame.isNull(bytes, cell.bit())) {
            return codec.ofNull();
        }
        window(frame.dataAt + cell.offset(), frame.dataAt + cell.offset() + cell.size());
        return readWindow(cell.type(), codec, false);
    }

    /** Reads an entry's value, or only checks it. */
    @Nullable
    Object read(HeaderEntry entry, ValueCodec codec, boolean skips) {
        if (entry.isNull) {
            return codec.ofNull();
        }
        window(entry.start, entry.end);
        if (!entry.isCompressed) {
            return readWindow(entry.type, codec, skips);
        }
        byte[] outer = bytes;
        try {
            bytes = expand();
            window(0, bytes.length);
            return readWindow(entry.type, codec, skips);
        } catch (Fault fault) {
            throw fault.moveTo(entry.start);
        } finally {
            bytes = outer;
        }
    }

    private byte[] expand() {
        int packedLength = remaining();
        long length = unsignedVarint();
        int maxBytes = limits().maxBytes();
        if (length < 0 || length > maxBytes - plainSize + packedLength) {
            throw Fault.tooLarge(maxBytes, "a compressed value that expands to " + Long.toUnsignedString(length));
        }
        plainSize += length - packedLength;
        allowMoreItems(length);
        if (inflater == null) {
            inflater = new Inflater(true);
        }
        return Compression.expand(this, length, inflater);
    }

    private @Nullable Object readWindow(int declared, ValueCodec codec, boolean skips) {
        int type = declared == TypeId.ANY ? type() : declared;
        valueAt = position;
        Object value = null;
        if (skips) {
            skip(type, codec);
        } else {
            value = value(codec, type == TypeId.TRANSIENT ? TypeId.NULL : type);
        }
        valueAt = -1;
        requireEnd("value");
        return value;
    }

    @Override
    public long number(int type) {
        if (position != valueAt) {
            return super.number(type);
        }
        return switch (type) {
            case TypeId.BYTE -> int8();
            case TypeId.SHORT -> int16BE();
            case TypeId.INTEGER -> int32BE();
            default -> int64BE();
        };
    }

    @Override
    public int length() {
        return position == valueAt ? remaining() : storedLength();
    }

    @Override
    protected int digitsLength() {
        return valueAt >= 0 && position == valueAt + Integer.BYTES ? remaining() : super.digitsLength();
    }

    @Override
    public Rid link() {
        return position == valueAt ? wideLink() : super.link();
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

    String nameOf(HeaderEntry entry, List<String> table) {
        if (entry.nameId > table.size()) {
            throw Frame.unknownName(entry, "its field cannot be kept");
        }
        return entry.nameId == 0 ? Utf8.decode(bytes, entry.nameAt, entry.nameLength) : table.get(entry.nameId - 1);
    }

    private Version version() {
        return requireNonNull(version);
    }

    Frame frame() {
        return requireNonNull(frames[depth]);
    }

    /** Goes one level down, and reads the start of a record's header. */
    Frame begin() {
        descend();
        if (depth >= frames.length) {
            frames = Arrays.copyOf(frames, depth * 2);
        }
        Frame frame = frames[depth];
        if (frame == null) {
            frame = new Frame();
            frames[depth] = frame;
        }
        valueAt = -1;
        frame.read(this);
        hasLargeFrame |= frame.fieldCount > Frame.MOST_KEPT;
        return frame;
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

    /** Reads the entries of a record with no class. */
    void readEntries(Frame frame) {
        frame.check(Version.NONE);
        frame.readEntries(this, Version.NONE);
    }

    /** Goes back up, to the end of a record. */
    void end(Frame frame, int outerLimit) {
        window(frame.end, outerLimit);
        ascend();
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

    /** Checks a value that nothing reads. One that is compressed is not worth expanding for that. */
    private void skip(HeaderEntry entry, ValueCodec guide) {
        if (!entry.isCompressed) {
            read(entry, guide, true);
        }
    }

    /** A record gives its own length, so one of any class can be passed over. One with none is checked too. */
    @Override
    protected void skipRecord(ValueCodec guide) {
        int outerLimit = limit;
        Frame frame = begin();
        if (frame.classId == 0) {
            readEntries(frame);
            for (int i = 0; i < frame.fieldCount; i++) {
                skip(frame.entry(i), guide);
            }
        }
        end(frame, outerLimit);
    }
}
