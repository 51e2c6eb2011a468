package dev.orecord.runtime.orient.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.IntList;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads any record by its {@link Header}: enters the values that are wanted, in any order, and skips the rest. */
abstract class EntryReader extends ValueReader {
    private final HeaderReader headerReader = new HeaderReader(this);

    /** By depth, each made when it is first needed. */
    private @Nullable Header[] headers = new Header[8];

    private boolean headersUsed;

    /** Where the current V1 field's value starts. A record that starts there ends at the limit. */
    int valueStart;

    /** Whether a value that was skipped had a V0 entry of unknown type, and so cannot be moved. */
    private boolean skippedUnknown;

    void begin(byte[] source, int offset, int length, Limits limits) {
        open(source, offset, length, limits);
        unknownEndAt = -1;
        valueStart = -1;
    }

    @Override
    public void release() {
        if (headersUsed) {
            trimHeaders();
        }
        super.release();
    }

    private void trimHeaders() {
        headersUsed = false;
        pointers = null;
        for (int i = 0; i < headers.length; i++) {
            Header header = headers[i];
            if (header != null && header.isTooLargeToKeep()) {
                headers[i] = null;
            }
        }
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

    Header header() {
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

    /** Goes back to a value of a record that was read before. */
    void revisit(boolean isV1, int start, int end) {
        v1 = isV1;
        valueStart = start;
        depth = 1;
        window(start, end);
    }
}
