package dev.orecord.benchmarks.model;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import java.util.List;
import org.jspecify.annotations.NullUnmarked;

/** Part of a {@link MediaContent}. */
@ORecord(
        formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
        classId = 3)
@NullUnmarked
public final class Media {
    public enum Player {
        JAVA,
        FLASH
    }

    @OProperty(id = 41)
    public String uri;

    @OProperty(id = 42)
    public String title;

    @OProperty(id = 43)
    public int width;

    @OProperty(id = 44)
    public int height;

    @OProperty(id = 46)
    public String format;

    @OProperty(id = 47)
    public long duration;

    @OProperty(id = 48)
    public long size;

    @OProperty(id = 49)
    public int bitrate;

    @OProperty(id = 50)
    public List<String> persons;

    @OProperty(id = 51)
    public Player player;

    @OProperty(id = 52)
    public String copyright;
}
