package dev.orecord.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.orecord.runtime.internal.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value in a record. It joins its parent before it is read, so that damage leaves a tree of all that came before. */
final class Node {
    /** Somewhat more than the runtime allows by default, and little enough for any stack. */
    private static final int DEEPEST = 300;

    private static final int MOST_STEPS_SHOWN = 12;

    final JsonObject json = new JsonObject();
    final String label;
    final int depth;
    private final @Nullable Node parent;
    private String type = "";
    private @Nullable Set<String> fieldNames;

    private Node(@Nullable Node parent, String label) {
        this.parent = parent;
        this.label = label;
        this.depth = parent == null ? 0 : parent.depth + 1;
        if (depth > DEEPEST) {
            throw Fault.expected("at most " + DEEPEST + " levels of nesting", "more");
        }
    }

    static Node root() {
        return new Node(null, "");
    }

    /** Returns whether no field has taken this name before. */
    boolean takeName(String name) {
        if (fieldNames == null) {
            fieldNames = new HashSet<>();
        }
        return fieldNames.add(name);
    }

    Node field(String name) {
        return unnamedField(Text.name(name)).put("name", name);
    }

    Node unnamedField(String standIn) {
        return adopt("fields", standIn);
    }

    Node item() {
        return adopt("items", "[" + list("items").size() + "]");
    }

    /** The value under a key that is a string. */
    Node entry(String key) {
        return adopt("entries", "[" + Text.excerpt(key) + "]").put("key", key);
    }

    /** A pair whose key is a value in its own right. */
    Node pair() {
        return adopt("entries", "[" + list("entries").size() + "]");
    }

    /** A part of which there is only one. */
    Node part(String name) {
        Node child = new Node(this, name);
        json.add(name, child.json);
        return child;
    }

    /** A side of a pair, which adds no level of nesting. */
    Node side(String name) {
        Node side = new Node(parent, label + " " + name);
        json.add(name, side.json);
        return side;
    }

    private Node adopt(String listName, String childLabel) {
        Node child = new Node(this, childLabel);
        list(listName).add(child.json);
        return child;
    }

    /** The list of children of a kind, which is made if need be. */
    JsonArray list(String name) {
        if (!json.has(name)) {
            json.add(name, new JsonArray());
        }
        return json.getAsJsonArray(name);
    }

    String type() {
        return type;
    }

    Node ofType(Object newType) {
        type = newType.toString();
        return put("type", type);
    }

    /** Sets a member. Bytes become hex, and what a JSON number cannot hold exactly becomes a string. */
    Node put(String member, @Nullable Object value) {
        if (value == null) {
            json.add(member, JsonNull.INSTANCE);
        } else if (value instanceof Boolean flag) {
            json.addProperty(member, flag);
        } else if (value instanceof Number number && isPlain(number)) {
            json.addProperty(member, number);
        } else {
            json.addProperty(
                    member, value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString());
        }
        return this;
    }

    private static boolean isPlain(Number number) {
        return !(number instanceof BigDecimal || number instanceof BigInteger) && Double.isFinite(number.doubleValue());
    }

    void markDamaged() {
        put("damaged", true);
    }

    /** Such as {@code record.lines[2].price}. */
    String path() {
        Deque<String> steps = new ArrayDeque<>();
        Node node = this;
        for (; node.parent != null && steps.size() < MOST_STEPS_SHOWN; node = node.parent) {
            steps.push(node.label.startsWith("[") ? node.label : "." + node.label);
        }
        return (node.parent == null ? "record" : "record(...)") + String.join("", steps);
    }
}
