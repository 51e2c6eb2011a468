package dev.orecord.runtime.ignite.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Creators;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Pool;
import dev.orecord.runtime.internal.Utf8;
import java.util.LinkedHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads Ignite's values. An object with its class's own schema is read straight through, and any other by a
 * {@link FieldTable}.
 */
public final class IgniteReader extends SharingReader {
    private static final Pool<IgniteReader> POOL = new Pool<>() {
        @Override
        protected IgniteReader create() {
            return new IgniteReader();
        }
    };

    private final Frame frame = new Frame();
    private @Nullable IgniteBinder binder;
    private boolean stringsV2;
    private boolean isTranscoded;

    /** The place of the next named field if the current object is being read straight through, or else -1. */
    private int next;

    /** Where the current object starts. */
    private int objectStart;

    private @Nullable FieldTable table;

    /** The field being read, for the path of a fault. */
    private int field;

    private IgniteReader() {}

    static IgniteReader acquire(byte[] bytes, int offset, int length, IgniteBinder binder, Limits limits) {
        IgniteReader in = POOL.acquire();
        in.open(bytes, offset, length, limits);
        in.binder = binder;
        in.stringsV2 = binder.stringsV2;
        in.isTranscoded = false;
        in.needsNextPass = false;
        return in;
    }

    /** A reader of what a fallback value inside this record was turned into. */
    IgniteReader ofTranscoded(byte[] transcoded, int length) {
        IgniteReader inner = acquire(transcoded, 0, length, binder(), limits());
        inner.depth = depth;
        inner.stringsV2 = true;
        inner.isTranscoded = true;
        return inner;
    }

    @Override
    public void release() {
        binder = null;
        shared = null;
        table = null;
        super.release();
    }

    IgniteBinder binder() {
        return requireNonNull(binder);
    }

    boolean isTranscoded() {
        return isTranscoded;
    }

    /** Call it at the start of the record. */
    void begin(Pass pass) {
        if (pass != Pass.PLAIN) {
            shared = new SharedValues(this, pass == Pass.TIMING);
        }
    }

    /** Whether the object has a field, even a null one. */
    public boolean has(Slot slot) {
        return next == slot.straightPlace
                || (next >= 0 && !slot.isRaw)
                || table(slot).fieldOf(slot) >= 0;
    }

    /** Whether the object has a field that is not null. */
    public boolean hasValue(Slot slot) {
        return (isNext(slot) && bytes[position] != Codes.NULL) || isStoredValue(slot);
    }

    private boolean isStoredValue(Slot slot) {
        FieldTable fields = table(slot);
        int stored = fields.fieldOf(slot);
        return stored >= 0 && (slot.isBare || bytes[fields.start(stored)] != Codes.NULL);
    }

    private boolean isNext(Slot slot) {
        return next == slot.straightPlace && position < limit;
    }

    /** Passes over the next field's code and so many bytes, if it is the slot's and has them. Returns their index, or -1. */
    private int takeIfNext(Slot slot, byte code, int size) {
        int at = position;
        if (!isNext(slot) || bytes[at] != code || size >= limit - at) {
            return -1;
        }
        next++;
        position = at + 1 + size;
        return at + 1;
    }

    public boolean readBoolean(Slot slot) {
        int at = takeIfNext(slot, Codes.BOOLEAN, 1);
        return at >= 0 ? bytes[at] == 1 : Objects.equals(read(slot), true);
    }

    public byte readByte(Slot slot) {
        int at = takeIfNext(slot, Codes.BYTE, 1);
        return at >= 0 ? bytes[at] : number(slot).byteValue();
    }

    public short readShort(Slot slot) {
        int at = takeIfNext(slot, Codes.SHORT, Short.BYTES);
        return at >= 0 ? Bytes.shortLE(bytes, at) : number(slot).shortValue();
    }

    public char readChar(Slot slot) {
        int at = takeIfNext(slot, Codes.CHAR, Character.BYTES);
        return at >= 0 ? (char) Bytes.shortLE(bytes, at) : Objects.requireNonNullElse(read(slot), '\0');
    }

    public int readInt(Slot slot) {
        int at = takeIfNext(slot, Codes.INT, Integer.BYTES);
        return at >= 0 ? Bytes.intLE(bytes, at) : number(slot).intValue();
    }

    public long readLong(Slot slot) {
        int at = takeIfNext(slot, Codes.LONG, Long.BYTES);
        return at >= 0 ? Bytes.longLE(bytes, at) : number(slot).longValue();
    }

    public float readFloat(Slot slot) {
        int at = takeIfNext(slot, Codes.FLOAT, Float.BYTES);
        return at >= 0
                ? Float.intBitsToFloat(Bytes.intLE(bytes, at))
                : number(slot).floatValue();
    }

    public double readDouble(Slot slot) {
        int at = takeIfNext(slot, Codes.DOUBLE, Double.BYTES);
        return at >= 0
                ? Double.longBitsToDouble(Bytes.longLE(bytes, at))
                : number(slot).doubleValue();
    }

    private Number number(Slot slot) {
        Number value = read(slot);
        return value == null ? 0 : value;
    }

    public @Nullable String readString(Slot slot) {
        int at = stringsV2 ? -1 : takeIfNext(slot, Codes.STRING, Integer.BYTES);
        if (at < 0) {
            return read(slot);
        }
        field = slot.index;
        int length = checkLength(Bytes.intLE(bytes, at));
        position = at + Integer.BYTES + length;
        return Utf8.decode(bytes, at + Integer.BYTES, length);
    }

    /** Reads a value of any type, through the slot's codec. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The codec was made for the field's type.
    public <V> @Nullable V read(Slot slot) {
        field = slot.index;
        Object value;
        if (isNext(slot)) {
            next++;
            value = slot.codec.readValue(this);
        } else {
            value = read(table(slot), slot);
        }
        if (shared != null) {
            shared.cycles.given(objectStart, slot, value);
        }
        return (V) value;
    }

    @Nullable
    Object read(FieldTable fields, Slot slot) {
        int stored = fields.fieldOf(slot);
        if (stored < 0) {
            return slot.codec.ofAbsent();
        }
        fields.enter(this, stored);
        Object value = slot.isBare ? ((ScalarCodec) slot.codec).readPayload(this) : slot.codec.readValue(this);
        requireEnd("field");
        return value;
    }

    /** Reads every field that the class does not declare. */
    @SuppressWarnings("NonApiType") // The field may be declared as this class.
    public LinkedHashMap<String, @Nullable Object> readExtras(IgniteMapper<?> mapper) {
        LinkedHashMap<String, @Nullable Object> extras = new LinkedHashMap<>();
        field = -1;
        if (next < 0) {
            requireNonNull(table).readExtras(this, extras);
        }
        return extras;
    }

    /** The current object's table, which is made now if it was being read straight through. */
    private FieldTable table(Slot slot) {
        if (next >= 0) {
            int reached = position;
            window(objectStart + 1, recordEnd());
            table = new FieldTable(this, requireNonNull(slot.layout), frame().copy());
            table.visitedUpTo(reached);
            next = -1;
        }
        return requireNonNull(table);
    }

    /** Reads the header of the object whose code was just read. The result lasts until the next call. */
    Frame frame() {
        frame.read(this);
        return frame;
    }

    /** Reads an object of a class, whose frame was just read. */
    Object record(Layout<?> layout) {
        descend();
        int outerNext = next;
        int outerStart = objectStart;
        int outerField = field;
        int outerLimit = limit;
        FieldTable outerTable = table;
        int end = frame.end;
        long weight = weight();
        field = -1;
        objectStart = frame.start;
        try {
            if (frame.has(layout.stamp.schema(), bytes)) {
                next = 0;
                limit = frame.fieldsEnd;
            } else {
                next = -1;
                table = new FieldTable(this, layout, frame.copy());
            }
            Object value = layout.mapper.read(this);
            field = -1;
            if (next >= 0) {
                requireEnd("object's fields");
            } else {
                requireNonNull(table).skipRest(this);
            }
            window(end, outerLimit);
            ascend();
            Object made = Creators.checked(value);
            if (shared != null) {
                shared.finished(made, layout.traits.hashesByContent, weight);
                shared.cycles.finished(objectStart, made);
            }
            return made;
        } catch (Fault fault) {
            throw field < 0 ? fault : fault.inField(layout.slots[field].name);
        } catch (Exception e) {
            throw Fault.thrownBy(layout.shape.label(), e);
        } finally {
            next = outerNext;
            objectStart = outerStart;
            field = outerField;
            table = outerTable;
        }
    }

    /** Reads a value from its code on, through any handle or wrapper. */
    @Nullable
    Object value(ValueCodec codec) {
        int start = position;
        byte code = int8();
        try {
            if (code == Codes.NULL) {
                return null;
            } else if (code == Codes.HANDLE) {
                return handle(codec, start);
            } else if (code == Codes.WRAPPED) {
                return wrapped(codec);
            }
            return shared == null ? codec.read(this, code) : shared.read(codec, code, start);
        } catch (Fault fault) {
            throw fault.at(start);
        }
    }

    private @Nullable Object handle(ValueCodec codec, int start) {
        if (shared == null) {
            needsNextPass = true;
            throw Fault.of("found a handle");
        }
        return shared.follow(codec, start);
    }

    private @Nullable Object wrapped(ValueCodec codec) {
        int outerLimit = limit;
        int after = unwrap();
        descend();
        Object value = value(codec);
        ascend();
        window(after, outerLimit);
        return value;
    }

    /** Moves from after a wrapper's code to the value in it, and returns the index after the wrapper. */
    int unwrap() {
        int length = checkLength(int32LE());
        int payload = take(length);
        int offset = int32LE();
        int after = position;
        if (offset < 0 || offset >= length) {
            throw Fault.expected("a position within the wrapped bytes", Integer.toString(offset))
                    .at(after - Integer.BYTES);
        }
        window(payload + offset, payload + length);
        return after;
    }

    String stringPayload() {
        return stringsV2 ? ModifiedUtf8.read(this) : utf8(checkLength(int32LE()));
    }

    /** Reads the class name that follows an id of 0. */
    TypeRef typeRef(int id) {
        if (id != 0) {
            return new TypeRef(id, "");
        }
        byte code = int8();
        if (code != Codes.STRING) {
            throw Codes.mismatch("a class name", code).at(position - 1);
        }
        return TypeRef.unregistered(stringPayload());
    }
}
