package dev.orecord.benchmarks.model;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import org.jspecify.annotations.NullUnmarked;

/** Eight fields, three of them strings. */
@ORecord(
        formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
        classId = 1)
@NullUnmarked
public final class Flat {
    @OProperty(id = 34)
    public long id;

    @OProperty(id = 0)
    public String name;

    @OProperty(id = 35)
    public String email;

    @OProperty(id = 36)
    public String city;

    @OProperty(id = 37)
    public int age;

    @OProperty(id = 38)
    public boolean active;

    @OProperty(id = 39)
    public double score;

    @OProperty(id = 40)
    public long created;
}
