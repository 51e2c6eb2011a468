package dev.orecord.cli;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORaw;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.ORetired;
import dev.orecord.annotations.OTypeName;
import java.nio.file.Path;
import java.util.List;

/** Classes whose lock files the build keeps in {@link #LOCKS}. */
final class Models {
    static final Path LOCKS = Path.of("src", "test", "locks");

    private Models() {}

    enum Rank {
        CADET,
        CAPTAIN
    }

    @ORecord(
            formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
            classId = 1)
    @OTypeName("demo.Person")
    record Person(
            @OProperty(id = 0) String name,
            @OProperty(id = 20) String surname,
            @OProperty(id = 21) int age) {}

    @ORecord(formats = Format.IGNITE)
    record Probe(
            String name,
            @ORaw int ticks,
            @ORaw Integer boxed,
            @ORaw String note,
            @ORaw boolean armed) {}

    /** Its id 20 is not Person's. */
    @ORecord(
            formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
            classId = 2,
            version = 2,
            names = "rank",
            retired = @ORetired(id = 4, name = "speed", type = FieldType.SHORT, until = 1))
    record Ship(
            @OProperty(id = 20) String title,
            @OProperty(id = 1, compressed = true) String log,
            @OProperty(id = 2) List<Person> crew,
            @OProperty(id = 3, since = 2) Long tonnes,
            @OProperty(id = 5) Object cargo,
            Rank rank,
            String port) {}
}
