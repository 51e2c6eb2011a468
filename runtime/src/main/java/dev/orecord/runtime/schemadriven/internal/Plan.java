package dev.orecord.runtime.schemadriven.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a record that is put together at run time, in the order that they are written. */
final class Plan {
    final List<Slot> slots = new ArrayList<>();
    final List<@Nullable Object> values = new ArrayList<>();
    final List<byte[]> keys = new ArrayList<>();

    Plan() {}

    /** Adds a field, with its key if it is schemaless. */
    void add(Slot slot, @Nullable Object value, byte @Nullable [] key) {
        slots.add(slot);
        values.add(value);
        if (key != null) {
            keys.add(key);
        }
    }
}
