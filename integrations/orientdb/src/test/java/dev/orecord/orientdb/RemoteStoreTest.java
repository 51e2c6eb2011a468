package dev.orecord.orientdb;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.core.db.OrientDBConfig;
import com.orientechnologies.orient.server.OServer;
import dev.orecord.annotations.FieldType;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store that talks to a real server on 127.0.0.1. */
final class RemoteStoreTest extends StoreContract {
    private static OServer server;
    private static OrientDB orient;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        server = Databases.startServer(folder);
        orient = new OrientDB(
                "remote:127.0.0.1:" + Databases.portOf(server), "root", "root", OrientDBConfig.defaultConfig());
    }

    @AfterAll
    static void stop() {
        orient.close();
        server.shutdown();
    }

    @Override
    OrientDB orient() {
        return orient;
    }

    @Test
    void idsCanBeReadAndNotInstalled() {
        assertThat(PropertyIds.of(db).find("city", FieldType.STRING)).isPresent();
        assertThrows(UnsupportedOperationException.class, () -> PropertyIds.install(db, Crew.PEOPLE));
    }
}
