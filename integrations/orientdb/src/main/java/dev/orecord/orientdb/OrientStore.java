package dev.orecord.orientdb;

import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.record.ORecordOperation;
import com.orientechnologies.orient.core.exception.OConcurrentModificationException;
import com.orientechnologies.orient.core.exception.ORecordNotFoundException;
import com.orientechnologies.orient.core.id.ORID;
import com.orientechnologies.orient.core.record.ORecord;
import com.orientechnologies.orient.core.record.impl.ODocument;
import com.orientechnologies.orient.core.sql.executor.OResult;
import com.orientechnologies.orient.core.sql.executor.OResultSet;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.orient.OrientCodec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The records of one class and its subclasses in a database. It follows the database's property ids, schema and time
 * zone, whatever the codec was given. It belongs to its session's thread, and takes part in that session's
 * transactions. OrientDB's own exceptions pass through, such as that of a unique index.
 *
 * @param <T> the class
 */
public final class OrientStore<T> {
    private final ODatabaseSession db;
    private final OrientCodec<T> codec;
    private final TemporaryIds temporaryIds;
    private Binding<T> binding;

    private OrientStore(ODatabaseSession db, OrientCodec<T> codec) {
        this.db = db;
        this.codec = codec;
        this.temporaryIds = new TemporaryIds(db);
        this.binding = new Binding<>(db, codec);
    }

    /**
     * Creates what the schema lacks of a class, its annotated superclasses, its subtypes and the classes that it
     * embeds. It changes nothing that exists, so it is safe to repeat.
     *
     * @param db a session with no open transaction
     * @param codec the class's codec
     * @throws IllegalStateException if the database has a field's property with another type
     */
    public static void createSchema(ODatabaseSession db, OrientCodec<?> codec) {
        new Schema(db, codec).create(false);
    }

    /**
     * {@return a store for a class whose schema exists}
     *
     * @param <T> the class
     * @param db the session to use, which the caller closes
     * @param codec the class's codec
     * @throws IllegalStateException if the database lacks the class, or has a field's property with another type
     */
    public static <T> OrientStore<T> open(ODatabaseSession db, OrientCodec<T> codec) {
        return new OrientStore<>(db, codec);
    }

    /**
     * Stores a value as a new record.
     *
     * @param value the value
     * @return the record's id, which inside a transaction is temporary: see {@link #committedRid}
     */
    public Rid insert(T value) {
        Binding<T> current = binding();
        ODocument document = current.toDocument(value);
        TreeBags.refuse(document);
        return temporaryIds.note(
                db.<ODocument>save(document, current.clusterFor(document)).getIdentity());
    }

    /**
     * {@return the lasting id of a record that this store inserted in its last transaction} An id that is not temporary
     * is returned as it is.
     *
     * @param rid what {@link #insert} returned
     * @throws IllegalStateException if that transaction has not been committed
     */
    public Rid committedRid(Rid rid) {
        return temporaryIds.committed(rid);
    }

    /**
     * {@return a record, or empty if there is none or the user may not see it} A property that the user may not see is
     * read as an absent one.
     *
     * @param rid the record's id
     * @throws IllegalArgumentException if the record is of another class
     */
    public Optional<Stored<T>> load(Rid rid) {
        return Optional.ofNullable(fetch(rid)).map(this::stored);
    }

    /**
     * Stores a new value in a record. Stored fields that the class does not declare are kept.
     *
     * @param changed the record's id, the version that it must still have, and the value
     * @return the same with the record's new version; inside a transaction the version moves only on commit
     * @throws OConcurrentModificationException if the record has another version, or this transaction has changed it since
     * @throws ORecordNotFoundException if there is no such record
     * @throws IllegalArgumentException if the value is not of the record's class
     */
    public Stored<T> update(Stored<T> changed) {
        ODocument document = fetchVersion(changed, ORecordOperation.UPDATED);
        T old = binding().read(document);
        // A lazy map would load its links on saving, and put null for those whose records are gone.
        boolean wasLazy = document.isLazyLoad();
        document.setLazyLoad(false);
        ODocument saved;
        try {
            new Changes<>(binding()).apply(old, changed.value(), document);
            saved = db.save(document);
        } finally {
            document.setLazyLoad(wasLazy);
        }
        return new Stored<>(
                changed.rid(),
                saved.getVersion(),
                changed.value(),
                uncommitted(saved, () -> binding().read(saved)));
    }

    /**
     * Deletes a record, whatever its version.
     *
     * @param rid the record's id
     * @return whether there was one
     * @throws IllegalArgumentException if the record is of another class
     */
    public boolean delete(Rid rid) {
        ODocument document = fetch(rid);
        if (document != null) {
            remove(document);
        }
        return document != null;
    }

    /**
     * Deletes a record, unless it has changed since it was read.
     *
     * @param stored the record as it was read
     * @throws OConcurrentModificationException if it has another version
     * @throws ORecordNotFoundException if there is no such record
     */
    public void delete(Stored<T> stored) {
        remove(fetchVersion(stored, ORecordOperation.DELETED));
    }

    /** A vertex or an edge changes its neighbours as it goes, so all of that must happen or none. */
    private void remove(ODocument document) {
        if (db.getTransaction().isActive() || !(document.isVertex() || document.isEdge())) {
            db.delete(document);
            return;
        }
        forgetCachedRecords();
        db.begin();
        try {
            // A client's own delete fails on an edge from a vertex to itself.
            db.command((document.isVertex() ? "delete vertex " : "delete edge ") + document.getIdentity())
                    .close();
            db.commit();
        } finally {
            if (db.getTransaction().isActive()) {
                db.rollback();
            }
        }
    }

    /** The session may hold older versions, which it would give in place of the stored ones. */
    private void forgetCachedRecords() {
        db.activateOnCurrentThread();
        db.getLocalCache().clear();
    }

    /**
     * {@return the records that a query finds, each read when the stream reaches it} Close the stream unless it is read
     * to its end.
     *
     * @param sql a query for whole records of the class, such as {@code select from Person where age > ?}
     * @param parameters the values for each {@code ?}, which are converted as the value of an {@code Object} field is
     */
    public Stream<Stored<T>> query(String sql, @Nullable Object... parameters) {
        Binding<T> current = binding();
        forgetCachedRecords();
        return results(db.query(
                sql, Arrays.stream(parameters).map(current::toParameter).toArray()));
    }

    /**
     * {@return the records that a query with named parameters finds}
     *
     * @param sql a query such as {@code select from Person where age > :age}
     * @param parameters the value for each name
     * @see #query(String, Object...)
     */
    public Stream<Stored<T>> query(String sql, Map<String, ? extends @Nullable Object> parameters) {
        Binding<T> current = binding();
        Map<String, @Nullable Object> converted = new HashMap<>();
        parameters.forEach((name, value) -> converted.put(name, current.toParameter(value)));
        forgetCachedRecords();
        return results(db.query(sql, converted));
    }

    /** {@return every record of the class and its subclasses, each read when the stream reaches it} */
    @SuppressWarnings("deprecation") // A query in its place would wrap each record in a result.
    public Stream<Stored<T>> scan() {
        forgetCachedRecords();
        // flatMap would read each class whole before an iterator gave its first record.
        return binding().schema.roots().stream()
                .map(root -> stream(db.browseClass(root.getName()), () -> {}))
                .reduce(Stream::concat)
                .orElseThrow();
    }

    private Stream<Stored<T>> results(OResultSet results) {
        return stream(results.stream().map(OrientStore::recordOf).iterator(), results::close);
    }

    private Stream<Stored<T>> stream(Iterator<ODocument> documents, Runnable close) {
        return new Cursor<>(db, documents, this::stored, close).stream();
    }

    private static ODocument recordOf(OResult result) {
        if (result.isElement()
                && result.toElement().getRecord() instanceof ODocument document
                && document.getIdentity().isValid()) {
            return document;
        }
        throw new IllegalArgumentException("The query gives the columns " + result.getPropertyNames()
                + " and no whole record. Write it as 'select from ...', or run it on the session.");
    }

    private Stored<T> stored(ODocument document) {
        T value = binding().read(document);
        return new Stored<>(
                TemporaryIds.toRid(document.getIdentity()),
                document.getVersion(),
                value,
                uncommitted(document, () -> value));
    }

    /** A version moves only on commit, so until then a changed record is told from its earlier states by its value. */
    private byte[] uncommitted(ODocument document, Supplier<T> value) {
        return db.getTransaction().isActive() && db.getTransaction().getRecordEntry(document.getIdentity()) != null
                ? binding().byName.write(value.get())
                : Stored.COMMITTED;
    }

    /** It passes the session's cache, which may hold an older version. */
    private @Nullable ODocument fetch(Rid rid) {
        Binding<T> current = binding();
        ORID id = temporaryIds.toId(rid);
        ORecord record = db.getClusterNameById(rid.cluster()) == null ? null : db.load(id, null, true);
        return record == null ? null : current.requireOwn(record);
    }

    private ODocument fetchVersion(Stored<T> expected, byte operation) {
        ODocument document = fetch(expected.rid());
        if (document == null) {
            throw new ORecordNotFoundException(temporaryIds.toId(expected.rid()));
        }
        byte[] state = uncommitted(document, () -> binding().read(document));
        if (document.getVersion() != expected.version() || (state.length > 0 && !expected.saw(state))) {
            throw new OConcurrentModificationException(
                    document.getIdentity(), document.getVersion(), expected.version(), operation);
        }
        return document;
    }

    private Binding<T> binding() {
        db.activateOnCurrentThread();
        if (binding.isStale()) {
            binding = new Binding<>(db, codec);
        }
        return binding;
    }
}
