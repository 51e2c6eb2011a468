package dev.orecord.runtime.ignite.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.IntList;
import dev.orecord.runtime.internal.Output;
import dev.orecord.runtime.internal.Pool;
import dev.orecord.runtime.internal.Utf8;
import org.jspecify.annotations.Nullable;

/** Writes Ignite's values. An object's header and footer are filled in when its fields are all there. */
public final class IgniteWriter extends Output {
    private static final Pool<IgniteWriter> POOL = new Pool<>() {
        @Override
        protected IgniteWriter create() {
            return new IgniteWriter();
        }
    };

    /** For each open object: its start, where its data starts, where its raw data starts or 0, then each field's start. */
    private final IntList open = new IntList();

    private static final int START = 0;
    private static final int DATA_START = 1;
    private static final int RAW_START = 2;
    private static final int FIELDS = 3;

    /** For each finished object directly in an open one: where its data starts and ends, and its hash. */
    private final IntList hashed = new IntList();

    private final WrittenValues written = new WrittenValues();
    private boolean stringsV2;
    private boolean namesClasses;

    /** Where the innermost open object is in {@link #open}. */
    private int current;

    private IgniteWriter() {}

    static IgniteWriter acquire(IgniteBinder binder, Limits limits) {
        IgniteWriter out = acquire(binder.stringsV2, limits);
        out.namesClasses = binder.namesClasses;
        return out;
    }

    static IgniteWriter acquire(boolean stringsV2, Limits limits) {
        IgniteWriter out = POOL.acquire();
        out.open(limits);
        out.stringsV2 = stringsV2;
        out.namesClasses = false;
        return out;
    }

    /** Whether types go by name, as for a cluster that has not registered them. */
    boolean namesClasses() {
        return namesClasses;
    }

    @Override
    public void release() {
        open.reset();
        hashed.reset();
        written.clear();
        super.release();
    }

    public void writeBoolean(Slot slot, boolean value) {
        fixed(Codes.BOOLEAN, value ? 1 : 0, 1);
    }

    public void writeByte(Slot slot, byte value) {
        fixed(Codes.BYTE, value, 1);
    }

    public void writeShort(Slot slot, short value) {
        fixed(Codes.SHORT, value, Short.BYTES);
    }

    public void writeChar(Slot slot, char value) {
        fixed(Codes.CHAR, value, Character.BYTES);
    }

    public void writeInt(Slot slot, int value) {
        fixed(Codes.INT, value, Integer.BYTES);
    }

    public void writeLong(Slot slot, long value) {
        fixed(Codes.LONG, value, Long.BYTES);
    }

    public void writeFloat(Slot slot, float value) {
        fixed(Codes.FLOAT, Float.floatToIntBits(value), Float.BYTES);
    }

    public void writeDouble(Slot slot, double value) {
        fixed(Codes.DOUBLE, Double.doubleToLongBits(value), Double.BYTES);
    }

    /** Stores all eight bytes whatever the size, since those beyond it are written over. */
    private void fixed(byte code, long bits, int size) {
        ensure(1 + Long.BYTES);
        int at = position;
        open.add(at);
        buffer[at] = code;
        Bytes.putLongLE(buffer, at + 1, bits);
        position = at + 1 + size;
    }

    public void writeString(Slot slot, @Nullable String value) {
        field();
        if (value == null) {
            int8(Codes.NULL);
        } else {
            string(value);
        }
    }

    /** Writes a string from its code on. */
    void string(String text) {
        int length = text.length();
        int at = position;
        int start = at + 1 + Integer.BYTES;
        byte[] bytes = buffer;
        if (!stringsV2 && length <= bytes.length - start - Long.BYTES) {
            Bytes.putLongLE(bytes, at, Codes.STRING | (long) length << Byte.SIZE);
            if (Utf8.putIfAscii(text, bytes, start)) {
                position = start + length;
                return;
            }
        }
        int8(Codes.STRING);
        stringPayload(text);
    }

    /** Writes a named or raw field of any type, through the slot's codec. */
    public void write(Slot slot, @Nullable Object value) {
        try {
            if (slot.isRaw) {
                startRaw();
            } else {
                field();
            }
            if (slot.isBare) {
                ((ScalarCodec) slot.codec).writePayload(this, requireNonNull(value));
            } else {
                value(slot.codec, value);
            }
        } catch (Fault fault) {
            throw fault.inField(slot.name);
        }
    }

    void value(ValueCodec codec, @Nullable Object value) {
        if (value == null) {
            int8(Codes.NULL);
        } else {
            codec.write(this, value);
        }
    }

    void stringPayload(String text) {
        if (stringsV2) {
            ModifiedUtf8.write(this, text);
            return;
        }
        int lengthAt = reserve(Integer.BYTES);
        utf8(text);
        Bytes.putIntLE(buffer, lengthAt, position - lengthAt - Integer.BYTES);
    }

    void typeRef(TypeRef type) {
        int32LE(type.id());
        if (type.id() == 0) {
            string(type.className());
        }
    }

    /** Writes a handle if this very instance was written before, and otherwise notes that it starts here. */
    boolean writeHandle(Object value) {
        int earlier = written.putIfAbsent(value, position);
        if (earlier >= 0) {
            handleTo(earlier);
        }
        return earlier >= 0;
    }

    void handleTo(int target) {
        int distance = position - target;
        int8(Codes.HANDLE);
        int32LE(distance);
    }

    /** Starts an object, and returns what {@link #end} needs. */
    int begin(Stamp stamp) {
        descend();
        int outer = current;
        current = open.size();
        open.add(reserve(Frame.HEADER));
        if (stamp.type().id() == 0) {
            string(stamp.type().className());
        }
        open.add(position);
        open.add(0);
        return outer;
    }

    /** Starts a {@code TreeSet} or {@code TreeMap}: raw data with no comparator, then a count. */
    int beginTree(Stamp stamp, int count) {
        int outer = begin(stamp);
        startRaw();
        int8(Codes.NULL);
        int32LE(count);
        return outer;
    }

    /** Notes that a named field starts here. */
    void field() {
        open.add(position);
    }

    void startRaw() {
        if (open.get(current + RAW_START) == 0) {
            open.set(current + RAW_START, position);
        }
    }

    void end(Stamp stamp, int outer) {
        int start = open.get(current + START);
        int rawStart = open.get(current + RAW_START);
        int dataEnd = position;
        int hash = hash(open.get(current + DATA_START), dataEnd);
        int flags = stamp.flags() | (rawStart == 0 ? 0 : Frame.HAS_RAW);
        int offset = rawStart == 0 ? Frame.HEADER : rawStart - start;
        if (open.size() > current + FIELDS) {
            flags |= Frame.HAS_FOOTER | footer(stamp, start);
            offset = dataEnd - start;
            if (rawStart != 0) {
                int32LE(rawStart - start);
            }
        }
        Bytes.putLongLE(
                buffer,
                start,
                pair(
                        Codes.OBJECT | (Frame.VERSION << 8) | (flags << 16),
                        stamp.type().id()));
        Bytes.putLongLE(buffer, start + 8, pair(hash, position - start));
        Bytes.putLongLE(buffer, start + 16, pair(stamp.schema().id(), offset));
        open.truncate(current);
        current = outer;
        ascend();
    }

    /** The hash of an object's data. It reuses those of the objects inside, so no byte is hashed twice. */
    private int hash(int from, int to) {
        int first = hashed.size();
        while (first > 0 && hashed.get(first - 3) > from) {
            first -= 3;
        }
        int hash = 1;
        int at = from;
        for (int i = first; i < hashed.size(); i += 3) {
            int start = hashed.get(i);
            hash = Hashes.extend(hash, buffer, at, start);
            at = hashed.get(i + 1);
            hash = Hashes.join(hash, hashed.get(i + 2), at - start);
        }
        hash = Hashes.extend(hash, buffer, at, to);
        hashed.truncate(first);
        if (current > 0) {
            hashed.add(from);
            hashed.add(to);
            hashed.add(hash);
        }
        return hash;
    }

    static long pair(int first, int second) {
        return Integer.toUnsignedLong(first) | ((long) second << Integer.SIZE);
    }

    /** Writes the footer, and returns the flag for the width of its offsets. */
    private int footer(Stamp stamp, int start) {
        int first = current + FIELDS;
        int count = open.size() - first;
        int width = Frame.widthFor(open.get(first + count - 1) - start);
        int[] ids = (stamp.flags() & Frame.COMPACT) == 0 ? stamp.schema().fieldIds : null;
        if (ids == null && width == 1) {
            int footer = reserve(count);
            for (int i = 0; i < count; i++) {
                buffer[footer + i] = (byte) (open.get(first + i) - start);
            }
            return Frame.ONE_BYTE_OFFSETS;
        }
        // Each offset is stored as four bytes, of which the next entry overwrites those beyond its width.
        ensure(count * (ids == null ? width : width + Integer.BYTES) + Integer.BYTES);
        byte[] bytes = buffer;
        int at = position;
        for (int i = 0; i < count; i++) {
            if (ids != null) {
                Bytes.putIntLE(bytes, at, ids[i]);
                at += Integer.BYTES;
            }
            Bytes.putIntLE(bytes, at, open.get(first + i) - start);
            at += width;
        }
        position = at;
        return Frame.flagOf(width);
    }

    <T> void record(Layout<T> layout, Object value) {
        // A root that holds no other object cannot be met again.
        if (!(layout.isLeaf && position == 0) && writeHandle(value)) {
            return;
        }
        try {
            if (layout.isReordered || layout.writesExtras(value)) {
                PlannedObject.write(this, layout, value, null);
                return;
            }
            int outer = begin(layout.stamp);
            layout.mapper.write(this, layout.cast(value));
            end(layout.stamp, outer);
        } catch (Exception e) {
            throw Fault.thrownBy(layout.shape.label(), e).inside(value);
        }
    }
}
