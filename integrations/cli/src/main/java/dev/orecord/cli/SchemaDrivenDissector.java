package dev.orecord.cli;

import static java.util.stream.Collectors.joining;

import dev.orecord.annotations.FieldType;
import dev.orecord.processor.lock.Lock;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.orient.internal.value.TypeId;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Takes schema-driven records apart. Only its class's lock file tells where a record's declared fields are. */
final class SchemaDrivenDissector {
    static final byte PLAIN = 0x10;
    static final byte WITH_COMPRESSION = 0x20;

    private static final int SHORTEST_PREFIX = 6;

    /** A field that has bytes in the data. */
    private record Cell(Node node, FieldType type, long offset, int length, boolean isNull, boolean isCompressed) {}

    /** The fields that one version of a class declares, in the order of their bits, and its name table. */
    private record Layout(List<Lock.Gone> fixed, List<Lock.Gone> variable, List<String> names) {
        static final Layout NONE = new Layout(List.of(), List.of(), List.of());

        static Layout of(Lock lock, int version) {
            Map<Boolean, List<Lock.Gone>> byKind = lock.layout(version).stream()
                    .collect(Collectors.partitioningBy(field -> sizeOf(field.stored()) > 0));
            return new Layout(
                    byKind.getOrDefault(true, List.of()), byKind.getOrDefault(false, List.of()), lock.names());
        }
    }

    private final Cursor in;
    private final Names names;
    private final OrientValues values;

    SchemaDrivenDissector(Cursor in, Names names) {
        this.in = in;
        this.names = names;
        this.values = new OrientValues(in, true, (node, end) -> record(node));
    }

    private static int sizeOf(FieldType type) {
        return switch (type) {
            case BOOLEAN, BYTE -> 1;
            case SHORT -> 2;
            case INTEGER, FLOAT -> 4;
            case LONG, DOUBLE, DATETIME, DATE -> 8;
            case LINK -> 10;
            default -> 0;
        };
    }

    void record(Node node) {
        int start = in.position();
        int format = in.int8();
        if (format != PLAIN && format != WITH_COMPRESSION) {
            throw Fault.expected("a schema-driven record, which begins with 0x10 or 0x20", Bytes.hex(format))
                    .at(start);
        }
        in.mark(node, format == PLAIN ? "schema-driven record" : "schema-driven record with compression");
        Layout layout = identify(node);
        long headerEnd = (long) start + size(node, "header length");
        while (in.position() < start + SHORTEST_PREFIX) {
            if (in.int8() != 0) {
                throw Fault.expected("zeros that pad the header", "another byte")
                        .at(in.position() - 1);
            }
        }
        in.mark(node, "padding");
        if (headerEnd < in.position()) {
            throw Fault.expected("a header that ends after its start", "a shorter one");
        }

        List<Cell> cells = new ArrayList<>();
        int problems = in.findings.problems().size();
        in.within(node, in.position(), headerEnd, () -> header(node, layout, format == WITH_COMPRESSION, cells));
        boolean isHeaderWhole = in.findings.problems().size() == problems;
        in.skipTo(headerEnd);
        int dataLength = in.size(node, "data length", in.int32BE());
        int dataAt = in.position();
        long end = (long) dataAt + dataLength;
        if (layout == null) {
            in.within(node, dataAt, end, () -> in.opaque(node, "hex", "data, in a layout that is not known"));
        } else {
            cells.forEach(cell -> read(cell, dataAt, dataLength));
            if (isHeaderWhole) {
                freeSpace(node, cells, dataAt, dataLength);
            }
        }
        in.skipTo(end);
    }

    private int size(Node node, String what) {
        return in.size(node, what, in.unsignedVarint());
    }

    /** Reads the class id and the version, and returns their layout if it is known. */
    private @Nullable Layout identify(Node node) {
        int classId = size(node, "class id");
        Lock lock = names.withClassId(classId).orElse(null);
        node.put("classId", classId);
        int version =
                size(node, lock == null ? "version" : Text.name(lock.self().javaName()) + " version");
        node.put("version", version);
        if (classId == 0) {
            return Layout.NONE;
        } else if (lock == null) {
            in.findings.note(
                    "The fields of class id " + classId + " cannot be found without its lock file: see --lock.");
            return null;
        }
        node.put("class", lock.self().javaName());
        if (version < 1 || version > lock.version()) {
            in.findings.note("The lock file of class id " + classId + " has no version " + version + ".");
            return null;
        }
        return Layout.of(lock, version);
    }

    private void header(Node node, @Nullable Layout layout, boolean compresses, List<Cell> cells) {
        int count = size(node, "count of entries");
        int bitsLength = size(node, "length of the null bits");
        int bitsAt = in.position();
        BitSet nulls = bits(node, bitsLength, "null");
        BitSet compressed = bits(node, compresses ? bitsLength : 0, "compressed");
        if (layout == null) {
            in.markTo(in.limit(), node, "entries, in a layout that is not known");
            return;
        } else if (count < layout.variable.size()
                || bitsLength != ((long) layout.fixed.size() + count + 7) / Byte.SIZE) {
            throw Fault.of("the header does not have the fields that this version of its class declares")
                    .at(bitsAt);
        }
        node.list("fields");
        int bit = 0;
        long offset = 0;
        for (Lock.Gone field : layout.fixed) {
            int size = sizeOf(field.stored());
            in.findings.requireRoomFor(cells.size());
            cells.add(new Cell(declared(node, field), field.stored(), offset, size, nulls.get(bit++), false));
            offset += size;
        }
        for (int i = 0; i < count; i++, bit++) {
            boolean isDeclared = i < layout.variable.size();
            Node field = isDeclared ? declared(node, layout.variable.get(i)) : schemaless(node, layout.names);
            FieldType type = isDeclared ? layout.variable.get(i).stored() : OrientValues.type(in);
            in.mark(field, "type " + type);
            if (nulls.get(bit)) {
                field.put("value", null);
            } else {
                cells.add(new Cell(
                        field, type, size(field, "data offset"), size(field, "length"), false, compressed.get(bit)));
            }
        }
    }

    private BitSet bits(Node node, int length, String kind) {
        BitSet bits = BitSet.valueOf(in.raw(length));
        String some = bits.stream().limit(32).mapToObj(Integer::toString).collect(joining(", "));
        in.mark(node, kind + " bits: " + (bits.isEmpty() ? "none" : bits.cardinality() > 32 ? some + "..." : some));
        return bits;
    }

    private Node declared(Node owner, Lock.Gone field) {
        // A declared null has no range, so nothing else counts it.
        in.findings.countRange();
        Node node = field.name().isEmpty() ? owner.unnamedField("#" + field.id()) : owner.field(field.name());
        return node.put("id", field.id());
    }

    private Node schemaless(Node owner, List<String> table) {
        long nameId = in.unsignedVarint();
        if (nameId == 0) {
            Node field = in.field(owner, in.utf8(in.checkLength(in.unsignedVarint())));
            in.mark(field, "field name");
            return field;
        }
        boolean isKnown = nameId > 0 && nameId <= table.size();
        if (!isKnown) {
            in.findings.note("Some name ids are beyond the name table of their class. Is the lock file up to date?");
        }
        Node field = isKnown ? owner.field(table.get((int) nameId - 1)) : owner.unnamedField("name #" + nameId);
        return field.put("nameId", in.size(field, "name id", nameId));
    }

    private void read(Cell cell, int dataAt, int dataLength) {
        if (cell.offset + cell.length > dataLength) {
            String found = Text.count(cell.length, "byte") + " at data offset " + cell.offset;
            in.report(cell.node, Fault.expected("a value within the data", found));
            return;
        }
        long start = dataAt + cell.offset;
        in.within(cell.node, start, start + cell.length, () -> {
            if (!isSelfDelimiting(cell)) {
                in.checkLength(cell.length);
            }
            if (cell.isNull) {
                in.take(cell.length);
                in.value(cell.node, null);
            } else if (cell.isCompressed) {
                expand(cell.node, cell.type);
            } else {
                value(cell.node, cell.type);
            }
        });
    }

    /** A container that is cut short still shows its first items; a string must not pass for a shorter one. */
    private static boolean isSelfDelimiting(Cell cell) {
        return !cell.isCompressed && TypeId.hasItems(TypeId.of(cell.type));
    }

    /** Reads a field's value, which fills the window: a number has a fixed width, and a string no length. */
    private void value(Node node, FieldType declared) {
        FieldType type = declared;
        if (declared == FieldType.ANY) {
            type = OrientValues.type(in);
            in.mark(node, "type " + type);
        }
        node.ofType(type);
        switch (type) {
            case SHORT -> in.value(node, in.int16BE());
            case INTEGER -> in.value(node, in.int32BE());
            case LONG, DATETIME, DATE -> values.whole(node, type, in.int64BE());
            case STRING -> in.value(node, in.utf8(in.remaining()));
            case BINARY -> in.value(node, in.raw(in.remaining()));
            case DECIMAL -> values.decimal(node, in.int32BE(), in.remaining());
            case LINK -> in.value(node, values.link(true));
            default -> values.read(node, type, in.limit());
        }
    }

    private void expand(Node node, FieldType type) {
        int length = size(node.put("compressed", true), "plain length");
        in.findings.claimExpansion(length);
        Cursor plain = in.expandTo(node, inflate(length));
        plain.within(node, 0, length, () -> new SchemaDrivenDissector(plain, names).value(node, type));
    }

    private byte[] inflate(int length) {
        Fault damaged = Fault.expected("DEFLATE data that expands to exactly " + length + " bytes", "other bytes");
        Inflater inflater = new Inflater(true);
        try (InputStream stream = new InflaterInputStream(
                new ByteArrayInputStream(in.bytes(), in.position(), in.remaining()), inflater)) {
            byte[] plain = stream.readNBytes(length + 1);
            if (plain.length != length || inflater.getBytesRead() != in.remaining()) {
                throw damaged;
            }
            return plain;
        } catch (IOException e) {
            throw damaged;
        } finally {
            inflater.end();
        }
    }

    /** Marks the holes that {@code set} left, and reserved space. */
    private void freeSpace(Node node, List<Cell> cells, int dataAt, int dataLength) {
        long reached = 0;
        for (Cell cell :
                cells.stream().sorted(Comparator.comparingLong(Cell::offset)).toList()) {
            hole(node, dataAt + reached, dataAt + Math.min(cell.offset, dataLength));
            reached = Math.max(reached, cell.offset + cell.length);
        }
        hole(node, dataAt + reached, (long) dataAt + dataLength);
    }

    private void hole(Node node, long start, long end) {
        if (start < end) {
            in.within(node, start, end, () -> in.markTo(in.limit(), node, "free space"));
        }
    }
}
