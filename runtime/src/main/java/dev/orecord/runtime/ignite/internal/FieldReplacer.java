package dev.orecord.runtime.ignite.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes an object again with one field replaced. The other fields are copied. Where that moves a handle away from
 * its target, the handle is corrected, and with it the hash of each object around it.
 */
final class FieldReplacer {
    /** A run of the old bytes, and where it went. */
    private record Moved(int start, int end, int to) {}

    private final byte[] bytes;
    private final FieldTable table;
    private final Layout<?> layout;
    private final Walker walker;
    private final List<Moved> moves = new ArrayList<>();

    /** Checks the object whose frame was just read. */
    FieldReplacer(IgniteReader in, Layout<?> layout, Frame frame) {
        this.bytes = in.bytes();
        this.layout = layout;
        this.table = new FieldTable(in, layout, frame);
        table.skipRest(in);
        walker = new Walker(in, true);
        in.window(frame.start, frame.end);
        walker.value();
    }

    void write(IgniteWriter out, int index, @Nullable Object value) {
        layout.properties.get(index).checkNull(value);
        Slot slot = layout.slots[index];
        List<Integer> kept = keptFields(slot);
        Stamp stamp = stamp(kept, slot);
        int outer = out.begin(stamp);
        for (int field : kept) {
            if (field < 0) {
                out.write(slot, value);
            } else {
                out.field();
                copy(out, table.start(field), table.end(field));
            }
        }
        writeRaw(out, slot, value);
        correctHandles(out, slot);
        out.end(stamp, outer);
    }

    /** The stored fields in the order of their values, with -1 for the new value. None that fed the slot stays. */
    private List<Integer> keptFields(Slot slot) {
        List<Integer> fields = IntStream.range(0, table.feeds.length)
                .boxed()
                .sorted(Comparator.comparingInt(table::start))
                .toList();
        List<Integer> kept = new ArrayList<>();
        for (int field : fields) {
            if (table.feeds[field] != slot.index) {
                kept.add(field);
            } else if (field == table.fieldOf(slot)) {
                kept.add(-1);
            }
        }
        if (!slot.isRaw && table.fieldOf(slot) < 0) {
            kept.add(-1);
        }
        return kept;
    }

    /** A compact footer stays only with a schema that its readers know already. */
    private Stamp stamp(List<Integer> kept, Slot slot) {
        int[] old = requireNonNull(table.schema.fieldIds);
        Schema schema = Schema.ofIds(kept.stream()
                .mapToInt(field -> field < 0 ? Hashes.ofName(slot.name) : old[field])
                .toArray());
        boolean isKnown = schema.id() == table.schema.id()
                || schema.id() == layout.stamp.schema().id();
        int flags = table.frame.flags & (Frame.USER_TYPE | (isKnown ? Frame.COMPACT : 0));
        return new Stamp(table.frame.type(), schema, flags);
    }

    private void writeRaw(IgniteWriter out, Slot slot, @Nullable Object value) {
        Frame frame = table.frame;
        int field = slot.isRaw ? table.fieldOf(slot) : -1;
        if (slot.isRaw && field < 0 && slot.place > 0 && table.fieldOf(layout.raw.get(slot.place - 1)) < 0) {
            throw Fault.of("a raw field is found by its position, and the record lacks one before it")
                    .inField(slot.name);
        }
        if ((frame.flags & Frame.HAS_RAW) != 0) {
            out.startRaw();
        }
        copy(out, frame.fieldsEnd, field < 0 ? frame.dataEnd : table.start(field));
        if (slot.isRaw) {
            out.write(slot, value);
            copy(out, field < 0 ? frame.dataEnd : table.end(field), frame.dataEnd);
        }
    }

    private void copy(IgniteWriter out, int start, int end) {
        if (start < end) {
            moves.add(new Moved(start, end, out.position()));
            out.raw(bytes, start, end - start);
        }
    }

    /** Where an old index went, or -1 if its byte is gone. */
    private int moved(int index) {
        int low = 0;
        for (int high = moves.size(); high - low > 1; ) {
            int middle = (low + high) >>> 1;
            low = moves.get(middle).start <= index ? middle : low;
            high = moves.get(middle).start <= index ? high : middle;
        }
        Moved run = moves.isEmpty() ? null : moves.get(low);
        if (run != null && index >= run.start && index < run.end) {
            return run.to + index - run.start;
        }
        return index == table.frame.start ? 0 : -1;
    }

    private void correctHandles(IgniteWriter out, Slot slot) {
        BitSet changed = new BitSet();
        for (int i = 0; i < walker.handles.size(); i++) {
            int handle = walker.handles.get(i);
            if (moved(handle) >= 0 && !keepsDistance(handle)) {
                int target = moved(targetOf(handle));
                if (target < 0) {
                    throw cannotMove(slot, "another field refers to its old value, or to one outside the object");
                }
                Bytes.putIntLE(out.buffer(), moved(handle) + 1, moved(handle) - target);
                changed.set(handle);
            }
        }
        for (int i = 0; i < walker.raws.size(); i += 2) {
            for (int at = walker.raws.get(i); at + Integer.BYTES < walker.raws.get(i + 1); at++) {
                if (looksLikeHandle(at) && moved(at) >= 0 && !keepsDistance(at)) {
                    throw cannotMove(slot, "raw data that cannot be looked into may refer across it");
                }
            }
        }
        // The last object is the root, whose hash the writer makes.
        for (int i = 0; i + 3 < walker.objects.size(); i += 3) {
            int dataStart = walker.objects.get(i + 1);
            int dataEnd = walker.objects.get(i + 2);
            int start = moved(walker.objects.get(i));
            if (start >= 0 && !changed.get(dataStart, dataEnd).isEmpty()) {
                int from = start + dataStart - walker.objects.get(i);
                Bytes.putIntLE(
                        out.buffer(),
                        start + Frame.HASH_AT,
                        Hashes.ofContent(out.buffer(), from, from + dataEnd - dataStart));
            }
        }
    }

    private int targetOf(int handle) {
        return handle - Bytes.intLE(bytes, handle + 1);
    }

    private boolean keepsDistance(int handle) {
        int target = moved(targetOf(handle));
        return target >= 0 && moved(handle) - target == handle - targetOf(handle);
    }

    private boolean looksLikeHandle(int at) {
        return bytes[at] == Codes.HANDLE
                && targetOf(at) >= 0
                && targetOf(at) < at
                && Codes.isShared(bytes[targetOf(at)]);
    }

    private static Fault cannotMove(Slot slot, String why) {
        return Fault.of("the field cannot be replaced in the bytes, because " + why)
                .remedy("Read the object, change it and write it.")
                .inField(slot.name);
    }
}
