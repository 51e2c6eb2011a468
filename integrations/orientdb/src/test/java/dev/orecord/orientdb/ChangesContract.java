package dev.orecord.orientdb;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.orientdb.Crew.person;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.exception.OConcurrentModificationException;
import com.orientechnologies.orient.core.id.ORecordId;
import dev.orecord.annotations.OExtra;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.orientdb.Crew.Address;
import dev.orecord.orientdb.Crew.Person;
import dev.orecord.orientdb.Crew.Station;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.orient.OrientCodec;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Updates and deletes change what they are asked to, and nothing else, on any kind of database. */
abstract class ChangesContract extends StoreFixture {
    @ORecord
    sealed interface Payment {}

    @ORecord
    record Card(String number, Address billing) implements Payment {}

    @ORecord
    record Cash(List<Payment> change) implements Payment {}

    @ORecord
    record Order(
            String code,
            Address to,
            Payment payment,
            Set<Address> stops,
            Map<String, Payment> refunds,
            List<Integer> sizes,
            LocalDate due,
            @OExtra Map<String, Object> extra) {}

    @ORecord(name = "Order")
    record WiderOrder(List<Long> sizes) {}

    @ORecord(name = "Person")
    record Moved(
            String name,
            @OProperty(aliases = "home") Town origin,
            @OProperty(aliases = "visited") List<Town> trips) {}

    @ORecord(name = "Address")
    record Town(String city) {}

    @ORecord
    record Route(Rid out, Rid in) {}

    <T> OrientStore<T> store(OrientCodec<T> codec) {
        OrientStore.createSchema(db, codec);
        return OrientStore.open(db, codec);
    }

    private record Orders(Random random) {
        Order next() {
            return new Order(
                    "only",
                    orNull(this::address),
                    orNull(() -> payment(2)),
                    orNull(() -> Set.of(address())),
                    orNull(() -> Map.of("first", payment(1))),
                    orNull(() -> Arrays.asList(random.nextInt(2), null)),
                    orNull(() -> LocalDate.ofEpochDay(random.nextInt(2))),
                    random.nextBoolean() ? Map.of() : Map.of("a.b[0]", random.nextInt(2)));
        }

        private Address address() {
            return new Address("Hoth", random.nextInt(2));
        }

        private Payment payment(int depth) {
            return depth == 0 || random.nextBoolean()
                    ? new Card("1234", orNull(this::address))
                    : new Cash(orNull(() -> List.of(payment(depth - 1))));
        }

        private <T> T orNull(Supplier<T> value) {
            return random.nextInt(3) == 0 ? null : value.get();
        }
    }

    @Test
    void anyRunOfUpdatesLeavesOneRecordWithTheLastValue() {
        OrientStore<Order> orders = store(ChangesContract_OrderSerializer.ORIENT_V1);
        sql("create index Order.code on Order (code) unique", "create index Order.sizes on Order (sizes) notunique");
        Orders values = new Orders(new Random(1));
        Rid rid = orders.insert(values.next());

        for (int i = 0; i < 150; i++) {
            Order expected = null;
            boolean inTransaction = i % 3 == 0;
            if (inTransaction) {
                db.begin();
            }
            for (int again = 0; again < 2; again++) {
                expected = values.next();
                orders.update(orders.load(rid).orElseThrow().withValue(expected));
            }
            if (inTransaction) {
                db.commit();
            }
            assertThat(orders.scan().map(Stored::value).toList()).containsExactly(expected);
        }
        assertThat(one("select count(*) as it from Payment")).isEqualTo(0L);
        assertThat(one("select count(*) as it from Address")).isEqualTo(0L);
    }

    @Test
    void whatTheDatabaseWouldChangeIsRefused() {
        OrientStore<Order> orders = store(ChangesContract_OrderSerializer.ORIENT_V1);
        Order forever = new Order("a", null, null, null, null, null, LocalDate.MAX, Map.of());

        assertThat(assertThrows(EncodeException.class, () -> orders.insert(forever))
                        .path())
                .isEqualTo("Order.due");
        Order reserved = new Order("a", null, null, null, null, null, null, Map.of("@version", 1));
        assertThrows(IllegalArgumentException.class, () -> orders.insert(reserved));
        assertThat(assertThrows(
                        IllegalStateException.class, () -> store(ChangesContract_WiderOrderSerializer.ORIENT_V1)))
                .hasMessageThat()
                .startsWith("Order.sizes has the linked type INTEGER in the database and LONG in the class");
    }

    @Test
    void recordsUnderAnAliasKeepWhatTheClassDoesNotDeclare() {
        Rid rid = people.insert(person("Han", 35));
        OrientStore<Moved> moved = store(ChangesContract_MovedSerializer.ORIENT_V1);
        Stored<Moved> han = moved.load(rid).orElseThrow();
        Moved changed = new Moved("Solo", new Town("Bespin"), han.value().trips());

        moved.update(han.withValue(changed));

        assertThat(moved.load(rid).orElseThrow().value()).isEqualTo(changed);
        assertThat(one("select [home.zip, visited[0].zip] as it from Person")).isEqualTo(List.of(7, 1));
    }

    @Test
    void aStaleUpdateIsRefusedWithinOneTransactionToo() {
        Rid rid = people.insert(person("Han", 35));
        db.begin();
        Stored<Person> first = people.load(rid).orElseThrow();
        Stored<Person> second = people.update(first.withValue(person("Han", 36)));
        Stored<Person> third = people.update(second.withValue(person("Han", 37)));

        assertThrows(OConcurrentModificationException.class, () -> people.update(first.withValue(person("Solo", 35))));
        assertThrows(OConcurrentModificationException.class, () -> people.delete(second));
        db.command("update Person set secret = 'new'").close();
        assertThrows(OConcurrentModificationException.class, () -> people.update(third));
        Stored<Person> last = people.query("select from Person").findFirst().orElseThrow();
        last.value().name = "Solo";
        people.update(last);
        db.commit();

        assertThat(one("select [name, age, secret] as it from Person")).isEqualTo(List.of("Solo", 37, "new"));
    }

    @ORecord
    record Links(String name, Map<String, Rid> byName, List<Object> loose) {}

    @Test
    void anUpdateTellsANestedSetFromAList() {
        OrientStore<Links> links = store(ChangesContract_LinksSerializer.ORIENT_V1);
        Rid rid = links.insert(new Links("a", null, List.of(List.of(1))));
        Links changed = new Links("a", null, List.of(Set.of(1)));

        links.update(links.load(rid).orElseThrow().withValue(changed));

        assertThat(links.load(rid).orElseThrow().value()).isEqualTo(changed);
    }

    @Test
    void aQuerySeesAnotherSessionsChange() {
        Stored<Person> mine = people.load(people.insert(person("Han", 35))).orElseThrow();
        // The session caches documents only while something holds them.
        Object held = db.load(new ORecordId(mine.rid().toString()));
        try (ODatabaseSession other = orient().open(name, "admin", "admin")) {
            OrientStore.open(other, Crew.PEOPLE).update(mine.withValue(person("Solo", 50)));
        }

        assertThat(names(people.query("select from Person where age = 50"))).containsExactly("Solo");
        assertThat(held).isNotNull();
    }

    @Test
    void aVertexIsDeletedWithItsEdges() {
        sql("create class Station extends V", "create class Route extends E");
        OrientStore<Station> stations = store(Crew_StationSerializer.ORIENT_V1);
        sql(
                "create vertex Station set name = 'a'",
                "create vertex Station set name = 'b'",
                "create vertex Station set name = 'c'");
        sql("create edge Route from (select from Station) to (select from Station)");

        assertThat(stations.delete(stations.scan().findFirst().orElseThrow().rid()))
                .isTrue();
        stations.delete(stations.scan().findFirst().orElseThrow());

        assertThat(one("select [out().size(), in().size()] as it from Station")).isEqualTo(List.of(1, 1));
        assertThat(one("select count(*) as it from Station")).isEqualTo(1L);
        assertThat(one("select count(*) as it from Route")).isEqualTo(1L);

        OrientStore<Route> routes = store(ChangesContract_RouteSerializer.ORIENT_V1);
        routes.delete(routes.scan().findFirst().orElseThrow());

        assertThat(one("select [out().size(), in().size()] as it from Station")).isEqualTo(List.of(0, 0));
    }
}
