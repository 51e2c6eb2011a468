package dev.orecord.runtime.ignite.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.internal.Extras;
import dev.orecord.runtime.internal.Fault;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where each field of a class is in an object that cannot be read straight through. */
final class FieldTable {
    final Layout<?> layout;
    final Frame frame;
    final Schema schema;

    /** The start and end of each stored field: the named ones in footer order, then the raw ones. */
    private final int[] bounds;

    /** For each property, the stored field that it is read from, or -1. */
    private final int[] winners;

    /** For each named stored field, the property that it feeds, or -1. */
    final int[] feeds;

    private final BitSet visited = new BitSet();

    /** The frame must be a copy. The reader's window is left anywhere. */
    FieldTable(IgniteReader in, Layout<?> layout, Frame frame) {
        this.layout = layout;
        this.frame = frame;
        schema = frame.has(layout.stamp.schema(), in.bytes())
                ? layout.stamp.schema()
                : frame.schema(in.bytes(), layout.binder);
        int[] ids = schema.fieldIds;
        if (ids == null) {
            throw Fault.of("the object has a compact footer of schema id " + frame.schemaId + ", which is not known")
                    .remedy(
                            "It was written with other fields than the class has. Give the codec its field names with withSchemas.")
                    .at(frame.start + 16);
        }
        bounds = Arrays.copyOf(frame.fieldBounds(in.bytes()), 2 * (ids.length + layout.raw.size()));
        winners = new int[layout.slots.length];
        feeds = new int[ids.length];
        int[] ranks = new int[winners.length];
        Arrays.fill(winners, -1);
        for (int i = 0; i < ids.length; i++) {
            Layout.Target target = layout.target(ids[i]);
            feeds[i] = target == null ? -1 : target.slot().index;
            if (target != null && (winners[feeds[i]] < 0 || target.rank() < ranks[feeds[i]])) {
                winners[feeds[i]] = i;
                ranks[feeds[i]] = target.rank();
            }
        }
        findRaw(in);
    }

    /** Raw fields that an older class did not write are absent, and those that a newer one added are passed over. */
    private void findRaw(IgniteReader in) {
        in.window(frame.fieldsEnd, frame.dataEnd);
        for (Slot slot : layout.raw) {
            if (in.remaining() == 0) {
                return;
            }
            int field = feeds.length + slot.place;
            bounds[2 * field] = in.position();
            if (slot.isBare) {
                in.take(Codes.primitiveSize(slot.codec.declared));
            } else {
                new Walker(in, false).value();
            }
            bounds[2 * field + 1] = in.position();
            winners[slot.index] = field;
        }
    }

    /** The stored field of a property, or -1. */
    int fieldOf(Slot slot) {
        return winners[slot.index];
    }

    int start(int field) {
        return bounds[2 * field];
    }

    int end(int field) {
        return bounds[2 * field + 1];
    }

    /** Notes the named fields that lie before an index as read. */
    void visitedUpTo(int index) {
        for (int field = 0; field < feeds.length; field++) {
            if (start(field) < index && end(field) > index) {
                throw Fault.expected("offsets to where the fields are", "others")
                        .at(frame.dataEnd);
            }
            visited.set(field, start(field) < index);
        }
    }

    /** Confines the reader to a stored field, which must not have been read before. */
    void enter(IgniteReader in, int field) {
        if (visited.get(field)) {
            throw Fault.expected("an offset to a value of the field's own", "another")
                    .at(frame.dataEnd);
        }
        visited.set(field);
        in.window(start(field), end(field));
    }

    /** Reads the named fields that feed no property. */
    void readExtras(IgniteReader in, Map<String, @Nullable Object> extras) {
        for (int field = 0; field < feeds.length; field++) {
            if (feeds[field] >= 0) {
                continue;
            }
            if (schema.names == null) {
                throw Fault.of("field id " + requireNonNull(schema.fieldIds)[field]
                                + " has no known name, so @OExtra cannot keep its field")
                        .remedy("Declare the field, or give the codec the names of schema id " + frame.schemaId
                                + " with withSchemas.")
                        .at(start(field));
            }
            String name = schema.names.get(field);
            try {
                enter(in, field);
                Extras.put(extras, name, layout.binder.any().readValue(in));
                in.requireEnd("field");
            } catch (Fault fault) {
                throw fault.inField(name);
            }
        }
    }

    /** Checks the named fields that were not read. */
    void skipRest(IgniteReader in) {
        for (int field = visited.nextClearBit(0); field < feeds.length; field = visited.nextClearBit(field + 1)) {
            in.window(start(field), end(field));
            new Walker(in, false).value();
            in.requireEnd("field");
        }
    }
}
