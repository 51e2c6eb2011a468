package dev.orecord.cli;

import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.ignite.IgniteOpaque;
import dev.orecord.runtime.ignite.internal.Codes;
import dev.orecord.runtime.ignite.internal.Hashes;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes Ignite's values apart. */
final class IgniteDissector {
    private static final int LONGEST_FALLBACK_SCALAR = 4096;
    private static final int MOST_NANOS = 999_999;
    private static final Map<Integer, String> COLLECTIONS = Map.of(
            -1,
            "other set",
            0,
            "other",
            1,
            "ArrayList",
            2,
            "LinkedList",
            3,
            "HashSet",
            4,
            "LinkedHashSet",
            5,
            "singleton list");
    private static final Map<Integer, String> MAPS = Map.of(0, "other", 1, "HashMap", 2, "LinkedHashMap");
    private static final Set<Byte> SHAREABLE = Set.of(Codes.OBJECT, Codes.OBJECT_ARRAY, Codes.COLLECTION, Codes.MAP);

    /** For each kind of array whose items are whole values of one type, the code of that type. */
    private static final Map<Byte, Byte> ITEM_CODES = Map.ofEntries(
            Map.entry(Codes.STRING_ARRAY, Codes.STRING),
            Map.entry(Codes.UUID_ARRAY, Codes.UUID),
            Map.entry(Codes.DATE_ARRAY, Codes.DATE),
            Map.entry(Codes.DECIMAL_ARRAY, Codes.DECIMAL),
            Map.entry(Codes.TIMESTAMP_ARRAY, Codes.TIMESTAMP),
            Map.entry(Codes.TIME_ARRAY, Codes.TIME),
            Map.entry(Codes.ENUM_ARRAY, Codes.ENUM));

    private final Cursor in;
    private final IgniteNames names;

    IgniteDissector(Cursor in, IgniteNames names) {
        this.in = in;
        this.names = names;
    }

    static boolean isCode(byte code) {
        return (code >= Codes.BYTE && code <= Codes.MAP)
                || (code >= Codes.WRAPPED && code <= Codes.BINARY_ENUM)
                || (code >= Codes.NULL && code <= Codes.OBJECT)
                || code == Codes.FALLBACK;
    }

    void value(Node node) {
        int start = in.position();
        byte code = in.int8();
        if (!isCode(code)) {
            throw Fault.expected("a type code", Bytes.hex(code)).at(start);
        }
        node.ofType(Codes.name(code));
        if (SHAREABLE.contains(code)) {
            node.put("offset", start);
        }
        switch (code) {
            case Codes.OBJECT -> new IgniteObjectDissector(in, names, this, node).read();
            case Codes.COLLECTION -> collection(node);
            case Codes.MAP -> map(node);
            case Codes.OBJECT_ARRAY -> array(node, code);
            case Codes.WRAPPED -> wrapped(node);
            case Codes.PROXY -> proxy(node);
            default -> {
                if (ITEM_CODES.containsKey(code)) {
                    array(node, code);
                } else {
                    leaf(node, code, start);
                }
            }
        }
    }

    /** In raw data a primitive has no code before it, and every other value has. */
    void rawValue(Node node, String javaType) {
        IntStream.rangeClosed(Codes.BYTE, Codes.BOOLEAN)
                .filter(code -> Codes.name(code).equals(javaType))
                .findFirst()
                .ifPresentOrElse(code -> in.value(node.ofType(javaType), primitive(code)), () -> value(node));
    }

    private void leaf(Node node, byte code, int start) {
        switch (code) {
            case Codes.NULL -> in.value(node, null);
            case Codes.STRING -> in.value(node, string(start));
            case Codes.UUID -> in.value(node, new UUID(in.int64LE(), in.int64LE()));
            case Codes.DATE, Codes.TIME -> in.value(node, Instant.ofEpochMilli(in.int64LE()));
            case Codes.TIMESTAMP ->
                in.value(node, Instant.ofEpochMilli(in.int64LE()).plusNanos(nanos()));
            case Codes.DECIMAL -> decimal(node);
            case Codes.BYTE_ARRAY -> in.value(node, in.raw(in.checkLength(in.int32LE())));
            case Codes.ENUM, Codes.BINARY_ENUM -> constant(node);
            case Codes.CLASS -> {
                in.mark(node, node.type());
                typeRef(node);
            }
            case Codes.HANDLE -> handle(node, start);
            case Codes.FALLBACK -> fallback(node, start);
            default -> {
                if (Codes.isPrimitiveArray(code)) {
                    primitives(node, code - Codes.BYTE_ARRAY + Codes.BYTE);
                } else {
                    in.value(node, primitive(code));
                }
            }
        }
    }

    private Object primitive(int code) {
        return switch (code) {
            case Codes.BYTE -> in.int8();
            case Codes.SHORT -> in.int16LE();
            case Codes.INT -> in.int32LE();
            case Codes.LONG -> in.int64LE();
            case Codes.FLOAT -> Float.intBitsToFloat(in.int32LE());
            case Codes.DOUBLE -> Double.longBitsToDouble(in.int64LE());
            case Codes.CHAR -> String.valueOf((char) in.int16LE());
            default -> in.int8() == 1;
        };
    }

    private void primitives(Node node, int code) {
        node.list("items");
        for (int left = count(node); left > 0; left--) {
            Object item = primitive(code);
            in.value(node.item().ofType(Codes.name(code)), item);
        }
    }

    private int nanos() {
        int nanos = in.int32LE();
        if (nanos < 0 || nanos > MOST_NANOS) {
            throw Fault.expected("nanoseconds within a millisecond", Integer.toString(nanos))
                    .at(in.position() - Integer.BYTES);
        }
        return nanos;
    }

    /** The bytes do not say which of Ignite's encodings they have, but where both fit, both give the same text. */
    private String string(int start) {
        int length = in.checkLength(in.int32LE());
        try {
            return in.utf8(length);
        } catch (Fault notUtf8) {
            Object text = decode(IgniteCodec.forValues().withStringsV2(), start).orElseThrow(() -> notUtf8);
            in.findings.note("A string is not UTF-8, and was read in Ignite's second encoding.");
            return text.toString();
        }
    }

    /** What the runtime makes of the value between an offset and the cursor. */
    private Optional<Object> decode(IgniteCodec<@Nullable Object> codec, int start) {
        try {
            return Optional.ofNullable(codec.read(in.bytes(), start, in.position() - start));
        } catch (DecodeException e) {
            return Optional.empty();
        }
    }

    private void decimal(Node node) {
        int scale = in.int32LE();
        byte[] magnitude = in.raw(in.checkLength(in.int32LE()));
        if (magnitude.length == 0) {
            throw Fault.expected("the digits of a number", "none");
        }
        int sign = magnitude[0] < 0 ? -1 : 1;
        magnitude[0] &= Byte.MAX_VALUE;
        in.decimal(node, new BigInteger(sign, magnitude), scale);
    }

    private void constant(Node node) {
        in.mark(node, node.type());
        int typeId = typeRef(node);
        int ordinal = in.int32LE();
        Optional<String> name = names.constant(typeId, ordinal);
        in.mark(
                node,
                "ordinal " + ordinal
                        + name.map(found -> ", " + Text.name(found)).orElse(""));
        node.put("ordinal", ordinal);
        name.ifPresent(found -> node.put("value", found));
    }

    private int typeRef(Node node) {
        int typeId = typeId(node);
        return typeId == 0 ? className(node) : typeId;
    }

    int typeId(Node node) {
        int typeId = in.int32LE();
        Optional<String> name = names.typeName(typeId);
        in.mark(
                node,
                "type id " + typeId + name.map(found -> ", " + Text.name(found)).orElse(""));
        node.put("typeId", typeId);
        name.ifPresent(found -> node.put("class", found));
        return typeId;
    }

    /** Reads the name that goes with type id 0, and returns the id that it would have. */
    int className(Node node) {
        int start = in.position();
        if (in.int8() != Codes.STRING) {
            throw Fault.expected("a class name", "another value").at(start);
        }
        String name = string(start);
        in.mark(node.put("class", name), "class " + Text.name(name));
        return Hashes.ofName(name);
    }

    private void handle(Node node, int start) {
        long target = (long) start - in.int32LE();
        if (target < 0 || target >= start || !SHAREABLE.contains(in.bytes()[(int) target])) {
            throw Fault.expected("a handle to an earlier object", "one to offset " + target)
                    .at(start);
        }
        node.put("target", in.number(node, "the same value as at offset", target));
    }

    private void fallback(Node node, int start) {
        int length = in.checkLength(in.int32LE());
        byte[] payload = in.raw(length);
        Optional<Object> scalar = Optional.empty();
        if (length <= LONGEST_FALLBACK_SCALAR) {
            Optional<Object> decoded = decode(IgniteCodec.forValues(), start);
            if (decoded.isEmpty()) {
                in.report(
                        node,
                        Fault.expected("a value in Ignite's fallback format", "a damaged one")
                                .at(start));
            }
            scalar = decoded.filter(value -> !(value instanceof IgniteOpaque));
        }
        if (scalar.isPresent()) {
            // A java.sql.Date would print in this machine's time zone.
            Object shown = scalar.get() instanceof Date date ? Instant.ofEpochMilli(millisOf(date)) : scalar.get();
            in.value(node.ofType(scalar.get().getClass().getName()), shown);
        } else {
            in.mark(node.put("hex", payload), Text.count(length, "byte") + " in Ignite's fallback format");
        }
    }

    @SuppressWarnings("JavaUtilDate") // The subclass refuses toInstant.
    private static long millisOf(Date date) {
        return date.getTime();
    }

    int count(Node node) {
        return in.size(node, node.type() + " of size", in.int32LE());
    }

    void items(Node node, int count) {
        node.list("items");
        for (int left = count; left > 0; left--) {
            in.checkLength(1);
            value(node.item());
        }
    }

    void pairs(Node node, int count) {
        node.list("entries");
        for (int left = count; left > 0; left--) {
            in.checkLength(1);
            Node pair = node.pair();
            value(pair.side("key"));
            value(pair.side("value"));
        }
    }

    private void array(Node node, byte code) {
        if (code == Codes.OBJECT_ARRAY || code == Codes.ENUM_ARRAY) {
            in.mark(node, node.type());
            typeRef(node);
        }
        Byte expected = ITEM_CODES.get(code);
        node.list("items");
        for (int left = count(node); left > 0; left--) {
            in.checkLength(1);
            byte found = in.bytes()[in.position()];
            if (expected != null
                    && found != expected
                    && found != Codes.NULL
                    && !(expected == Codes.ENUM && found == Codes.BINARY_ENUM)) {
                throw Fault.expected(Codes.name(expected), Codes.name(found));
            }
            value(node.item());
        }
    }

    private void collection(Node node) {
        int count = count(node);
        kind(node, COLLECTIONS);
        items(node, count);
    }

    private void map(Node node) {
        int count = count(node);
        kind(node, MAPS);
        pairs(node, count);
    }

    private void kind(Node node, Map<Integer, String> kinds) {
        int hint = in.int8();
        String kind = kinds.get(hint);
        if (kind == null) {
            throw Fault.expected("the kind of a " + node.type(), Bytes.hex(hint))
                    .at(in.position() - 1);
        }
        in.mark(node.put("kind", kind), "kind " + kind);
    }

    private void wrapped(Node node) {
        int length = count(node);
        int start = in.position();
        long end = (long) start + length;
        boolean isWhole = end + Integer.BYTES <= in.limit();
        int offset = isWhole ? Bytes.intLE(in.bytes(), (int) end) : 0;
        if (offset < 0 || offset >= length) {
            throw Fault.expected("a position within the wrapped bytes", Integer.toString(offset));
        }
        in.within(node, start, end, () -> {
            in.markTo((long) start + offset, node, "bytes before the value");
            value(node.part("value"));
            in.markTo(in.limit(), node, "bytes after the value");
        });
        in.skipTo(end);
        in.number(node, "position of the value", in.int32LE());
    }

    private void proxy(Node node) {
        for (int left = count(node); left > 0; left--) {
            typeRef(node.item());
        }
        value(node.part("handler"));
    }
}
