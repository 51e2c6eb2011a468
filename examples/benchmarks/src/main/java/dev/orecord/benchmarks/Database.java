package dev.orecord.benchmarks;

import com.orientechnologies.orient.core.db.ODatabaseDocumentInternal;
import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.core.db.OrientDBConfig;
import com.orientechnologies.orient.core.record.impl.ODocument;
import com.orientechnologies.orient.object.db.OObjectDatabaseTx;
import dev.orecord.benchmarks.model.Customer;
import dev.orecord.benchmarks.model.CustomerSerializer;
import dev.orecord.benchmarks.model.Flat;
import dev.orecord.benchmarks.model.Workload;
import dev.orecord.benchmarks.peers.OrientPeer;
import dev.orecord.orientdb.OrientStore;
import dev.orecord.orientdb.Stored;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Three ways between objects and an embedded OrientDB that holds 100,000 of them. */
@SuppressWarnings("deprecation") // Browsing a class is quicker than a query, so every way gets it.
final class Database {
    private static final int SCANNED = 100_000;
    private static final int INSERTED = 1000;
    private static @Nullable Database shared;

    private final OrientDB orient = new OrientDB("memory:", OrientDBConfig.defaultConfig());
    private final ODatabaseSession db = OrientPeer.open(orient);
    private final List<Customer> customers = Stream.of(Workload.FLAT.values(SCANNED))
            .map(flat -> customer((Flat) flat))
            .toList();
    private final OrientStore<Customer> store;
    private final OObjectDatabaseTx objects;

    private Database() {
        OrientStore.createSchema(db, CustomerSerializer.ORIENT_V1);
        store = OrientStore.open(db, CustomerSerializer.ORIENT_V1);
        customers.forEach(store::insert);
        objects = new OObjectDatabaseTx((ODatabaseDocumentInternal) db);
        objects.getEntityManager().registerEntityClass(Customer.class);
    }

    static Database shared() {
        if (shared == null) {
            shared = new Database();
        }
        return shared;
    }

    Callable<Object> operation(String method) {
        return switch (method) {
            case "scanStore" -> () -> scan(store.scan().map(Stored::value));
            case "scanDocuments" ->
                () -> scan(stream(db.browseClass("Customer")).map(Database::customer));
            case "scanObjects" ->
                () -> scan(stream(objects.browseClass(Customer.class))
                        .map(proxy -> objects.<Customer>detachAll(proxy, true)));
            case "insertStore" -> () -> insert(store::insert);
            default -> () -> insert(customer -> db.save(document(customer)));
        };
    }

    private static <V> Stream<V> stream(Iterator<V> records) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(records, 0), false);
    }

    private List<Customer> scan(Stream<Customer> records) {
        db.getLocalCache().clear();
        List<Customer> read = records.toList();
        if (read.size() != SCANNED || read.get(0).getEmail() == null) {
            throw new IllegalStateException("The scan gave " + read.size() + " records");
        }
        return read;
    }

    /** It rolls back, so that the scans keep their size and storage, which costs all ways the same, is left out. */
    private Object insert(Consumer<Customer> way) {
        db.begin();
        customers.subList(0, INSERTED).forEach(way);
        return db.rollback();
    }

    private static Customer customer(Flat flat) {
        Customer customer = new Customer();
        customer.setNumber(flat.id);
        customer.setName(flat.name);
        customer.setEmail(flat.email);
        customer.setCity(flat.city);
        customer.setAge(flat.age);
        customer.setActive(flat.active);
        customer.setScore(flat.score);
        customer.setCreated(flat.created);
        return customer;
    }

    private static Customer customer(ODocument document) {
        Customer customer = new Customer();
        customer.setNumber(document.field("number"));
        customer.setName(document.field("name"));
        customer.setEmail(document.field("email"));
        customer.setCity(document.field("city"));
        customer.setAge(document.field("age"));
        customer.setActive(document.field("active"));
        customer.setScore(document.field("score"));
        customer.setCreated(document.field("created"));
        return customer;
    }

    private static ODocument document(Customer customer) {
        return new ODocument("Customer")
                .field("number", customer.getNumber())
                .field("name", customer.getName())
                .field("email", customer.getEmail())
                .field("city", customer.getCity())
                .field("age", customer.getAge())
                .field("active", customer.isActive())
                .field("score", customer.getScore())
                .field("created", customer.getCreated());
    }
}
