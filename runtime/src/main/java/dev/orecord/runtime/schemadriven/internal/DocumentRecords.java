package dev.orecord.runtime.schemadriven.internal;

import dev.orecord.runtime.Document;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.EntryDocument;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.shape.Scalar;
import dev.orecord.runtime.internal.shape.Type;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The codec of records with no class. */
final class DocumentRecords extends SchemaDrivenRecords<Document> {
    DocumentRecords(SchemaDrivenBinder binder, int reserved, Limits limits) {
        super(binder, reserved, limits);
    }

    @Override
    SchemaDrivenCodec<Document> with(SchemaDrivenBinder newBinder, int newReserved, Limits newLimits) {
        return new DocumentRecords(newBinder, newReserved, newLimits);
    }

    @Override
    public Type type() {
        return Scalar.DOCUMENT;
    }

    @Override
    public String label() {
        return "Document";
    }

    @Override
    void writeRecord(SchemaDrivenWriter out, Document value) {
        binder.document().write(out, value, reserved);
    }

    @Override
    Document readRecord(SchemaDrivenReader in) {
        return binder.document().read(in, TypeId.EMBEDDED);
    }

    @Override
    public byte[] write(Document value, Collection<? extends Field<Document, ?>> only) {
        return write(((EntryDocument) value).only(only));
    }

    /** Reads the header, and returns the entry of a name, or -1. */
    private static int find(SchemaDrivenReader in, String name) {
        Frame frame = whole(in, DocumentCodec.begin(in));
        int found = -1;
        for (int i = 0; i < frame.fieldCount; i++) {
            if (in.nameOf(frame.entry(i), List.of()).equals(name)) {
                if (found >= 0) {
                    throw Fault.expected("each field once", Fault.quote(name) + " twice")
                            .at(frame.entry(i).keyAt);
                }
                found = i;
            }
        }
        return found;
    }

    @Override
    @SuppressWarnings("unchecked") // A document's fields are of type Object.
    public <V> @Nullable V get(byte[] bytes, Field<Document, V> field) {
        SchemaDrivenReader in = open(bytes);
        try {
            int entry = find(in, field.name());
            return entry < 0 ? null : (V) binder.document().read(in, in.frame().entry(entry), field.name());
        } catch (Fault | StackOverflowError e) {
            throw in.failure(e, label());
        } finally {
            in.release();
        }
    }

    @Override
    <V> byte @Nullable [] replace(SchemaDrivenReader in, Field<Document, V> field, @Nullable V value, boolean inPlace) {
        int entry = find(in, field.name());
        Revision.Target target = new Revision.Target(i -> i == entry, entry, Template.key(field.name(), 0), List.of());
        return revise(
                in, Version.NONE, target, new Slot(-1, field.name(), binder.anyField(), false, null), value, inPlace);
    }
}
