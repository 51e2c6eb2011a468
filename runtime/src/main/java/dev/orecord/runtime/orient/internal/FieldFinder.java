package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.orient.internal.value.TypeId;
import org.jspecify.annotations.Nullable;

/** Finds one field of a top-level record, touching no other field's value. */
final class FieldFinder {
    static final int ABSENT = -3;

    private FieldFinder() {}

    /** From after the class name, moves to a field's value and returns its type, NULL or ABSENT. */
    static int find(OrientReader in, Layout<?> layout, int index) {
        in.descend();
        Slot slot = layout.slots[index];
        int start = in.base() + 1;
        if (!in.isV1() && layout.pattern.matches(in.bytes(), start, in.limit())) {
            int pointer = Bytes.intBE(in.bytes(), start + slot.pointerAt);
            if (pointer == 0) {
                return TypeId.NULL;
            }
            if (pointer > layout.pattern.length() && pointer < in.limit() - in.base()) {
                in.window(in.base() + pointer, in.limit());
                return slot.declared;
            }
        }
        Header header = in.readHeader(layout, true);
        int winner = header.winner(index);
        return winner < 0 ? ABSENT : in.enter(header, winner);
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
