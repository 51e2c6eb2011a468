package dev.orecord.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.server.OServer;
import dev.orecord.orientdb.PropertyIds;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar in a process of its own, against a real server on 127.0.0.1. */
final class RemoteJarTest {
    private static OServer server;
    private static String host;

    @TempDir
    Path folder;

    /** The server has no plug-ins, and so no multicast. */
    @BeforeAll
    static void startServer(@TempDir Path home) throws Exception {
        server = new OServer(false);
        server.setServerRootDirectory(home.toString());
        server.startup("""
                <orient-server>
                  <network>
                    <protocols>
                      <protocol name="binary"
                          implementation="com.orientechnologies.orient.server.network.protocol.binary.ONetworkProtocolBinary"/>
                    </protocols>
                    <listeners><listener protocol="binary" ip-address="127.0.0.1" port-range="42624-42724"/></listeners>
                  </network>
                  <users><user name="root" password="root" resources="*"/></users>
                  <properties>
                    <entry name="server.database.path" value="%s"/>
                    <entry name="plugin.dynamic" value="false"/>
                  </properties>
                  <isAfterFirstTime>true</isAfterFirstTime>
                </orient-server>""".formatted(home));
        server.activate();
        host = "remote:127.0.0.1:"
                + server.getNetworkListeners().get(0).getInboundAddr().getPort();
        Fleet.create(server.getContext(), "fleet");
    }

    @AfterAll
    static void stopServer() {
        server.shutdown();
    }

    /** Runs in the C locale, on the Java that the property {@code jar.java.home} names, or else on this one. */
    private Run jar(String password, Object... args) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("jar.java.home", System.getProperty("java.home")), "bin", "java");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(java, "-jar", "target/orecord-cli.jar"), Stream.of(args))
                                .map(String::valueOf)
                                .toList())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().putAll(Map.of("ORECORD_PASSWORD", password, "LC_ALL", "C"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        // Later Javas warn about OrientDB's use of Unsafe.
        String err = Files.readString(folder.resolve("err")).replaceAll("(?m)^WARNING: .*\\R", "");
        return new Run(process.exitValue(), Files.readString(folder.resolve("out")), err);
    }

    @Test
    void classesImportedFromAServerReadItsRecords() throws Exception {
        Run run = jar(
                Fleet.PASSWORD,
                "import",
                host + "/fleet",
                "--package",
                "fleet",
                "--class",
                "Being",
                "--out",
                folder.resolve("src"));
        assertWithMessage(run.err()).that(run.code()).isEqualTo(0);

        try (URLClassLoader imported = Fleet.compile(folder.resolve("src"), folder.resolve("classes"));
                ODatabaseSession db = server.getContext().open("fleet", "admin", Fleet.PASSWORD)) {
            Fleet.assertIsHan(Fleet.codec(imported, "Pilot").read(Fleet.storedBytes(db, "Pilot")));
            assertThat(PropertyIds.check(db, Fleet.codec(imported, "Being"))).isEmpty();
        }
    }

    @Test
    void aWrongPasswordIsOneLine() throws Exception {
        jar("wrong", "import", host + "/fleet", "--package", "fleet", "--out", folder)
                .failed(Exit.DATABASE, "password");
    }

    @Test
    void inspectTakesNamesFromAServerAndEscapesWhatTheLocaleLacks() throws Exception {
        Path record = Files.writeString(folder.resolve("record"), "01 04 01 06 04c3a9");

        assertThat(jar(Fleet.PASSWORD, "inspect", record, "--database", host + "/fleet")
                        .succeeded()
                        .out())
                .containsMatch("name: STRING \"(\\\\u00e9|\u00e9)\"");
    }

    @Test
    void theJarKnowsItsVersion() throws Exception {
        assertThat(jar("", "--version").succeeded().out()).matches("orecord \\d+\\.\\d+\\.\\d+\\S*\\s+");
    }
}
