package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The generated code for a flat class: a small one, of primitives and strings that all have ids. Its top-level V0
 * records have a shorter way in and out, on which the header is constants.
 *
 * @param <T> the class
 */
public abstract class OrientFlatMapper<T> extends OrientMapper<T> {
    /** The version byte and the header. */
    private byte[] header = Bytes.EMPTY;

    private int firstEntry;

    /** What comes before the first entry, as far as one word holds it. */
    private long prefix;

    private long prefixMask;

    protected OrientFlatMapper() {}

    /** Prepares the shorter way, unless the layout has other ids than the generated code. */
    final boolean bindFlat(Layout<T> layout) {
        for (Slot slot : layout.slots) {
            if (slot.key.id() != layout.properties.get(slot.index).id()) {
                return false;
            }
        }
        byte[] template = layout.template.v0;
        header = new byte[1 + template.length];
        System.arraycopy(template, 0, header, 1, template.length);
        firstEntry = 1 + layout.template.className.length;
        prefixMask = -1L >>> (Math.max(Long.BYTES - firstEntry, 0) * Byte.SIZE);
        prefix = Bytes.longLE(header, 0) & prefixMask;
        return true;
    }

    final void write(OrientFlatWriter out, T value) throws Exception {
        out.begin(header);
        writeFlat(out, value);
    }

    /** Whether a record has this class's name and the end of its header. The reader checks the entries between. */
    final boolean fits(byte[] bytes, int start, int length) {
        return length >= header.length
                && (Bytes.longLE(bytes, start) & prefixMask) == prefix
                && (firstEntry <= Long.BYTES || Arrays.equals(header, 0, firstEntry, bytes, start, start + firstEntry))
                && bytes[start + header.length - 1] == 0;
    }

    protected final OrientFlatReader reader(byte[] bytes, int start, int end) {
        return new OrientFlatReader(bytes, start, start + header.length, end);
    }

    protected abstract void writeFlat(OrientFlatWriter out, T value) throws Exception;

    /** Makes an instance once the whole record has proved to be as expected, and otherwise returns null. */
    protected abstract @Nullable T readFlat(byte[] bytes, int start, int end) throws Exception;
}
