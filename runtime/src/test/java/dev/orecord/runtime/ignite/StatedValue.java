package dev.orecord.runtime.ignite;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.orecord.runtime.Vectors;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Checks a value that was read with no class against the way that a vector states it. */
final class StatedValue {
    /** The values in Ignite's fallback format that are understood, by the vector's remark. The rest stay opaque. */
    private static final Map<String, Object> UNDERSTOOD = Map.of(
            "java.time.Instant 1970-01-01T00:00:01.000000002Z",
            Instant.ofEpochSecond(1, 2),
            "java.time.LocalDate 2020-01-02",
            LocalDate.of(2020, 1, 2),
            "java.math.BigInteger 10",
            BigInteger.TEN,
            "java.sql.Date 5",
            new java.sql.Date(5));

    /** The JDK's classes that Ignite stores as complex objects, with the one value that the vectors have of each. */
    private static final Map<String, Object> JDK_OBJECTS = Map.of(
            "org.apache.ignite.internal.binary.BinaryTreeMap", Map.of(1, 2),
            "org.apache.ignite.internal.binary.BinaryTreeSet", Set.of(1),
            "java.util.Optional", Optional.of(1));

    /** What a handle can refer to, in the order that they start. */
    private final List<Object> targets = new ArrayList<>();

    private final boolean hasFieldIds;

    StatedValue(boolean hasFieldIds) {
        this.hasFieldIds = hasFieldIds;
    }

    void check(JsonObject stated, Object read) {
        String kind = stated.get("t").getAsString();
        switch (kind) {
            case "null" -> assertThat(read).isNull();
            case "handle" ->
                assertThat(read).isSameInstanceAs(targets.get(stated.get("ref").getAsInt()));
            case "object" -> checkObject(stated, read);
            case "collection" -> checkCollection(stated, (Collection<?>) read);
            case "map" -> checkMap(stated, (Map<?, ?>) read);
            case "object[]", "enum[]" -> checkObjectArray(stated, read);
            case "enum", "binaryEnum" ->
                assertThat(read)
                        .isEqualTo(new IgniteEnum(
                                typeId(stated),
                                className(stated),
                                stated.get("ordinal").getAsInt(),
                                kind.equals("binaryEnum")));
            case "wrapped" -> check(unwrap(stated), read);
            case "class" -> assertThat(((IgniteOpaque) read).bytes()).isEqualTo(coded(32, typeId(stated), ""));
            case "proxy" -> assertThat(((IgniteOpaque) read).bytes()[0]).isEqualTo(35);
            case "optimized" -> checkFallback(stated, read);
            case "byte[]" ->
                assertThat(read)
                        .isEqualTo(
                                stated.has("zeros")
                                        ? new byte[stated.get("zeros").getAsInt()]
                                        : Vectors.bytes(stated.get("v").getAsString()));
            default -> checkPlain(kind, stated.get("v"), read);
        }
    }

    private void checkObject(JsonObject stated, Object read) {
        targets.add(read);
        Object jdkObject = JDK_OBJECTS.get(stated.get("typeName").getAsString());
        if (jdkObject != null) {
            assertThat(read).isEqualTo(jdkObject);
            return;
        }
        IgniteObject object = (IgniteObject) read;
        assertThat(object.typeId()).isEqualTo(typeId(stated));
        assertThat(object.className()).isEqualTo(className(stated));
        assertThat(object.raw().map(Vectors::hex))
                .isEqualTo(Optional.ofNullable(stated.get("raw")).map(JsonElement::getAsString));
        JsonArray fields = stated.getAsJsonArray("fields");
        assertThat(object.entries()).hasSize(fields.size());
        for (int i = 0; i < fields.size(); i++) {
            JsonObject field = fields.get(i).getAsJsonObject();
            IgniteObject.Entry entry = object.entries().get(i);
            check(field.getAsJsonObject("value"), entry.value());
            if (hasFieldIds) {
                assertThat(entry.id()).hasValue(field.get("id").getAsInt());
                assertThat(object.get(field.get("name").getAsString())).isSameInstanceAs(entry.value());
            }
        }
    }

    private void checkCollection(JsonObject stated, Collection<?> read) {
        targets.add(read);
        boolean isSet = List.of(-1, 3, 4).contains(stated.get("hint").getAsInt());
        assertThat(read).isInstanceOf(isSet ? Set.class : List.class);
        checkItems(stated.getAsJsonArray("v"), new ArrayList<>(read));
    }

    private void checkMap(JsonObject stated, Map<?, ?> read) {
        targets.add(read);
        JsonArray keysAndValues = new JsonArray();
        stated.getAsJsonArray("v").forEach(pair -> keysAndValues.addAll(pair.getAsJsonArray()));
        checkItems(
                keysAndValues,
                read.entrySet().stream()
                        .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                        .toList());
    }

    private void checkObjectArray(JsonObject stated, Object read) {
        boolean ofEnums = stated.get("t").getAsString().equals("enum[]");
        if (!ofEnums) {
            targets.add(read);
        }
        if (typeId(stated) == -1) {
            checkItems(stated.getAsJsonArray("v"), Arrays.asList((Object[]) read));
            return;
        }
        IgniteArray array = (IgniteArray) read;
        assertThat(List.of(array.typeId(), array.className(), array.ofEnums()))
                .containsExactly(typeId(stated), className(stated), ofEnums)
                .inOrder();
        checkItems(stated.getAsJsonArray("v"), array.items());
    }

    private void checkItems(JsonArray stated, List<?> read) {
        assertThat(read).hasSize(stated.size());
        for (int i = 0; i < stated.size(); i++) {
            check(stated.get(i).getAsJsonObject(), read.get(i));
        }
    }

    private static void checkFallback(JsonObject stated, Object read) {
        String payload = stated.get("payload").getAsString();
        Object opaque = IgniteOpaque.of(coded(-2, payload.length() / 2, payload));
        assertThat(read).isEqualTo(UNDERSTOOD.getOrDefault(stated.get("java").getAsString(), opaque));
    }

    /** A scalar, or an array of them. */
    private static void checkPlain(String kind, JsonElement stated, Object read) {
        if (kind.endsWith("[]")) {
            JsonArray items = stated.getAsJsonArray();
            assertThat(Array.getLength(read)).isEqualTo(items.size());
            for (int i = 0; i < items.size(); i++) {
                checkPlain(kind.replace("[]", ""), items.get(i), Array.get(read, i));
            }
        } else if (stated.isJsonNull()) {
            assertThat(read).isNull();
        } else {
            Object expected = scalar(kind, stated.getAsString());
            assertThat(read).isEqualTo(expected);
            assertThat(read.getClass()).isEqualTo(expected.getClass());
        }
    }

    private static Object scalar(String kind, String text) {
        return switch (kind) {
            case "byte" -> Byte.valueOf(text);
            case "short" -> Short.valueOf(text);
            case "int" -> Integer.valueOf(text);
            case "long" -> Long.valueOf(text);
            case "float" -> Float.intBitsToFloat(HexFormat.fromHexDigits(text.substring(2)));
            case "double" -> Double.longBitsToDouble(HexFormat.fromHexDigitsToLong(text.substring(2)));
            case "char" -> (char) Integer.parseInt(text);
            case "bool" -> Boolean.valueOf(text);
            case "string" -> text;
            case "uuid" -> UUID.fromString(text);
            case "decimal" -> new BigDecimal(text);
            case "date" -> Date.from(Instant.ofEpochMilli(Long.parseLong(text)));
            case "time" -> new Time(Long.parseLong(text));
            case "timestamp" -> Timestamp.from(Instant.parse(text));
            default -> throw new AssertionError("An unknown kind of value: " + kind);
        };
    }

    /** The object at a wrapper's offset: the payload itself, or its first field, which follows its header. */
    private static JsonObject unwrap(JsonObject wrapper) {
        JsonObject payload = wrapper.getAsJsonObject("v");
        return wrapper.get("offset").getAsInt() == 0
                ? payload
                : payload.getAsJsonArray("fields").get(0).getAsJsonObject().getAsJsonObject("value");
    }

    private static byte[] coded(int code, int number, String rest) {
        return Vectors.bytes("%02x%08x%s".formatted(code & 0xff, Integer.reverseBytes(number), rest));
    }

    private static int typeId(JsonObject stated) {
        return stated.get("typeId").getAsInt();
    }

    private static String className(JsonObject stated) {
        return typeId(stated) == 0 ? stated.get("typeName").getAsString() : "";
    }
}
