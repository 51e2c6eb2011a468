package dev.orecord.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.orecord.processor.lock.Lock;
import dev.orecord.runtime.ignite.internal.Hashes;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Takes one of Ignite's complex objects apart. */
final class IgniteObjectDissector {
    private static final int HAS_FOOTER = 2;
    private static final int HAS_RAW = 4;
    private static final int ONE_BYTE_OFFSETS = 8;
    private static final int TWO_BYTE_OFFSETS = 0x10;
    private static final int COMPACT = 0x20;
    private static final List<String> FLAGS =
            List.of("user type", "footer", "raw data", "one-byte offsets", "two-byte offsets", "compact", ".NET");

    /** Hashing nested objects again at each level would take quadratic time. */
    private static final int DEEPEST_HASHED = 8;

    /**
     * An entry of the footer.
     *
     * @param id 0 in a compact footer
     */
    private record Entry(int id, int start) {}

    private final Cursor in;
    private final IgniteNames names;
    private final IgniteDissector values;
    private final Node node;
    private final int start;

    private int flags;
    private int typeId;
    private int schemaId;
    private int dataStart;
    private long rawStart;
    private long footerStart;
    private long end;

    /** The cursor is after the object's code. */
    IgniteObjectDissector(Cursor in, IgniteNames names, IgniteDissector values, Node node) {
        this.in = in;
        this.names = names;
        this.values = values;
        this.node = node;
        this.start = in.position() - 1;
    }

    void read() {
        int hash = header();
        node.list("fields");
        in.within(node, dataStart, end, () -> {
            if (has(HAS_FOOTER)) {
                fields();
            } else if (has(HAS_RAW)) {
                raw();
            }
        });
        in.skipTo(end);
        if (in.findings.problems().isEmpty()
                && node.depth <= DEEPEST_HASHED
                && hash != Hashes.ofContent(in.bytes(), dataStart, (int) footerStart)) {
            in.findings.note("The hash of the object at offset " + start
                    + " does not match its content. Ignite reads such an object, but does not find it as a key.");
        }
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** Reads the header, and returns the hash in it. */
    private int header() {
        in.mark(node, "object");
        int version = in.int8();
        if (version != 1) {
            throw Fault.expected("layout version 1", Integer.toString(version)).at(start + 1);
        }
        in.mark(node, "layout version 1");
        flags = Short.toUnsignedInt(in.int16LE());
        if (flags >> FLAGS.size() != 0) {
            throw Fault.expected("flags of layout version 1", "0x" + Integer.toHexString(flags))
                    .at(start + 2);
        }
        in.mark(
                node,
                "flags: "
                        + IntStream.range(0, FLAGS.size())
                                .filter(bit -> has(1 << bit))
                                .mapToObj(FLAGS::get)
                                .collect(joining(", ")));
        typeId = values.typeId(node);
        int hash = (int) in.number(node, "hash", in.int32LE());
        end = (long) start + in.size(node, "length", in.int32LE());
        schemaId = (int) in.number(node, "schema id", in.int32LE());
        node.put("schemaId", schemaId);
        long position = in.number(node, has(HAS_FOOTER) ? "footer position" : "data position", in.int32LE());
        footerStart = has(HAS_FOOTER) ? start + position : end;
        if (typeId == 0) {
            typeId = values.className(node);
        }
        dataStart = in.position();
        if (end < dataStart) {
            throw Fault.expected("a length that covers the header", Long.toString(end - start))
                    .at(start + 12);
        }
        if (!has(HAS_FOOTER) && has(HAS_RAW) && start + position != dataStart) {
            in.report(
                    node,
                    Fault.expected("raw data right after the header", "position " + position)
                            .at(start + 20));
        }
        return hash;
    }

    private void fields() {
        List<Entry> entries;
        try {
            entries = footer();
        } catch (Fault fault) {
            // Each value tells its own length, so the footer is needed only for the names.
            long fieldsEnd = footerStart > dataStart ? Math.min(footerStart, in.limit()) : in.limit();
            in.within(node, dataStart, fieldsEnd, this::fieldsInTurn);
            throw fault;
        }
        List<Node> fields = nodes(entries);
        NavigableSet<Integer> starts = new TreeSet<>();
        entries.forEach(entry -> starts.add(entry.start));
        for (int i = 0; i < entries.size(); i++) {
            Node field = fields.get(i);
            int fieldStart = entries.get(i).start;
            in.within(
                    field,
                    fieldStart,
                    requireNonNullElse(starts.higher(fieldStart), (int) rawStart),
                    () -> values.value(field));
        }
        if (has(HAS_RAW)) {
            in.within(node, rawStart, footerStart, this::raw);
        }
        in.skipTo(footerStart);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            String id = has(COMPACT) ? "" : "id " + entry.id + ", ";
            in.markTo(
                    (long) in.position() + entrySize(),
                    fields.get(i),
                    "footer: " + id + "position " + (entry.start - start));
        }
        in.markTo(end, node, "raw data position " + (rawStart - start));
    }

    private void fieldsInTurn() {
        for (int place = 0; in.remaining() > 0; place++) {
            Node field = node.unnamedField("field " + place);
            if (!in.attempt(field, () -> values.value(field))) {
                in.skipTo(in.limit());
            }
        }
    }

    private int offsetSize() {
        return has(ONE_BYTE_OFFSETS) ? 1 : has(TWO_BYTE_OFFSETS) ? 2 : 4;
    }

    private int entrySize() {
        return offsetSize() + (has(COMPACT) ? 0 : Integer.BYTES);
    }

    /** Looks at the footer, without moving the cursor. */
    private List<Entry> footer() {
        if (end > in.limit()) {
            throw Fault.expected("an object of " + (end - start) + " bytes", Integer.toString(in.limit() - start))
                    .remedy("The record is cut short or damaged.")
                    .at(in.limit());
        }
        int footerEnd = (int) end - (has(HAS_RAW) ? Integer.BYTES : 0);
        rawStart = has(HAS_RAW) ? (long) start + Bytes.intLE(in.bytes(), footerEnd) : footerStart;
        if (rawStart < dataStart
                || rawStart > footerStart
                || footerStart >= footerEnd
                || (footerEnd - footerStart) % entrySize() != 0) {
            throw Fault.expected("the position of a footer within the object", Long.toString(footerStart - start))
                    .at(start + 20);
        }
        List<Entry> entries = new ArrayList<>();
        for (int at = (int) footerStart; at < footerEnd; at += entrySize()) {
            long offset = 0;
            for (int i = 1; i <= offsetSize(); i++) {
                offset = offset << Byte.SIZE | Byte.toUnsignedInt(in.bytes()[at + entrySize() - i]);
            }
            if (start + offset < dataStart || start + offset >= rawStart) {
                throw Fault.expected("the position of a field", Long.toString(offset))
                        .at(at);
            }
            in.findings.requireRoomFor(entries.size());
            entries.add(new Entry(has(COMPACT) ? 0 : Bytes.intLE(in.bytes(), at), (int) (start + offset)));
        }
        return entries;
    }

    private List<Node> nodes(List<Entry> entries) {
        List<Byte> codes =
                entries.stream().map(entry -> in.bytes()[entry.start]).toList();
        Optional<List<String>> order = has(COMPACT) ? names.fieldOrder(typeId, schemaId, codes) : Optional.empty();
        List<Node> fields = new ArrayList<>();
        for (Entry entry : entries) {
            int place = fields.size();
            Optional<String> name = has(COMPACT) ? order.map(all -> all.get(place)) : names.fieldName(typeId, entry.id);
            Node field = name.map(node::field).orElseGet(() -> node.unnamedField("field " + place));
            fields.add(has(COMPACT) ? field : field.put("id", entry.id));
            if (name.isEmpty()) {
                in.findings.note(
                        "Ignite stores no field names. Give them with --lock, or in written order with --fields.");
            }
        }
        return fields;
    }

    /** Only the class that wrote raw data knows its layout. That of Ignite's own two is fixed. */
    private void raw() {
        boolean isMap = typeId == Hashes.ofName(IgniteNames.TREE_MAP);
        if (!isMap && typeId != Hashes.ofName(IgniteNames.TREE_SET)) {
            rawFields();
            return;
        }
        values.value(node.part("comparator"));
        int count = values.count(node);
        if (isMap) {
            values.pairs(node, count);
        } else {
            values.items(node, count);
        }
    }

    /** An older object lacks the last fields, and a newer one has more. */
    private void rawFields() {
        for (Lock.Stored field : names.rawFields(typeId)) {
            if (in.remaining() > 0) {
                values.rawValue(
                        node.field(field.name()).put("isRaw", true),
                        field.type().kind());
            }
        }
        if (in.remaining() > 0) {
            in.opaque(node, "raw", "raw data");
        }
    }
}
