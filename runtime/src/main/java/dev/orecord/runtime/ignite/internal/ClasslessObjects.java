package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.ignite.IgniteObject;
import dev.orecord.runtime.internal.Fault;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Writes and reads complex objects that have no class. */
final class ClasslessObjects {
    private ClasslessObjects() {}

    static void write(IgniteWriter out, ClasslessObject object, IgniteBinder binder) {
        if (out.writeHandle(object)) {
            return;
        }
        Schema schema = object.unknownSchema;
        if (schema == null) {
            schema = Schema.ofIds(object.entries.stream()
                            .mapToInt(entry -> entry.id().orElseThrow())
                            .toArray())
                    .checked();
            announce(object, binder);
        }
        // With no field ids, the footer can only stay compact.
        boolean isCompact = binder.isCompact || schema.fieldIds == null;
        Stamp stamp = object.isUserType ? Stamp.of(object.type, schema, isCompact) : new Stamp(object.type, schema, 0);
        int mark = out.begin(stamp);
        for (int i = 0; i < object.entries.size(); i++) {
            IgniteObject.Entry entry = object.entries.get(i);
            try {
                out.field();
                out.value(binder.any(), entry.value());
            } catch (Fault fault) {
                throw step(fault, entry.name(), i).inside(object);
            }
        }
        if (object.raw != null) {
            out.startRaw();
            out.raw(object.raw);
        }
        out.end(stamp, mark);
    }

    private static void announce(ClasslessObject object, IgniteBinder binder) {
        String typeName = object.typeName;
        if (typeName != null) {
            binder.announce(() -> {
                Map<String, Integer> fields = new LinkedHashMap<>();
                object.entries.forEach(entry -> fields.put(entry.name().orElseThrow(), (int) Codes.OBJECT));
                return new TypeDescription(object.typeId(), typeName, typeName, fields, null, null);
            });
        }
    }

    private static Fault step(Fault fault, Optional<String> name, int index) {
        return name.isPresent() ? fault.inField(name.get()) : fault.inItem(index);
    }

    /** Reads the object whose frame was just read. */
    static Object read(IgniteReader in, Frame shared, IgniteBinder binder) {
        Frame frame = shared.copy();
        int limit = in.limit();
        long weight = in.weight();
        ClasslessObject object = in.created(new ClasslessObject(frame.type(), (frame.flags & Frame.USER_TYPE) != 0));
        Schema schema = frame.schema(in.bytes(), binder);
        int[] ids = schema.fieldIds;
        int[] bounds = frame.fieldBounds(in.bytes());
        object.unknownSchema = ids == null ? schema : null;
        in.descend();
        for (int i = 0; i < frame.fieldCount; i++) {
            Optional<String> name = schema.names == null ? Optional.empty() : Optional.of(schema.names.get(i));
            try {
                in.window(bounds[2 * i], bounds[2 * i + 1]);
                Object value = binder.any().readValue(in);
                in.requireEnd("field");
                object.entries.add(new IgniteObject.Entry(
                        ids == null ? OptionalInt.empty() : OptionalInt.of(ids[i]), name, value));
            } catch (Fault fault) {
                throw step(fault, name, i);
            }
        }
        if ((frame.flags & Frame.HAS_RAW) != 0) {
            object.raw = Arrays.copyOfRange(in.bytes(), frame.fieldsEnd, frame.dataEnd);
        }
        in.ascend();
        in.window(frame.end, limit);
        in.hashesByIdentity(weight);
        return object;
    }
}
