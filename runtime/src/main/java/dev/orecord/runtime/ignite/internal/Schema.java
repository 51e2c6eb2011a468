package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Fault;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of an object in written order. Their names, and even their ids, may not be known. */
public final class Schema {
    static final Schema EMPTY = of(List.of());

    private final int id;
    final int size;
    final int @Nullable [] fieldIds;
    final @Nullable List<String> names;

    Schema(int id, int size, int @Nullable [] fieldIds, @Nullable List<String> names) {
        this.id = id;
        this.size = size;
        this.fieldIds = fieldIds;
        this.names = names;
    }

    public static Schema of(List<String> names) {
        int[] ids = new int[names.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = Hashes.ofName(names.get(i));
        }
        return new Schema(Hashes.ofSchema(ids), ids.length, ids, List.copyOf(names));
    }

    static Schema ofIds(int[] ids) {
        return new Schema(Hashes.ofSchema(ids), ids.length, ids, null);
    }

    public int id() {
        return id;
    }

    /** Refuses names that Ignite could not tell apart. */
    Schema checked() {
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; fieldIds != null && i < size; i++) {
            if (fieldIds[i] == 0 || !seen.add(fieldIds[i])) {
                throw Fault.expected(
                        "field names with distinct ids other than 0",
                        names == null ? "others" : Fault.quote(names.get(i)));
            }
        }
        return this;
    }
}
