package dev.orecord.runtime.orient.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.IntList;
import dev.orecord.runtime.internal.Varints;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits a header into entries.
 *
 * <p>An id entry has a type byte only if its property is ANY, and the record does not say so. After an unknown id,
 * both readings are therefore followed, and the one that accounts for the record's bytes is taken.
 */
final class HeaderScanner {
    /** How well a reading accounts for the bytes. */
    private static final int INVALID = 0;

    private static final int LOOSE = 1;
    private static final int EXACT = 2;

    private static final int STEPS_PER_BYTE = 16;

    private final EntryReader in;
    private final IntList forks = new IntList();

    private boolean v1;
    private boolean limitIsEnd;
    private int first;
    private int entriesEnd;

    /** The cursor: a byte index, the entries before it, and V0's lowest value index or the sum of V1's sizes. */
    private int at;

    private int count;
    private int values;

    private int firstUnknownId;
    private int steps;
    private String expected = "";

    HeaderScanner(EntryReader in) {
        this.in = in;
    }

    /**
     * Fills a header with the entries at the reader's position, which is after the class name.
     *
     * @param limitIsEnd whether the record is known to end at the reader's limit
     */
    void scan(Header header, KeyTable keys, boolean v1, boolean limitIsEnd) {
        this.v1 = v1;
        this.limitIsEnd = limitIsEnd;
        int length = v1 ? in.storedLength() : in.remaining();
        first = in.position();
        entriesEnd = first + length;
        restart();
        int fit = follow(header, keys, null);
        if (forks.size() > 0 && !(fit == EXACT && recognised(header).cardinality() == keys.slotCount)) {
            search(header, keys, fit);
        } else if (fit == INVALID) {
            throw invalid();
        }
        forks.reset();
        header.count = count;
        header.end = at;
    }

    private void restart() {
        at = first;
        count = 0;
        values = v1 ? 0 : Integer.MAX_VALUE;
        firstUnknownId = -1;
        steps = 0;
        forks.truncate(0);
    }

    private Fault invalid() {
        return Fault.expected(expected, at < in.limit() ? "other bytes" : "the end of the record")
                .remedy("The record is cut short or damaged, or was written with other property ids.")
                .at(Math.min(at, in.limit()));
    }

    /** Reads entries to the header's end. It takes no type byte after an unknown id, unless told to for that entry. */
    private int follow(Header header, KeyTable keys, @Nullable BitSet tagged) {
        byte[] bytes = in.bytes();
        while (true) {
            if (v1 && at == entriesEnd) {
                return fitV1();
            }
            if (!v1 && at > values - 1) {
                return fail("pointers to values after the header");
            }
            if (!v1 && at < entriesEnd && bytes[at] == 0) {
                at++;
                return fitV0();
            }
            HeaderEntry entry = header.fill(count);
            steps++;
            if (!readKey(entry, keys) || !readPlace(entry)) {
                return INVALID;
            }
            count++;
            boolean mayHaveTag = entry.unknown && at < entriesEnd && TypeId.isValid(bytes[at]);
            if (mayHaveTag && tagged == null) {
                forks.add(at);
                forks.add(count);
                forks.add(values);
            }
            boolean hasTag = entry.unknown
                    ? mayHaveTag && tagged != null && tagged.get(count - 1)
                    : entry.id < 0 || entry.type == TypeId.ANY;
            if (!readTag(entry, hasTag)) {
                return INVALID;
            }
        }
    }

    private boolean readKey(HeaderEntry entry, KeyTable keys) {
        entry.keyAt = at;
        long key = varint();
        KeyTable.Meaning meaning;
        if (key > 0 && key <= entriesEnd - at && (firstUnknownId < 0 || isPlausibleName(at, (int) key))) {
            entry.id = -1;
            entry.nameAt = at;
            entry.nameLength = (int) key;
            at += entry.nameLength;
            meaning = keys.ofName(in.bytes(), entry.nameAt, entry.nameLength);
        } else if (key < 0 && key >= Integer.MIN_VALUE) {
            entry.id = (int) (-key - 1);
            meaning = keys.ofId(entry.id);
        } else {
            return fail("a field's name or id") != INVALID;
        }
        entry.unknown = entry.id >= 0 && meaning == null;
        entry.type = meaning == null ? TypeId.UNKNOWN : meaning.type();
        entry.slot = meaning == null ? -1 : meaning.slot();
        entry.rank = meaning == null ? 0 : meaning.rank();
        if (entry.unknown && firstUnknownId < 0) {
            firstUnknownId = entry.id;
        }
        return true;
    }

    /** A reading that is off by a byte takes pointers and sizes for names, and those are mostly control characters. */
    private boolean isPlausibleName(int start, int length) {
        steps += length / Long.BYTES;
        for (int i = start; i < start + length; i++) {
            if ((in.bytes()[i] & 0xff) < ' ') {
                return false;
            }
        }
        return true;
    }

    /** Reads V0's pointer or V1's size. A null gets a start of -1. */
    private boolean readPlace(HeaderEntry entry) {
        entry.pointerAt = at;
        if (v1) {
            long size = varint();
            if (size < 0 || size > in.limit() - entriesEnd - values) {
                return fail("the size of a value that the record has room for") != INVALID;
            }
            entry.start = size == 0 ? -1 : entriesEnd + values;
            values += (int) size;
            entry.end = entriesEnd + values;
            return true;
        }
        int pointer = entriesEnd - at < Integer.BYTES ? -1 : Bytes.intBE(in.bytes(), at);
        if (pointer < 0 || pointer >= in.limit() - in.base()) {
            return fail("a pointer into the record") != INVALID;
        }
        at += Integer.BYTES;
        entry.start = pointer == 0 ? -1 : in.base() + pointer;
        values = pointer == 0 ? values : Math.min(values, entry.start);
        return true;
    }

    private boolean readTag(HeaderEntry entry, boolean hasTag) {
        entry.tag = -1;
        if (hasTag) {
            // OrientDB ignores the type of a null, and its V1 maps have 0xff there.
            int tag = at == entriesEnd ? TypeId.UNKNOWN : in.bytes()[at];
            if (!TypeId.isValid(tag) && !(tag == -1 && entry.start < 0)) {
                return fail("a type byte") != INVALID;
            }
            at++;
            entry.tag = tag & 0xff;
            entry.type = entry.unknown ? TypeId.UNKNOWN : tag;
        }
        if (entry.start < 0) {
            entry.type = TypeId.NULL;
        } else if (entry.type == TypeId.ANY || entry.type == TypeId.TRANSIENT) {
            return fail("a type that has a value") != INVALID;
        }
        return true;
    }

    private int fitV1() {
        return limitIsEnd && entriesEnd + values != in.limit() ? fail("sizes that add up to the record's") : EXACT;
    }

    private int fitV0() {
        if (values == Integer.MAX_VALUE) {
            return !limitIsEnd ? LOOSE : at == in.limit() ? EXACT : fail("the end of the record");
        }
        // Only set leaves a gap, and it zeroes it.
        for (int i = at; i < values; i++) {
            steps++;
            if (in.bytes()[i] != 0) {
                return fail("the first value right after the header");
            }
        }
        return at == values ? EXACT : LOOSE;
    }

    private int fail(String what) {
        expected = what;
        return INVALID;
    }

    /** A zigzag varint, or {@code Long.MIN_VALUE}, which is no key and no size, if there is none. */
    private long varint() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE - 7 && at < entriesEnd; shift += 7) {
            byte next = in.bytes()[at++];
            value |= (long) (next & 0x7f) << shift;
            if (next >= 0) {
                return Varints.unzigzag(value);
            }
        }
        return Long.MIN_VALUE;
    }

    private BitSet recognised(Header header) {
        BitSet slots = new BitSet();
        for (int i = 0; i < count; i++) {
            if (header.get(i).slot >= 0) {
                slots.set(header.get(i).slot);
            }
        }
        return slots;
    }

    /** One complete reading: how it fits, which unknown ids it gave a type byte, and which fields it found. */
    private record Reading(int fit, BitSet tagged, BitSet slots, int count, int end) {}

    private Reading reading(Header header, int fit) {
        BitSet tagged = new BitSet();
        for (int i = 0; i < count; i++) {
            tagged.set(i, header.get(i).unknown && header.get(i).tag >= 0);
        }
        steps += count;
        return new Reading(fit, tagged, recognised(header), count, at);
    }

    /** Tries the other readings, and leaves the best one in the header. */
    private void search(Header header, KeyTable keys, int firstFit) {
        int unknownId = firstUnknownId;
        Fault firstFault = firstFit == INVALID ? invalid() : null;
        List<Reading> readings = new ArrayList<>();
        if (firstFit != INVALID) {
            readings.add(reading(header, firstFit));
        }
        long mostSteps = 256 + (long) STEPS_PER_BYTE * (at - first);
        while (forks.size() > 0 && steps < mostSteps) {
            values = forks.removeLast();
            count = forks.removeLast();
            at = forks.removeLast();
            int fit = readTag(header.get(count - 1), true) ? follow(header, keys, null) : INVALID;
            mostSteps = Math.max(mostSteps, 256 + (long) STEPS_PER_BYTE * (at - first));
            if (fit != INVALID) {
                readings.add(reading(header, fit));
            }
        }
        if (readings.isEmpty() && forks.size() == 0) {
            throw requireNonNull(firstFault);
        }
        Reading best = forks.size() > 0 && firstFit != EXACT ? null : choose(readings);
        if (best == null) {
            throw ValueReader.unknownId(unknownId, "the header can be read in more than one way")
                    .at(first);
        }
        restart();
        follow(header, keys, best.tagged);
        for (Reading other : readings) {
            if (other.fit == best.fit && other.end != best.end) {
                header.lastTagUncertain = true;
                header.endHiddenBy = values == Integer.MAX_VALUE ? unknownId : -1;
            }
        }
    }

    /** The best fit with the fewest type bytes, or null if an equally good one has a field that it lacks. */
    private static @Nullable Reading choose(List<Reading> readings) {
        Reading best = readings.get(0);
        for (Reading other : readings) {
            if (other.fit > best.fit
                    || (other.fit == best.fit && other.tagged.cardinality() < best.tagged.cardinality())) {
                best = other;
            }
        }
        for (Reading other : readings) {
            if (other.fit == best.fit && other.slots.cardinality() > best.slots.cardinality()) {
                return null;
            }
        }
        return best;
    }
}
