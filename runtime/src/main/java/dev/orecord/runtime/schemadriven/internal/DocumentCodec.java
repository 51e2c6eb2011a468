package dev.orecord.runtime.schemadriven.internal;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.internal.DocumentEntry;
import dev.orecord.runtime.internal.EntryDocument;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import dev.orecord.runtime.orient.internal.value.ValueWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records with class id 0, whose fields are all schemaless. */
final class DocumentCodec extends ValueCodec {
    private final SchemaDrivenBinder binder;

    DocumentCodec(SchemaDrivenBinder binder) {
        super(TypeId.EMBEDDED);
        this.binder = binder;
    }

    @Override
    public int write(ValueWriter out, Object value) {
        write((SchemaDrivenWriter) out, (Document) value, 0);
        return TypeId.EMBEDDED;
    }

    void write(SchemaDrivenWriter out, Document document, int reserved) {
        if (!document.className().isEmpty()) {
            throw Fault.expected(
                    "a document with no class name, since this format stores none", Fault.quote(document.className()));
        }
        try {
            Plan plan = new Plan();
            for (DocumentEntry entry : ((EntryDocument) document).storedEntries()) {
                Object value = entry.valueToWrite();
                ValueCodec codec = binder.anyField().as(entry.type().orElseThrow());
                plan.add(new Slot(-1, entry.label(), codec, false, null), value, Template.key(entry.label(), 0));
            }
            out.write(plan, new Template(0, 0, 0, 0, 0, plan.keys), reserved);
        } catch (Fault fault) {
            throw fault.inside(document);
        }
    }

    @Override
    public Document read(ValueReader reader, int type) {
        require(type);
        SchemaDrivenReader in = (SchemaDrivenReader) reader;
        int outerLimit = in.limit();
        Frame frame = begin(in);
        EntryDocument document = new EntryDocument("");
        for (int i = 0; i < frame.fieldCount; i++) {
            HeaderEntry entry = frame.entry(i);
            String name = in.nameOf(entry, List.of());
            Object value = read(in, entry, name);
            FieldType stored = TypeId.toFieldType(entry.type);
            document.addStored(new DocumentEntry(name, -1, stored, stored, value));
        }
        in.end(frame, outerLimit);
        return document;
    }

    /** Reads a header with its entries. */
    static Frame begin(SchemaDrivenReader in) {
        Frame frame = in.begin();
        if (frame.classId != 0) {
            throw Fault.expected("a record with no class", "class id " + frame.classId)
                    .remedy("Only its class knows where its declared fields are: read it with that.")
                    .at(frame.start + 1);
        }
        in.readEntries(frame);
        return frame;
    }

    @Nullable
    Object read(SchemaDrivenReader in, HeaderEntry entry, String name) {
        try {
            return in.read(entry, binder.anyField(), false);
        } catch (Fault fault) {
            throw fault.inField(name);
        }
    }
}
