package dev.orecord.ignite;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.OAffinityKey;
import dev.orecord.annotations.OExtra;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.OTypeName;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.ignite.IgniteObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteCache;
import org.apache.ignite.binary.BinaryBasicNameMapper;
import org.apache.ignite.binary.BinaryObject;
import org.apache.ignite.cache.CachePeekMode;
import org.apache.ignite.cache.CacheWriteSynchronizationMode;
import org.apache.ignite.cache.QueryEntity;
import org.apache.ignite.cache.affinity.AffinityKeyMapped;
import org.apache.ignite.cache.affinity.rendezvous.RendezvousAffinityFunction;
import org.apache.ignite.cache.query.SqlFieldsQuery;
import org.apache.ignite.client.IgniteClient;
import org.apache.ignite.configuration.BinaryConfiguration;
import org.apache.ignite.configuration.CacheConfiguration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real cluster of two nodes, with one backup. */
final class IgniteStoreTest {
    enum Kind {
        FREIGHTER,
        FIGHTER
    }

    @ORecord(formats = Format.IGNITE)
    static final class Key {
        final long id;

        @AffinityKeyMapped
        final String fleet;

        Key(long id, String fleet) {
            this.id = id;
            this.fleet = fleet;
        }
    }

    @ORecord(formats = Format.IGNITE)
    static final class Ship {
        String name;
        int crew;
        Kind kind = Kind.FREIGHTER;
        List<String> ports = new ArrayList<>(List.of("Bespin"));
        Optional<Instant> refitted = Optional.of(Instant.EPOCH);

        static Ship named(String name, int crew) {
            Ship ship = new Ship();
            ship.name = name;
            ship.crew = crew;
            return ship;
        }
    }

    @ORecord(formats = Format.IGNITE)
    record Dock(int number, @OAffinityKey String port) {}

    /** A node fails if a query entity names a record class that it can load. */
    @ORecord(formats = Format.IGNITE)
    @OTypeName("fleet.Cargo")
    record Cargo(String goods, double tons, Kind carrier) {}

    private static final IgniteCodec<Key> KEYS = IgniteStoreTest_KeySerializer.IGNITE;
    private static final IgniteCodec<Ship> SHIPS = IgniteStoreTest_ShipSerializer.IGNITE;
    private static final IgniteCodec<Dock> DOCKS = IgniteStoreTest_DockSerializer.IGNITE;
    private static final IgniteCodec<Cargo> CARGO = IgniteStoreTest_CargoSerializer.IGNITE;

    @TempDir
    static Path folder;

    private static int firstPort;
    private static Ignite node;
    private static Ignite other;
    private static IgniteClient client;

    @BeforeAll
    static void start() throws IOException {
        firstPort = Nodes.freePort();
        node = Nodes.start(folder, firstPort, firstPort, new BinaryConfiguration());
        other = Nodes.start(folder, Nodes.freePort(), firstPort, new BinaryConfiguration());
        client = Nodes.connect(node);
    }

    @AfterAll
    static void stop() {
        client.close();
        other.close();
        node.close();
    }

    private static <K, V> CacheConfiguration<K, V> cache(String name) {
        return new CacheConfiguration<K, V>(name)
                .setBackups(1)
                .setWriteSynchronizationMode(CacheWriteSynchronizationMode.FULL_SYNC)
                .setAffinity(new RendezvousAffinityFunction(false, 32));
    }

    private static <K, V> IgniteStore<K, V> open(
            boolean thin, String name, IgniteCodec<K> keys, IgniteCodec<V> values) {
        node.getOrCreateCache(cache(name));
        return thin ? IgniteStore.open(client, name, keys, values) : IgniteStore.open(node, name, keys, values);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void plainIgniteFindsOurWritesAndTheReverse(boolean thin) {
        // The cluster's footer wins over the codec's, or the key would be missed.
        IgniteStore<Key, Ship> ships = open(thin, "ships" + thin, KEYS.withFullFooter(), SHIPS);
        IgniteCache<Key, Ship> plain = other.cache("ships" + thin);

        ships.put(new Key(1, "rebel"), Ship.named("Falcon", 4));
        assertThat(Graph.of(plain.get(new Key(1, "rebel")))).isEqualTo(Graph.of(Ship.named("Falcon", 4)));
        plain.put(new Key(2, "empire"), Ship.named("Executor", 280_000));
        plain.put(new Key(1, "rebel"), Ship.named("Falcon", 5));

        assertThat(plain.size()).isEqualTo(2);
        assertThat(Graph.of(ships.get(new Key(2, "empire")))).isEqualTo(Graph.of(Ship.named("Executor", 280_000)));
        assertThat(ships.get(new Key(3, "none"))).isNull();
        assertThat(ships.remove(new Key(2, "empire"))).isTrue();
        assertThat(ships.remove(new Key(2, "empire"))).isFalse();
        assertThat(ships.containsKey(new Key(1, "rebel"))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void recordsInBulkWithTheirAffinityKey(boolean thin) {
        IgniteStore<Dock, Cargo> docks = open(thin, "docks" + thin, DOCKS, CARGO);
        Map<Dock, Cargo> all = new HashMap<>();
        IntStream.range(0, 2500)
                .forEach(i -> all.put(new Dock(i, "port" + i % 7), new Cargo("spice", i, Kind.FIGHTER)));

        docks.putAll(all);
        docks.removeAll(List.of(new Dock(0, "port0"), new Dock(-1, "none")));
        all.remove(new Dock(0, "port0"));

        assertThat(docks.scan().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .isEqualTo(all);
        assertThat(docks.getAll(List.of(new Dock(9, "port2"), new Dock(0, "port0"), new Dock(1, "port1")))
                        .keySet())
                .containsExactly(new Dock(9, "port2"), new Dock(1, "port1"))
                .inOrder();
        BinaryObject key = other.binary()
                .builder(Dock.class.getName())
                .setField("number", 9)
                .setField("port", "port2")
                .build();
        BinaryObject found = other.cache("docks" + thin)
                .<BinaryObject, BinaryObject>withKeepBinary()
                .get(key);
        assertThat(found.<BinaryObject>field("carrier").enumName()).isEqualTo("FIGHTER");
        assertThat(other.affinity("docks" + thin).partition(key))
                .isEqualTo(other.affinity("docks" + thin).partition("port2"));
    }

    @Test
    void plainIgniteReadsEveryTypeThatOnlyWeHaveRegistered() {
        node.createCache(cache("everything"));
        IgniteStore<Integer, Everything> store =
                IgniteStore.open(client, "everything", Integer.class, EverythingSerializer.IGNITE);
        for (int i = 0; i < 50; i++) {
            Everything value = new Samples(new Random(i)).everything();
            store.put(i, value);

            assertThat(Graph.of(store.get(i))).isEqualTo(Graph.of(value));
            assertThat(other.<Integer, Everything>cache("everything").get(i).zoned)
                    .isEqualTo(value.zoned);
        }
        // Ignite's own description of each type must agree with ours.
        other.cache("everything").put(-1, new Samples(new Random(1)).everything());
    }

    @Test
    void sqlSeesTheFields() {
        IgniteCache<Long, Object> cache = node.createCache(IgniteStoreTest.<Long, Object>cache("manifest")
                .setQueryEntities(List.of(new QueryEntity(Long.class.getName(), "fleet.Cargo")
                        .setTableName("CARGO")
                        .addQueryField("goods", String.class.getName(), null)
                        .addQueryField("tons", Double.class.getName(), null))));
        IgniteStore<Long, Cargo> manifest = IgniteStore.open(client, "manifest", Long.class, CARGO);
        manifest.putAll(Map.of(1L, new Cargo("spice", 2, null), 2L, new Cargo("gas", 9, null)));

        assertThat(cache.query(new SqlFieldsQuery("select goods, tons from cargo where tons > 5"))
                        .getAll())
                .containsExactly(List.of("gas", 9.0));
        assertThat(manifest.scan().map(Map.Entry::getKey).toList()).containsExactly(1L, 2L);
    }

    @ORecord(formats = Format.IGNITE)
    @OTypeName("fleet.Log")
    static final class Log {
        String text;
        int level = 1;

        @OExtra
        Map<String, Object> extra = new LinkedHashMap<>();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void unknownSchemasComeFromTheClusterAndNewOnesGoToIt(boolean thin) {
        IgniteCache<String, BinaryObject> plain =
                other.getOrCreateCache(cache("logs")).withKeepBinary();
        IgniteStore<String, Log> logs = thin
                ? IgniteStore.open(client, "logs", String.class, IgniteStoreTest_LogSerializer.IGNITE)
                : IgniteStore.open(node, "logs", String.class, IgniteStoreTest_LogSerializer.IGNITE);
        plain.put(
                "a",
                other.binary()
                        .builder("fleet.Log")
                        .setField("code" + thin, 7L)
                        .setField("text", "hello")
                        .build());

        Log log = logs.get("a");
        assertThat(List.of(log.text, log.level, log.extra)).containsExactly("hello", 1, Map.of("code" + thin, 7L));
        log.extra.put("added" + thin, "more");
        logs.put("a", log);

        assertThat(plain.get("a").<String>field("added" + thin)).isEqualTo("more");
        assertThat(logs.get("a").extra).isEqualTo(log.extra);
    }

    @Test
    void aValueOfAnotherTypeIsNamedAndAnyCanBeReadWithNoClass() {
        other.getOrCreateCache(cache("mixed")).put(1, "text");

        assertThat(assertThrows(
                        DecodeException.class,
                        () -> IgniteStore.open(node, "mixed", Integer.class, SHIPS)
                                .get(1)))
                .hasMessageThat()
                .contains("expected an object of Ship, found string");
        IgniteStore<Integer, Object> any = IgniteStore.open(node, "mixed", Integer.class, IgniteCodec.forValues());
        any.put(2, IgniteObject.create("fleet.Note").set("words", 3));
        any.put(3, 4L);
        assertThat(any.get(1)).isEqualTo("text");
        assertThat(any.get(3)).isEqualTo(4L);
        assertThat(((IgniteObject) any.get(2)).get("words")).isEqualTo(3);
    }

    @Test
    void takesAClustersFullFootersAndSimpleNames() throws IOException {
        int port = Nodes.freePort();
        BinaryConfiguration binary =
                new BinaryConfiguration().setCompactFooter(false).setNameMapper(new BinaryBasicNameMapper(true));
        try (Ignite alone = Nodes.start(folder, port, port, binary);
                IgniteClient thin = Nodes.connect(alone)) {
            alone.createCache(cache("ships"));
            IgniteStore.open(thin, "ships", KEYS, SHIPS).put(new Key(1, "a"), Ship.named("One", 1));
            IgniteStore.open(alone, "ships", KEYS, SHIPS).put(new Key(2, "a"), Ship.named("Two", 2));

            assertThat(alone.<Key, Ship>cache("ships").get(new Key(1, "a")).name)
                    .isEqualTo("One");
            assertThat(alone.<Key, Ship>cache("ships").get(new Key(2, "a")).name)
                    .isEqualTo("Two");
        }
    }

    @Test
    void everyEntryOutlivesANode() throws IOException {
        IgniteStore<Dock, Cargo> docks = open(false, "durable", DOCKS, CARGO);
        for (int from = 0; from < 100_000; from += 5000) {
            docks.putAll(IntStream.range(from, from + 5000)
                    .boxed()
                    .collect(Collectors.toMap(i -> new Dock(i, "port" + i), i -> new Cargo("ore", i, Kind.FREIGHTER))));
        }
        assertThat(other.cache("durable").localSize(CachePeekMode.PRIMARY)).isGreaterThan(10_000);

        other.close();
        try {
            Map<Dock, Cargo> found = docks.getAll(IntStream.range(0, 100_000)
                    .mapToObj(i -> new Dock(i, "port" + i))
                    .toList());
            assertThat(found.entrySet().stream()
                            .filter(entry ->
                                    entry.getValue().tons() == entry.getKey().number())
                            .count())
                    .isEqualTo(100_000);
        } finally {
            node.destroyCache("durable");
            other = Nodes.start(folder, Nodes.freePort(), firstPort, new BinaryConfiguration());
        }
    }
}
