package dev.orecord.runtime.orient.internal;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.internal.NameTable;
import dev.orecord.runtime.internal.shape.Property;
import dev.orecord.runtime.internal.shape.Retired;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a reader knows about the keys in a header: the type behind each id, and the field that each key feeds. */
final class KeyTable {
    /**
     * What one key means.
     *
     * @param name the field's stored name, or the empty string for a retired one that was given none
     * @param type the type of an id's property
     * @param slot the field that it feeds, or -1
     * @param rank where several keys feed one field, the lowest wins
     */
    record Meaning(String name, int type, int slot, int rank) {}

    private static final int OWN_ID = 0;
    private static final int OTHER_ID = 1;
    private static final int NAME = 2;
    private static final int RANKS_PER_NAME = 3;

    private final Slot[] slots;
    private final OrientBinder binder;
    private final int[] ids;
    private final Meaning[] meanings;
    private final NameTable<Meaning> names;

    final int slotCount;

    /** Whether the ids are a database's, so that one which is missing may stand for any field. */
    final boolean isFromDatabase;

    KeyTable(List<Property> properties, Slot[] slots, List<Retired> retired, OrientBinder binder) {
        GlobalProperties globals = binder.globals;
        this.slots = slots;
        this.binder = binder;
        slotCount = slots.length;
        isFromDatabase = globals != null;
        Map<String, Meaning> byName = new HashMap<>();
        for (int slot = 0; slot < slotCount; slot++) {
            Property property = properties.get(slot);
            int rank = NAME;
            byName.put(property.name(), new Meaning(property.name(), TypeId.UNKNOWN, slot, rank));
            for (String alias : property.aliases()) {
                rank += RANKS_PER_NAME;
                byName.put(alias, new Meaning(alias, TypeId.UNKNOWN, slot, rank));
            }
        }
        Map<Integer, Meaning> byId = new TreeMap<>();
        if (globals != null) {
            for (GlobalProperties.Property global : globals.properties()) {
                byId.put(global.id(), older(global.name(), global.type(), byName));
            }
        } else {
            for (Retired old : retired) {
                if (old.id() >= 0 && old.type() != FieldType.DEFAULT) {
                    byId.put(old.id(), older(old.name(), old.type(), byName));
                }
            }
        }
        for (Slot slot : slots) {
            if (slot.key.id() >= 0) {
                byId.put(slot.key.id(), new Meaning(slot.key.name(), slot.declared, slot.index, OWN_ID));
            }
        }
        names = new NameTable<>(byName);
        meanings = byId.values().toArray(new Meaning[0]);
        ids = new int[meanings.length];
        int i = 0;
        for (int id : byId.keySet()) {
            ids[i++] = id;
        }
    }

    /** An id that is not a field's own. It feeds the field of its name, ahead of a name entry of that name. */
    private static Meaning older(String name, FieldType type, Map<String, Meaning> byName) {
        Meaning field = byName.get(name);
        return field == null
                ? new Meaning(name, TypeId.of(type), -1, 0)
                : new Meaning(name, TypeId.of(type), field.slot, field.rank - NAME + OTHER_ID);
    }

    @Nullable
    Meaning ofId(int id) {
        int index = Arrays.binarySearch(ids, id);
        return index < 0 ? null : meanings[index];
    }

    @Nullable
    Meaning ofName(byte[] bytes, int at, int length) {
        return names.get(bytes, at, length);
    }

    String nameOfSlot(int slot) {
        return slots[slot].key.name();
    }

    /** The codec that knows the ids of the records in an entry's value. */
    ValueCodec guide(int slot) {
        return slot >= 0 && slots[slot].codec.leaf() instanceof RecordCodec records ? records : binder.document();
    }
}
