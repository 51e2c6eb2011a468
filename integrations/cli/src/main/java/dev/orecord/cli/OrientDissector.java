package dev.orecord.cli;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import java.util.ArrayList;
import java.util.List;

/** Takes OrientDB's V0 and V1 records apart. */
final class OrientDissector {
    private final Cursor in;
    private final Names names;
    private final boolean v1;
    private final OrientValues values;

    OrientDissector(Cursor in, Names names, boolean v1) {
        this.in = in;
        this.names = names;
        this.v1 = v1;
        this.values = new OrientValues(in, v1, this::withClassName);
    }

    void topLevel(Node root) {
        int version = in.int8();
        in.mark(root, "format version " + version);
        if (version != (v1 ? 1 : 0)) {
            in.report(
                    root,
                    Fault.expected("version " + (v1 ? 1 : 0), Bytes.hex(version))
                            .at(0));
        }
        if (v1) {
            fields(root, names.rootClass(), in.limit());
        } else {
            withClassName(root, in.limit());
        }
    }

    private void withClassName(Node node, int end) {
        String className = values.string();
        in.mark(node, className.isEmpty() ? "no class" : "class " + Text.name(className));
        node.put("class", className);
        fields(node, className, end);
    }

    private void fields(Node node, String className, int end) {
        node.list("fields");
        long headerEnd = v1 ? (long) in.size(node, "header length", in.varint()) + in.position() : in.limit();
        OrientHeader header = OrientHeader.scan(in, names.propertiesOf(className), v1, headerEnd, end);
        List<OrientValues.Placed> placed = new ArrayList<>();
        for (OrientHeader.Entry entry : header.entries()) {
            Node field = describe(node, entry);
            if (entry.place() != 0) {
                placed.add(new OrientValues.Placed(field, entry.type(), entry.place()));
            }
        }
        Fault fault = header.fault();
        if (fault != null) {
            in.report(node, fault);
        } else if (!v1) {
            in.markTo(in.position() + 1L, node, "end of the header");
        }
        if (v1) {
            sized(placed, headerEnd, end, fault == null);
        } else {
            values.follow(node, placed, end, fault == null);
        }
    }

    private void sized(List<OrientValues.Placed> placed, long headerEnd, int recordEnd, boolean isHeaderWhole) {
        long start = headerEnd;
        for (OrientValues.Placed value : placed) {
            long end = start + value.place();
            in.within(value.node(), start, end, () -> values.read(value.node(), value.type(), values.endAt(end)));
            start = end;
        }
        if (isHeaderWhole) {
            in.skipTo(start);
        } else {
            values.abandon(recordEnd);
        }
    }

    /** Marks the parts of a header entry, and returns its field. */
    private Node describe(Node owner, OrientHeader.Entry entry) {
        String name = entry.name();
        Node field = name == null ? owner.unnamedField("#" + entry.id()) : in.field(owner, name);
        if (entry.id() >= 0) {
            field.put("id", entry.id());
        }
        if (name == null) {
            in.findings.note(names.adviceOn(entry.id()));
        }
        in.markTo(entry.placeAt(), field, entry.id() < 0 ? "field name" : "property id " + entry.id());
        in.markTo(
                entry.typeAt(),
                field,
                entry.place() == 0
                        ? "null"
                        : v1 ? "value of " + Text.count(entry.place(), "byte") : "value at offset " + entry.place());
        if (entry.place() == 0) {
            in.markTo(entry.end(), field, "type byte, unused");
            field.put("value", null);
        } else {
            in.markTo(entry.end(), field, "type " + entry.type() + (name == null ? ", if the property is ANY" : ""));
        }
        return field;
    }
}
