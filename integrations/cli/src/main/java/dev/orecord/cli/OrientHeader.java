package dev.orecord.cli;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.internal.value.TypeId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Splits an OrientDB header into entries, as far as it goes.
 *
 * <p>An id entry has a type byte only if its property is ANY. After an unknown id the header is first read without
 * one, and with one only where that alone accounts for the record's bytes.
 */
final class OrientHeader {
    /**
     * One entry, with the offsets of its parts.
     *
     * @param id the property id, or -1
     * @param name null if the id is not known
     * @param type null if it is not known
     * @param place V0's pointer or V1's size, which is 0 for a null
     * @param tally over the entries so far, V0's lowest pointer or the sum of V1's sizes
     */
    record Entry(
            int id,
            @Nullable String name,
            @Nullable FieldType type,
            int place,
            long tally,
            int placeAt,
            int typeAt,
            int end) {
        Entry withTypeByte(@Nullable FieldType stored) {
            return new Entry(id, name, stored, place, tally, placeAt, typeAt, end + 1);
        }
    }

    private static final int MOST_RETRIES = 1000;
    private static final long NO_POINTER = Long.MAX_VALUE;

    private final Cursor in;
    private final IntFunction<Optional<GlobalProperties.Property>> properties;
    private final boolean v1;
    private final long headerEnd;
    private final int recordEnd;

    /** The entries after which a type byte could have been read. */
    private final Deque<Integer> forks = new ArrayDeque<>();

    private List<Entry> entries = new ArrayList<>();
    private @Nullable Fault fault;

    private OrientHeader(
            Cursor in,
            IntFunction<Optional<GlobalProperties.Property>> properties,
            boolean v1,
            long headerEnd,
            int recordEnd) {
        this.in = in;
        this.properties = properties;
        this.v1 = v1;
        this.headerEnd = headerEnd;
        this.recordEnd = recordEnd;
    }

    /** Looks at the header at the cursor, and leaves the cursor there. */
    static OrientHeader scan(
            Cursor in,
            IntFunction<Optional<GlobalProperties.Property>> properties,
            boolean v1,
            long headerEnd,
            int recordEnd) {
        int start = in.position();
        int limit = in.limit();
        in.window(start, (int) Math.min(headerEnd, limit));
        OrientHeader header = new OrientHeader(in, properties, v1, headerEnd, recordEnd);
        header.search();
        in.window(start, limit);
        return header;
    }

    List<Entry> entries() {
        return entries;
    }

    /** What ended the header early, if anything did. */
    @Nullable
    Fault fault() {
        return fault;
    }

    private void search() {
        if (readRest()) {
            return;
        }
        List<Entry> plainEntries = List.copyOf(entries);
        Fault plainFault = fault;
        for (int retries = 0; retries < MOST_RETRIES && !forks.isEmpty(); retries++) {
            int index = forks.pop();
            Entry entry = entries.get(index);
            entries.subList(index, entries.size()).clear();
            in.window(entry.end(), in.limit());
            entries.add(entry.withTypeByte(OrientValues.type(in)));
            if (readRest()) {
                return;
            }
        }
        entries = plainEntries;
        fault = plainFault;
    }

    /** Reads to the end of the header, and returns whether it accounts for the record's bytes. */
    private boolean readRest() {
        int start = in.position();
        fault = null;
        try {
            while (v1 ? in.position() < headerEnd : hasMoreV0()) {
                in.findings.requireRoomFor(entries.size());
                entries.add(readEntry());
            }
            return v1 ? recordEnd < 0 || headerEnd + tally() == recordEnd : fitsV0();
        } catch (Fault e) {
            fault = e.at(in.position());
            return false;
        } finally {
            in.findings.spend(in.position() - start);
        }
    }

    private boolean hasMoreV0() {
        in.checkLength(1);
        return in.bytes()[in.position()] != 0;
    }

    /** The first value follows the header, or a gap of zeros that {@code set} left. */
    private boolean fitsV0() {
        long next = tally() == NO_POINTER ? recordEnd : tally();
        in.take(1);
        while (in.position() < next && in.remaining() > 0 && in.bytes()[in.position()] == 0) {
            in.take(1);
        }
        return next < 0 || in.position() == next;
    }

    private long tally() {
        return !entries.isEmpty() ? entries.get(entries.size() - 1).tally() : v1 ? 0 : NO_POINTER;
    }

    private Entry readEntry() {
        int keyAt = in.position();
        long key = in.varint();
        if (key == 0 || key < Integer.MIN_VALUE) {
            throw Fault.expected("a field's name or id", Long.toString(key)).at(keyAt);
        }
        int id = key > 0 ? -1 : (int) (-key - 1);
        GlobalProperties.Property property =
                id < 0 ? null : properties.apply(id).orElse(null);
        String name = id < 0 ? in.utf8(in.checkLength(key)) : property == null ? null : property.name();
        FieldType type = property == null ? null : property.type();

        int placeAt = in.position();
        long place = v1 ? in.varint() : in.int32BE();
        if (place < 0 || place > Integer.MAX_VALUE) {
            throw Fault.expected(v1 ? "a value's size" : "a pointer", Long.toString(place))
                    .at(placeAt);
        }
        long tally = v1 ? tally() + place : place == 0 ? tally() : Math.min(tally(), place);
        Entry entry = new Entry(id, name, type, (int) place, tally, placeAt, in.position(), in.position());
        if (id >= 0 && type != FieldType.ANY) {
            if (type == null && in.remaining() > 0 && TypeId.isValid(in.bytes()[in.position()])) {
                forks.push(entries.size());
            }
            return entry;
        } else if (place == 0 && in.remaining() > 0 && in.bytes()[in.position()] == OrientValues.NO_TYPE) {
            in.take(1);
            return entry.withTypeByte(null);
        }
        return entry.withTypeByte(OrientValues.type(in));
    }
}
