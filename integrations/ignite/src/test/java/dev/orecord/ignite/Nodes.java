package dev.orecord.ignite;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import org.apache.ignite.Ignite;
import org.apache.ignite.Ignition;
import org.apache.ignite.calcite.CalciteQueryEngineConfiguration;
import org.apache.ignite.client.IgniteClient;
import org.apache.ignite.configuration.BinaryConfiguration;
import org.apache.ignite.configuration.ClientConfiguration;
import org.apache.ignite.configuration.ClientConnectorConfiguration;
import org.apache.ignite.configuration.DataRegionConfiguration;
import org.apache.ignite.configuration.DataStorageConfiguration;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.configuration.SqlConfiguration;
import org.apache.ignite.failure.NoOpFailureHandler;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;

/** Starts nodes and thin clients that stay on 127.0.0.1. */
final class Nodes {
    private static final String HOST = "127.0.0.1";

    static {
        System.setProperty("IGNITE_UPDATE_NOTIFIER", "false");
        System.setProperty("IGNITE_LOCAL_HOST", HOST);
    }

    private Nodes() {}

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Starts a node that listens on a port, and joins the node at another, or itself. */
    static Ignite start(Path folder, int port, int firstPort, BinaryConfiguration binary) throws IOException {
        return Ignition.start(new IgniteConfiguration()
                .setIgniteInstanceName("node" + port)
                .setWorkDirectory(folder.resolve("node" + port).toString())
                .setFailureHandler(new NoOpFailureHandler())
                .setLocalHost(HOST)
                .setFailureDetectionTimeout(60_000)
                .setBinaryConfiguration(binary)
                .setConnectorConfiguration(null)
                .setDataStorageConfiguration(new DataStorageConfiguration()
                        .setDefaultDataRegionConfiguration(new DataRegionConfiguration().setMaxSize(256L << 20)))
                .setSqlConfiguration(new SqlConfiguration()
                        .setQueryEnginesConfiguration(new CalciteQueryEngineConfiguration().setDefault(true)))
                .setClientConnectorConfiguration(new ClientConnectorConfiguration()
                        .setHost(HOST)
                        .setPort(freePort())
                        .setPortRange(0))
                .setCommunicationSpi(
                        new TcpCommunicationSpi().setLocalPort(freePort()).setLocalPortRange(0))
                .setDiscoverySpi(new TcpDiscoverySpi()
                        .setLocalPort(port)
                        .setLocalPortRange(0)
                        .setIpFinder(new TcpDiscoveryVmIpFinder().setAddresses(List.of(HOST + ":" + firstPort)))));
    }

    static IgniteClient connect(Ignite node) {
        int port = node.configuration().getClientConnectorConfiguration().getPort();
        return Ignition.startClient(
                new ClientConfiguration().setAddresses(HOST + ":" + port).setClusterDiscoveryEnabled(false));
    }
}
