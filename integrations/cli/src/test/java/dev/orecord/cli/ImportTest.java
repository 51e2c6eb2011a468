package dev.orecord.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.core.db.OrientDBConfig;
import dev.orecord.orientdb.OrientStore;
import dev.orecord.orientdb.PropertyIds;
import dev.orecord.orientdb.Stored;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Imports from a database on disk. */
final class ImportTest {
    private static final Map<String, String> PASSWORD = Map.of("ORECORD_PASSWORD", Fleet.PASSWORD);

    @TempDir
    static Path databases;

    private static byte[] han;
    private static byte[] oddity;

    @TempDir
    Path folder;

    @BeforeAll
    static void createDatabase() {
        try (OrientDB orient = embedded()) {
            Fleet.create(orient, "fleet");
            try (ODatabaseSession db = orient.open("fleet", "admin", Fleet.PASSWORD)) {
                han = Fleet.storedBytes(db, "Pilot");
                oddity = Fleet.storedBytes(db, "Oddity");
            }
        }
    }

    private static OrientDB embedded() {
        return new OrientDB("embedded:" + databases, OrientDBConfig.defaultConfig());
    }

    private Run run(Map<String, String> environment, Object... options) {
        Stream<Object> fixed =
                Stream.of("import", databases.resolve("fleet"), "--package", "fleet", "--out", folder.resolve("src"));
        return Run.of(
                new byte[0],
                environment,
                Stream.concat(fixed, Stream.of(options)).toArray());
    }

    private Path source(String className) {
        return folder.resolve("src/fleet/" + className + ".java");
    }

    @Test
    void theClassesCompileAndReadTheDatabasesRecords() throws Exception {
        Run run = run(PASSWORD);
        assertWithMessage(run.err()).that(run.code()).isEqualTo(0);
        assertThat(run.err()).contains("The property \"bell\\u0007name\" of Person has no field");
        assertThat(run.out()).doesNotContain("OUser");
        assertThat(Files.readString(source("MyOddLClass"))).doesNotContainMatch("\\p{Cf}");

        try (URLClassLoader imported = Fleet.compile(folder.resolve("src"), folder.resolve("classes"))) {
            // These codecs have nothing but the annotated ids.
            Fleet.assertIsHan(Fleet.codec(imported, "Pilot").read(han));
            Object odd = Fleet.codec(imported, "Oddity").read(oddity);
            assertThat(Fleet.get(odd, "classValue")).isEqualTo("value of class");
            assertThat(Fleet.get(odd, "firstName")).isEqualTo("value of firstName");
            assertThat(Fleet.get(odd, "field2nd")).isEqualTo("value of 2nd");
            assertThat(Fleet.get(odd, "urlPath")).isEqualTo("value of URLPath");
            assertThat(Fleet.get(odd, "qU000aL")).isEqualTo("value of q\"*/\\u000a$L");
            assertThat(Fleet.get(odd, "aDECIMAL")).isEqualTo(new BigDecimal("1.10"));
            assertThat(Fleet.get(odd, "aANY")).isEqualTo(5L);
            assertThat(Fleet.get(odd, "aLINKLIST")).isEqualTo(List.of(Fleet.get(odd, "aLINK")));
            assertThat((Map<?, ?>) Fleet.get(odd, "otherFields")).isEmpty();

            try (OrientDB orient = embedded();
                    ODatabaseSession db = orient.open("fleet", "admin", Fleet.PASSWORD);
                    Stream<? extends Stored<?>> beings =
                            OrientStore.open(db, Fleet.codec(imported, "Being")).scan()) {
                Fleet.assertIsHan(beings.findFirst().orElseThrow().value());
                assertThat(PropertyIds.check(db, Fleet.codec(imported, "Being")))
                        .isEmpty();
                assertThat(PropertyIds.check(db, Fleet.codec(imported, "Everything")))
                        .isEmpty();
            }
        }
    }

    @Test
    void aNamedClassBringsWhatItNeeds() throws IOException {
        Run run = run(PASSWORD, "--class", "pilot");

        assertThat(run.out().replaceAll("wrote .*fleet.|\\.java", "").lines().toList())
                .containsExactly("Address", "Being", "Dated", "Dock", "Person", "Pilot");
        assertThat(Files.readString(source("Being"))).contains("public abstract class Being {");
        // A Person can be embedded here, and is not a Dated in Java.
        assertThat(Files.readString(source("Person")))
                .containsMatch("@OProperty\\(id = \\d+\\)\n    public Document since;");
        run(PASSWORD, "--class", "Droid").failed(Exit.INPUT, "no class Droid");
    }

    @Test
    void aChangedFileIsReplacedOnlyByForce() throws IOException {
        run(PASSWORD, "--class", "Address").succeeded();
        Files.writeString(source("Dock"), "edited");
        Files.delete(source("Address"));

        run(PASSWORD, "--class", "Address").failed(Exit.OUTPUT, "Dock.java");
        assertThat(Files.readString(source("Dock"))).isEqualTo("edited");
        assertThat(Files.exists(source("Address"))).isFalse();
        assertThat(run(PASSWORD, "--class", "Address", "--force").succeeded().out())
                .containsMatch("wrote .*\nreplaced .*Dock.java");
        assertThat(run(PASSWORD, "--class", "Address").succeeded().out()).containsMatch("unchanged .*\nunchanged ");
    }

    @Test
    void thePasswordComesFromAFileOrTheEnvironmentAndIsNeverRepeated() throws IOException {
        Path file = Files.writeString(folder.resolve("password"), "\ufeff" + Fleet.PASSWORD + "\r\n", UTF_16LE);
        run(Map.of(), "--class", "Dock", "--password-file", file).succeeded();

        run(Map.of()).failed(Exit.USAGE, "needs a password");
        for (Run refused : List.of(
                run(Map.of("ORECORD_PASSWORD", "hunter2")).failed(Exit.DATABASE, "password"),
                run(Map.of(), "--password", "hunter2").failed(Exit.USAGE, "never an argument"),
                run(Map.of(), "--password=hunter2").failed(Exit.USAGE, "never an argument"),
                run(Map.of(), "-phunter2").failed(Exit.USAGE, "never an argument"),
                Run.inspect("0100", "--database", "remote:admin:hunter2@127.0.0.1/fleet")
                        .failed(Exit.USAGE, "never an argument"))) {
            assertThat(refused.err()).doesNotContain("hunter2");
        }
    }

    @Test
    void whatIsNoDatabaseOrNoPackageIsRefusedAndNothingIsCreated() {
        Run.of(han, PASSWORD, "import", folder.resolve("a/b"), "--package", "p")
                .failed(Exit.DATABASE, "no OrientDB database");
        Run.of(han, PASSWORD, "import", folder, "--package", "../p").failed(Exit.USAGE, "Java package");
        assertThat(folder.toFile().list()).isEmpty();
    }

    @Test
    void inspectTakesItsNamesFromADatabase() {
        assertThat(Run.of(han, PASSWORD, "inspect", "--database", "plocal:" + databases.resolve("fleet"))
                        .succeeded()
                        .out())
                .containsMatch("(?s)born: DATE 1977-05-25.*bay: INTEGER 94");
    }
}
