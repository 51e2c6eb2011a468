package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.orient.internal.value.TypeId;
import org.jspecify.annotations.Nullable;

/** Finds one field of a top-level record, decoding no other field's value. */
final class FieldFinder {
    static final int ABSENT = -3;

    /** A last value with items is checked up to this size, so that a large one does not slow every get. */
    private static final int LONGEST_WALK = 1024;

    private FieldFinder() {}

    /** From after the class name, moves to a field's value and returns its type, NULL or ABSENT. */
    static int find(OrientReader in, Layout<?> layout, int index, boolean isExpectedV0) {
        in.descend();
        int afterName = in.position();
        int limit = in.limit();
        int start = in.base() + 1;
        if (isExpectedV0 && endsWhole(in, layout, start)) {
            Slot slot = layout.slots[index];
            int pointer = Bytes.intBE(in.bytes(), start + slot.pointerAt);
            if (pointer == 0) {
                return TypeId.NULL;
            }
            if (pointer > layout.pattern.length() && pointer < limit - in.base()) {
                in.window(in.base() + pointer, limit);
                return slot.declared;
            }
        }
        in.window(afterName, limit);
        int mark = in.isV1() ? in.extents.push(in, layout.slots, true) : -1;
        if (mark >= 0) {
            return in.enterExtent(mark, index);
        }
        Header header = in.readHeader(layout.keys, true);
        for (int i = 0; !in.isV1() && i < header.count; i++) {
            HeaderEntry entry = header.get(i);
            if (!entry.isNull() && entry.end == limit && !isWhole(in, layout, entry.type, entry.slot, entry.start)) {
                throw Fault.expected("the end of the record", in.remaining() + " more bytes");
            }
        }
        int winner = header.winner(index);
        return winner < 0 ? ABSENT : in.enter(header, winner);
    }

    /** Whether the value of an expected header's last field that has one ends the record. */
    private static boolean endsWhole(OrientReader in, Layout<?> layout, int start) {
        for (int i = layout.slots.length - 1; i >= 0; i--) {
            Slot slot = layout.slots[i];
            int pointer = Bytes.intBE(in.bytes(), start + slot.pointerAt);
            if (pointer != 0) {
                return pointer > layout.pattern.length()
                        && pointer < in.limit() - in.base()
                        && isWhole(in, layout, slot.declared, i, in.base() + pointer);
            }
        }
        return false;
    }

    /** V0 has no length, so only its last value can show that a record is cut short. */
    private static boolean isWhole(OrientReader in, Layout<?> layout, int type, int slot, int start) {
        boolean isLong = TypeId.hasItems(type) && in.limit() - start > LONGEST_WALK;
        if (type == TypeId.UNKNOWN || isLong) {
            return true;
        }
        in.window(start, in.limit());
        if (type == TypeId.STRING) {
            // The commonest case, without the call that skips any type.
            in.take(in.storedLength());
        } else {
            in.skip(type, layout.keys.guide(slot));
        }
        return in.remaining() == 0 || in.isEndUnknown();
    }

    static @Nullable Object read(OrientReader in, Slot slot, int type) {
        try {
            Object value = in.value(slot.codec, type);
            if (in.isV1() && type != TypeId.NULL) {
                in.requireEnd("value");
            }
            return value;
        } catch (Fault fault) {
            throw fault.inField(slot.key.name());
        }
    }

    /** A whole number, or the bits of a double, stored as the slot's own type. */
    static long readBits(OrientReader in, Slot slot) {
        try {
            long bits = in.numberBits(slot.declared);
            if (in.isV1()) {
                in.requireEnd("value");
            }
            return bits;
        } catch (Fault fault) {
            throw fault.inField(slot.key.name());
        }
    }
}
