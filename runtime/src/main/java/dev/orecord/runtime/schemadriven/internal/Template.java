package dev.orecord.runtime.schemadriven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Varints;
import java.util.List;

/**
 * What a header has besides offsets, lengths and bits.
 *
 * @param keys for each schemaless field, its name id and any name, as they are stored
 */
record Template(int classId, int version, int fixedCount, int fixedSize, int variableCount, List<byte[]> keys) {
    static Template of(int classId, int number, Version version, List<byte[]> keys) {
        return new Template(classId, number, version.fixedCount, version.fixedSize, version.variableCount(), keys);
    }

    int fieldCount() {
        return variableCount + keys.size();
    }

    /** The stored form of a name: its number in the table, or 0 and then the name itself. */
    static byte[] key(String name, int nameId) {
        byte[] text = nameId == 0 ? name.getBytes(UTF_8) : Bytes.EMPTY;
        byte[] key = new byte[Varints.size(nameId) + (nameId == 0 ? Varints.size(text.length) + text.length : 0)];
        int at = Varints.put(key, 0, nameId);
        if (nameId == 0) {
            System.arraycopy(text, 0, key, Varints.put(key, at, text.length), text.length);
        }
        return key;
    }
}
