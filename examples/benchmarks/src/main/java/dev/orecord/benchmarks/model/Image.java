package dev.orecord.benchmarks.model;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import org.jspecify.annotations.NullUnmarked;

/** Part of a {@link MediaContent}. */
@ORecord(
        formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
        classId = 2)
@NullUnmarked
public final class Image {
    public enum Size {
        SMALL,
        LARGE
    }

    @OProperty(id = 41)
    public String uri;

    @OProperty(id = 42)
    public String title;

    @OProperty(id = 43)
    public int width;

    @OProperty(id = 44)
    public int height;

    @OProperty(id = 45)
    public Size size;
}
