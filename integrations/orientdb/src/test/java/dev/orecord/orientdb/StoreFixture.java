package dev.orecord.orientdb;

import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.ODatabaseType;
import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.core.sql.executor.OResultSet;
import dev.orecord.orientdb.Crew.Person;
import dev.orecord.runtime.Rid;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A new database for each test, with a store of people. */
abstract class StoreFixture {
    private static final AtomicInteger DATABASES = new AtomicInteger();

    final String name = "test" + DATABASES.incrementAndGet();
    ODatabaseSession db;
    OrientStore<Person> people;

    abstract OrientDB orient();

    @BeforeEach
    void create() {
        db = Databases.create(orient(), name, ODatabaseType.MEMORY);
        OrientStore.createSchema(db, Crew.PEOPLE);
        people = OrientStore.open(db, Crew.PEOPLE);
    }

    @AfterEach
    void drop() {
        db.activateOnCurrentThread();
        db.close();
        orient().drop(name);
    }

    void sql(String... commands) {
        db.activateOnCurrentThread();
        for (String command : commands) {
            db.command(command).close();
        }
        db.getMetadata().reload();
    }

    Object one(String query) {
        db.activateOnCurrentThread();
        db.getLocalCache().clear();
        try (OResultSet results = db.query(query)) {
            return results.next().getProperty("it");
        }
    }

    static List<String> names(Stream<Stored<Person>> found) {
        return found.map(stored -> stored.value().name).toList();
    }

    Person load(Rid rid) {
        return people.load(rid).orElseThrow().value();
    }
}
