package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static dev.orecord.annotations.Format.ORIENT_V1;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static dev.orecord.testing.Deep.describe;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.OExtra;
import dev.orecord.annotations.OFallback;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.ORetired;
import dev.orecord.annotations.OTypeName;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.ignite.SchemaSource;
import dev.orecord.testing.Codecs;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Stored bytes outlive their class: each kind of change, from the old class to the new one and back. */
@ParameterizedClass
@EnumSource(Wire.class)
final class EvolutionTest {
    private static final Ship FALCON = new Ship("Falcon", 4);

    private final Wire wire;

    EvolutionTest(Wire wire) {
        this.wire = wire;
    }

    /** The class as it first was, with its fields stored by name. */
    @ORecord(
            name = "Ship",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Ship")
    record Ship(String name, int crew) {}

    @ORecord(
            name = "Ship",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Ship")
    static final class Added {
        String name = "Falcon";
        List<String> ports = List.of("none yet");
        int crew = 4;
        long parsecs = 12;
    }

    @Test
    void anAddedFieldKeepsItsInitialValueAndIsSkippedByTheOldClass() {
        Added read = read(new Ship("Ghost", 6), Added.class);

        assertThat(List.of(read.name, read.ports, read.crew, read.parsecs))
                .containsExactly("Ghost", List.of("none yet"), 6, 12L)
                .inOrder();
        assertThat(read(new Added(), Ship.class)).isEqualTo(FALCON);
    }

    @Test
    void aSetByTheOldClassKeepsTheAddedFields() {
        Added added = new Added();
        added.ports = List.of("Kessel");
        byte[] bytes = reader(Ship.class, Added.class)
                .set(wire.write(added), EvolutionTest_ShipSerializer.Fields.name, "Millennium Falcon");

        added.name = "Millennium Falcon";
        assertThat(describe(wire.codec(Added.class).read(bytes))).isEqualTo(describe(added));
    }

    @ORecord(
            name = "Ship",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1,
            retired = @ORetired(name = "name"))
    @OTypeName("Ship")
    record Removed(int crew) {}

    @Test
    void aRemovedField() {
        assertThat(read(FALCON, Removed.class)).isEqualTo(new Removed(4));
        assertThat(read(new Removed(4), Ship.class)).isEqualTo(new Ship(null, 4));
    }

    @ORecord(
            name = "Ship",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Ship")
    record Reordered(int crew, String name) {}

    @Test
    void reorderedFields() {
        assertThat(read(FALCON, Reordered.class)).isEqualTo(new Reordered(4, "Falcon"));
        assertThat(read(new Reordered(4, "Falcon"), Ship.class)).isEqualTo(FALCON);
    }

    @ORecord(
            name = "Ship",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Ship")
    record Renamed(@OProperty(aliases = "name") String title, int crew) {}

    @Test
    void anAliasIsReadAndNeverWritten() {
        assertThat(read(FALCON, Renamed.class)).isEqualTo(new Renamed("Falcon", 4));
        assertThat(read(new Renamed("Falcon", 4), Ship.class)).isEqualTo(new Ship(null, 4));
    }

    @Test
    void aSetLeavesNoValueUnderTheAlias() {
        Codec<Renamed> codec = reader(Renamed.class, Ship.class);

        byte[] bytes = codec.set(wire.write(FALCON), EvolutionTest_RenamedSerializer.Fields.title, "Ghost");

        assertThat(codec.read(bytes)).isEqualTo(new Renamed("Ghost", 4));
        assertThat(Listing.asText(bytes)).doesNotContain("Falcon");
    }

    @ORecord(
            name = "Ship",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Ship")
    record Widened(String name, long crew) {}

    @Test
    void aWidenedValueGoesBackOnlyIfItFits() {
        assertThat(read(FALCON, Widened.class)).isEqualTo(new Widened("Falcon", 4));
        assertThat(read(new Widened("Falcon", 4), Ship.class)).isEqualTo(FALCON);

        byte[] tooMany = wire.write(new Widened("Death Star", 1L << 40));
        Codec<Ship> old = wire.codec(Ship.class);
        Field<Ship, Integer> crew = EvolutionTest_ShipSerializer.Fields.crew;
        assertThat(assertThrows(DecodeException.class, () -> old.read(tooMany)).path())
                .endsWith("Ship.crew");
        assertThat(assertThrows(DecodeException.class, () -> old.get(tooMany, crew))
                        .path())
                .endsWith("Ship.crew");
        assertThat(assertThrows(DecodeException.class, () -> old.getInt(tooMany, crew))
                        .path())
                .endsWith("Ship.crew");
    }

    @ORecord(
            name = "Ship",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Ship")
    record Keeper(String name, @OExtra Map<String, Object> extra) {}

    @Test
    void extraFieldsSurviveARewriteByAClassThatLacksThem() {
        Added added = new Added();
        added.ports = List.of("Kessel");
        added.crew = 5;
        added.parsecs = 14;
        Keeper kept = read(added, Keeper.class);
        assertThat(kept.extra())
                .containsExactly("ports", List.of("Kessel"), "crew", 5, "parsecs", 14L)
                .inOrder();

        Added back = read(new Keeper("Ghost", kept.extra()), Added.class);

        added.name = "Ghost";
        assertThat(describe(back)).isEqualTo(describe(added));
    }

    @Test
    void onlyACompactFooterNeedsTheWritersSchema() {
        byte[] bytes = wire.write(new Added());
        Codec<Ship> codec = wire.codec(Ship.class);

        if (wire == Wire.IGNITE_COMPACT) {
            assertThat(assertThrows(DecodeException.class, () -> codec.read(bytes)))
                    .hasMessageThat()
                    .contains("withSchemas");
        } else {
            assertThat(codec.read(bytes)).isEqualTo(FALCON);
        }
    }

    /** The class as it first was, with ids. Ignite goes by the names all the same. */
    @ORecord(
            name = "Ship",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Ship")
    record Numbered(
            @OProperty(id = 0) String name,
            @OProperty(id = 1) int crew) {}

    @ORecord(
            name = "Ship",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Ship")
    record Shuffled(
            @OProperty(id = 1) int crew,
            @OProperty(id = 0, aliases = "name") String title) {}

    @Test
    void anIdOutlivesItsFieldsNameAndPosition() {
        assertThat(read(new Numbered("Falcon", 4), Shuffled.class)).isEqualTo(new Shuffled(4, "Falcon"));
        assertThat(read(new Shuffled(4, "Falcon"), Numbered.class))
                .isEqualTo(new Numbered(wire.isIgnite() ? null : "Falcon", 4));
    }

    @Test
    void aClassWithIdsReadsTheNamesOfAClassWithout() {
        if (wire == Wire.SCHEMA_DRIVEN) {
            // Here a new id changes the layout, so it needs a new version.
            assertThat(assertThrows(DecodeException.class, () -> read(FALCON, Numbered.class)))
                    .hasMessageThat()
                    .contains("version");
        } else {
            assertThat(read(FALCON, Numbered.class)).isEqualTo(new Numbered("Falcon", 4));
        }
    }

    /** Without {@code name}, with {@code port}, and with a wider {@code crew}. */
    @ORecord(
            name = "Ship",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1,
            version = 2,
            retired = {
                @ORetired(id = 0, name = "name", type = FieldType.STRING, until = 1),
                @ORetired(id = 1, name = "crew", type = FieldType.INTEGER, until = 1)
            })
    @OTypeName("Ship")
    record Second(
            @OProperty(id = 2, since = 2) long crew,
            @OProperty(id = 3, since = 2) String port) {}

    @Test
    void aRetiredIdIsSkippedOrFeedsTheFieldOfItsName() {
        Numbered old = new Numbered("Falcon", 4);
        Codec<Second> codec = reader(Second.class, Numbered.class);
        Field<Second, Long> crew = EvolutionTest_SecondSerializer.Fields.crew;

        assertThat(read(old, Second.class)).isEqualTo(new Second(4, null));
        assertThat(codec.getLong(wire.write(old), crew)).isEqualTo(4);
        assertThat(codec.read(codec.set(wire.write(old), crew, 1L << 40))).isEqualTo(new Second(1L << 40, null));
    }

    @Test
    void newIdsAreUnknownToTheOldClass() {
        Second second = new Second(4, "Kessel");

        if (wire == Wire.SCHEMA_DRIVEN) {
            assertThat(assertThrows(DecodeException.class, () -> read(second, Numbered.class)))
                    .hasMessageThat()
                    .contains("version 2");
        } else {
            assertThat(read(second, Numbered.class)).isEqualTo(new Numbered(null, wire.isIgnite() ? 4 : 0));
        }
    }

    @Test
    void anExtraFieldWhoseNameCannotBeKnownIsNeverDropped() {
        byte[] bytes = wire.write(new Second(4, "Kessel"));

        assertThrows(DecodeException.class, () -> wire.codec(Keeper.class).read(bytes));
    }

    @OTypeName("Rank")
    enum Rank {
        PILOT,
        CAPTAIN
    }

    @OTypeName("Rank")
    enum LenientRank {
        @OFallback
        PILOT,
        CAPTAIN
    }

    @OTypeName("Rank")
    enum NewRank {
        PILOT,
        CAPTAIN,
        GENERAL
    }

    @ORecord(
            name = "Crew",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 2)
    @OTypeName("Crew")
    record Crew(Rank chief, List<Rank> others) {}

    @ORecord(
            name = "Crew",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 2)
    @OTypeName("Crew")
    record LenientCrew(LenientRank chief, List<LenientRank> others) {}

    @ORecord(
            name = "Crew",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 2)
    @OTypeName("Crew")
    record NewCrew(NewRank chief, List<NewRank> others) {}

    @Test
    void theOldEnumConstantsGoBothWays() {
        Crew old = new Crew(Rank.CAPTAIN, List.of(Rank.PILOT));
        NewCrew same = new NewCrew(NewRank.CAPTAIN, List.of(NewRank.PILOT));

        assertThat(read(old, NewCrew.class)).isEqualTo(same);
        assertThat(read(same, Crew.class)).isEqualTo(old);
    }

    @Test
    void aNewEnumConstantIsAnErrorUnlessThereIsAFallback() {
        NewCrew crew = new NewCrew(NewRank.CAPTAIN, List.of(NewRank.CAPTAIN, NewRank.GENERAL));

        DecodeException e = assertThrows(DecodeException.class, () -> read(crew, Crew.class));
        assertThat(e.path()).endsWith("Crew.others[1]");
        assertThat(e).hasMessageThat().contains("@OFallback");
        assertThat(read(crew, LenientCrew.class))
                .isEqualTo(new LenientCrew(LenientRank.CAPTAIN, List.of(LenientRank.CAPTAIN, LenientRank.PILOT)));
    }

    @ORecord(
            name = "Fleet",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 3)
    @OTypeName("Fleet")
    record Fleet(List<Ship> ships, int size) {}

    @ORecord(
            name = "Fleet",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 3)
    @OTypeName("Fleet")
    record NewFleet(Set<Added> ships, int size) {}

    @Test
    void changesInsideACollection() {
        byte[] newer = wire.write(new NewFleet(Set.of(new Added()), 1));
        assertThat(reader(Fleet.class, Added.class).read(newer)).isEqualTo(new Fleet(List.of(FALCON), 1));

        byte[] older = wire.write(new Fleet(List.of(FALCON), 1));
        assertThat(describe(reader(NewFleet.class, Ship.class).read(older)))
                .isEqualTo(describe(new NewFleet(Set.of(new Added()), 1)));
    }

    /** Writes a value with its own class and reads it with another. Each {@code get} must agree with that read. */
    private <T> T read(Object written, Class<T> type) {
        Codec<T> codec = reader(type, written.getClass());
        byte[] bytes = wire.write(written);
        T read = codec.read(bytes);
        for (Field<T, Object> field : fieldsOf(type)) {
            assertThat(describe(read)).contains(field.name() + "=" + describe(codec.get(bytes, field)));
        }
        return read;
    }

    private static <T> List<Field<T, Object>> fieldsOf(Class<T> type) {
        try {
            return Codecs.fields(Class.forName(type.getName().replace('$', '_') + "Serializer$Fields"));
        } catch (ClassNotFoundException e) {
            throw new LinkageError(type + " has no serializer", e);
        }
    }

    /** A codec that knows the writer's schema, as one that asks a cluster does. */
    private <T> Codec<T> reader(Class<T> type, Class<?> writer) {
        List<String> names = Stream.of(writer.getDeclaredFields())
                .map(field -> field.getName())
                .toList();
        Codec<T> codec = wire.codec(type);
        return codec instanceof IgniteCodec<T> ignite ? ignite.withSchemas(SchemaSource.of(List.of(names))) : codec;
    }
}
