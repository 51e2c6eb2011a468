package dev.orecord.runtime.orient.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Creators;
import dev.orecord.runtime.internal.Extras;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.IntList;
import dev.orecord.runtime.internal.Pool;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.internal.shape.Scalar;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads records for generated code, which asks for each field in order.
 *
 * <p>While a V0 header is exactly the expected one and each value follows the last, the reader goes straight through.
 * Otherwise it reads the header into a {@link Header}, even halfway through a record, and looks each field up there.
 */
public final class OrientReader extends ValueReader {
    private static final Pool<OrientReader> POOL = new Pool<>() {
        @Override
        protected OrientReader create() {
            return new OrientReader();
        }
    };

    private final HeaderReader headerReader = new HeaderReader(this);

    /** By depth, each made when it is first needed. */
    private @Nullable Header[] headers = new Header[8];

    private boolean headersUsed;

    /** Where the current record starts, if it is being read straight through, or else -1. */
    private int straight;

    /** The field being read, for the path of a fault. */
    private int field;

    /** Where the current V1 field's value starts. A record that starts there ends at the limit. */
    private int valueStart;

    /** Whether a value that was skipped had a V0 entry of unknown type, and so cannot be moved. */
    private boolean skippedUnknown;

    private OrientReader() {}

    /** A reader with no version yet. */
    static OrientReader acquire(byte[] bytes, int offset, int length, Limits limits) {
        OrientReader in = POOL.acquire();
        in.open(bytes, offset, length, limits);
        in.unknownEndAt = -1;
        in.valueStart = -1;
        return in;
    }

    @Override
    public void release() {
        if (headersUsed) {
            headersUsed = false;
            pointers = null;
            for (int i = 0; i < headers.length; i++) {
                Header header = headers[i];
                if (header != null && header.isTooLargeToKeep()) {
                    headers[i] = null;
                }
            }
        }
        super.release();
    }

    void readVersion() {
        int version = int8();
        if (version != 0 && version != 1) {
            throw Fault.expected("an OrientDB record, which begins with 0x00 or 0x01", Bytes.hex(version))
                    .at(base);
        }
        v1 = version == 1;
    }

    boolean isV1() {
        return v1;
    }

    /** Refuses bytes after a top-level record, unless an unknown id hides where it ends. */
    void finishTop() {
        if (!isEndUnknown()) {
            requireEnd("record");
        }
    }

    /** Whether the record has a field, even a null one. */
    public boolean has(Slot slot) {
        return straight >= 0 || header().winner(slot.index) >= 0;
    }

    /** Whether the record has a field that is not null. */
    public boolean hasValue(Slot slot) {
        if (straight >= 0) {
            return Bytes.intLE(bytes, straight + slot.pointerAt) != 0;
        }
        int winner = header().winner(slot.index);
        return winner >= 0 && !header().get(winner).isNull();
    }

    public boolean readBoolean(Slot slot) {
        int type = seek(slot, TypeId.BOOLEAN);
        if (type != TypeId.BOOLEAN && type != TypeId.NULL) {
            throw TypeId.mismatch(TypeId.BOOLEAN, type);
        }
        return type != TypeId.NULL && bool();
    }

    public byte readByte(Slot slot) {
        int type = seek(slot, TypeId.BYTE);
        return type == TypeId.BYTE ? int8() : (byte) integral(type, TypeId.BYTE);
    }

    public short readShort(Slot slot) {
        return (short) integral(seek(slot, TypeId.SHORT), TypeId.SHORT);
    }

    public char readChar(Slot slot) {
        Character value = read(slot);
        return value == null ? 0 : value;
    }

    public int readInt(Slot slot) {
        int type = seek(slot, TypeId.INTEGER);
        return (int) (type == TypeId.INTEGER ? number(TypeId.INTEGER) : integral(type, TypeId.INTEGER));
    }

    public long readLong(Slot slot) {
        int type = seek(slot, TypeId.LONG);
        return type == TypeId.LONG ? varint() : integral(type, TypeId.LONG);
    }

    public float readFloat(Slot slot) {
        int type = seek(slot, TypeId.FLOAT);
        return type == TypeId.FLOAT ? float32() : type == TypeId.NULL ? 0 : (Float) convertNumber(type, Scalar.FLOAT);
    }

    public double readDouble(Slot slot) {
        int type = seek(slot, TypeId.DOUBLE);
        return type == TypeId.DOUBLE
                ? float64()
                : type == TypeId.NULL ? 0 : (Double) convertNumber(type, Scalar.DOUBLE);
    }

    public @Nullable String readString(Slot slot) {
        int type = seek(slot, TypeId.STRING);
        if (type != TypeId.STRING && type != TypeId.NULL) {
            throw TypeId.mismatch(TypeId.STRING, type);
        }
        return type == TypeId.NULL ? null : utf8(storedLength());
    }

    /** Reads a value of any type, through the slot's codec. An absent one is read as a null is. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The codec was made for the field's type.
    public <V> @Nullable V read(Slot slot) {
        return (V) value(slot.codec, seek(slot, slot.declared));
    }

    /** Reads every field that the class does not declare. */
    @SuppressWarnings("NonApiType") // The field may be declared as this class.
    public LinkedHashMap<String, @Nullable Object> readExtras(OrientMapper<?> mapper) {
        LinkedHashMap<String, @Nullable Object> extras = new LinkedHashMap<>();
        field = -1;
        if (straight >= 0) {
            return extras;
        }
        Layout<?> layout = mapper.layout();
        Header header = header();
        for (int i = 0; i < header.count; i++) {
            HeaderEntry entry = header.get(i);
            if (entry.unknown) {
                throw unknownId(entry.id, "@OExtra cannot keep its field").at(entry.keyAt);
            }
            String name = entry.slot < 0 ? nameOf(entry, layout.keys) : "";
            if (!name.isEmpty()) {
                Extras.put(extras, name, visit(header, i, name, layout.binder.anyField()));
            }
        }
        return extras;
    }

    long integral(int type, int expected) {
        if (type == TypeId.NULL) {
            return 0;
        }
        return asLong(type, expected);
    }

    /** Moves to a field's value, and returns its type, or NULL if it is null or absent. */
    private int seek(Slot slot, int expected) {
        field = slot.index;
        int start = straight;
        return start >= 0 && Bytes.intBE(bytes, start + slot.pointerAt) == position - base ? expected : find(slot);
    }

    private int find(Slot slot) {
        if (straight >= 0) {
            if (Bytes.intLE(bytes, straight + slot.pointerAt) == 0) {
                return TypeId.NULL;
            }
            leaveStraight(requireNonNull(slot.layout));
        }
        Header header = header();
        int winner = header.winner(slot.index);
        return winner < 0 ? TypeId.NULL : enter(header, winner);
    }

    /** Reads the header after all, because a value is not where the one before it ended. */
    private void leaveStraight(Layout<?> layout) {
        int reached = position;
        int hiddenBy = isEndUnknown() ? unknownId : -1;
        position = straight + layout.template.className.length;
        straight = -1;
        Header header = readHeader(layout.keys, false);
        for (int i = 0; i < header.count; i++) {
            header.get(i).visited = !header.get(i).isNull() && header.get(i).start < reached;
        }
        header.furthest = reached;
        header.endHiddenBy = hiddenBy;
    }

    private Header header() {
        return requireNonNull(headers[depth]);
    }

    private Header blankHeader() {
        if (depth >= headers.length) {
            headers = Arrays.copyOf(headers, depth * 2);
        }
        Header header = headers[depth];
        if (header == null) {
            header = new Header();
            headers[depth] = header;
        }
        return header;
    }

    /** Reads the header after a class name. */
    Header readHeader(KeyTable keys, boolean limitIsEnd) {
        Header header = blankHeader();
        headersUsed = true;
        headerReader.read(header, keys, v1, limitIsEnd);
        return header;
    }

    /** Reads the header of a known class, which in V1 is quickest if it is the expected one. */
    Header readHeader(Layout<?> layout, boolean limitIsEnd) {
        Header header = blankHeader();
        return v1 && headerReader.readExpectedV1(header, layout.slots, limitIsEnd)
                ? header
                : readHeader(layout.keys, limitIsEnd);
    }

    /** Whether the record that starts here is known to end at the limit. */
    boolean endsAtLimit(boolean isTop) {
        return isTop || (v1 && position == valueStart);
    }

    /** Confines the cursor to an entry's value, and returns its type. */
    int enter(Header header, int index) {
        leave(header);
        HeaderEntry entry = header.get(index);
        if (entry.visited) {
            throw Fault.expected("a value of the field's own", "a pointer into another")
                    .at(entry.pointerAt);
        }
        entry.visited = true;
        if (!entry.isNull()) {
            header.open = index;
            valueStart = entry.start;
            window(entry.start, entry.end);
        }
        return entry.type;
    }

    private void leave(Header header) {
        if (header.open >= 0) {
            header.open = -1;
            if (v1) {
                requireEnd("previous value");
            }
            if (position > header.furthest) {
                header.furthest = position;
                header.endHiddenBy = isEndUnknown() ? unknownId : -1;
            }
        }
    }

    /** Reads an entry that no slot stands for. */
    @Nullable
    Object visit(Header header, int index, String name, ValueCodec codec) {
        try {
            return value(codec, enter(header, index));
        } catch (Fault fault) {
            throw fault.inField(name);
        }
    }

    /** Skips the entries that were not read, and moves to the record's end. */
    void finish(Header header, KeyTable keys) {
        for (int i = 0; i < header.count; i++) {
            if (!header.get(i).visited) {
                skipEntry(header, i, keys);
            }
        }
        leave(header);
        window(header.furthest, header.limit);
        if (header.endHiddenBy >= 0) {
            unknownEndAt = position;
            unknownId = header.endHiddenBy;
        }
    }

    private void skipEntry(Header header, int index, KeyTable keys) {
        HeaderEntry entry = header.get(index);
        int type = enter(header, index);
        if (pointers != null && type != TypeId.NULL) {
            pointers.add(entry.pointerAt);
        }
        if (type != TypeId.UNKNOWN) {
            try {
                skip(type, keys.guide(entry.slot));
            } catch (Fault fault) {
                throw fault.inField(entry.slot >= 0 ? keys.nameOfSlot(entry.slot) : nameOf(entry, keys));
            }
        } else if (v1) {
            position = entry.end;
        } else {
            skippedUnknown = true;
            unknownEndAt = take(1) + 1;
            unknownId = entry.id;
        }
    }

    /** Skips an entry, and returns what is needed to copy its value to another record. */
    StoredBytes measure(Header header, int index, KeyTable keys) {
        HeaderEntry entry = header.get(index);
        IntList found = new IntList();
        pointers = v1 ? null : found;
        skippedUnknown = false;
        skipEntry(header, index, keys);
        pointers = null;
        int end = entry.isNull() ? entry.start : skippedUnknown ? entry.end : position;
        return new StoredBytes(bytes, entry.start, end, base, entry.tag, found, skippedUnknown || isEndUnknown());
    }

    @Override
    protected void skipRecord(ValueCodec guide) {
        descend();
        boolean limitIsEnd = endsAtLimit(false);
        int length = storedLength();
        int at = take(length);
        KeyTable keys = guide instanceof RecordCodec records
                ? records.keysToSkip(Utf8.decode(bytes, at, length))
                : ((DocumentCodec) guide).keys;
        finish(readHeader(keys, limitIsEnd), keys);
        ascend();
    }

    /** An entry's stored name, or what messages call it if its id is not known. */
    String nameOf(HeaderEntry entry, KeyTable keys) {
        if (entry.id < 0) {
            return Utf8.decode(bytes, entry.nameAt, entry.nameLength);
        }
        KeyTable.Meaning meaning = keys.ofId(entry.id);
        return meaning == null ? "#" + entry.id : meaning.name();
    }

    /**
     * Reads a record.
     *
     * @param assumedClass the class of one that names none, or the empty string
     */
    Object record(RecordCodec codec, boolean isTop, String assumedClass) {
        descend();
        int outerStraight = straight;
        int outerField = field;
        Layout<?> layout = null;
        field = -1;
        try {
            layout = v1 ? null : codec.expected(this);
            if (layout != null) {
                straight = take(layout.pattern.length());
            } else {
                layout = beginGeneral(codec, isTop, assumedClass);
            }
            Object value = layout.mapper.read(this);
            field = -1;
            if (straight < 0) {
                finish(header(), layout.keys);
            }
            ascend();
            return Creators.checked(value);
        } catch (Fault fault) {
            throw layout == null || field < 0 ? fault : fault.inField(layout.slots[field].key.name());
        } catch (Exception e) {
            throw Fault.thrownBy(codec.variants.shape.label(), e);
        } finally {
            straight = outerStraight;
            field = outerField;
        }
    }

    private Layout<?> beginGeneral(RecordCodec codec, boolean isTop, String assumedClass) {
        boolean limitIsEnd = endsAtLimit(isTop);
        Layout<?> layout = codec.readClass(this, !(isTop && v1), assumedClass);
        straight = -1;
        readHeader(layout, limitIsEnd);
        return layout;
    }

    /** Goes back to a value of a record that was read before. */
    void revisit(boolean isV1, int start, int end) {
        v1 = isV1;
        valueStart = start;
        depth = 1;
        window(start, end);
    }
}
