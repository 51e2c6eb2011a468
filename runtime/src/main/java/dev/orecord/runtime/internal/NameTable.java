package dev.orecord.runtime.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a value by a name in UTF-8, straight from a record's bytes. It is filled once, and then only read. */
public final class NameTable<V> {
    private final byte[] @Nullable [] names;
    private final List<@Nullable V> values;

    public NameTable(Map<String, V> entries) {
        int capacity = Integer.highestOneBit(entries.size() * 4 + 1);
        names = new byte[capacity][];
        values = new ArrayList<>(Collections.nCopies(capacity, null));
        for (Map.Entry<String, V> entry : entries.entrySet()) {
            byte[] name = entry.getKey().getBytes(UTF_8);
            int slot = slotOf(name, 0, name.length);
            names[slot] = name;
            values.set(slot, entry.getValue());
        }
    }

    public @Nullable V get(byte[] bytes, int at, int length) {
        return values.get(slotOf(bytes, at, length));
    }

    private int slotOf(byte[] bytes, int at, int length) {
        int hash = length;
        for (int i = 0; i < length; i++) {
            hash = hash * 31 + bytes[at + i];
        }
        int mask = names.length - 1;
        for (int slot = (hash ^ hash >>> 9) & mask; ; slot = (slot + 1) & mask) {
            byte[] name = names[slot];
            if (name == null || (name.length == length && Bytes.startsWith(bytes, at, at + length, name))) {
                return slot;
            }
        }
    }
}
