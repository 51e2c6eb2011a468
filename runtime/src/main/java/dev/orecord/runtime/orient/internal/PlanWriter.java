package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import dev.orecord.runtime.orient.internal.value.ValueReader;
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

    /**
     * Refuses the top-level record that was just written if its header would now be split into other entries. After an
     * unknown id that goes by the pointers and sizes, which a change moves.
     */
    static void requireSameEntries(OrientWriter out, List<Planned> fields, KeyTable keys) {
        for (Planned field : fields) {
            if (field.stored != null && field.key.id() >= 0 && keys.ofId(field.key.id()) == null) {
                if (!readsAs(out, fields, keys)) {
                    throw ValueReader.unknownId(field.key.id(), "the changed header could be read in another way");
                }
                return;
            }
        }
    }

    private static boolean readsAs(OrientWriter out, List<Planned> fields, KeyTable keys) {
        OrientReader in = OrientReader.acquire(out.buffer(), 0, out.position(), Limits.DEFAULT);
        try {
            in.readVersion();
            in.take(in.isV1() ? 0 : in.storedLength());
            Header header = in.readHeader(keys, true);
            boolean isSame = header.count == fields.size();
            // The last entry's type byte moves no other entry.
            for (int i = 0; isSame && i < header.count; i++) {
                EntryKey key = fields.get(i).key;
                isSame = header.get(i).id == key.id()
                        && (i == header.count - 1 || (header.get(i).tag >= 0) == key.tagged());
            }
            return isSame;
        } catch (Fault unreadable) {
            return false;
        } finally {
            in.release();
        }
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
