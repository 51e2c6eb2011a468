package dev.orecord.runtime.orient.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Creators;
import dev.orecord.runtime.internal.Extras;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Pool;
import dev.orecord.runtime.internal.shape.Scalar;
import dev.orecord.runtime.orient.internal.value.TypeId;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads records for generated code, which asks for each field in order.
 *
 * <p>While a V0 header is exactly the expected one and each value follows the last, the reader goes straight through.
 * With the expected V1 header it goes by {@link Extents}. Otherwise it reads the header into a {@link Header}, even
 * halfway through a record, and looks each field up there.
 */
public final class OrientReader extends EntryReader {
    private static final Pool<OrientReader> POOL = new Pool<>() {
        @Override
        protected OrientReader create() {
            return new OrientReader();
        }
    };

    /** Where the current record starts, if it is being read straight through, or else -1. */
    private int straight;

    /** The current record's mark in {@link #extents}, or -1. */
    private int mark;

    final Extents extents = new Extents();

    /** The field being read, for the path of a fault. */
    private int field;

    private OrientReader() {}

    /** A reader with no version yet. */
    static OrientReader acquire(byte[] bytes, int offset, int length, Limits limits) {
        OrientReader in = POOL.acquire();
        in.begin(bytes, offset, length, limits);
        in.mark = -1;
        return in;
    }

    @Override
    public void release() {
        if (v1) {
            extents.reset();
        }
        super.release();
    }

    /** Whether the record has a field, even a null one. */
    public boolean has(Slot slot) {
        return straight >= 0 || mark >= 0 || header().winner(slot.index) >= 0;
    }

    /** Whether the record has a field that is not null. */
    public boolean hasValue(Slot slot) {
        if (straight >= 0) {
            return Bytes.intLE(bytes, straight + slot.pointerAt) != 0;
        } else if (mark >= 0) {
            return extents.type(mark, slot.index) != TypeId.NULL;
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
        return type == TypeId.INTEGER ? varint32() : (int) integral(type, TypeId.INTEGER);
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
        return type == TypeId.NULL ? null : sizedString();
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
        if (straight >= 0 || mark >= 0) {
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
        if (start >= 0) {
            int at = base + Bytes.intBE(bytes, start + slot.pointerAt);
            if (at == position) {
                return expected;
            } else if (at == base) {
                return TypeId.NULL;
            }
        }
        return mark >= 0 ? enterExtent(mark, slot.index) : find(slot);
    }

    /** Confines the cursor to the value of a field in {@link #extents}, and returns its type. */
    int enterExtent(int recordMark, int index) {
        requireEnd("previous value");
        valueStart = extents.start(recordMark, index);
        window(valueStart, extents.start(recordMark, index + 1));
        return extents.type(recordMark, index);
    }

    private int find(Slot slot) {
        if (straight >= 0) {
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

    /**
     * Reads a record.
     *
     * @param assumedClass the class of one that names none, or the empty string
     */
    Object record(RecordCodec codec, boolean isTop, String assumedClass) {
        descend();
        int outerStraight = straight;
        int outerMark = mark;
        int outerField = field;
        int outerLimit = limit;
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
                finishGeneral(layout, outerLimit);
            }
            ascend();
            return Creators.checked(value);
        } catch (Fault fault) {
            throw layout == null || field < 0 ? fault : fault.inField(layout.slots[field].key.name());
        } catch (Exception e) {
            throw Fault.thrownBy(codec.variants.shape.label(), e);
        } finally {
            straight = outerStraight;
            mark = outerMark;
            field = outerField;
        }
    }

    private Layout<?> beginGeneral(RecordCodec codec, boolean isTop, String assumedClass) {
        boolean limitIsEnd = endsAtLimit(isTop);
        Layout<?> layout = codec.readClass(this, !(isTop && v1), assumedClass);
        straight = -1;
        mark = v1 ? extents.push(this, layout.slots, limitIsEnd) : -1;
        if (mark < 0) {
            readHeader(layout.keys, limitIsEnd);
        }
        return layout;
    }

    private void finishGeneral(Layout<?> layout, int outerLimit) {
        if (mark < 0) {
            finish(header(), layout.keys);
            return;
        }
        requireEnd("previous value");
        window(extents.start(mark, layout.slots.length), outerLimit);
        extents.pop(mark);
    }
}
