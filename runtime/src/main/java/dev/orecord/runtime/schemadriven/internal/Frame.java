package dev.orecord.runtime.schemadriven.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Input;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The header of one record, as indexes into the input. Its entries are read only if they are needed. */
final class Frame {
    /** A reader lets go of a frame with more entries than this. */
    static final int MOST_KEPT = 2048;

    private static final String DAMAGED_OR_CHANGED =
            "The record is damaged, or the class was changed with no new version.";

    int start;
    int classId;
    int versionNumber;
    int fieldCount;
    int nullsAt;
    int dataAt;
    int end;

    private int bitsLength;
    private boolean compresses;
    private int entriesAt;

    private HeaderEntry[] entries = {};

    /** For each field of the class, the schemaless entry that it is read from, or -1. */
    private int[] winners = {};

    private boolean hasWinners;

    Frame() {}

    /** Reads all but the entries, in a time that does not depend on the number of fields. */
    void read(Input in) {
        int limit = in.limit();
        start = in.position();
        int format = in.int8();
        if (format != HeaderWriter.PLAIN && format != HeaderWriter.WITH_COMPRESSION) {
            throw Fault.expected("a schema-driven record, which begins with 0x10 or 0x20", Bytes.hex(format))
                    .at(start);
        }
        compresses = format == HeaderWriter.WITH_COMPRESSION;
        classId = number(in, "a class id");
        versionNumber = number(in, "a version");
        int headerLength = number(in, "a header's length");
        while (in.position() < start + HeaderWriter.PREFIX) {
            if (in.int8() != 0) {
                throw Fault.expected("zeros that pad the header", "another byte")
                        .at(in.position() - 1);
            }
        }
        int afterPrefix = in.position();
        in.take(in.checkLength((long) start + headerLength - afterPrefix));
        int dataLength = in.checkLength(in.int32BE());
        dataAt = in.position();
        end = dataAt + dataLength;
        in.window(afterPrefix, start + headerLength);
        fieldCount = number(in, "a count of fields");
        bitsLength = number(in, "the length of the null bits");
        nullsAt = in.take(bitsLength);
        in.take(compresses ? bitsLength : 0);
        entriesAt = in.position();
        hasWinners = false;
        in.window(entriesAt, limit);
    }

    private static int number(Input in, String what) {
        int at = in.position();
        long value = in.unsignedVarint();
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw Fault.expected(what, Long.toUnsignedString(value)).at(at);
        }
        return (int) value;
    }

    /** Refuses a header that cannot be of a version: the class has changed, and its version has not. */
    void check(Version version) {
        if (fieldCount < version.variableCount()
                || bitsLength != ((long) version.fixedCount + fieldCount + 7) >>> 3
                || end - dataAt < version.fixedSize) {
            throw Fault.of("the header does not have the fields that version " + versionNumber
                            + " of the class declares")
                    .remedy(DAMAGED_OR_CHANGED)
                    .at(nullsAt);
        }
    }

    boolean isNull(byte[] bytes, int bit) {
        return (bytes[nullsAt + (bit >>> 3)] & (1 << (bit & 7))) != 0;
    }

    private boolean isCompressed(byte[] bytes, int bit) {
        return compresses && (bytes[nullsAt + bitsLength + (bit >>> 3)] & (1 << (bit & 7))) != 0;
    }

    /** Reads the entries, and checks that each value has bytes of its own. */
    void readEntries(ValueReader in, Version version) {
        int limit = in.limit();
        in.window(entriesAt, dataAt - Integer.BYTES);
        int reached = dataAt + version.fixedSize;
        boolean isOrdered = true;
        for (int i = 0; i < fieldCount; i++) {
            HeaderEntry entry = fill(i);
            int bit = version.fixedCount + i;
            if (bit < version.cells.length) {
                entry.type = version.cells[bit].type();
                entry.slot = version.cells[bit].slot();
            } else {
                readKey(in, entry);
            }
            entry.isNull = isNull(in.bytes(), bit);
            entry.isCompressed = !entry.isNull && isCompressed(in.bytes(), bit);
            if (!entry.isNull) {
                readPlace(in, entry, version.fixedSize);
                isOrdered &= entry.start >= reached;
                reached = entry.end;
            }
        }
        in.requireEnd("header");
        if (!isOrdered) {
            requireApart();
        }
        in.window(dataAt, limit);
    }

    private static void readKey(ValueReader in, HeaderEntry entry) {
        entry.keyAt = in.position();
        entry.nameId = number(in, "a name id");
        if (entry.nameId == 0) {
            entry.nameLength = number(in, "the length of a name");
            entry.nameAt = in.take(entry.nameLength);
            if (entry.nameLength == 0) {
                throw Fault.expected("a field's name", "an empty one").at(entry.keyAt);
            }
        }
        entry.keyEnd = in.position();
        entry.type = in.type();
        entry.slot = -1;
    }

    private void readPlace(Input in, HeaderEntry entry, int fixedSize) {
        int at = in.position();
        int offset = number(in, "an offset");
        int length = number(in, "a length");
        if (offset < fixedSize || length > end - dataAt - offset) {
            throw Fault.expected("a value within the data", length + " bytes at offset " + offset)
                    .remedy(DAMAGED_OR_CHANGED)
                    .at(at);
        }
        entry.start = dataAt + offset;
        entry.end = entry.start + length;
    }

    /** The entries that take up bytes, in the order of their values. */
    List<HeaderEntry> byOffset() {
        return Arrays.stream(entries, 0, fieldCount)
                .filter(entry -> !entry.isNull && entry.end > entry.start)
                .sorted(Comparator.comparingInt(entry -> entry.start))
                .toList();
    }

    private void requireApart() {
        int reached = 0;
        for (HeaderEntry entry : byOffset()) {
            if (entry.start < reached) {
                throw Fault.expected("a value for each field", "two that overlap")
                        .at(entry.start);
            }
            reached = entry.end;
        }
    }

    HeaderEntry entry(int index) {
        return entries[index];
    }

    private HeaderEntry fill(int index) {
        if (index == entries.length) {
            entries = Arrays.copyOf(entries, Math.max(8, index + index / 2));
            for (int i = index; i < entries.length; i++) {
                entries[i] = new HeaderEntry();
            }
        }
        return entries[index];
    }

    /**
     * Matches the schemaless entries to a class's fields. A name goes before a retired id. It goes before an own id
     * only if that is null, which is how a later version that has retired the id leaves it.
     */
    void pickWinners(byte[] bytes, Layout<?> layout, Version version) {
        hasWinners = fieldCount > version.variableCount();
        if (!hasWinners) {
            return;
        }
        if (winners.length < layout.slots.length) {
            winners = new int[layout.slots.length];
        }
        Arrays.fill(winners, 0, layout.slots.length, -1);
        HeaderEntry unnamed = null;
        for (int i = version.variableCount(); i < fieldCount; i++) {
            HeaderEntry entry = entries[i];
            if (entry.nameId > 0 && classId == 0) {
                throw Fault.expected("a name in a record with no class", "a name id")
                        .at(entry.keyAt);
            }
            unnamed = entry.nameId > layout.traits.names().size() ? entry : unnamed;
            Layout.Target target = layout.target(entry, bytes);
            if (target != null) {
                offer(bytes, i, target, version.cellOf(target.slot()), layout);
            }
        }
        for (int slot = 0; unnamed != null && slot < layout.slots.length; slot++) {
            if (winners[slot] < 0 && version.cellOf(slot) == null && !layout.isInNameTable(slot)) {
                throw unknownName(unnamed, "it may be the field " + Fault.quote(layout.slots[slot].name));
            }
        }
    }

    private void offer(byte[] bytes, int index, Layout.Target target, @Nullable Cell cell, Layout<?> layout) {
        HeaderEntry entry = entries[index];
        entry.slot = target.slot();
        entry.rank = target.rank();
        int winner = winners[entry.slot];
        boolean yields = cell != null && !cell.isRetired() && (entry.rank > 0 || !isNull(bytes, cell.bit()));
        if ((yields && entry.rank == 0) || (winner >= 0 && entries[winner].rank == entry.rank)) {
            throw Fault.expected("each field once", Fault.quote(layout.slots[entry.slot].name) + " twice")
                    .at(entry.keyAt);
        }
        if (!yields && (winner < 0 || entry.rank < entries[winner].rank)) {
            winners[entry.slot] = index;
        }
    }

    static Fault unknownName(HeaderEntry entry, String consequence) {
        return Fault.of("name id " + entry.nameId + " is beyond the class's name table, so " + consequence)
                .remedy("Append the writer's names to @ORecord(names).")
                .at(entry.keyAt);
    }

    /** The schemaless entry that a field is read from, or -1. */
    int winner(int slot) {
        return hasWinners ? winners[slot] : -1;
    }
}
