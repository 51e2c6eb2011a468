package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Filling;
import dev.orecord.runtime.internal.shape.MapKind;
import dev.orecord.runtime.internal.shape.MapType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A map. It is read as the class that its hint names, if the field can hold that. */
final class MapCodec extends ValueCodec {
    private final MapType type;
    private final MapKind kind;
    private final ValueCodec keys;
    private final ValueCodec values;
    private final IgniteBinder binder;
    private final boolean usesHandles;

    MapCodec(MapType type, ValueCodec keys, ValueCodec values, IgniteBinder binder) {
        super(type.kind() == MapKind.HASH_MAP || type.kind() == MapKind.LINKED_HASH_MAP ? Codes.MAP : Codes.OBJECT);
        this.type = type;
        this.kind = type.kind();
        this.keys = keys;
        this.values = values;
        this.binder = binder;
        this.usesHandles = !keys.adapts() && !values.adapts();
    }

    @Override
    void write(IgniteWriter out, Object value) {
        Map<?, ?> map = (Map<?, ?>) value;
        type.checkOrder(map);
        int hint = Hints.of(value);
        int count = map.size();
        if (hint == Hints.TREE || kind == MapKind.SORTED_MAP) {
            int mark = out.beginTree(JdkObjects.TREE_MAP_STAMP, count);
            writeEntries(out, map, count);
            out.end(JdkObjects.TREE_MAP_STAMP, mark);
        } else if (hint == Hints.NONE || !usesHandles || !out.writeHandle(value)) {
            out.descend();
            out.int8(Codes.MAP);
            out.int32LE(count);
            out.int8(hint == Hints.NONE ? Hints.LINKED_HASH_MAP : hint);
            writeEntries(out, map, count);
            out.ascend();
        }
    }

    private void writeEntries(IgniteWriter out, Map<?, ?> map, int count) {
        int replacedBefore = out.loneSurrogates();
        int index = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            try {
                out.value(keys, entry.getKey());
                out.value(values, entry.getValue());
            } catch (Fault fault) {
                throw step(fault, entry.getKey(), index).inside(map);
            }
            index++;
        }
        Filling.requireCount(count, index);
        if (out.loneSurrogates() != replacedBefore) {
            Filling.requireDistinctText(map.keySet());
        }
    }

    /** Only a plain key is safe to print: any other may be huge, or hold itself. */
    private static Fault step(Fault fault, @Nullable Object key, int index) {
        boolean isPlain =
                key instanceof String || key instanceof Enum<?> || key instanceof Integer || key instanceof Long;
        return isPlain ? fault.inKey(key) : fault.inItem(index);
    }

    @Override
    @Nullable
    Object read(IgniteReader in, byte code) {
        if (code == Codes.OBJECT) {
            return readObject(in);
        } else if (code == Codes.FALLBACK) {
            return Transcoder.read(in, this);
        } else if (code != Codes.MAP) {
            throw Codes.mismatch("map", code);
        }
        in.descend();
        int count = in.claim(in.int32LE());
        int hint = in.int8();
        if (hint < Hints.OTHER || hint > Hints.LINKED_HASH_MAP) {
            throw Fault.expected("the hint of a map", Integer.toString(hint)).at(in.position() - 1);
        }
        return readEntries(in, count, create(hint, count));
    }

    private @Nullable Object readObject(IgniteReader in) {
        Frame frame = in.frame();
        if (JdkObjects.isView(frame, true, binder.settings)) {
            return JdkObjects.readView(in, frame, this);
        }
        int end = frame.end;
        int limit = in.limit();
        int count = JdkObjects.enterTree(in, frame, JdkObjects.TREE_MAP, binder.settings);
        Map<@Nullable Object, @Nullable Object> map = readEntries(in, count, create(Hints.TREE, count));
        in.requireEnd("tree");
        in.window(end, limit);
        return map instanceof Hints.KeptMap && JdkObjects.canSort(map.keySet()) ? new TreeMap<>(map) : map;
    }

    private Map<@Nullable Object, @Nullable Object> create(int hint, int count) {
        if (hint == Hints.LINKED_HASH_MAP || (kind != MapKind.MAP && kind != MapKind.HASH_MAP)) {
            return type.create(count);
        }
        return hint == Hints.TREE || binder.settings.classless()
                ? new Hints.KeptMap(hint)
                : new HashMap<>(MapType.capacity(count));
    }

    private Map<@Nullable Object, @Nullable Object> readEntries(
            IgniteReader in, int count, Map<@Nullable Object, @Nullable Object> into) {
        in.created(into);
        Filling filling = Filling.forKeys(type.key(), count);
        Cycles.Table table = in.watch(into, keys, filling);
        for (int i = 0; i < count; i++) {
            Object key = null;
            try {
                long before = in.weight();
                key = keys.readValue(in);
                in.chargeHashing(before);
                long keyWeight = in.weight() - before;
                Object value = values.readValue(in);
                if (table == null) {
                    filling.put(in, into, key, value);
                } else {
                    table.add(key, value, keyWeight);
                }
            } catch (Fault fault) {
                throw step(fault, key, i);
            }
        }
        in.ascend();
        return into;
    }

    @Override
    boolean canShare(ValueCodec other, Object value) {
        return other instanceof MapCodec that
                && keys.equals(that.keys)
                && values.equals(that.values)
                && switch (kind) {
                    case MAP -> true;
                    case HASH_MAP -> value instanceof HashMap<?, ?>;
                    case LINKED_HASH_MAP -> value instanceof LinkedHashMap<?, ?>;
                    default -> false;
                };
    }

    @Override
    List<ValueCodec> parts() {
        return List.of(keys, values);
    }
}
