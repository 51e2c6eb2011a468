package dev.orecord.orientdb;

import com.orientechnologies.orient.core.db.ODatabaseDocumentInternal;
import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.record.ridbag.ORidBag;
import com.orientechnologies.orient.core.metadata.schema.OImmutableSchema;
import com.orientechnologies.orient.core.metadata.security.OPropertyAccess;
import com.orientechnologies.orient.core.record.ORecord;
import com.orientechnologies.orient.core.record.impl.ODocument;
import com.orientechnologies.orient.core.record.impl.ODocumentInternal;
import com.orientechnologies.orient.core.serialization.serializer.record.binary.ORecordSerializerBinary;
import com.orientechnologies.orient.core.util.ODateHelper;
import dev.orecord.annotations.Format;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.runtime.orient.internal.OrientRecords;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** A codec bound to one state of a database's schema and time zone. It turns documents into values and back. */
final class Binding<T> {
    final ODatabaseDocumentInternal db;
    final Schema schema;

    /** Writes name entries, which OrientDB decodes whatever its ids. */
    final OrientCodec<T> byName;

    final OrientCodec<Document> documents;

    private final OImmutableSchema snapshot;
    private final TimeZone zone;
    private final OrientCodec<T> byId;

    /** For each class in the database, the nearest one at or above it that the codec has. */
    private final Map<String, Optional<String>> nearest = new HashMap<>();

    private final Map<String, OrientCodec<T>> readers = new HashMap<>();

    Binding(ODatabaseSession session, OrientCodec<T> codec) {
        schema = new Schema(session, codec);
        db = (ODatabaseDocumentInternal) session;
        snapshot = db.getMetadata().getImmutableSchemaSnapshot();
        zone = ODateHelper.getDatabaseTimeZone(db);
        schema.requireUsable();
        GlobalProperties ids = PropertyIds.of(session);
        byId = ((OrientRecords<T>) codec)
                .forDatabase()
                .withGlobalProperties(ids)
                .withTimeZone(zone.toZoneId());
        byName = byId.withNames();
        documents = OrientCodec.forDocuments(Format.ORIENT_V1)
                .withGlobalProperties(ids)
                .withTimeZone(zone.toZoneId())
                .withLimits(((OrientRecords<T>) codec).limits());
    }

    /** OrientDB makes a new snapshot after each change to the schema. */
    boolean isStale() {
        return !snapshot.equals(db.getMetadata().getImmutableSchemaSnapshot())
                || !zone.getID().equals(ODateHelper.getDatabaseTimeZone(db).getID());
    }

    /** The class that a record is read as. */
    String classOf(ODocument document) {
        String stored = document.getClassName();
        Optional<String> known =
                stored == null ? Optional.empty() : nearest.computeIfAbsent(stored, schema::nearestKnown);
        if (known.isEmpty()) {
            throw otherClass(document, "of the class " + stored);
        }
        return known.get();
    }

    ODocument requireOwn(ORecord record) {
        if (!(record instanceof ODocument document)) {
            throw otherClass(record, "that is no document");
        }
        classOf(document);
        return document;
    }

    private IllegalArgumentException otherClass(ORecord record, String found) {
        return new IllegalArgumentException("Expected a record of " + String.join(" or ", schema.topLevelNames())
                + " at " + record.getIdentity() + ", found one " + found);
    }

    T read(ODocument document) {
        String className = classOf(document);
        byte[] bytes = bytesOf(document);
        OPropertyAccess access = accessTo(document);
        // V0 names its class, which may be a subclass that the codec lacks. V1 does not.
        if (access != null || (bytes[0] == 0 && !className.equals(document.getClassName()))) {
            Document visible = Document.create();
            for (Document.Entry entry : documents.read(bytes).entries()) {
                if (access == null || entry.name().map(access::isReadable).orElse(false)) {
                    visible.set(entry);
                }
            }
            bytes = documents.write(visible);
        }
        return readers.computeIfAbsent(className, byId::withClassName).read(bytes);
    }

    /** Embedded, these are the stored bytes, unless the document has been changed or decoded. */
    @SuppressWarnings("deprecation") // There is no other way to them.
    private byte[] bytesOf(ODocument document) {
        if (!db.isRemote()) {
            return document.toStream();
        }
        // A client cannot serialize a tree bag, so those go in afterwards.

        Map<String, RidBag> trees = new HashMap<>();
        document.deserializeFields();
        for (Map.Entry<String, Object> field : document) {
            if (field.getValue() instanceof ORidBag bag && !bag.isEmbedded()) {
                trees.put(field.getKey(), TreeBags.of(bag));
            }
        }
        ODocument source = trees.isEmpty() ? document : without(trees.keySet(), document);
        byte[] bytes = new ORecordSerializerBinary((byte) 0).toStream(source);
        for (Map.Entry<String, RidBag> tree : trees.entrySet()) {
            bytes = documents.set(bytes, Document.field(tree.getKey()), tree.getValue());
        }
        return bytes;
    }

    /** It copies by way of the network's format, since {@code ODocument.copy} fails on a client's tree bag. */
    private ODocument without(Set<String> names, ODocument document) {
        ODocument copy = new ODocument();
        db.getSerializer().fromStream(db.getSerializer().toStream(document), copy, null);
        copy.setLazyLoad(false);
        names.forEach(copy::removeField);
        return copy;
    }

    /** What the user may see of a document, or null for all of it. A server leaves the rest out by itself. */
    @Nullable
    OPropertyAccess accessTo(ODocument document) {
        if (db.isRemote() || ODocumentInternal.getPropertyAccess(document) == null) {
            return null;
        }
        // OrientDB's own filter lists only what an earlier one let through, so it is empty for a cached document.
        ODocumentInternal.setPropertyAccess(document, null);
        OPropertyAccess access =
                new OPropertyAccess(db, document, db.getSharedContext().getSecurity());
        ODocumentInternal.setPropertyAccess(document, access);
        return access.hasFilters() ? access : null;
    }

    ODocument toDocument(T value) {
        return toDocument(byName.write(value), byName.classNameOf(value));
    }

    static ODocument toDocument(byte[] bytes, String className) {
        ODocument document = decode(bytes, new ODocument(className));
        for (String name : document.getPropertyNames()) {
            if (name.startsWith("@")) {
                throw new IllegalArgumentException("OrientDB keeps names that begin with @ for itself, found " + name);
            }
        }
        return document;
    }

    static ODocument decode(byte[] bytes, ODocument into) {
        ORecordSerializerBinary.INSTANCE.fromStream(bytes, into, null);
        into.setLazyLoad(false);
        return into;
    }

    /** A remote session leaves a new record with no cluster until the commit, unless it is given one. */
    @Nullable
    String clusterFor(ODocument document) {
        return db.isRemote() && db.getTransaction().isActive()
                ? db.getClusterNameById(db.getClass(document.getClassName()).getDefaultClusterId())
                : null;
    }

    /** A query's parameter, as OrientDB would hold the same value in a field. */
    @Nullable
    Object toParameter(@Nullable Object value) {
        return decode(documents.write(Document.create().set("value", value)), new ODocument())
                .rawField("value");
    }
}
