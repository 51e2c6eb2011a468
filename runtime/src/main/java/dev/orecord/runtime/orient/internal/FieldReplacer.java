package dev.orecord.runtime.orient.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.internal.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stored record, taken apart so that it can be written again with one field replaced. */
final class FieldReplacer {
    private final Layout<?> layout;
    private final String className;
    private final List<Planned> fields = new ArrayList<>();

    /** For each stored field, the slot that it feeds, or -1. */
    private final IntList slots = new IntList();

    /** Reads from after the version byte. */
    FieldReplacer(OrientReader in, RecordCodec records, String assumedClass) {
        in.descend();
        int start = in.position();
        className = in.isV1() ? "" : in.sizedString();
        in.window(start, in.limit());
        layout = records.readClass(in, !in.isV1(), assumedClass);
        Header header = in.readHeader(layout.keys, true);
        for (int i = 0; i < header.count; i++) {
            HeaderEntry entry = header.get(i);
            EntryKey key = new EntryKey(in.nameOf(entry, layout.keys), entry.id, entry.tag >= 0);
            Planned field = Planned.copy(key, in.measure(header, i, layout.keys), layout.binder);
            field.staysLast = header.lastTagUncertain && i == header.count - 1;
            fields.add(field);
            slots.add(entry.slot);
        }
        in.finish(header, layout.keys);
        in.finishTop();
    }

    /** Writes the record. Every entry that fed the field goes, so no old value stays under an alias or an old id. */
    void write(OrientWriter out, int index, @Nullable Object value) {
        layout.properties.get(index).checkNull(value);
        Slot slot = layout.slots[index];
        List<Planned> kept = new ArrayList<>();
        boolean placed = false;
        for (int i = 0; i < fields.size(); i++) {
            Planned old = fields.get(i);
            if (slots.get(i) != index) {
                kept.add(old);
            } else if (!placed) {
                // A record that came with names keeps them: its reader may have no ids.
                EntryKey key = old.key.id() < 0 ? EntryKey.named(slot.key.name()) : slot.key;
                Planned replacement = new Planned(key, slot.codec, value);
                replacement.preferredOffset =
                        requireNonNull(old.stored).isNull() ? Integer.MAX_VALUE : old.preferredOffset;
                kept.add(replacement);
                placed = true;
            }
        }
        if (!placed) {
            kept.add(new Planned(slot.key, slot.codec, value));
        }
        PlanWriter.write(out, className, kept, true);
        PlanWriter.requireSameEntries(out, kept, layout.keys);
    }
}
