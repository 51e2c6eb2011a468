package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.IntList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads the JDK's collections from Ignite's fallback format, by turning them into ordinary values first. So every
 * type that can be read at all can be read inside {@code List.of}, with the same checks. No class is ever loaded.
 */
final class Transcoder {
    private static final byte JDK = -2;
    private static final byte HANDLE = -1;
    private static final byte NULL = 0;
    private static final byte LAST_PRIMITIVE_ARRAY = 16;
    private static final byte OBJECT_ARRAY = 17;
    private static final byte STRING = 18;
    private static final byte UUID = 19;
    private static final byte ARRAY_LIST = 21;
    private static final byte HASH_MAP = 22;
    private static final byte HASH_SET = 23;
    private static final byte LINKED_LIST = 24;
    private static final byte LINKED_HASH_MAP = 25;
    private static final byte LINKED_HASH_SET = 26;
    private static final byte DATE = 27;
    private static final byte CLASS = 28;

    /** The classes that are understood, by the hash of their names. */
    private static final Map<Integer, String> CLASSES = new HashMap<>();

    static {
        for (String name :
                ("util.CollSer util.Arrays$ArrayList util.ArrayDeque util.EnumSet$SerializationProxy util.EnumMap "
                                + "util.TreeSet util.TreeMap util.Optional math.BigDecimal sql.Timestamp sql.Time")
                        .split(" ", -1)) {
            CLASSES.put(("java." + name).hashCode(), name.substring(name.indexOf('.') + 1));
        }
        for (String name :
                ("EmptyList EmptySet EmptyMap SingletonList SingletonSet SingletonMap UnmodifiableCollection "
                                + "UnmodifiableList UnmodifiableSet UnmodifiableMap UnmodifiableSortedSet UnmodifiableSortedMap")
                        .split(" ", -1)) {
            CLASSES.put(("java.util.Collections$" + name).hashCode(), name);
        }
    }

    private final IgniteReader in;
    private final IgniteWriter out;

    /** For each of the fallback format's handles, where its value was written, or -1 for one that was not. */
    private final IntList handles = new IntList();

    private Transcoder(IgniteReader in, IgniteWriter out) {
        this.in = in;
        this.out = out;
    }

    /** Reads the payload of a fallback value with a codec. */
    static @Nullable Object read(IgniteReader in, ValueCodec codec) {
        if (in.isTranscoded()) {
            throw Fault.expected("a collection, map, array or object", "a time or a number");
        }
        int start = in.position();
        int limit = in.limit();
        int end = in.checkLength(in.int32LE()) + in.position();
        IgniteWriter out = IgniteWriter.acquire(true, in.limits().withMaxBytes(Integer.MAX_VALUE));
        try {
            in.window(in.position(), end);
            new Transcoder(in, out).value(List.of(codec));
            in.requireEnd("fallback value");
            in.window(end, limit);
            return decode(in, out, codec, start);
        } finally {
            out.release();
        }
    }

    private static @Nullable Object decode(IgniteReader in, IgniteWriter out, ValueCodec codec, int start) {
        IgniteReader inner = in.ofTranscoded(out.buffer(), out.position());
        try {
            inner.begin(in.timesHashing() ? Pass.TIMING : Pass.SHARING);
            Object value = inner.value(codec);
            inner.end();
            in.absorb(inner);
            in.addWeight(inner.weight());
            return value;
        } catch (Fault fault) {
            in.giveUpWith(inner);
            throw fault.moveTo(start);
        } finally {
            inner.release();
        }
    }

    /**
     * Turns one value.
     *
     * @param guides the codecs that will read it, which know the user's classes that it may hold
     */
    private void value(List<ValueCodec> guides) {
        byte tag = in.int8();
        if (tag == NULL) {
            out.int8(Codes.NULL);
        } else if (tag == HANDLE) {
            out.handleTo(target(in.int32LE()));
        } else if (tag == JDK) {
            jdkEnum();
        } else if (tag >= Codes.BYTE && tag <= Codes.BOOLEAN) {
            copy(tag, Codes.primitiveSize(tag));
        } else {
            handles.add(out.position());
            in.descend();
            shared(tag, guides);
            in.ascend();
        }
    }

    private int target(int handle) {
        if (handle < 0
                || handle >= handles.size()
                || handles.get(handle) < 0
                || handles.get(handle) == out.position()) {
            throw Fault.expected("a handle to an earlier value", "the number " + handle);
        }
        return handles.get(handle);
    }

    private void copy(int code, int size) {
        out.int8(code);
        out.raw(in.bytes(), in.take(size), size);
    }

    private void copyCounted(int code, int itemSize) {
        int count = in.int32LE();
        int size = in.checkLength((long) count * itemSize);
        out.int8(code);
        out.int32LE(count);
        out.raw(in.bytes(), in.take(size), size);
    }

    private void shared(byte tag, List<ValueCodec> guides) {
        switch (tag) {
            case STRING -> copyCounted(Codes.STRING, 1);
            case UUID -> copy(Codes.UUID, 2 * Long.BYTES);
            case DATE -> copy(Codes.DATE, Long.BYTES);
            case ARRAY_LIST -> items(Hints.ARRAY_LIST, in.int32LE(), guides);
            case LINKED_LIST -> items(Hints.LINKED_LIST, in.int32LE(), guides);
            case HASH_SET -> items(Hints.HASH_SET, countThen(Float.BYTES), guides);
            case LINKED_HASH_SET -> items(Hints.LINKED_HASH_SET, countThen(Float.BYTES + 1), guides);
            case HASH_MAP -> entries(Hints.HASH_MAP, countThen(Float.BYTES), guides);
            case LINKED_HASH_MAP -> entries(Hints.LINKED_HASH_MAP, countThen(Float.BYTES + 1), guides);
            case OBJECT_ARRAY -> {
                int count = arrayCount();
                out.int8(Codes.OBJECT_ARRAY);
                out.int32LE(-1);
                out.int32LE(count);
                values(count, guides);
            }
            case FallbackScalars.EXTERNALIZABLE, FallbackScalars.SERIALIZABLE -> object(guides);
            default -> {
                if (tag < FallbackScalars.BYTE_ARRAY || tag > LAST_PRIMITIVE_ARRAY) {
                    throw unsupported("the tag " + tag);
                }
                int item = tag - FallbackScalars.BYTE_ARRAY + Codes.BYTE;
                copyCounted(item + Codes.TO_ARRAY, Codes.primitiveSize(item));
            }
        }
    }

    /** Reads a count, and passes over a hash table's settings. */
    private int countThen(int skipped) {
        int count = in.int32LE();
        in.take(skipped);
        return count;
    }

    private int arrayCount() {
        FallbackScalars.readClassId(in);
        return in.int32LE();
    }

    private void items(int hint, int count, List<ValueCodec> guides) {
        out.int8(Codes.COLLECTION);
        out.int32LE(count);
        out.int8(hint);
        values(count, guides);
    }

    private void entries(int hint, int count, List<ValueCodec> guides) {
        out.int8(Codes.MAP);
        out.int32LE(count);
        out.int8(hint);
        values(2L * count, guides);
    }

    private void values(long count, List<ValueCodec> guides) {
        for (int left = in.checkLength(count); left > 0; left--) {
            value(guides);
        }
    }

    private void object(List<ValueCodec> guides) {
        int classId = FallbackScalars.readClassId(in);
        int checksum = in.int16LE();
        Object scalar = FallbackScalars.readBody(in, classId);
        String known = CLASSES.get(classId);
        if (scalar != null) {
            if (scalar instanceof BigInteger) {
                handles.add(-1);
            }
            in.binder().any().write(out, scalar);
        } else if (known != null) {
            jdkObject(known, guides);
        } else {
            userObject(layoutOf(classId, guides), checksum);
        }
    }

    private void jdkObject(String name, List<ValueCodec> guides) {
        switch (name) {
            case "CollSer" -> immutable(in.int32LE() & 0xff, in.int32LE(), guides);
            case "EmptyList" -> items(Hints.ARRAY_LIST, 0, guides);
            case "EmptySet" -> items(Hints.LINKED_HASH_SET, 0, guides);
            case "EmptyMap" -> entries(Hints.LINKED_HASH_MAP, 0, guides);
            case "SingletonList" -> items(Hints.ARRAY_LIST, 1, guides);
            case "SingletonSet" -> items(Hints.LINKED_HASH_SET, 1, guides);
            case "SingletonMap" -> entries(Hints.LINKED_HASH_MAP, 1, guides);
            case "ArrayDeque" -> items(Hints.LINKED_LIST, in.int32LE(), guides);
            case "Arrays$ArrayList" -> ofArray(Hints.ARRAY_LIST, guides);
            case "TreeSet" -> items(Hints.LINKED_HASH_SET, countAfter(NULL, "natural order"), guides);
            case "TreeMap" -> entries(Hints.LINKED_HASH_MAP, countAfter(NULL, "natural order"), guides);
            case "EnumSet$SerializationProxy" -> {
                enumClass();
                ofArray(Hints.LINKED_HASH_SET, guides);
            }
            case "EnumMap" -> {
                enumClass();
                entries(Hints.LINKED_HASH_MAP, in.int32LE(), guides);
            }
            case "UnmodifiableCollection", "UnmodifiableSet", "UnmodifiableMap" -> value(guides);
            case "UnmodifiableList", "UnmodifiableSortedSet", "UnmodifiableSortedMap" -> {
                // These have the collection in two fields.
                value(guides);
                countAfter(HANDLE, "the same collection again");
            }
            default -> jdkScalar(name, guides);
        }
    }

    private void jdkScalar(String name, List<ValueCodec> guides) {
        switch (name) {
            case "Time" -> copy(Codes.TIME, Long.BYTES);
            case "Timestamp" -> {
                long seconds = in.int64LE();
                int nanos = in.int32LE();
                out.int8(Codes.TIMESTAMP);
                out.int64LE(seconds + nanos / 1_000_000);
                out.int32LE(nanos % 1_000_000);
            }
            case "BigDecimal" -> {
                expect(FallbackScalars.SERIALIZABLE, "a decimal's digits");
                int classId = FallbackScalars.readClassId(in);
                in.take(Short.BYTES);
                if (!(FallbackScalars.readBody(in, classId) instanceof BigInteger digits)) {
                    throw unsupported("a decimal with other digits");
                }
                handles.add(-1);
                handles.add(-1);
                in.binder().any().write(out, new BigDecimal(digits, in.int32LE()));
            }
            default -> {
                Stamp stamp = Stamp.of(in.binder().settings.refTo(JdkObjects.OPTIONAL), OptionalCodec.SCHEMA, false);
                int outer = out.begin(stamp);
                out.field();
                value(guides);
                out.end(stamp, outer);
            }
        }
    }

    private void immutable(int kind, int count, List<ValueCodec> guides) {
        if (kind == 3 && count % 2 == 0) {
            entries(Hints.LINKED_HASH_MAP, count / 2, guides);
        } else if (kind == 1 || kind == 2 || kind == 4) {
            items(kind == 2 ? Hints.LINKED_HASH_SET : Hints.ARRAY_LIST, count, guides);
        } else {
            throw unsupported("an immutable collection of kind " + kind);
        }
    }

    private void ofArray(int hint, List<ValueCodec> guides) {
        expect(OBJECT_ARRAY, "an array of its own");
        handles.add(out.position());
        items(hint, arrayCount(), guides);
    }

    private void enumClass() {
        expect(CLASS, "an enum's class");
        FallbackScalars.readClassId(in);
    }

    private int countAfter(byte tag, String what) {
        expect(tag, what);
        return in.int32LE();
    }

    private void expect(byte tag, String what) {
        if (in.int8() != tag) {
            throw Fault.expected(what + " in the fallback value", "something else")
                    .at(in.position() - 1);
        }
    }

    /** An enum is a whole stream of JDK serialization, always of one shape. */
    private void jdkEnum() {
        out.int8(Codes.NAMED_ENUM);
        expectBytes("aced00057e72");
        out.stringPayload(ModifiedUtf8.read(in, Short.toUnsignedInt(in.int16BE())));
        expectBytes("0000000000000000120000" + "7872000e6a6176612e6c616e672e456e756d" + "0000000000000000120000"
                + "787074");
        out.stringPayload(ModifiedUtf8.read(in, Short.toUnsignedInt(in.int16BE())));
    }

    private void expectBytes(String hex) {
        byte[] expected = HexFormat.of().parseHex(hex);
        if (!Bytes.startsWith(in.bytes(), in.position(), in.limit(), expected)) {
            throw unsupported("an object in JDK serialization");
        }
        in.take(expected.length);
    }

    private Layout<?> layoutOf(int classId, List<ValueCodec> guides) {
        Deque<ValueCodec> waiting = new ArrayDeque<>(guides);
        while (!waiting.isEmpty()) {
            ValueCodec codec = waiting.remove();
            waiting.addAll(codec.parts());
            for (Layout<?> layout :
                    codec instanceof RecordCodec records ? records.variants.all() : List.<Layout<?>>of()) {
                if (layout.className.hashCode() == classId) {
                    return layout;
                }
            }
        }
        throw unsupported("a class whose name hashes to " + classId);
    }

    /** The fields have no names here: the topmost class's come first, and each class's are sorted. */
    private void userObject(Layout<?> layout, int checksum) {
        if (checksum != (short) layout.traits.checksum || !layout.raw.isEmpty()) {
            throw Fault.of(
                            "an object of " + layout.className
                                    + " inside a fallback value has other fields than the class, and that format does not name them")
                    .remedy("Have the writer use an ArrayList, HashSet or HashMap.");
        }
        List<Slot> fields = new ArrayList<>();
        for (List<Slot> level : layout.levels) {
            fields.addAll(level.stream()
                    .sorted(Comparator.comparing(slot -> slot.name))
                    .toList());
        }
        Stamp stamp = Stamp.of(new TypeRef(layout.typeId, ""), Schema.of(Layout.namesOf(fields)), false);
        int outer = out.begin(stamp);
        for (Slot slot : fields) {
            out.field();
            if (layout.properties.get(slot.index).isPrimitive() && slot.codec instanceof ScalarCodec primitive) {
                copy(primitive.code, Codes.primitiveSize(primitive.code));
            } else {
                value(List.of(slot.codec));
            }
        }
        out.end(stamp, outer);
    }

    private Fault unsupported(String what) {
        return Fault.expected("a fallback value that can be read without its class", what)
                .remedy("Have the writer use a type that Ignite has a code for, or leave the field out of the class.")
                .at(in.position());
    }
}
