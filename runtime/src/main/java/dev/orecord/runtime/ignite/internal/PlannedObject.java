package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Fault;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes an object whose fields are not the mapper's, or not in its order: sorted, partial, or with extra ones. */
final class PlannedObject {
    private PlannedObject() {}

    /**
     * Writes an object.
     *
     * @param only the properties to write, or null for all of them and the extra fields
     */
    static void write(IgniteWriter out, Layout<?> layout, Object value, @Nullable BitSet only) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        Map<String, @Nullable Object> extras = new HashMap<>();
        for (Slot slot : layout.named) {
            if (only == null || only.get(slot.index)) {
                slots.put(slot.name, slot);
            }
        }
        for (Map.Entry<String, ?> extra :
                only == null ? layout.checkedExtras(value) : List.<Map.Entry<String, ?>>of()) {
            if (layout.target(Hashes.ofName(extra.getKey())) != null) {
                throw Fault.expected(
                        "extra fields with ids of their own", Fault.quote(extra.getKey()) + ", whose id is taken");
            }
            slots.put(extra.getKey(), new Slot(-1, extra.getKey(), layout.binder.any(), false, false));
            extras.put(extra.getKey(), extra.getValue());
        }
        List<Slot> fields = new ArrayList<>(slots.values());
        if (layout.binder.settings.has(Settings.Option.SORTED_FIELDS)) {
            fields.sort(Comparator.comparing(slot -> slot.name));
        }
        Stamp stamp = stamp(layout, fields);
        fields.addAll(rawFields(layout, only));
        int outer = out.begin(stamp);
        for (Slot slot : fields) {
            out.write(slot, slot.index < 0 ? extras.get(slot.name) : layout.valueOf(value, slot.index));
        }
        out.end(stamp, outer);
    }

    /** A schema that no class has gets a full footer, so that any reader can find its fields. */
    private static Stamp stamp(Layout<?> layout, List<Slot> fields) {
        if (fields.equals(layout.named)) {
            return layout.stamp;
        }
        Schema schema = Schema.of(Layout.namesOf(fields)).checked();
        layout.binder.announce(() -> layout.describe(fields));
        return Stamp.of(layout.stamp.type(), schema, false);
    }

    private static List<Slot> rawFields(Layout<?> layout, @Nullable BitSet only) {
        List<Slot> kept = new ArrayList<>();
        for (Slot slot : layout.raw) {
            if (only == null || only.get(slot.index)) {
                if (slot.place != kept.size()) {
                    throw Fault.of(
                                    "a raw field is found by its position, so it cannot be written without those before it")
                            .inField(slot.name);
                }
                kept.add(slot);
            }
        }
        return kept;
    }
}
