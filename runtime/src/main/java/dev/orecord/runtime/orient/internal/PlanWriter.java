package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes a record whose header is known only at run time: a document, a partial write, or the result of a set. */
final class PlanWriter {
    private PlanWriter() {}

    static void write(OrientWriter out, String className, List<Planned> fields, boolean isTop) {
        List<EntryKey> keys = new ArrayList<>();
        List<ValueCodec> codecs = new ArrayList<>();
        boolean anyPinned = false;
        fields.sort((a, b) -> Boolean.compare(a.staysLast, b.staysLast));
        for (Planned field : fields) {
            keys.add(field.key);
            codecs.add(field.codec);
            anyPinned |= field.isPinned();
        }
        Template template = new Template(className, keys, codecs);
        int outer = out.header();
        int mark = out.begin(template, isTop);
        if (anyPinned) {
            writeAroundPinned(out, template.slots, fields, isTop);
        } else {
            for (Slot slot : template.slots) {
                writeValue(out, slot, fields.get(slot.index));
            }
        }
        out.end(template, mark, outer);
    }

    private static void writeValue(OrientWriter out, Slot slot, Planned field) {
        StoredBytes stored = field.stored;
        if (stored == null) {
            out.write(slot, field.value);
            return;
        }
        if (slot.tagged) {
            out.tag(slot, stored.tag);
        }
        if (!stored.isNull()) {
            int start = out.position();
            stored.copyTo(out);
            out.written(slot, start);
        }
    }

    /** Keeps pinned values at their offsets. Each of the others stays between them if it fits, or goes to the end. */
    private static void writeAroundPinned(OrientWriter out, Slot[] slots, List<Planned> fields, boolean isTop) {
        List<Slot> byOffset = new ArrayList<>(List.of(slots));
        byOffset.sort(Comparator.comparingInt(slot -> fields.get(slot.index).preferredOffset));
        List<Slot> waiting = new ArrayList<>();
        List<Slot> deferred = new ArrayList<>();
        for (Slot slot : byOffset) {
            Planned field = fields.get(slot.index);
            if (!field.isPinned()) {
                waiting.add(slot);
                continue;
            }
            if (out.position() > field.preferredOffset || !isTop) {
                throw cannotMove(field);
            }
            for (Slot before : waiting) {
                int start = out.position();
                writeValue(out, before, fields.get(before.index));
                if (out.position() > field.preferredOffset) {
                    out.rewind(start);
                    deferred.add(before);
                }
            }
            waiting.clear();
            out.zeros(field.preferredOffset - out.position());
            writeValue(out, slot, field);
        }
        waiting.addAll(deferred);
        for (Slot slot : waiting) {
            writeValue(out, slot, fields.get(slot.index));
        }
    }

    private static Fault cannotMove(Planned field) {
        return Fault.of("the value of " + Fault.quote(field.key.name()) + " would have to move, but it has or holds"
                        + " a property id that is not known, so the V0 pointers in it cannot be found")
                .remedy("List that id in @ORecord(retired) with its type, "
                        + "or give the codec the database's GlobalProperties.");
    }
}
