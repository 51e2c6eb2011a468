package dev.orecord.cli;

import static java.util.Objects.requireNonNullElse;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Lossless;
import dev.orecord.runtime.orient.internal.value.TypeId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes OrientDB's values apart, for its own records and schema-driven ones.
 *
 * <p>Each method is told the offset at which its value must end, or {@link #UNKNOWN_END}. That is all there is to go by
 * for a value whose property id is not known.
 */
final class OrientValues {
    /**
     * A value that a header announces.
     *
     * @param type null if it is not known
     * @param place its pointer or its size
     */
    record Placed(Node node, @Nullable FieldType type, int place) {}

    /** Stands in place of the type byte of a null. */
    static final byte NO_TYPE = -1;

    private static final int UNKNOWN_END = -1;

    private static final int BAG_INLINE = 1;
    private static final int BAG_HAS_UUID = 2;

    private final Cursor in;
    private final boolean v1;
    private final ObjIntConsumer<Node> records;

    OrientValues(Cursor in, boolean v1, ObjIntConsumer<Node> records) {
        this.in = in;
        this.v1 = v1;
        this.records = records;
    }

    static FieldType type(Cursor in) {
        int type = in.int8();
        if (!TypeId.isValid(type)) {
            throw Fault.expected("a type byte", Bytes.hex(type)).at(in.position() - 1);
        }
        return TypeId.toFieldType(type);
    }

    /** A claimed end, unless it lies beyond the bytes. */
    int endAt(long claimed) {
        return claimed > in.limit() ? UNKNOWN_END : (int) claimed;
    }

    String string() {
        return in.utf8(in.checkLength(in.varint()));
    }

    void read(Node node, @Nullable FieldType type, int end) {
        if (type == null) {
            untyped(node, end);
            return;
        }
        node.ofType(type);
        switch (type) {
            case BOOLEAN -> in.value(node, in.int8() == 1);
            case BYTE -> in.value(node, in.int8());
            case SHORT -> in.value(node, ranged(Short.MAX_VALUE, "a SHORT"));
            case INTEGER -> in.value(node, ranged(Integer.MAX_VALUE, "an INTEGER"));
            case LONG, DATETIME, DATE -> whole(node, type, in.varint());
            case FLOAT -> in.value(node, Float.intBitsToFloat(in.int32BE()));
            case DOUBLE -> in.value(node, Double.longBitsToDouble(in.int64BE()));
            case STRING -> in.value(node, string());
            case BINARY -> in.value(node, in.raw(in.checkLength(in.varint())));
            case DECIMAL -> decimal(node, in.int32BE(), in.checkLength(in.int32BE()));
            case LINK -> in.value(node, link(false));
            case CUSTOM -> custom(node);
            case EMBEDDED -> records.accept(node, end);
            case EMBEDDEDLIST, EMBEDDEDSET -> items(node, end);
            case LINKLIST, LINKSET -> links(node, in.varint(), false);
            case EMBEDDEDMAP -> map(node, end);
            case LINKMAP -> linkMap(node);
            case LINKBAG -> bag(node);
            case TRANSIENT -> node.put("value", null);
            case ANY, DEFAULT -> throw Fault.expected("the type of a value", type.name());
        }
    }

    private void untyped(Node node, int end) {
        if (end == UNKNOWN_END) {
            throw Fault.of("the property id is not known, so the end of its value cannot be found");
        }
        in.opaque(node, "hex", "value of unknown type" + guess());
    }

    /** A length and then just so many letters are seldom anything but a string. */
    private String guess() {
        int start = in.position();
        try {
            String text = string();
            boolean isText =
                    in.remaining() == 0 && !text.isEmpty() && text.chars().noneMatch(Character::isISOControl);
            return isText ? ", perhaps STRING " + Text.excerpt(text) : "";
        } catch (Fault e) {
            return "";
        } finally {
            in.window(start, in.limit());
        }
    }

    private long ranged(long most, String what) {
        int start = in.position();
        long value = in.varint();
        if (value > most || value < -most - 1) {
            throw Fault.expected(what, Long.toString(value)).at(start);
        }
        return value;
    }

    /** Shows a LONG, DATETIME or DATE. */
    void whole(Node node, FieldType type, long number) {
        if (type == FieldType.DATETIME) {
            in.value(node, Instant.ofEpochMilli(number));
        } else if (type == FieldType.LONG) {
            in.value(node, number);
        } else if (number >= LocalDate.MIN.toEpochDay() && number <= LocalDate.MAX.toEpochDay()) {
            in.value(node, LocalDate.ofEpochDay(number));
        } else {
            in.report(
                    node,
                    Fault.expected("a day of the calendar", Long.toString(number))
                            .at(in.position() - 1));
            in.value(node, number);
        }
    }

    void decimal(Node node, int scale, int length) {
        in.decimal(node, Lossless.integerOf(in.bytes(), in.take(length), length), scale);
    }

    private void custom(Node node) {
        String className = string();
        in.mark(node.put("class", className), "Java class " + Text.name(className));
        in.value(node, in.raw(in.checkLength(in.varint())));
    }

    /** Reads a link, or the null that stands for none. */
    @Nullable
    Rid link(boolean isWide) {
        int start = in.position();
        long cluster = isWide ? in.int16BE() : in.varint();
        long position = isWide ? in.int64BE() : in.varint();
        if (cluster == -2 && position == -1) {
            return null;
        } else if (cluster < 0 || cluster > Short.MAX_VALUE) {
            throw Fault.expected("a cluster id from 0 to 32767", Long.toString(cluster))
                    .at(start);
        }
        return Rid.of((int) cluster, position);
    }

    private int count(Node node, String children, long count) {
        node.list(children);
        return in.size(node, "count", count);
    }

    private void links(Node node, long storedCount, boolean areWide) {
        for (int left = count(node, "items", storedCount); left > 0; left--) {
            Rid link = link(areWide);
            in.value(node.item().ofType(FieldType.LINK), link);
        }
    }

    private void items(Node node, int end) {
        int count = count(node, "items", in.varint());
        FieldType common = type(in);
        if (common == FieldType.TRANSIENT) {
            throw Fault.expected("a type that items can have", common.name()).at(in.position() - 1);
        }
        in.mark(node, common == FieldType.ANY ? "each item has a type" : "every item is " + common);
        for (int left = count; left > 0; left--) {
            int itemEnd = left == 1 ? end : UNKNOWN_END;
            if (common == FieldType.ANY) {
                FieldType type = type(in);
                typed(node.item(), type, itemEnd);
            } else {
                read(node.item(), common, itemEnd);
            }
        }
    }

    /** Reads what follows a type byte. A scalar shares its range with that byte. */
    void typed(Node node, FieldType type, int end) {
        if (type == FieldType.ANY || type == FieldType.TRANSIENT) {
            in.value(node, null);
            return;
        } else if (TypeId.hasItems(TypeId.of(type)) || type == FieldType.CUSTOM) {
            in.mark(node, "type " + type);
        }
        read(node, type, end);
    }

    private Node key(Node map, boolean hasType) {
        if (hasType && type(in) != FieldType.STRING) {
            throw Fault.expected("a STRING key", "another type").at(in.position() - 1);
        }
        Node entry = map.entry(string());
        in.mark(entry, "key");
        return entry;
    }

    private void map(Node node, int end) {
        List<Placed> placed = new ArrayList<>();
        for (int left = count(node, "entries", in.varint()); left > 0; left--) {
            Node entry = key(node, true);
            if (!v1) {
                pointer(entry).ifPresent(placed::add);
            } else if (in.remaining() > 0 && in.bytes()[in.position()] == NO_TYPE) {
                in.take(1);
                in.value(entry, null);
            } else {
                typed(entry, type(in), left == 1 ? end : UNKNOWN_END);
            }
        }
        if (!v1) {
            follow(node, placed, end, true);
        }
    }

    private Optional<Placed> pointer(Node entry) {
        int pointer = in.int32BE();
        if (pointer == 0) {
            in.take(1);
            in.value(entry, null);
            return Optional.empty();
        }
        FieldType type = type(in);
        in.mark(entry, type + " at offset " + pointer);
        return Optional.of(new Placed(entry, type, pointer));
    }

    private void linkMap(Node node) {
        for (int left = count(node, "entries", in.varint()); left > 0; left--) {
            in.value(key(node, !v1).ofType(FieldType.LINK), link(false));
        }
    }

    /** Reads the values that a V0 header points to, and moves to the end of the last. */
    void follow(Node owner, List<Placed> values, int end, boolean isHeaderWhole) {
        int headerEnd = in.position();
        NavigableSet<Integer> starts = new TreeSet<>();
        values.stream().map(Placed::place).filter(start -> start >= headerEnd).forEach(starts::add);
        if (isHeaderWhole && !starts.isEmpty()) {
            zeros(owner, starts.first());
        }
        Placed openEnded = null;
        for (Placed value : values) {
            int valueEnd = requireNonNullElse(starts.higher(value.place), end);
            if (value.place < headerEnd) {
                in.report(value.node, Fault.expected("a pointer past the header", Integer.toString(value.place)));
            } else if (valueEnd == UNKNOWN_END || !isHeaderWhole) {
                // With no next pointer to go by, only reading the value tells where it ends.
                if (openEnded != null) {
                    readLeniently(openEnded);
                }
                openEnded = value;
            } else {
                in.within(value.node, value.place, valueEnd, () -> {
                    read(value.node, value.type, endAt(valueEnd));
                    zeros(owner, valueEnd == in.recordEnd() ? 0 : valueEnd);
                });
            }
        }
        if (openEnded != null) {
            readLeniently(openEnded);
        }
        if (!isHeaderWhole) {
            abandon(end);
        } else if (end != UNKNOWN_END && !starts.isEmpty()) {
            in.skipTo(end);
        }
    }

    private void readLeniently(Placed value) {
        boolean isWhole = in.attempt(value.node, () -> {
            in.skipTo(value.place);
            read(value.node, value.type, UNKNOWN_END);
        });
        if (!isWhole) {
            abandon(UNKNOWN_END);
        }
    }

    /** Leaves a value whose damage has been reported. If its end is not known, nothing after it can be found. */
    void abandon(int end) {
        in.skipTo(end == UNKNOWN_END ? in.limit() : end);
    }

    /** Replacing a V0 value with a shorter one leaves zeros. */
    private void zeros(Node owner, int end) {
        while (in.position() < Math.min(end, in.limit()) && in.bytes()[in.position()] == 0) {
            in.take(1);
        }
        in.mark(owner, "unused");
    }

    private void bag(Node node) {
        int flags = in.int8();
        if ((flags & ~(BAG_INLINE | BAG_HAS_UUID)) != 0) {
            throw Fault.expected("a bag's flags", Bytes.hex(flags)).at(in.position() - 1);
        }
        boolean isInline = (flags & BAG_INLINE) != 0;
        in.mark(
                node,
                isInline ? "LINKBAG with its links inline" : "LINKBAG with its links in a tree, outside the record");
        if (!v1 && (flags & BAG_HAS_UUID) != 0) {
            UUID uuid = new UUID(in.int64BE(), in.int64BE());
            in.mark(node.put("uuid", uuid), "id " + uuid);
        }
        if (isInline) {
            links(node, bagInt(), !v1);
        } else {
            tree(node.part("tree"));
        }
    }

    private void tree(Node tree) {
        tree.put("fileId", in.number(tree, "file", v1 ? in.varint() : in.int64BE()));
        tree.put("pageIndex", in.number(tree, "page", v1 ? in.varint() : in.int64BE()));
        tree.put("pageOffset", in.number(tree, "offset in the page", bagInt()));
        tree.put("size", in.number(tree, "size", bagInt()));
        for (int left = in.size(tree, "count of changes", bagInt()); left > 0; left--) {
            Node change = tree.item().ofType(FieldType.LINK);
            in.value(change, link(!v1));
            boolean isAbsolute = in.int8() == 1;
            change.put(
                    isAbsolute ? "count" : "delta",
                    in.number(change, isAbsolute ? "set to" : "changed by", in.int32BE()));
        }
    }

    private long bagInt() {
        return v1 ? in.varint() : in.int32BE();
    }
}
