package dev.orecord.runtime.internal;

import dev.orecord.runtime.Limits;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growing buffer that one record is written into. The record is copied out only when it is whole, so a failed write
 * leaves the caller's target untouched.
 */
public class Output extends Pooled {
    /** Enough for a flat record of 16 fields, more than one may have, but for its header and its strings' letters. */
    protected static final int FLAT_ROOM = 256;

    private static final int FIRST_CAPACITY = 1024;
    private static final int LARGEST_KEPT = 1 << 20;
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    /** How far a request may overestimate what it goes on to write. */
    private static final int SLACK = 1024;

    private static final Pool<Output> PLAIN = new Pool<>() {
        @Override
        protected Output create() {
            return new Output();
        }
    };

    protected byte[] buffer = new byte[FIRST_CAPACITY];
    protected int position;

    private int depth;
    private int maxDepth = Integer.MAX_VALUE;
    private int maxBytes = Integer.MAX_VALUE;
    private int loneSurrogates;

    /** A buffer too large to keep. The next large record reuses it, unless a collection has come between. */
    private @Nullable WeakReference<byte[]> large;

    public Output() {}

    /** A buffer for bytes that need no format. */
    static Output plain(Limits limits) {
        Output out = PLAIN.acquire();
        out.open(limits);
        return out;
    }

    protected final void open(Limits limits) {
        position = 0;
        depth = 0;
        maxDepth = limits.maxDepth();
        maxBytes = limits.maxBytes();
    }

    public void release() {
        if (buffer.length > LARGEST_KEPT) {
            large = new WeakReference<>(buffer);
            buffer = new byte[FIRST_CAPACITY];
        }
        free();
    }

    public final byte[] buffer() {
        return buffer;
    }

    public final int position() {
        return position;
    }

    /** Drops what was written from an index on. */
    public final void rewind(int index) {
        position = index;
    }

    /** This takes fewer instructions than {@code Arrays.copyOf}, which also allows for a longer copy. */
    public final byte[] toByteArray() {
        byte[] source = buffer;
        int length = position;
        byte[] copy = new byte[length];
        System.arraycopy(source, 0, copy, 0, length);
        return copy;
    }

    /** Refuses a finished record that is over the limit. */
    public final void checkSize() {
        if (plainSize() > maxBytes) {
            throw Fault.tooLarge(maxBytes, plainSize() + " bytes");
        }
    }

    /** The size that the limit applies to. */
    protected long plainSize() {
        return position;
    }

    public final void descend() {
        if (++depth > maxDepth) {
            throw Fault.tooDeep(maxDepth);
        }
    }

    public final void ascend() {
        depth--;
    }

    /** Makes room for so many more bytes. */
    public final void ensure(int count) {
        if (count > buffer.length - position) {
            grow(count);
        }
    }

    /** Makes room for so many more items of a size. */
    public final void ensure(int count, int size) {
        long bytes = (long) count * size;
        if (bytes > buffer.length - position) {
            grow(bytes);
        }
    }

    private void grow(long count) {
        long needed = position + count;
        long most = Math.min((long) maxBytes + SLACK, LARGEST_ARRAY);
        if (needed > most) {
            throw Fault.tooLarge(maxBytes, "more");
        }
        byte[] grown = large == null ? null : large.get();
        if (grown == null || grown.length < needed) {
            long doubled = buffer.length * 2L;
            long kept = needed <= LARGEST_KEPT ? LARGEST_KEPT : most;
            grown = new byte[(int) Math.min(Math.max(doubled, needed + SLACK), Math.min(kept, most))];
        }
        System.arraycopy(buffer, 0, grown, 0, position);
        buffer = grown;
    }

    /** Leaves a gap to be filled in later, and returns its index. */
    public final int reserve(int count) {
        ensure(count);
        int at = position;
        position = at + count;
        return at;
    }

    public final void zeros(int count) {
        int at = reserve(count);
        Arrays.fill(buffer, at, position, (byte) 0);
    }

    public final void int8(int value) {
        ensure(1);
        buffer[position++] = (byte) value;
    }

    public final void int16BE(int value) {
        int8(value >> 8);
        int8(value);
    }

    public final void int32BE(int value) {
        int at = reserve(Integer.BYTES);
        Bytes.putIntBE(buffer, at, value);
    }

    public final void int64BE(long value) {
        int at = reserve(Long.BYTES);
        Bytes.putLongBE(buffer, at, value);
    }

    public final void int16LE(int value) {
        int8(value);
        int8(value >> 8);
    }

    public final void int32LE(int value) {
        int at = reserve(Integer.BYTES);
        Bytes.putIntLE(buffer, at, value);
    }

    public final void int64LE(long value) {
        int at = reserve(Long.BYTES);
        Bytes.putLongLE(buffer, at, value);
    }

    public final void raw(byte[] bytes) {
        raw(bytes, 0, bytes.length);
    }

    public final void raw(byte[] bytes, int offset, int length) {
        int at = reserve(length);
        System.arraycopy(bytes, offset, buffer, at, length);
    }

    public final void unsignedVarint(long value) {
        ensure(Varints.LONGEST);
        position = Varints.append(buffer, position, value);
    }

    public final void varint(long value) {
        unsignedVarint(Varints.zigzag(value));
    }

    /** Moves everything from an index on to the right, leaving a gap there. */
    public final void insert(int at, int count) {
        int end = reserve(count);
        System.arraycopy(buffer, at, buffer, at + count, end - at);
    }

    /** Writes text as UTF-8, with no length. A lone surrogate becomes {@code ?}, as in both databases. */
    public final void utf8(String text) {
        int length = text.length();
        if (length > buffer.length - position - Long.BYTES) {
            grow((long) length + Long.BYTES);
        }
        if (Utf8.putIfAscii(text, buffer, position)) {
            position += length;
        } else {
            encode(text);
        }
    }

    private void encode(String text) {
        int length = text.length();
        int index = 0;
        while (index < length) {
            // In blocks, so that room for the worst case stays within the slack.
            int end = Math.min(length, index + SLACK / 4);
            ensure(3 * (end - index) + 1);
            byte[] bytes = buffer;
            int at = position;
            while (index < end) {
                char c = text.charAt(index++);
                if (c < 0x80) {
                    bytes[at++] = (byte) c;
                } else if (c < 0x800) {
                    bytes[at++] = (byte) (0xc0 | c >> 6);
                    bytes[at++] = (byte) (0x80 | (c & 0x3f));
                } else if (!Character.isSurrogate(c)) {
                    bytes[at++] = (byte) (0xe0 | c >> 12);
                    bytes[at++] = (byte) (0x80 | (c >> 6 & 0x3f));
                    bytes[at++] = (byte) (0x80 | (c & 0x3f));
                } else if (index < length && Character.isSurrogatePair(c, text.charAt(index))) {
                    int point = Character.toCodePoint(c, text.charAt(index++));
                    bytes[at++] = (byte) (0xf0 | point >> 18);
                    bytes[at++] = (byte) (0x80 | (point >> 12 & 0x3f));
                    bytes[at++] = (byte) (0x80 | (point >> 6 & 0x3f));
                    bytes[at++] = (byte) (0x80 | (point & 0x3f));
                } else {
                    bytes[at++] = '?';
                    loneSurrogates++;
                }
            }
            position = at;
        }
    }

    /** A count that goes up whenever text is not written exactly, which can make two keys the same. */
    public final int loneSurrogates() {
        return loneSurrogates;
    }
}
