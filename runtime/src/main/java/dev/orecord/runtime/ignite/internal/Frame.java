package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where the parts of one complex object are, as indexes into the input. */
final class Frame {
    static final int HEADER = 24;
    static final int VERSION = 1;

    static final int USER_TYPE = 1;
    static final int HAS_FOOTER = 2;
    static final int HAS_RAW = 4;
    static final int ONE_BYTE_OFFSETS = 8;
    static final int TWO_BYTE_OFFSETS = 0x10;
    static final int COMPACT = 0x20;

    static final int HASH_AT = 8;

    /** The above, and one that .NET sets. */
    private static final int KNOWN_FLAGS = 0x7f;

    int start;
    int flags;
    int typeId;
    int schemaId;
    int dataStart;

    /** Where the named fields end, and the raw data starts if there is any. */
    int fieldsEnd;

    /** Where the raw data ends, and the footer starts if there is one. */
    int dataEnd;

    int end;
    int fieldCount;
    private int offsetSize;
    private int entrySize;
    private String className = "";

    Frame() {}

    /** The size of an object's offsets, which its last one decides. */
    static int widthFor(int lastOffset) {
        return lastOffset <= 0xff ? 1 : lastOffset <= 0xffff ? 2 : 4;
    }

    static int flagOf(int width) {
        return width == 1 ? ONE_BYTE_OFFSETS : width == 2 ? TWO_BYTE_OFFSETS : 0;
    }

    Frame copy() {
        Frame copy = new Frame();
        copy.start = start;
        copy.flags = flags;
        copy.typeId = typeId;
        copy.schemaId = schemaId;
        copy.dataStart = dataStart;
        copy.fieldsEnd = fieldsEnd;
        copy.dataEnd = dataEnd;
        copy.end = end;
        copy.fieldCount = fieldCount;
        copy.offsetSize = offsetSize;
        copy.entrySize = entrySize;
        copy.className = className;
        return copy;
    }

    /** Reads the header after an object's code, and checks that the parts lie in order within the input. */
    void read(IgniteReader in) {
        byte[] bytes = in.bytes();
        start = in.take(HEADER - 1) - 1;
        long first = Bytes.longLE(bytes, start);
        flags = (int) (first >>> 16) & 0xffff;
        typeId = (int) (first >>> 32);
        int length = Bytes.intLE(bytes, start + 12);
        schemaId = Bytes.intLE(bytes, start + 16);
        int offset = Bytes.intLE(bytes, start + 20);
        if ((byte) (first >>> 8) != VERSION
                || (flags & ~KNOWN_FLAGS) != 0
                || length < HEADER
                || length > in.limit() - start) {
            throw badHeader(in, length);
        }
        end = start + length;
        if (typeId == 0) {
            readClassName(in);
        }
        dataStart = in.position();
        boolean hasRaw = (flags & HAS_RAW) != 0;
        if ((flags & HAS_FOOTER) == 0) {
            fieldCount = 0;
            dataEnd = end;
            fieldsEnd = dataStart;
            if (hasRaw ? offset != dataStart - start : end != dataStart) {
                throw Fault.expected("an object with no footer to have no named fields", "some")
                        .at(start + 20);
            }
            return;
        }
        int footerEnd = hasRaw ? end - Integer.BYTES : end;
        int rawOffset = hasRaw ? Bytes.intLE(bytes, footerEnd) : offset;
        offsetSize = (flags & ONE_BYTE_OFFSETS) != 0 ? 1 : (flags & TWO_BYTE_OFFSETS) != 0 ? 2 : 4;
        entrySize = isCompact() ? offsetSize : offsetSize + Integer.BYTES;
        dataEnd = start + offset;
        fieldsEnd = start + rawOffset;
        int footerSize = footerEnd - dataEnd;
        fieldCount = entrySize == 1 ? footerSize : footerSize / entrySize;
        if (rawOffset < dataStart - start
                || rawOffset > offset
                || offset >= footerEnd - start
                || fieldCount * entrySize != footerSize) {
            throw Fault.expected("the position of a footer within the object", Integer.toString(offset))
                    .at(start + 20);
        }
    }

    private Fault badHeader(IgniteReader in, int length) {
        int version = in.bytes()[start + 1];
        if (version != VERSION) {
            return Fault.expected("layout version 1", Integer.toString(version)).at(start + 1);
        }
        return (flags & ~KNOWN_FLAGS) != 0
                ? Fault.expected("flags of layout version 1", "0x" + Integer.toHexString(flags))
                        .at(start + 2)
                : Fault.expected("an object of at most " + (in.limit() - start) + " bytes", "a length of " + length)
                        .remedy("The record is cut short or damaged.")
                        .at(start + 12);
    }

    private void readClassName(IgniteReader in) {
        int limit = in.limit();
        in.window(in.position(), end);
        className = in.typeRef(0).className();
        in.window(in.position(), limit);
    }

    TypeRef type() {
        return new TypeRef(typeId, typeId == 0 ? className : "");
    }

    boolean isCompact() {
        return (flags & COMPACT) != 0;
    }

    /** The index that the footer gives for a field, or -1 if that is outside the named fields. */
    int fieldStart(byte[] bytes, int place) {
        int at = dataEnd + (place + 1) * entrySize - offsetSize;
        int offset = offsetSize == 1
                ? bytes[at] & 0xff
                : offsetSize == 2 ? (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8 : Bytes.intLE(bytes, at);
        return offset >= dataStart - start && offset < fieldsEnd - start ? start + offset : -1;
    }

    /** Whether the object has exactly the fields of a schema, with their values in its order. */
    boolean has(Schema schema, byte[] bytes) {
        if (fieldCount != schema.size || (schemaId != schema.id() && fieldCount > 0)) {
            return false;
        }
        return entrySize == 1 ? ascends(bytes) : hasWide(schema.fieldIds, bytes);
    }

    /** Compares each of seven offsets with the next in one word. */
    private boolean ascends(byte[] bytes) {
        for (int left = fieldCount - 1; left > 0; left -= 7) {
            long word = Bytes.wordAt(bytes, dataEnd + fieldCount - 1 - left);
            long next = word >>> Byte.SIZE;
            long lowBitsNotBelow = (word | Bytes.HIGH_BITS) - (next & ~Bytes.HIGH_BITS);
            long notBelow = (word & ~next) | (~(word ^ next) & lowBitsNotBelow);
            if ((notBelow & Bytes.HIGH_BITS) << ((Long.BYTES - Math.min(left, 7)) * Byte.SIZE) != 0) {
                return false;
            }
        }
        return true;
    }

    private boolean hasWide(int @Nullable [] ids, byte[] bytes) {
        int previous = -1;
        for (int i = 0; i < fieldCount; i++) {
            int next = fieldStart(bytes, i);
            if (next <= previous
                    || (!isCompact() && (ids == null || ids[i] != Bytes.intLE(bytes, dataEnd + i * entrySize)))) {
                return false;
            }
            previous = next;
        }
        return true;
    }

    /** The object's fields: with ids if the footer is full, and with names too if the source knows the schema. */
    Schema schema(byte[] bytes, IgniteBinder binder) {
        if (fieldCount == 0) {
            return Schema.EMPTY;
        }
        Schema named = binder.schema(binder.settings.idOf(type()), schemaId);
        if (named != null && has(named, bytes)) {
            return named;
        }
        if (isCompact()) {
            return new Schema(schemaId, fieldCount, null, null);
        }
        int[] ids = new int[fieldCount];
        for (int i = 0; i < fieldCount; i++) {
            ids[i] = Bytes.intLE(bytes, dataEnd + i * entrySize);
        }
        try {
            return Schema.ofIds(ids).checked();
        } catch (Fault fault) {
            throw fault.at(dataEnd);
        }
    }

    /** The start and end of each field in footer order. They cover the named fields with no gap and no overlap. */
    int[] fieldBounds(byte[] bytes) {
        long[] order = new long[fieldCount];
        for (int i = 0; i < fieldCount; i++) {
            order[i] = ((long) fieldStart(bytes, i) << Integer.SIZE) | i;
        }
        Arrays.sort(order);
        int[] bounds = new int[2 * fieldCount];
        int next = fieldsEnd;
        for (int i = fieldCount - 1; i >= 0; i--) {
            int place = (int) order[i];
            int fieldStart = (int) (order[i] >> Integer.SIZE);
            if (fieldStart < 0 || fieldStart == next || (i == 0 && fieldStart != dataStart)) {
                throw Fault.expected("an offset to a value of the field's own", "another")
                        .at(dataEnd + place * entrySize);
            }
            bounds[2 * place] = fieldStart;
            bounds[2 * place + 1] = next;
            next = fieldStart;
        }
        return bounds;
    }
}
