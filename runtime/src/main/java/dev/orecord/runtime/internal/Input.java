package dev.orecord.runtime.internal;

import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Limits;
import java.util.Arrays;

/** A cursor over one record. No read passes {@link #limit}, and no count is believed beyond what the bytes can hold. */
public abstract class Input extends Pooled {
    /** What a record may spend on its keys beyond the limit. */
    private static final int COMPARISONS_PER_BYTE = 64;

    protected byte[] bytes = Bytes.EMPTY;
    protected int position;
    protected int limit;

    /** The index of the record's first byte. */
    protected int base;

    protected int depth;
    private int maxDepth;
    private int maxBytes;
    private long maxComparisons;
    private int size;
    private long itemsLeft;
    private long comparisons;

    protected Input() {}

    protected final void open(byte[] source, int offset, int length, Limits limits) {
        bytes = source;
        base = offset;
        position = offset;
        limit = offset + length;
        depth = 0;
        maxDepth = limits.maxDepth();
        maxBytes = limits.maxBytes();
        maxComparisons = limits.maxComparisons();
        size = length;
        itemsLeft = length;
        comparisons = 0;
    }

    @SuppressWarnings("NullAway") // Storing any other reference would cost G1 a memory fence.
    public void release() {
        bytes = null;
        free();
    }

    public final byte[] bytes() {
        return bytes;
    }

    public final int position() {
        return position;
    }

    public final int limit() {
        return limit;
    }

    public final int base() {
        return base;
    }

    public final int remaining() {
        return limit - position;
    }

    /** Confines reading to a range that the caller has checked. */
    public final void window(int start, int end) {
        position = start;
        limit = end;
    }

    /** The public exception for whatever ended this read. */
    public final DecodeException failure(Throwable thrown, String root) {
        return Fault.from(thrown).at(position).whileReading(root, base);
    }

    public final void descend() {
        if (++depth > maxDepth) {
            throw Fault.tooDeep(maxDepth).at(position);
        }
    }

    public final void ascend() {
        depth--;
    }

    /** Passes over so many bytes, and returns the index of the first. */
    public final int take(int count) {
        int at = position;
        if (count > limit - at) {
            throw endsEarly(count);
        }
        position = at + count;
        return at;
    }

    protected final Fault endsEarly(long count) {
        return Fault.expected(count + (count == 1 ? " more byte" : " more bytes"), Integer.toString(remaining()))
                .remedy("The record is cut short or damaged.")
                .at(position);
    }

    /** Refuses bytes after the end of a value or record. */
    public final void requireEnd(String what) {
        if (position != limit) {
            throw Fault.expected("the end of the " + what, remaining() + " more bytes")
                    .at(position);
        }
    }

    /** Checks a stored length against the bytes that are left. */
    public final int checkLength(long length) {
        if (length < 0 || length > limit - position) {
            throw badLength(length);
        }
        return (int) length;
    }

    private Fault badLength(long length) {
        return length < 0 ? Fault.expected("a length", Long.toString(length)).at(position) : endsEarly(length);
    }

    /**
     * Checks a stored count before anything is allocated for it. Each item has a byte of its own, so all the counts in
     * a record add up to no more than its length, however they nest.
     */
    public final int claim(long count) {
        if (count < 0 || count > limit - position || (itemsLeft -= count) < 0) {
            throw Fault.expected("a count that the remaining " + remaining() + " bytes can hold", count + " items")
                    .at(position);
        }
        return (int) count;
    }

    /** Allows for bytes that are read twice, or that a compressed value adds to the record. */
    public final void allowMoreItems(long count) {
        itemsLeft += count;
    }

    /** Accounts for the work of adding a key to a hash table. */
    public final void spendComparisons(long count) {
        comparisons += count;
        if (comparisonsLeft() < 0) {
            throw Fault.of("the keys would take too long to hash and compare for a record of this size")
                    .remedy(
                            "If the data is sound, raise Limits.withMaxComparisons, or give their class a better hashCode.")
                    .at(position);
        }
    }

    public final long comparisonsLeft() {
        return Math.min(maxComparisons, Long.MAX_VALUE / 8) + (long) COMPARISONS_PER_BYTE * size - comparisons;
    }

    /** Takes over the work that a reader of a value inside this record has done. */
    public final void absorb(Input inner) {
        spendComparisons(inner.comparisons);
    }

    /** The limits in force, for a reader of a value inside this record. */
    public final Limits limits() {
        return Limits.DEFAULT.withMaxDepth(maxDepth).withMaxBytes(maxBytes).withMaxComparisons(maxComparisons);
    }

    /** The index after the record's last byte. */
    public final int recordEnd() {
        return base + size;
    }

    public final byte int8() {
        return bytes[take(1)];
    }

    public final short int16BE() {
        int at = take(Short.BYTES);
        return (short) (bytes[at] << 8 | (bytes[at + 1] & 0xff));
    }

    public final int int32BE() {
        return Bytes.intBE(bytes, take(Integer.BYTES));
    }

    public final long int64BE() {
        return Bytes.longBE(bytes, take(Long.BYTES));
    }

    public final short int16LE() {
        return Bytes.shortLE(bytes, take(Short.BYTES));
    }

    public final int int32LE() {
        return Bytes.intLE(bytes, take(Integer.BYTES));
    }

    public final long int64LE() {
        return Bytes.longLE(bytes, take(Long.BYTES));
    }

    public final byte[] raw(int length) {
        int at = take(length);
        return Arrays.copyOfRange(bytes, at, at + length);
    }

    public final long unsignedVarint() {
        int at = position;
        if (at >= limit) {
            throw endsEarly(1);
        }
        long word = Bytes.wordAt(bytes, at);

        if ((word & 0x80) == 0) {
            position = at + 1;
            return word & 0x7f;
        }
        if ((word & 0x8000) == 0 && limit - at >= 2) {
            position = at + 2;
            return (word & 0x7f) | (word & 0x7f00) >>> 1;
        }
        // Up to eight bytes are decoded in one word, with no branch for each.
        int size = Varints.sizeIn(word);
        if (size > Long.BYTES || size > limit - at) {
            return varintByBytes();
        }
        position = at + size;
        return Varints.valueIn(word);
    }

    private long varintByBytes() {
        int start = position;
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = int8();
            value |= (long) (next & 0x7f) << shift;
            if (next >= 0 && (shift < 63 || next <= 1)) {
                return value;
            }
        }
        throw Fault.expected("a varint of at most 64 bits", "a longer one").at(start);
    }

    public final long varint() {
        return Varints.unzigzag(unsignedVarint());
    }

    /** Reads so many bytes of UTF-8. */
    public final String utf8(int length) {
        return Utf8.decode(bytes, take(length), length);
    }
}
