package dev.orecord.runtime.schemadriven.internal;

import dev.orecord.runtime.internal.IntList;
import dev.orecord.runtime.orient.internal.value.TypeId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A stored record with one field replaced: its new header, and where the value goes. No other value moves. */
final class Revision {
    /** The entries to replace, and the name entry to add if none of them can take the value. */
    @SuppressWarnings("ArrayRecordComponent")
    record Target(IntPredicate isOld, int entry, byte[] key, List<Cell> oldCells) {}

    private final byte[] source;
    private final int dataAt;
    private final int oldDataLength;
    private final Template template;
    private final IntList notes = new IntList();

    /** The start and end of each run of bytes to clear, as offsets in the data. */
    private final IntList freed = new IntList();

    private final byte[] value;
    private final int valueOffset;

    /** Where the last value ends. */
    private final int usedLength;

    private final int headerSize;

    /**
     * Plans the change of a top-level record whose entries have been read.
     *
     * @param type the new value's type as the writer gave it
     */
    Revision(byte[] source, Frame frame, Version version, Target target, byte[] value, int type, int nullType) {
        this.source = source;
        this.dataAt = frame.dataAt;
        this.oldDataLength = frame.end - frame.dataAt;
        this.value = value;
        List<HeaderEntry> staying = new ArrayList<>(frame.byOffset());
        Set<HeaderEntry> old = new HashSet<>();
        IntStream.range(0, frame.fieldCount).filter(target.isOld).forEach(i -> old.add(frame.entry(i)));
        staying.removeIf(old::contains);
        HeaderEntry replaced = target.entry < 0 ? null : frame.entry(target.entry);
        valueOffset =
                place(staying, version.fixedSize, replaced == null || replaced.isNull ? -1 : replaced.start - dataAt);

        int used = Math.max(version.fixedSize, type == TypeId.NULL ? 0 : valueOffset + value.length);
        List<byte[]> keys = new ArrayList<>();
        for (int i = 0; i < frame.fieldCount; i++) {
            HeaderEntry entry = frame.entry(i);
            boolean isDeclared = i < version.variableCount();
            if (old.contains(entry) && !entry.isNull) {
                free(entry.start - dataAt, entry.end - entry.start);
            }
            if (i == target.entry) {
                noteValue(type, nullType);
            } else if (!old.contains(entry)) {
                // An empty value may stand anywhere, and must not hold on to the space behind it.
                int length = entry.isNull ? 0 : entry.end - entry.start;
                int offset = entry.isNull ? HeaderWriter.NULL : length == 0 ? version.fixedSize : entry.start - dataAt;
                HeaderWriter.note(
                        notes, offset, length, entry.type | (entry.isCompressed ? HeaderWriter.COMPRESSED : 0));
                used = Math.max(used, offset + length);
            } else if (isDeclared) {
                HeaderWriter.note(notes, HeaderWriter.NULL, 0, 0);
            }
            if (!isDeclared && (i == target.entry || !old.contains(entry))) {
                keys.add(i == target.entry ? target.key : Arrays.copyOfRange(source, entry.keyAt, entry.keyEnd));
            }
        }
        if (target.entry < 0) {
            keys.add(target.key);
            noteValue(type, nullType);
        }
        noteFixedNulls(frame, version, target.oldCells);
        usedLength = used;
        template = Template.of(frame.classId, frame.versionNumber, version, keys);
        headerSize = HeaderWriter.size(template, notes, 0);
    }

    /** The old place if the value fits there, else the first hole that it fits, else the end. */
    private int place(List<HeaderEntry> staying, int fixedSize, int oldOffset) {
        int firstFit = -1;
        int holeStart = fixedSize;
        for (int i = 0; i <= staying.size(); i++) {
            int holeEnd = i < staying.size() ? staying.get(i).start - dataAt : oldDataLength;
            if (oldOffset >= holeStart && oldOffset + value.length <= holeEnd) {
                return oldOffset;
            }
            if (firstFit < 0 && holeStart + value.length <= holeEnd) {
                firstFit = holeStart;
            }
            holeStart = i < staying.size() ? staying.get(i).end - dataAt : holeStart;
        }
        return firstFit >= 0 ? firstFit : holeStart;
    }

    private void noteValue(int type, int nullType) {
        boolean isNull = type == TypeId.NULL;
        HeaderWriter.note(notes, isNull ? HeaderWriter.NULL : valueOffset, value.length, isNull ? nullType : type);
    }

    private void noteFixedNulls(Frame frame, Version version, List<Cell> oldCells) {
        for (int bit = 0; bit < version.fixedCount; bit++) {
            Cell cell = version.cells[bit];
            if (oldCells.contains(cell)) {
                free(cell.offset(), cell.size());
            }
            if (oldCells.contains(cell) || frame.isNull(source, bit)) {
                HeaderWriter.note(notes, HeaderWriter.FIXED_NULL, bit, 0);
            }
        }
    }

    private void free(int offset, int length) {
        freed.add(offset);
        freed.add(offset + length);
    }

    /** The length of a new record, which keeps any reserved space. */
    long length() {
        return (long) headerSize + Math.max(oldDataLength, usedLength);
    }

    /** Whether it fits the old record's array, where a header that grows or shrinks trades with the reserved space. */
    boolean fitsInPlace() {
        return (long) headerSize + usedLength <= source.length;
    }

    /** Writes the record, filling an array that may be the old record's. */
    byte[] writeTo(byte[] target) {
        int dataLength = target.length - headerSize;
        int kept = Math.min(dataLength, oldDataLength);
        if (target != source || headerSize != dataAt) {
            System.arraycopy(source, dataAt, target, headerSize, kept);
            Arrays.fill(target, headerSize + kept, target.length, (byte) 0);
        }
        for (int i = 0; i < freed.size(); i += 2) {
            Arrays.fill(
                    target,
                    headerSize + Math.min(freed.get(i), kept),
                    headerSize + Math.min(freed.get(i + 1), kept),
                    (byte) 0);
        }
        if (value.length > 0) {
            System.arraycopy(value, 0, target, headerSize + valueOffset, value.length);
        }
        HeaderWriter.write(target, 0, headerSize, template, notes, 0, dataLength);
        return target;
    }
}
