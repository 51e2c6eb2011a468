package dev.orecord.runtime.orient.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.DocumentEntry;
import dev.orecord.runtime.internal.EntryDocument;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.StoredValue;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import dev.orecord.runtime.orient.internal.value.ValueWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records with no class. An embedded one is decoded at once, and a top-level one field by field, on demand. */
final class DocumentCodec extends ValueCodec {
    final KeyTable keys;
    private final OrientBinder binder;

    DocumentCodec(OrientBinder binder) {
        super(TypeId.EMBEDDED);
        this.binder = binder;
        this.keys = new KeyTable(List.of(), new Slot[0], List.of(), binder);
    }

    @Override
    public int write(ValueWriter out, Object value) {
        write((OrientWriter) out, (Document) value, false);
        return TypeId.EMBEDDED;
    }

    void write(OrientWriter out, Document document, boolean isTop) {
        try {
            List<Planned> fields = new ArrayList<>();
            for (DocumentEntry entry : ((EntryDocument) document).storedEntries()) {
                fields.add(plan(entry, out.isV1(), isTop));
            }
            PlanWriter.write(out, document.className(), fields, isTop);
            if (isTop) {
                PlanWriter.requireSameEntries(out, fields, keys);
            }
        } catch (Fault fault) {
            throw fault.inside(document);
        }
    }

    private Planned plan(DocumentEntry entry, boolean v1, boolean isTop) {
        // Bytes that were never decoded are copied, unless the ids in them would mean something else here.
        if (entry.stored() instanceof Undecoded source
                && source.v1 == v1
                && (binder.globals == null || binder.globals.equals(source.codec.binder.globals))) {
            Planned copy = Planned.copy(source.key, source.bytes, binder);
            copy.staysLast = source.staysLast;
            if (isTop || !copy.isPinned()) {
                return copy;
            }
        }
        Object value = entry.valueToWrite();
        FieldType declared = requireNonNull(entry.declared());
        int id = entry.id().orElse(-1);

        EntryKey key = id < 0 ? EntryKey.named(entry.label()) : keyFor(entry.label(), id, declared);
        ValueCodec codec = binder.anyField().as(entry.type().orElseThrow());
        return new Planned(key, codec, value);
    }

    /** An id entry keeps its id, unless this codec's database has another for the property, or none. */
    private EntryKey keyFor(String name, int id, FieldType declared) {
        GlobalProperties.Property same = new GlobalProperties.Property(id, name, declared);
        boolean keeps =
                binder.globals != null && same.equals(binder.globals.find(id).orElse(null));
        return keeps ? EntryKey.of(name, id, TypeId.of(declared)) : binder.keyFor(name, id, TypeId.of(declared));
    }

    @Override
    public Object read(ValueReader reader, int type) {
        require(type);
        OrientReader in = (OrientReader) reader;
        in.descend();
        boolean limitIsEnd = in.endsAtLimit(false);
        EntryDocument document = new EntryDocument(in.sizedString());
        Header header = in.readHeader(keys, limitIsEnd);
        for (int i = 0; i < header.count; i++) {
            HeaderEntry entry = header.get(i);
            if (entry.unknown) {
                throw ValueReader.unknownId(entry.id, "a Document cannot keep its field")
                        .at(entry.keyAt);
            }
            String name = in.nameOf(entry, keys);
            document.addStored(describe(entry, name, in.visit(header, i, name, binder.anyField())));
        }
        in.finish(header, keys);
        in.ascend();
        return document;
    }

    /** Checks the structure of a top-level record, and keeps its values as bytes. */
    Document readLazily(OrientReader in, String assumedClass, Limits limits) {
        in.descend();
        String className = in.isV1() ? "" : in.sizedString();
        EntryDocument document = new EntryDocument(className.isEmpty() ? assumedClass : className);
        Header header = in.readHeader(keys, true);
        for (int i = 0; i < header.count; i++) {
            HeaderEntry entry = header.get(i);
            String name = in.nameOf(entry, keys);
            Undecoded source = new Undecoded(this, in, entry, name, in.measure(header, i, keys), limits);
            source.staysLast = header.lastTagUncertain && i == header.count - 1;
            document.addStored(describe(entry, name, null).lazily(source));
        }
        in.finish(header, keys);
        return document;
    }

    private DocumentEntry describe(HeaderEntry entry, String name, @Nullable Object value) {
        if (entry.unknown) {
            return new DocumentEntry(null, entry.id, null, null, null);
        }
        int declared =
                entry.id < 0 ? TypeId.ANY : requireNonNull(keys.ofId(entry.id)).type();
        int type = !entry.isNull() ? entry.type : entry.tag == TypeId.TRANSIENT ? entry.tag : declared;
        return new DocumentEntry(name, entry.id, TypeId.toFieldType(declared), TypeId.toFieldType(type), value);
    }

    /** A field of a top-level document, as it was stored. */
    private static final class Undecoded implements StoredValue {
        private final DocumentCodec codec;
        private final byte[] record;
        private final boolean v1;
        private final EntryKey key;
        private final int type;
        private final int keyAt;
        private final int start;
        private final int end;
        private final StoredBytes bytes;
        private final Limits limits;
        private boolean staysLast;

        Undecoded(
                DocumentCodec codec,
                OrientReader in,
                HeaderEntry entry,
                String name,
                StoredBytes bytes,
                Limits limits) {
            this.codec = codec;
            this.record = in.bytes();
            this.v1 = in.isV1();
            this.key = new EntryKey(name, entry.id, entry.tag >= 0);
            this.type = entry.unknown ? TypeId.UNKNOWN : entry.type;
            this.keyAt = entry.keyAt;
            this.start = entry.start;
            this.end = entry.end;
            this.bytes = bytes;
            this.limits = limits;
        }

        @Override
        public @Nullable Object decode() {
            if (type == TypeId.NULL) {
                return null;
            }
            OrientReader in = OrientReader.acquire(record, 0, record.length, limits);
            try {
                if (type == TypeId.UNKNOWN) {
                    throw ValueReader.unknownId(key.id(), "its field has no name and no type")
                            .at(keyAt);
                }
                in.revisit(v1, start, end);
                return in.value(codec.binder.anyField(), type);
            } catch (Fault | StackOverflowError e) {
                throw in.failure(Fault.from(e).inField(key.name()), "Document");
            } finally {
                in.release();
            }
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Undecoded that && bytes.equals(that.bytes);
        }

        @Override
        public int hashCode() {
            return bytes.hashCode();
        }
    }
}
