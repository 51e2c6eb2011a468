package dev.orecord.runtime.schemadriven.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** The half of reading that needs no class: each record's frame, and the value that a cell or an entry points to. */
public abstract class EntryReader extends ValueReader {
    /** By depth, each made when it is first needed. */
    private @Nullable Frame[] frames = new Frame[8];

    private boolean hasLargeFrame;

    /** Where the current field's value starts. A value there is fixed-width or has no length, unlike an item. */
    private int valueAt;

    /** The record's size with the compressed values that were read at their plain size. */
    private long plainSize;

    private @Nullable Inflater inflater;

    EntryReader() {
        v1 = true;
        unknownEndAt = -1;
    }

    void start(byte[] record, int offset, int length, Limits limits) {
        open(record, offset, length, limits);
        valueAt = -1;
        plainSize = length;
    }

    @Override
    public void release() {
        if (hasLargeFrame) {
            hasLargeFrame = false;
            Arrays.fill(frames, null);
        }
        super.release();
    }

    Frame frame() {
        return requireNonNull(frames[depth]);
    }

    /** Goes one level down, and reads the start of a record's header. */
    Frame begin() {
        descend();
        if (depth >= frames.length) {
            frames = Arrays.copyOf(frames, depth * 2);
        }
        Frame frame = frames[depth];
        if (frame == null) {
            frame = new Frame();
            frames[depth] = frame;
        }
        valueAt = -1;
        frame.read(this);
        hasLargeFrame |= frame.fieldCount > Frame.MOST_KEPT;
        return frame;
    }

    /** Reads the entries of a record with no class. */
    void readEntries(Frame frame) {
        frame.check(Version.NONE);
        frame.readEntries(this, Version.NONE);
    }

    /** Goes back up, to the end of a record. */
    void end(Frame frame, int outerLimit) {
        window(frame.end, outerLimit);
        ascend();
    }

    String nameOf(HeaderEntry entry, List<String> table) {
        if (entry.nameId > table.size()) {
            throw Frame.unknownName(entry, "its field cannot be kept");
        }
        return entry.nameId == 0 ? Utf8.decode(bytes, entry.nameAt, entry.nameLength) : table.get(entry.nameId - 1);
    }

    /** Reads a fixed-length value. */
    @Nullable
    Object read(Cell cell, ValueCodec codec) {
        Frame frame = frame();
        if (frame.isNull(bytes, cell.bit())) {
            return codec.ofNull();
        }
        window(frame.dataAt + cell.offset(), frame.dataAt + cell.offset() + cell.size());
        return readWindow(cell.type(), codec, false);
    }

    /** Reads an entry's value, or only checks it. */
    @Nullable
    Object read(HeaderEntry entry, ValueCodec codec, boolean skips) {
        if (entry.isNull) {
            return codec.ofNull();
        }
        window(entry.start, entry.end);
        if (!entry.isCompressed) {
            return readWindow(entry.type, codec, skips);
        }
        byte[] outer = bytes;
        try {
            bytes = expand();
            window(0, bytes.length);
            return readWindow(entry.type, codec, skips);
        } catch (Fault fault) {
            throw fault.moveTo(entry.start);
        } finally {
            bytes = outer;
        }
    }

    private byte[] expand() {
        long length = plainLength();
        allowMoreItems(length);
        if (inflater == null) {
            inflater = new Inflater(true);
        }
        return Compression.expand(this, length, inflater);
    }

    /** Reads the length that the compressed value in the window claims, and counts it towards the limit. */
    private long plainLength() {
        int packedLength = remaining();
        long length = unsignedVarint();
        int maxBytes = limits().maxBytes();
        if (length < 0 || length > maxBytes - plainSize + packedLength) {
            throw Fault.tooLarge(maxBytes, "a compressed value that expands to " + Long.toUnsignedString(length));
        }
        plainSize += length - packedLength;
        return length;
    }

    /** The bytes that compression saves in the current record's own entries, but for some. Nothing is expanded. */
    long savedBesides(IntPredicate isLeftOut) {
        long before = plainSize;
        Frame frame = frame();
        for (int i = 0; i < frame.fieldCount; i++) {
            HeaderEntry entry = frame.entry(i);
            if (entry.isCompressed && !isLeftOut.test(i)) {
                window(entry.start, entry.end);
                plainLength();
            }
        }
        return plainSize - before;
    }

    private @Nullable Object readWindow(int declared, ValueCodec codec, boolean skips) {
        int type = declared == TypeId.ANY ? type() : declared;
        valueAt = position;
        Object value = null;
        if (skips) {
            skip(type, codec);
        } else {
            value = value(codec, type == TypeId.TRANSIENT ? TypeId.NULL : type);
        }
        valueAt = -1;
        requireEnd("value");
        return value;
    }

    @Override
    public long number(int type) {
        if (position != valueAt) {
            return super.number(type);
        }
        return switch (type) {
            case TypeId.BYTE -> int8();
            case TypeId.SHORT -> int16BE();
            case TypeId.INTEGER -> int32BE();
            default -> int64BE();
        };
    }

    @Override
    public int length() {
        return position == valueAt ? remaining() : storedLength();
    }

    @Override
    protected int digitsLength() {
        return valueAt >= 0 && position == valueAt + Integer.BYTES ? remaining() : super.digitsLength();
    }

    @Override
    public Rid link() {
        return position == valueAt ? wideLink() : super.link();
    }

    /** Checks a value that nothing reads. One that is compressed is not worth expanding for that. */
    void skip(HeaderEntry entry, ValueCodec guide) {
        if (!entry.isCompressed) {
            read(entry, guide, true);
        }
    }

    /** A record gives its own length, so one of any class can be passed over. One with none is checked too. */
    @Override
    protected void skipRecord(ValueCodec guide) {
        int outerLimit = limit;
        Frame frame = begin();
        if (frame.classId == 0) {
            readEntries(frame);
            for (int i = 0; i < frame.fieldCount; i++) {
                skip(frame.entry(i), guide);
            }
        }
        end(frame, outerLimit);
    }
}
