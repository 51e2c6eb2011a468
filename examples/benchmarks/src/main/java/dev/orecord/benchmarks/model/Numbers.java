package dev.orecord.benchmarks.model;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullUnmarked;

/** Large numeric arrays and collections. */
@ORecord(
        formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
        classId = 5)
@NullUnmarked
public final class Numbers {
    @OProperty(id = 55)
    public int[] ints;

    @OProperty(id = 56)
    public long[] longs;

    @OProperty(id = 57)
    public double[] doubles;

    @OProperty(id = 58)
    public List<Integer> list;

    @OProperty(id = 59)
    public Map<String, Long> counts;
}
