package dev.orecord.benchmarks.model;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import java.util.List;
import org.jspecify.annotations.NullUnmarked;

/** Four records in all, with two lists, enums and some nulls. */
@ORecord(
        formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
        classId = 4)
@NullUnmarked
public final class MediaContent {
    @OProperty(id = 53)
    public Media media;

    @OProperty(id = 54)
    public List<Image> images;
}
