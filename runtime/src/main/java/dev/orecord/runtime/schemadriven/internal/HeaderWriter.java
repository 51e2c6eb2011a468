package dev.orecord.runtime.schemadriven.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.IntList;
import dev.orecord.runtime.internal.Varints;
import java.util.Arrays;

/**
 * Writes a header from a template and a list of notes. Each note is three numbers: an offset, a length and a type. The
 * variable-length fields have one each, in order, and a fixed-length field has one only if it is null.
 */
final class HeaderWriter {
    static final int PLAIN = 0x10;
    static final int WITH_COMPRESSION = 0x20;

    /** The format, class id, version and header length are padded to this. */
    static final int PREFIX = 6;

    /** In place of an offset: a null variable-length field, or a null fixed-length one whose bit is the length. */
    static final int NULL = -1;

    static final int FIXED_NULL = -2;

    /** Added to the type of a compressed value. */
    static final int COMPRESSED = 0x100;

    private HeaderWriter() {}

    static void note(IntList notes, int offset, int length, int type) {
        notes.add(offset);
        notes.add(length);
        notes.add(type);
    }

    /** The size of a header whose values are all there, plain and short, up to the data. */
    static int usualSize(Template template) {
        int entries = 2 * template.fieldCount();
        for (byte[] key : template.keys()) {
            entries += key.length + 1;
        }
        return size(template, entries, false);
    }

    /** The size of the header up to the data. */
    static int size(Template template, IntList notes, int first) {
        int entries = 0;
        for (int i = 0; i < template.keys().size(); i++) {
            entries += template.keys().get(i).length + 1;
        }
        for (int i = first; i < notes.size(); i += 3) {
            entries += notes.get(i) < 0 ? 0 : Varints.size(notes.get(i)) + Varints.size(notes.get(i + 1));
        }
        return size(template, entries, anyCompressed(notes, first));
    }

    private static int size(Template template, int entries, boolean compresses) {
        int bits = bitsLength(template);
        int rest = Varints.size(template.fieldCount()) + Varints.size(bits) + (compresses ? 2 * bits : bits) + entries;
        int known = 1 + Varints.size(template.classId()) + Varints.size(template.version());
        // The header's length counts the bytes of that length itself.
        int own = 1;
        while (Varints.size(Math.max(PREFIX, known + own) + rest) > own) {
            own++;
        }
        return Math.max(PREFIX, known + own) + rest + Integer.BYTES;
    }

    private static int bitsLength(Template template) {
        return (template.fixedCount() + template.fieldCount() + 7) >>> 3;
    }

    private static boolean anyCompressed(IntList notes, int first) {
        for (int i = first; i < notes.size(); i += 3) {
            if (notes.get(i + 2) >= COMPRESSED) {
                return true;
            }
        }
        return false;
    }

    /** Writes a header of the given {@link #size}. */
    static void write(byte[] bytes, int start, int size, Template template, IntList notes, int first, int dataLength) {
        boolean compresses = anyCompressed(notes, first);
        int bits = bitsLength(template);
        bytes[start] = (byte) (compresses ? WITH_COMPRESSION : PLAIN);
        int at = Varints.put(bytes, start + 1, template.classId());
        at = Varints.put(bytes, at, template.version());
        at = Varints.put(bytes, at, size - Integer.BYTES);
        while (at < start + PREFIX) {
            bytes[at++] = 0;
        }
        int nullsAt = Varints.put(bytes, Varints.put(bytes, at, template.fieldCount()), bits);
        at = nullsAt + (compresses ? 2 * bits : bits);
        Arrays.fill(bytes, nullsAt, at, (byte) 0);
        int field = 0;
        for (int i = first; i < notes.size(); i += 3) {
            int offset = notes.get(i);
            if (offset == FIXED_NULL) {
                setBit(bytes, nullsAt, notes.get(i + 1), true);
                continue;
            }
            if (field >= template.variableCount()) {
                byte[] key = template.keys().get(field - template.variableCount());
                System.arraycopy(key, 0, bytes, at, key.length);
                at += key.length;
                bytes[at++] = (byte) notes.get(i + 2);
            }
            if (offset == NULL) {
                setBit(bytes, nullsAt, template.fixedCount() + field, true);
            } else {
                at = Varints.put(bytes, Varints.put(bytes, at, offset), notes.get(i + 1));
            }
            if (notes.get(i + 2) >= COMPRESSED) {
                setBit(bytes, nullsAt + bits, template.fixedCount() + field, true);
            }
            field++;
        }
        Bytes.putIntBE(bytes, at, dataLength);
    }

    static void setBit(byte[] bytes, int bitsAt, int bit, boolean value) {
        int at = bitsAt + (bit >>> 3);
        int mask = 1 << (bit & 7);
        bytes[at] = (byte) (value ? bytes[at] | mask : bytes[at] & ~mask);
    }
}
