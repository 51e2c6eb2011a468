package dev.orecord.examples.ignite;

import dev.orecord.ignite.IgniteStore;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteCache;
import org.apache.ignite.Ignition;
import org.apache.ignite.binary.BinaryObject;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.logger.NullLogger;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;

/** Puts, gets and scans Java records on one node, which listens on 127.0.0.1 alone. */
public final class IgniteExample {
    private static final String HOST = "127.0.0.1";

    private IgniteExample() {}

    public static void main(String[] args) {
        System.setProperty("IGNITE_UPDATE_NOTIFIER", "false");
        System.setProperty("IGNITE_NO_ASCII", "true");
        try (Ignite ignite = Ignition.start(configuration())) {
            IgniteStore<Key, Ship> ships =
                    IgniteStore.open(ignite, "ships", KeySerializer.IGNITE, ShipSerializer.IGNITE);

            ships.put(new Key("rebel", 1), new Ship("Falcon", 12, List.of("Han", "Chewbacca")));
            ships.put(new Key("rebel", 2), new Ship("Ghost", 15.5, List.of("Hera")));
            System.out.println("Got:     " + ships.get(new Key("rebel", 1)));
            try (Stream<Map.Entry<Key, Ship>> all = ships.scan()) {
                all.forEach(entry -> System.out.println("Scanned: " + entry));
            }

            BinaryObject key = ignite.binary()
                    .builder(Key.class.getName())
                    .setField("fleet", "rebel", String.class)
                    .setField("number", 2, int.class)
                    .build();
            IgniteCache<BinaryObject, BinaryObject> cache =
                    ignite.cache("ships").withKeepBinary();
            System.out.println("Ignite itself finds " + cache.get(key).field("name") + " with a key that it built");
        }
    }

    private static IgniteConfiguration configuration() {
        int port = 47_650;
        return new IgniteConfiguration()
                .setLocalHost(HOST)
                .setWorkDirectory(Path.of("target", "ignite").toAbsolutePath().toString())
                .setGridLogger(new NullLogger())
                .setConnectorConfiguration(null)
                .setClientConnectorConfiguration(null)
                .setDiscoverySpi(new TcpDiscoverySpi()
                        .setLocalPort(port)
                        .setLocalPortRange(0)
                        .setIpFinder(new TcpDiscoveryVmIpFinder().setAddresses(List.of(HOST + ":" + port))));
    }
}
