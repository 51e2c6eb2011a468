package dev.orecord.orientdb;

import static com.google.common.truth.Truth.assertThat;

import com.orientechnologies.orient.core.db.ODatabaseDocumentInternal;
import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.ODatabaseType;
import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.core.db.OrientDBConfig;
import com.orientechnologies.orient.core.db.tool.ODatabaseExport;
import com.orientechnologies.orient.core.db.tool.ODatabaseImport;
import com.orientechnologies.orient.core.id.ORecordId;
import com.orientechnologies.orient.core.record.impl.ODocument;
import com.orientechnologies.orient.core.serialization.serializer.record.binary.ORecordSerializerBinary;
import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.orientdb.Crew.Person;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.OrientCodec;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store in the database's own process, and the tools for ids. */
final class EmbeddedStoreTest extends StoreContract {
    private static OrientDB orient;

    @BeforeAll
    static void start(@TempDir Path folder) {
        orient = new OrientDB("embedded:" + folder, OrientDBConfig.defaultConfig());
    }

    @AfterAll
    static void stop() {
        orient.close();
    }

    @Override
    OrientDB orient() {
        return orient;
    }

    @Test
    void anUpdateKeepsAMapsLinkToADeletedRecord() {
        OrientStore<Links> links = store(ChangesContract_LinksSerializer.ORIENT_V1);
        Rid gone = people.insert(Crew.person("Han", 35));
        Rid rid = links.insert(new Links("a", Map.of("k", gone), null));
        people.delete(gone);
        Links changed = new Links("b", Map.of("k", gone), null);

        links.update(links.load(rid).orElseThrow().withValue(changed));

        assertThat(links.load(rid).orElseThrow().value()).isEqualTo(changed);
    }

    @Test
    @SuppressWarnings("deprecation")
    void readingLeavesADocumentAsItsStoredBytes() {
        Rid rid = people.insert(Crew.person("Han", 35));
        db.getLocalCache().clear();
        ODocument cached = db.load(new ORecordId(rid.toString()));
        byte[] stored = cached.toStream();

        assertThat(names(people.scan())).containsExactly("Han");

        // A document drops its bytes when it builds its fields.
        assertThat(cached.toStream()).isSameInstanceAs(stored);
    }

    @Test
    void randomValuesOfEveryTypeComeBack() {
        OrientStore.createSchema(db, EverythingSerializer.ORIENT_V0);
        sql("alter database timezone 'UTC'");
        OrientStore<Everything> store = OrientStore.open(db, EverythingSerializer.ORIENT_V0);
        Samples samples = new Samples(new Random(7));
        Stored<Everything> reused = store.load(store.insert(storable(samples))).orElseThrow();

        for (int i = 0; i < 150; i++) {
            Everything value = storable(samples);
            reused = store.update(reused.withValue(value));
            for (Rid rid : List.of(store.insert(value), reused.rid())) {
                assertThat(describe(store.load(rid).orElseThrow().value())).isEqualTo(describe(value));
            }
        }
    }

    private static Everything storable(Samples samples) {
        Everything value = samples.everything(ZoneOffset.UTC);
        value.custom = null;
        value.bag = RidBag.of(Rid.of(0, 1));
        value.linkMap = Map.of("schema", Rid.of(0, 1));
        return value;
    }

    private static Document describe(Everything value) {
        return OrientCodec.forDocuments(Format.ORIENT_V1)
                .read(EverythingSerializer.ORIENT_V1.withNames().write(value));
    }

    @Test
    @SuppressWarnings("deprecation")
    void survivesAReopenAndAnImportThatChangesTheIds(@TempDir Path folder) throws IOException {
        String export = folder.resolve("export.json.gz").toString();
        GlobalProperties before;
        try (OrientDB first = new OrientDB("embedded:" + folder, OrientDBConfig.defaultConfig());
                ODatabaseSession disk = Databases.create(first, "disk", ODatabaseType.PLOCAL)) {
            assertThat(PropertyIds.install(disk, Crew.PEOPLE).stream()
                            .map(PropertyIds.Mismatch::field)
                            .toList())
                    .containsExactly("zip");
            OrientStore.open(disk, Crew.PEOPLE).insert(Crew.pilot("Wedge", 21));
            before = PropertyIds.of(disk);
        }
        try (OrientDB second = new OrientDB("embedded:" + folder, OrientDBConfig.defaultConfig())) {
            try (ODatabaseSession disk = second.open("disk", "admin", "admin")) {
                assertThat(PropertyIds.of(disk)).isEqualTo(before);
                assertHoldsWedge(disk);
                ODatabaseExport exporting = new ODatabaseExport((ODatabaseDocumentInternal) disk, export, text -> {});
                exporting.exportDatabase();
                exporting.close();
            }
            try (ODatabaseSession copy = Databases.create(second, "copy", ODatabaseType.PLOCAL)) {
                ODatabaseImport importing = new ODatabaseImport((ODatabaseDocumentInternal) copy, export, text -> {});
                importing.importDatabase();
                importing.close();
                assertThat(PropertyIds.of(copy)).isNotEqualTo(before);
                assertThat(PropertyIds.check(copy, Crew.PEOPLE).stream()
                                .map(PropertyIds.Mismatch::field)
                                .toList())
                        .contains("age");
                assertHoldsWedge(copy);
            }
        }
    }

    private static void assertHoldsWedge(ODatabaseSession session) {
        assertThat(OrientStore.open(session, Crew.PEOPLE)
                        .scan()
                        .map(stored -> stored.value().toString())
                        .toList())
                .containsExactly(Crew.pilot("Wedge", 21).toString());
    }

    @ORecord
    record Clash(
            @OProperty(id = 20) String surname,
            @OProperty(id = 300) long free) {}

    @Test
    @SuppressWarnings("deprecation")
    void installsTheIdsThatAreFreeAndNamesTheRest() {
        OrientCodec<Clash> codec = EmbeddedStoreTest_ClashSerializer.ORIENT_V1;
        assertThat(PropertyIds.check(db, codec).get(1).problem()).isEqualTo("The database has no id 300.");

        assertThat(PropertyIds.install(db, codec))
                .containsExactly(new PropertyIds.Mismatch(
                        "Clash", "surname", 20, "Id 20 stands for 'language' of type STRING in the database."));

        Rid rid = OrientStore.open(db, codec).insert(new Clash("Solo", 7));
        assertThat(codec.get(
                        db.<ODocument>load(new ORecordId(rid.toString())).toStream(),
                        EmbeddedStoreTest_ClashSerializer.Fields.free))
                .isEqualTo(7);
    }

    @Test
    void aSubclassAloneBringsItsSuperclass() {
        sql("drop class Pilot", "drop class Person");

        OrientStore.createSchema(db, Crew_PilotSerializer.ORIENT_V1);

        assertThat(db.getClass("Pilot").getProperty("age").getOwnerClass().getName())
                .isEqualTo("Person");
        assertThat(load(people.insert(Crew.pilot("Wedge", 21)))).isInstanceOf(Crew.Pilot.class);
    }

    @ORecord
    sealed interface Vessel {}

    @ORecord
    record Barge(int tons) implements Vessel {}

    @ORecord
    record Yacht(String owner) implements Vessel {}

    @Test
    void aSealedTypeIsAnAbstractClass() {
        OrientStore.createSchema(db, EmbeddedStoreTest_VesselSerializer.ORIENT_V1);
        OrientStore<Vessel> vessels = OrientStore.open(db, EmbeddedStoreTest_VesselSerializer.ORIENT_V1);
        vessels.insert(new Barge(3));
        vessels.insert(new Yacht("Lando"));

        assertThat(db.getClass("Vessel").isAbstract()).isTrue();
        assertThat(vessels.query("select from Vessel").map(Stored::value).toList())
                .containsExactly(new Barge(3), new Yacht("Lando"));
        assertThat(vessels.scan().count()).isEqualTo(2);
    }

    @Test
    void readsRecordsThatWereStoredInV0() {
        sql("create class Smuggler extends Person");
        ((ODatabaseDocumentInternal) db).setSerializer(new ORecordSerializerBinary((byte) 0));
        sql("insert into Smuggler set name = 'Lando'", "insert into Person set name = 'Leia'");
        db.getLocalCache().clear();

        assertThat(names(people.scan())).containsExactly("Lando", "Leia");
    }

    @Test
    void aRestrictedRecordIsOnlyItsOwners() {
        sql("alter class Person superclass +ORestricted", "create user guest identified by 'guest' role writer");
        Rid rid = people.insert(Crew.person("Han", 35));

        try (ODatabaseSession guest = orient.open(name, "guest", "guest")) {
            OrientStore<Person> seen = OrientStore.open(guest, Crew.PEOPLE);
            assertThat(seen.load(rid)).isEmpty();
            assertThat(seen.delete(rid)).isFalse();
            assertThat(seen.scan().toList()).isEmpty();
        }
    }
}
