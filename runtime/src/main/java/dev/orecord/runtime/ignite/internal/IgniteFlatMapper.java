package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The generated code for a flat class: a small one, of primitives and strings. Its top-level objects with a compact
 * footer have a shorter way in and out.
 *
 * @param <T> the class
 */
public abstract class IgniteFlatMapper<T> extends IgniteMapper<T> {
    /** The header's first word, with no width of offsets in its flags. */
    private long prefix;

    private int schemaId;
    private int fieldCount;

    protected IgniteFlatMapper() {}

    /** Prepares the shorter way, unless the codec's settings change the bytes. */
    final boolean bindFlat(Layout<T> layout) {
        Stamp stamp = layout.stamp;
        prefix = IgniteWriter.pair(
                Codes.OBJECT | Frame.VERSION << 8 | (stamp.flags() | Frame.HAS_FOOTER) << 16,
                stamp.type().id());
        schemaId = stamp.schema().id();
        fieldCount = stamp.schema().size;
        return layout.binder.isCompact
                && !layout.binder.stringsV2
                && !layout.binder.namesClasses
                && !layout.isReordered;
    }

    final void write(IgniteFlatWriter out, T value) throws Exception {
        out.begin();
        writeFlat(out, value);
        out.end(prefix, schemaId, fieldCount);
    }

    /** Whether an object fills a range, with this class's header and offsets of one byte. */
    final boolean fits(byte[] bytes, int start, int length) {
        return length >= Frame.HEADER + fieldCount
                && Bytes.longLE(bytes, start) == (prefix | Frame.ONE_BYTE_OFFSETS << 16)
                && Bytes.intLE(bytes, start + 12) == length
                && Bytes.longLE(bytes, start + 16) == IgniteWriter.pair(schemaId, length - fieldCount);
    }

    protected final IgniteFlatReader reader(byte[] bytes, int start, int end) {
        return new IgniteFlatReader(bytes, start, end - fieldCount);
    }

    protected abstract void writeFlat(IgniteFlatWriter out, T value) throws Exception;

    /** Makes an instance once the whole object has proved to be as expected, and otherwise returns null. */
    protected abstract @Nullable T readFlat(byte[] bytes, int start, int end) throws Exception;
}
