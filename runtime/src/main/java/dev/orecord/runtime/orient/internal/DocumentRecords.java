package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.Document;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.AnyValues;
import dev.orecord.runtime.internal.EntryDocument;
import dev.orecord.runtime.internal.shape.Scalar;
import dev.orecord.runtime.internal.shape.Type;
import dev.orecord.runtime.orient.OrientCodec;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The codec of records with no class. */
final class DocumentRecords extends OrientRecords<Document> {
    DocumentRecords(boolean v1, OrientBinder binder, String assumedClass, Limits limits) {
        super(v1, binder, assumedClass, limits);
    }

    @Override
    OrientCodec<Document> with(OrientBinder newBinder, String newAssumedClass, Limits newLimits) {
        return new DocumentRecords(v1, newBinder, newAssumedClass, newLimits);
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
    public String classNameOf(Document value) {
        return value.className();
    }

    @Override
    void writeRecord(OrientWriter out, Document value) {
        binder.document().write(out, value, true);
    }

    @Override
    Document readRecord(OrientReader in) {
        return binder.document().readLazily(in, assumedClass, limits);
    }

    /** The document outlives the call, and the caller may use its array again. */
    @Override
    protected Document decode(byte[] bytes, int offset, int length) {
        return super.decode(Arrays.copyOfRange(bytes, offset, offset + length), 0, length);
    }

    private Document view(byte[] bytes) {
        checkSize(bytes.length);
        return super.decode(bytes, 0, bytes.length);
    }

    @Override
    public byte[] write(Document value, Collection<? extends Field<Document, ?>> only) {
        return write(((EntryDocument) value).only(only));
    }

    @Override
    @SuppressWarnings("unchecked") // A document's fields are of type Object.
    public <V> @Nullable V get(byte[] bytes, Field<Document, V> field) {
        return (V) view(bytes).get(field.name());
    }

    @Override
    public <V> byte[] set(byte[] bytes, Field<Document, V> field, @Nullable V value) {
        Document document = view(bytes);
        if (!document.has(field.name())) {
            // Refuses if the field may be there under an id that is not known.
            document.get(field.name());
        }
        return encode(bytes[0] == 1, out -> {
            if (value != null) {
                AnyValues.typeOf(value, true);
            }
            writeRecord(out, document.set(field.name(), value));
        });
    }
}
