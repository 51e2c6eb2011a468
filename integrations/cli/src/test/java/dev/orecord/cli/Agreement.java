package dev.orecord.cli;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.orecord.runtime.CustomValue;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.ignite.IgniteArray;
import dev.orecord.runtime.ignite.IgniteEnum;
import dev.orecord.runtime.ignite.IgniteObject;
import dev.orecord.runtime.ignite.IgniteOpaque;
import dev.orecord.runtime.ignite.internal.Codes;
import java.lang.reflect.Array;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks the inspector's JSON against what the runtime reads with no class. */
final class Agreement {
    /** The runtime's values, by the offset that handles know them by. */
    private final Map<Integer, Object> shared = new HashMap<>();

    private Agreement() {}

    static void check(JsonObject node, Object value) {
        new Agreement().compare(node, value);
    }

    private void compare(JsonObject node, Object value) {
        if (node.has("offset")) {
            shared.put(node.get("offset").getAsInt(), value);
        }
        if (node.has("target")) {
            assertThat(shared.get(node.get("target").getAsInt())).isSameInstanceAs(value);
        } else if (node.get("value") instanceof JsonObject wrapped) {
            compare(wrapped, value);
        } else if (value == null) {
            assertThat(node.get("value")).isEqualTo(JsonNull.INSTANCE);
        } else if (value instanceof Document document) {
            assertThat(node.has("class") ? text(node, "class") : "").isEqualTo(document.className());
            assertThat(children(node, "fields").stream()
                            .map(field -> text(field, "name"))
                            .toList())
                    .isEqualTo(document.entries().stream()
                            .map(entry -> entry.name().orElseThrow())
                            .toList());
            compareAll(
                    node,
                    "fields",
                    document.entries().stream().map(Document.Entry::value).toList());
        } else if (value instanceof IgniteObject object) {
            assertThat(node.get("typeId").getAsInt()).isEqualTo(object.typeId());
            compareAll(
                    node,
                    "fields",
                    object.entries().stream().map(IgniteObject.Entry::value).toList());
            assertThat(node.has("raw") ? text(node, "raw") : "")
                    .isEqualTo(hex(object.raw().orElse(new byte[0])));
        } else if (value instanceof Map<?, ?> map) {
            compareEntries(children(node, "entries"), map);
        } else if (value instanceof Optional<?> optional) {
            compareAll(node, "fields", Collections.singletonList(optional.orElse(null)));
        } else {
            itemsOf(value).ifPresentOrElse(items -> compareAll(node, "items", items), () -> compareLeaf(node, value));
        }
    }

    private void compareEntries(List<JsonObject> entries, Map<?, ?> map) {
        assertThat(entries).hasSize(map.size());
        int index = 0;
        for (Map.Entry<?, ?> expected : map.entrySet()) {
            JsonObject entry = entries.get(index++);
            if (entry.get("key") instanceof JsonObject key) {
                compare(key, expected.getKey());
            } else {
                assertThat(text(entry, "key")).isEqualTo(expected.getKey());
            }
            compare(entry, expected.getValue());
        }
    }

    private static Optional<List<?>> itemsOf(Object value) {
        if (value instanceof Collection<?> items) {
            return Optional.of(new ArrayList<>(items));
        } else if (value instanceof IgniteArray array) {
            return Optional.of(array.items());
        } else if (value instanceof RidBag bag && !bag.isTree()) {
            return Optional.of(bag.links());
        } else if (value.getClass().isArray() && !(value instanceof byte[])) {
            return Optional.of(IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList());
        }
        return Optional.empty();
    }

    private void compareAll(JsonObject node, String kind, List<?> values) {
        List<JsonObject> children = children(node, kind);
        assertThat(children).hasSize(values.size());
        for (int i = 0; i < values.size(); i++) {
            compare(children.get(i), values.get(i));
        }
    }

    @SuppressWarnings("JavaUtilDate")
    private static void compareLeaf(JsonObject node, Object value) {
        if (value instanceof RidBag bag) {
            assertThat(node.getAsJsonObject("tree").get("pageIndex").getAsLong())
                    .isEqualTo(bag.tree().orElseThrow().pageIndex());
        } else if (value instanceof CustomValue custom) {
            assertThat(text(node, "class") + text(node, "value")).isEqualTo(custom.className() + hex(custom.bytes()));
        } else if (value instanceof IgniteEnum constant) {
            assertThat(node.get("typeId").getAsInt()).isEqualTo(constant.typeId());
            assertThat(node.get("ordinal").getAsInt()).isEqualTo(constant.ordinal());
        } else if (value instanceof IgniteOpaque opaque) {
            assertThat(text(node, "type")).isEqualTo(Codes.name(opaque.bytes()[0]));
            assertThat(hex(opaque.bytes())).endsWith(node.has("hex") ? text(node, "hex") : "");
        } else if (value instanceof Date date) {
            Instant instant = date instanceof Timestamp ? date.toInstant() : Instant.ofEpochMilli(date.getTime());
            assertThat(text(node, "value")).isEqualTo(instant.toString());
        } else {
            assertThat(text(node, "value")).isEqualTo(value instanceof byte[] bytes ? hex(bytes) : value.toString());
        }
    }

    static List<JsonObject> children(JsonObject node, String kind) {
        return node.getAsJsonArray(kind).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    static String text(JsonObject node, String member) {
        return node.get(member).getAsString();
    }

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }
}
