package dev.orecord.orientdb;

import static com.google.common.truth.Truth.assertThat;

import com.orientechnologies.orient.core.id.ORID;
import com.orientechnologies.orient.core.id.ORecordId;
import com.orientechnologies.orient.core.record.impl.ODocument;
import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.OrientCodec;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.lifecycle.BeforeTry;

/** Random objects, judged by the real OrientDB in both directions. */
final class SameBytesTest {
    private static final ZoneId ZONE = ZoneId.of("America/Sao_Paulo");
    private static final HexFormat HEX = HexFormat.of();

    private static Oracle oracle;

    @BeforeContainer
    static void start() {
        oracle = new Oracle(ZONE);
    }

    @AfterContainer
    static void stop() {
        oracle.close();
    }

    @BeforeTry
    void activate() {
        oracle.db.activateOnCurrentThread();
    }

    private static OrientCodec<Everything> codec(int version) {
        return (version == 0 ? EverythingSerializer.ORIENT_V0 : EverythingSerializer.ORIENT_V1).withTimeZone(ZONE);
    }

    private static Object meaning(Everything value) {
        return oracle.plain(oracle.document(value));
    }

    @Property(seed = "1", tries = 600)
    void ourBytesAreOrientDbs(@ForAll Random random, @ForAll @IntRange(max = 1) int version) {
        Everything value = new Samples(random).everything(ZONE);

        assertThat(HEX.formatHex(codec(version).write(value)))
                .isEqualTo(HEX.formatHex(oracle.write(oracle.document(value), version)));
    }

    @Property(seed = "2", tries = 300)
    void orientDbReadsOurs(@ForAll Random random, @ForAll @IntRange(max = 1) int version, @ForAll boolean names) {
        Everything value = new Samples(random).everything(ZONE);
        byte[] bytes = (names ? codec(version).withNames() : codec(version)).write(value);

        assertThat(oracle.plain(oracle.read(bytes))).isEqualTo(meaning(value));
    }

    @Property(seed = "3", tries = 300)
    void weReadOrientDbs(@ForAll Random random, @ForAll @IntRange(max = 1) int version) {
        Everything value = new Samples(random).everything(ZONE);

        Everything read = codec(1 - version).read(oracle.write(oracle.document(value), version));

        assertThat(meaning(read)).isEqualTo(meaning(value));
        assertThat(read.nest).isEqualTo(value.nest);
    }

    @Property(seed = "4", tries = 100)
    void weReadWhatOrientDbLoadedChangedAndSaved(@ForAll Random random) {
        Everything value = new Samples(random).everything(ZONE);
        // A database stores no Java class of ours, and no link to a cluster that it lacks.
        value.custom = null;
        value.bag = RidBag.of(Rid.of(0, 1));
        value.linkMap = Map.of("schema", Rid.of(0, 1));
        ORID rid = oracle.db.save(oracle.read(codec(0).write(value))).getIdentity();
        oracle.db.getLocalCache().clear();
        ODocument loaded = oracle.db.load(rid);
        oracle.db.save(loaded.field("text", "changed").field("added", List.of(1, 2)));
        oracle.db.getLocalCache().clear();
        value.text = "changed";

        Everything read = codec(1).read(oracle.storedBytes(rid));

        assertThat(meaning(read)).isEqualTo(meaning(value));
    }

    @Property(seed = "5", tries = 200)
    void getAgreesWithAFullRead(@ForAll Random random, @ForAll @IntRange(max = 1) int version) throws Exception {
        Everything value = new Samples(random).everything(ZONE);
        byte[] bytes = oracle.write(oracle.document(value), version);
        Everything assembled = new Everything();

        for (java.lang.reflect.Field field : fields()) {
            field.set(assembled, codec(0).get(bytes, constant(field)));
        }

        assertThat(meaning(assembled)).isEqualTo(meaning(codec(0).read(bytes)));
    }

    @Property(seed = "6", tries = 200)
    void orientDbReadsAnyRunOfSets(@ForAll Random random, @ForAll @IntRange(max = 1) int version) throws Exception {
        Everything expected = new Samples(random).everything(ZONE);
        byte[] bytes = codec(version).write(expected);

        for (int i = 0; i < 12; i++) {
            java.lang.reflect.Field field = fields().get(random.nextInt(fields().size()));
            field.set(expected, field.get(new Samples(random).everything(ZONE)));
            bytes = codec(version).set(bytes, constant(field), field.get(expected));
        }

        assertThat(oracle.plain(oracle.read(bytes))).isEqualTo(meaning(expected));
        assertThat(bytes).isEqualTo(codec(version).write(expected));
    }

    /** An older class, which knows a few of the ids and must step around the rest. */
    @ORecord(name = "Everything")
    record Older(
            @OProperty(id = 50) boolean flag,
            @OProperty(id = 58) String text,
            @OProperty(id = 67) Set<String> tags,
            Long boxed) {}

    @Property(seed = "7", tries = 300)
    void setsByAClassThatLacksMostIdsKeepEveryField(@ForAll Random random, @ForAll @IntRange(max = 1) int version) {
        Everything expected = new Samples(random).everything(ZONE);
        byte[] bytes = codec(version).write(expected);

        for (int i = 0; i < 6; i++) {
            Everything next = new Samples(random).everything(ZONE);
            expected.text = next.text;
            expected.tags = next.tags;
            bytes = SameBytesTest_OlderSerializer.set(bytes, SameBytesTest_OlderSerializer.Fields.text, next.text);
            bytes = SameBytesTest_OlderSerializer.set(bytes, SameBytesTest_OlderSerializer.Fields.tags, next.tags);
        }

        assertThat(oracle.plain(oracle.read(bytes))).isEqualTo(meaning(expected));
        assertThat(meaning(codec(0).read(bytes))).isEqualTo(meaning(expected));
        assertThat(SameBytesTest_OlderSerializer.read(bytes))
                .isEqualTo(new Older(expected.flag, expected.text, expected.tags, expected.boxed));
    }

    /** Some of the same properties, in a class that has the flat writer and reader. */
    @ORecord(name = "Everything")
    record Flat(
            @OProperty(id = 50) boolean flag,
            @OProperty(id = 51) byte tiny,
            @OProperty(id = 52) short small,
            @OProperty(id = 53) int number,
            @OProperty(id = 54) long big,
            @OProperty(id = 55) float ratio,
            @OProperty(id = 56) double measure,
            @OProperty(id = 58) String text,
            @OProperty(id = 64) String color) {}

    @Property(seed = "10", tries = 300)
    void aFlatRecordIsOrientDbsBothWays(@ForAll Random random) throws Exception {
        Everything e = new Samples(random).everything(ZONE);
        Flat value = new Flat(
                e.flag, e.tiny, e.small, e.number, e.big, e.ratio, e.measure, e.text, "x".repeat(random.nextInt(99)));
        ODocument document = new ODocument("Everything");
        for (RecordComponent component : Flat.class.getRecordComponents()) {
            document.field(component.getName(), component.getAccessor().invoke(value));
        }
        byte[] bytes = oracle.write(document, 0);

        assertThat(HEX.formatHex(SameBytesTest_FlatSerializer.write(value))).isEqualTo(HEX.formatHex(bytes));
        assertThat(SameBytesTest_FlatSerializer.read(bytes)).isEqualTo(value);
    }

    @Property(seed = "8", tries = 200)
    void aDocumentKeepsTheBytesWithTheIdsOfTheSchemaRecord(
            @ForAll Random random, @ForAll @IntRange(max = 1) int version) {
        GlobalProperties ids = GlobalProperties.fromSchemaRecord(oracle.storedBytes(new ORecordId(0, 1)));
        OrientCodec<Document> documents = OrientCodec.forDocuments(version == 0 ? Format.ORIENT_V0 : Format.ORIENT_V1)
                .withGlobalProperties(ids);
        byte[] bytes = oracle.write(oracle.document(new Samples(random).everything(ZONE)), version);

        Document read = documents.read(bytes);
        read.entries().forEach(Document.Entry::value);

        assertThat(HEX.formatHex(documents.write(read))).isEqualTo(HEX.formatHex(bytes));
    }

    @Property(seed = "9", tries = 500)
    @SuppressWarnings("JavaUtilDate")
    void aDateIsTheSameInstantAsInOrientDb(@ForAll @IntRange(min = -200_000, max = 30_000) int day) {
        Everything value = new Samples(new Random(0)).everything(ZONE);
        value.onDay = Instant.ofEpochMilli(day * 86_400_000L + 7_200_000);
        byte[] bytes = oracle.write(oracle.document(value), 0);

        assertThat(codec(0).write(value)).isEqualTo(bytes);
        assertThat(codec(0).read(bytes).onDay)
                .isEqualTo(oracle.read(bytes).<Date>field("onDay").toInstant());
    }

    private static List<java.lang.reflect.Field> fields() {
        return List.of(Everything.class.getDeclaredFields());
    }

    @SuppressWarnings("unchecked")
    private static Field<Everything, Object> constant(java.lang.reflect.Field field) throws Exception {
        return (Field<Everything, Object>)
                EverythingSerializer.Fields.class.getField(field.getName()).get(null);
    }
}
