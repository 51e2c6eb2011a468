package dev.orecord.orientdb;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.orientdb.Crew.person;
import static dev.orecord.orientdb.Crew.pilot;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.orientechnologies.orient.core.db.ODatabaseDocumentInternal;
import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.exception.OConcurrentModificationException;
import com.orientechnologies.orient.core.exception.ORecordNotFoundException;
import com.orientechnologies.orient.core.id.ORecordId;
import com.orientechnologies.orient.core.metadata.schema.OType;
import com.orientechnologies.orient.core.record.impl.ODocument;
import com.orientechnologies.orient.core.storage.ORecordDuplicatedException;
import dev.orecord.orientdb.Crew.Address;
import dev.orecord.orientdb.Crew.Person;
import dev.orecord.orientdb.Crew.Pilot;
import dev.orecord.orientdb.Crew.Station;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Rid;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a store does on any kind of database. */
abstract class StoreContract extends ChangesContract {
    @Test
    void theSchemaHasSuperclassesAndEmbeddedClassesAndIsSafeToRepeat() {
        OrientStore.createSchema(db, Crew_PilotSerializer.ORIENT_V0);

        assertThat(db.getClass("Pilot").getSuperClassesNames()).containsExactly("Person");
        assertThat(db.getClass("Pilot").declaredProperties()).hasSize(1);
        assertThat(db.getClass("Person").getProperty("visited").getLinkedClass().getName())
                .isEqualTo("Address");
        assertThat(db.getClass("Address").getProperty("zip").getType()).isEqualTo(OType.INTEGER);
    }

    @Test
    void insertsLoadsUpdatesAndDeletes() {
        Rid rid = people.insert(person("Han", 35));
        Stored<Person> first = people.load(rid).orElseThrow();
        assertThat(first.value().toString()).isEqualTo(person("Han", 35).toString());
        assertThat(one("select home.city as it from Person where age = 35")).isEqualTo("Coronet");

        Person changed = person("Han", 36);
        changed.friend = rid;
        changed.secret = null;
        changed.visited = List.of(new Address("Hoth", 3));
        Stored<Person> second = people.update(first.withValue(changed));
        assertThat(second.version()).isEqualTo(first.version() + 1);
        assertThat(load(rid).toString()).isEqualTo(changed.toString());

        assertThrows(OConcurrentModificationException.class, () -> people.update(first));
        assertThrows(OConcurrentModificationException.class, () -> people.delete(first));
        people.delete(second);
        assertThat(people.load(rid)).isEmpty();
        assertThat(people.delete(rid)).isFalse();
        assertThat(people.load(Rid.of(9999, 0))).isEmpty();
        assertThrows(ORecordNotFoundException.class, () -> people.update(second));
    }

    @Test
    void seesAnotherSessionsChange() {
        Stored<Person> mine = people.load(people.insert(person("Han", 35))).orElseThrow();
        try (ODatabaseSession other = orient().open(name, "admin", "admin")) {
            OrientStore.open(other, Crew.PEOPLE).update(mine.withValue(person("Han", 50)));
        }

        assertThat(load(mine.rid()).age).isEqualTo(50);
        assertThrows(OConcurrentModificationException.class, () -> people.update(mine));
    }

    @Test
    void anUpdateKeepsWhatTheClassDoesNotDeclare() {
        db.save(new ODocument("Person")
                .field("name", "Han")
                .field("years", 35)
                .field("hobby", "cards")
                .field("home", new ODocument("Address").field("city", "Coronet").field("floor", 3))
                .field(
                        "visited",
                        List.of(new ODocument("Address").field("city", "Hoth").field("cold", true))));
        Stored<Person> han = people.scan().findFirst().orElseThrow();
        assertThat(han.value().age).isEqualTo(35);

        han.value().age = 36;
        han.value().home = new Address("Bespin", 0);
        people.update(han);

        assertThat(one("select [hobby, home.floor, home.city, visited[0].cold, age, years] as it from Person"))
                .isEqualTo(Arrays.asList("cards", 3, "Bespin", true, 36, null));
    }

    @Test
    void subclassRecords() {
        sql("create class Smuggler extends Pilot", "insert into Smuggler set name = 'Lando', debts = 3");
        Rid wedge = people.insert(pilot("Wedge", 21));
        people.insert(person("Leia", 19));

        assertThat(people.scan()
                        .map(stored -> stored.value().name + ":"
                                + stored.value().getClass().getSimpleName())
                        .toList())
                .containsExactly("Lando:Pilot", "Wedge:Pilot", "Leia:Person");
        assertThat(load(wedge).toString()).isEqualTo(pilot("Wedge", 21).toString());
        Stored<Person> stored = people.load(wedge).orElseThrow();
        assertThat(assertThrows(
                        IllegalArgumentException.class, () -> people.update(stored.withValue(person("Wedge", 22)))))
                .hasMessageThat()
                .contains("is of the class Pilot, and cannot take a Person");
        OrientStore<Pilot> pilots = OrientStore.open(db, Crew_PilotSerializer.ORIENT_V0);
        assertThat(assertThrows(
                        IllegalArgumentException.class,
                        () -> pilots.query("select from Person where name = 'Leia'")
                                .toList()))
                .hasMessageThat()
                .contains("found one of the class Person");
    }

    @Test
    void queriesBindTheirParameters() {
        Person han = person("Han", 35);
        han.rank = Crew.Rank.CAPTAIN;
        han.friend = people.insert(person("x' or '1'='1", 200));
        people.insert(han);

        assertThat(names(people.query("select from Person where name = ?", "x' or '1'='1")))
                .containsExactly("x' or '1'='1");
        assertThat(names(people.query(
                        "select from Person where rank = ? and friend = ?", Crew.Rank.CAPTAIN, han.friend)))
                .containsExactly("Han");
        assertThat(names(people.query("select from Person where age in :ages", Map.of("ages", List.of(1, 35)))))
                .containsExactly("Han");
        assertThat(assertThrows(
                        IllegalArgumentException.class,
                        () -> people.query("select name from Person").toList()))
                .hasMessageThat()
                .contains("the columns [name] and no whole record");
    }

    @Test
    void aStreamIsLazyAndFreesItsQuery() {
        IntStream.range(0, 300).forEach(age -> people.insert(person("P", age)));
        sql("insert into Person set name = 'Broken', age = 999, rank = 'UNKNOWN'");

        try (Stream<Stored<Person>> found = people.query("select from Person order by age")) {
            assertThat(found.limit(250).count()).isEqualTo(250);
        }
        assertThat(people.query("select from Person where age < 300").count()).isEqualTo(300);
        assertThat(((ODatabaseDocumentInternal) db).getActiveQueries()).isEmpty();
        assertThat(assertThrows(DecodeException.class, () -> people.scan().toList())
                        .path())
                .isEqualTo("Person.rank");
    }

    @Test
    void indexesFollowAndUniqueOnesRefuse() {
        sql("create index Person.name on Person (name) unique");
        Stored<Person> han = people.load(people.insert(person("Han", 35))).orElseThrow();

        assertThrows(ORecordDuplicatedException.class, () -> people.insert(pilot("Han", 1)));
        people.update(han.withValue(person("Solo", 35)));
        people.insert(person("Han", 2));

        assertThat(people.query("select from Person where name = 'Solo'")
                        .map(Stored::rid)
                        .toList())
                .containsExactly(han.rid());
        Stored<Person> solo = people.load(han.rid()).orElseThrow();
        assertThrows(ORecordDuplicatedException.class, () -> people.update(solo.withValue(person("Han", 3))));
        assertThat(load(han.rid()).name).isEqualTo("Solo");
    }

    @Test
    void transactions() {
        db.begin();
        people.insert(person("Gone", 1));
        assertThat(names(people.query("select from Person"))).containsExactly("Gone");
        db.rollback();

        db.begin();
        Rid temporary = people.insert(person("Chewie", 200));
        people.update(people.load(temporary).orElseThrow().withValue(person("Chewie", 201)));
        Person han = person("Han", 35);
        han.friend = temporary;
        Rid hansTemporary = people.insert(han);
        assertThrows(IllegalStateException.class, () -> people.committedRid(temporary));
        db.commit();

        assertThat(names(people.scan())).containsExactly("Chewie", "Han");
        assertThat(load(people.committedRid(temporary)).age).isEqualTo(201);
        assertThat(load(people.committedRid(hansTemporary)).friend).isEqualTo(people.committedRid(temporary));
        assertThrows(IllegalArgumentException.class, () -> people.load(temporary));
    }

    @Test
    void followsTheSchemaAndReportsAConflictByName() {
        sql("create property Person.hobby STRING", "insert into Person set hobby = 'cards', name = 'Han'");
        assertThat(names(people.scan())).containsExactly("Han");

        sql("alter property Person.age type LONG");

        assertThat(assertThrows(IllegalStateException.class, () -> people.insert(person("Leia", 19))))
                .hasMessageThat()
                .startsWith("Person.age is LONG in the database and INTEGER in the class");
        assertThat(assertThrows(
                        IllegalStateException.class, () -> OrientStore.open(db, Crew_StationSerializer.ORIENT_V0)))
                .hasMessageThat()
                .contains("no class Station. Call OrientStore.createSchema");
    }

    @Test
    void aDayIsThatOfTheDatabasesZone() {
        sql("alter database timezone 'Asia/Tokyo'");
        db.reload();
        Person han = person("Han", 35);
        han.joined = Instant.parse("2015-02-07T15:00:00Z");

        assertThat(load(people.insert(han)).joined).isEqualTo(han.joined);
        assertThat(one("select joined.format('yyyy-MM-dd') as it from Person")).isEqualTo("2015-02-08");
        assertThat(names(people.query("select from Person where joined = ?", LocalDate.of(2015, 2, 8))))
                .containsExactly("Han");
    }

    @Test
    void aVertexWithFortyEdgesKeepsItsTree() {
        sql("create class Station extends V", "create class Route extends E");
        OrientStore.createSchema(db, Crew_StationSerializer.ORIENT_V0);
        sql("create vertex Station set name = 'Hub', size = 3, old = 1", "create vertex V set name = 'Far'");
        for (int i = 0; i < 45; i++) {
            db.command("create edge Route from (select from Station) to (select from V where name = 'Far')")
                    .close();
        }
        OrientStore<Station> stations = OrientStore.open(db, Crew_StationSerializer.ORIENT_V0);
        Stored<Station> hub = stations.scan().findFirst().orElseThrow();
        assertThat(hub.value().routes.isTree()).isTrue();
        assertThrows(IllegalStateException.class, hub.value().routes::links);

        hub.value().name = "Centre";
        hub.value().extra.remove("old");
        stations.update(hub);

        assertThat(one("select [name, size, old, out('Route').size()] as it from Station"))
                .isEqualTo(Arrays.asList("Centre", 3, null, 45));
        assertThat(assertThrows(IllegalArgumentException.class, () -> stations.insert(hub.value())))
                .hasMessageThat()
                .contains("belongs to another record");
    }

    @Test
    void growingTheSchemaLeavesRecordsAsTheyAre() {
        OrientStore.createSchema(db, Crew_OldContactSerializer.ORIENT_V1);
        Rid rid = OrientStore.open(db, Crew_OldContactSerializer.ORIENT_V1).insert(new Crew.OldContact("a@b"));

        OrientStore.createSchema(db, Crew_ContactSerializer.ORIENT_V1);

        Stored<Crew.Contact> contact =
                OrientStore.open(db, Crew_ContactSerializer.ORIENT_V1).load(rid).orElseThrow();
        assertThat(contact.version()).isEqualTo(1);
        assertThat(contact.value().email).isEqualTo("a@b");
        assertThat(contact.value().status).isEqualTo("NEW");
    }

    @Test
    void neverRevealsWhatSecurityHides() {
        Rid hidden = people.insert(person("Vader", 45));
        Rid han = people.insert(person("Han", 35));
        sql(
                "create user guest identified by 'guest' role writer",
                "create security policy young set read = (age < 40), before update = (true), after update = (true)",
                "create security policy never set read = (false), before update = (true), after update = (true)",
                "alter role writer set policy young on database.class.Person",
                "alter role writer set policy never on database.class.Person.secret");

        try (ODatabaseSession guest = orient().open(name, "guest", "guest")) {
            OrientStore<Person> seen = OrientStore.open(guest, Crew.PEOPLE);
            // The session caches documents only while something holds them.
            Object held = guest.load(new ORecordId(han.toString()));
            for (int again = 0; again < 3; again++) {
                assertThat(seen.load(hidden)).isEmpty();
                assertThat(seen.load(han).orElseThrow().value().secret).isNull();
                assertThat(seen.query("select from Person")
                                .map(each -> each.value().name + each.value().secret)
                                .toList())
                        .containsExactly("Hannull");
                assertThat(seen.scan()
                                .map(each -> each.value().name + each.value().secret)
                                .toList())
                        .containsExactly("Hannull");
            }
            assertThat(held).isNotNull();
            Stored<Person> stored = seen.load(han).orElseThrow();
            stored.value().age = 36;
            seen.update(stored);
        }

        assertThat(load(han).toString()).isEqualTo(person("Han", 36).toString());
    }
}
