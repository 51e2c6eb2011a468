package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Filling;
import dev.orecord.runtime.internal.Utf8;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** The wire form of maps. V0's embedded map has all its keys first, with pointers; the others go pair by pair. */
final class MapEntries {
    /** What reading does with each entry. Its absence means that the map is skipped. */
    interface Sink {
        void begin(ValueReader in, int count);

        void accept(ValueReader in, String key, @Nullable Object value);
    }

    private static final int V1_NULL = 0xff;

    private MapEntries() {}

    static void write(ValueWriter out, int type, KeyCodec keys, ValueCodec values, Map<?, ?> source) {
        // V0 goes through the map twice, and must see the same entries both times.
        Map<?, ?> map = source instanceof ConcurrentMap<?, ?> ? new LinkedHashMap<>(source) : source;
        boolean pointed = type == TypeId.EMBEDDEDMAP && !out.v1;
        int count = map.size();
        int replacedBefore = out.loneSurrogates();
        out.descend();
        out.varint(count);
        int firstPointer = pointed ? writeKeys(out, keys, map) : 0;
        int index = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            try {
                if (pointed) {
                    writePointed(out, out.pending.get(firstPointer + index), values, entry.getValue());
                } else {
                    writePair(out, type, keys.format(entry.getKey()), values, entry.getValue());
                }
            } catch (Fault fault) {
                throw fault.inKey(entry.getKey()).inside(source);
            }
            index++;
        }
        Filling.requireCount(count, index);
        if (pointed) {
            out.pending.truncate(firstPointer);
        }
        if (keys.mayCollide() || out.loneSurrogates() != replacedBefore || map instanceof IdentityHashMap<?, ?>) {
            requireDistinct(keys, map);
        }
        out.ascend();
    }

    private static int writeKeys(ValueWriter out, KeyCodec keys, Map<?, ?> map) {
        int first = out.pending.size();
        for (Object key : map.keySet()) {
            out.int8(TypeId.STRING);
            out.sizedString(keys.format(key));
            out.pending.add(out.position());
            out.int32BE(0);
            out.int8(0);
        }
        return first;
    }

    private static void writePointed(ValueWriter out, int pointerAt, ValueCodec codec, @Nullable Object value) {
        int start = out.position();
        int type = value == null ? TypeId.NULL : codec.write(out, value);
        if (type != TypeId.NULL) {
            Bytes.putIntBE(out.buffer(), pointerAt, start);
            out.buffer()[pointerAt + Integer.BYTES] = (byte) type;
        }
    }

    private static void writePair(ValueWriter out, int type, String key, ValueCodec codec, @Nullable Object value) {
        if (hasKeyType(type, out.v1)) {
            out.int8(TypeId.STRING);
        }
        out.sizedString(key);
        if (type == TypeId.LINKMAP) {
            out.linkItem(codec, value);
        } else {
            out.item(codec, value, V1_NULL);
        }
    }

    private static boolean hasKeyType(int type, boolean v1) {
        return type == TypeId.EMBEDDEDMAP || !v1;
    }

    private static void requireDistinct(KeyCodec keys, Map<?, ?> map) {
        Set<String> seen = new HashSet<>();
        for (Object key : map.keySet()) {
            String text = Utf8.asStored(keys.format(key));
            if (!seen.add(text)) {
                throw Fault.expected("keys with distinct string forms", "two that are " + Fault.quote(text));
            }
        }
    }

    /**
     * Reads a map, or skips it if there is no sink.
     *
     * @param codec that of the values, or the guide for skipping them
     */
    static void read(ValueReader in, int type, ValueCodec codec, @Nullable Sink sink) {
        in.descend();
        int count = sink == null ? in.checkLength(in.varint()) : in.claim(in.varint());
        if (sink != null) {
            sink.begin(in, count);
        }
        if (type == TypeId.EMBEDDEDMAP && !in.v1) {
            readPointed(in, count, codec, sink);
        } else {
            for (int i = 0; i < count; i++) {
                int keyLength = keyLength(in, type);
                int keyAt = in.take(keyLength);
                int valueType = type == TypeId.LINKMAP ? in.nextItem(TypeId.LINK) : pairType(in);
                readValue(in, keyAt, keyLength, valueType, codec, sink);
            }
        }
        in.ascend();
    }

    private static int pairType(ValueReader in) {
        if (in.int8() == (byte) V1_NULL) {
            return TypeId.NULL;
        }
        in.window(in.position() - 1, in.limit());
        return in.nextItem(TypeId.ANY);
    }

    private static void readPointed(ValueReader in, int count, ValueCodec codec, @Nullable Sink sink) {
        int entryAt = in.position();
        for (int i = 0; i < count; i++) {
            in.take(keyLength(in, TypeId.EMBEDDEDMAP));
            in.take(Integer.BYTES + 1);
        }
        int end = in.position();
        int limit = in.limit();
        for (int i = 0; i < count; i++) {
            in.window(entryAt, limit);
            int keyLength = keyLength(in, TypeId.EMBEDDEDMAP);
            int keyAt = in.take(keyLength);
            int pointerAt = in.position();
            int pointer = in.int32BE();
            int type = pointer == 0 ? in.int8() : in.type();
            entryAt = in.position();
            if (pointer == 0 || type == TypeId.TRANSIENT) {
                readValue(in, keyAt, keyLength, TypeId.NULL, codec, sink);
                continue;
            }
            // Values follow in order, so none can be reached twice.
            if (pointer < end - in.base() || pointer >= limit - in.base()) {
                throw Fault.expected("a pointer to the map's next value", Integer.toString(pointer))
                        .at(pointerAt);
            }
            if (in.pointers != null) {
                in.pointers.add(pointerAt);
            }
            in.window(in.base() + pointer, limit);
            readValue(in, keyAt, keyLength, type, codec, sink);
            end = in.position();
        }
        in.window(end, limit);
    }

    private static int keyLength(ValueReader in, int mapType) {
        if (hasKeyType(mapType, in.v1)) {
            int keyType = in.type();
            if (keyType != TypeId.STRING) {
                throw Fault.expected("a STRING key", TypeId.toFieldType(keyType).name())
                        .at(in.position() - 1);
            }
        }
        return in.storedLength();
    }

    private static void readValue(
            ValueReader in, int keyAt, int keyLength, int type, ValueCodec codec, @Nullable Sink sink) {
        if (sink == null) {
            in.skip(type, codec);
            return;
        }
        String key = Utf8.decode(in.bytes(), keyAt, keyLength);
        try {
            sink.accept(in, key, in.value(codec, type));
        } catch (Fault fault) {
            throw fault.inKey(key).at(keyAt);
        }
    }
}
