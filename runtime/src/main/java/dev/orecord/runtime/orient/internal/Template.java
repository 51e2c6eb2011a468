package dev.orecord.runtime.orient.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orecord.runtime.internal.Varints;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** A record's header with every field null. Writing copies it whole and patches it; reading compares with it. */
final class Template {
    final Slot[] slots;

    /** The class name, with its length. */
    final byte[] className;

    /** The class name, the entries and the terminator. */
    final byte[] v0;

    /** The class name, the length of the entries, and the entries. */
    final byte[] v1;

    /** The length of V1's entries. */
    final int v1Entries;

    Template(String className, List<EntryKey> keys, List<ValueCodec> codecs) {
        this.className = sized(className);
        ByteArrayOutputStream header0 = new ByteArrayOutputStream();
        ByteArrayOutputStream entries1 = new ByteArrayOutputStream();
        header0.writeBytes(this.className);
        slots = new Slot[keys.size()];
        for (int i = 0; i < slots.length; i++) {
            byte[] key = keys.get(i).encode();
            header0.writeBytes(key);
            entries1.writeBytes(key);
            Slot slot = new Slot(i, keys.get(i), key, codecs.get(i), header0.size(), entries1.size());
            header0.writeBytes(new byte[Integer.BYTES]);
            entries1.write(0);
            if (slot.tagged) {
                header0.write(slot.declared);
                entries1.write(slot.declared);
            }
            slots[i] = slot;
        }
        header0.write(0);
        v0 = header0.toByteArray();
        v1Entries = entries1.size();
        ByteArrayOutputStream header1 = new ByteArrayOutputStream();
        header1.writeBytes(this.className);
        header1.writeBytes(varint(v1Entries));
        header1.writeBytes(entries1.toByteArray());
        v1 = header1.toByteArray();
    }

    static byte[] varint(long value) {
        long unsigned = Varints.zigzag(value);
        byte[] bytes = new byte[Varints.size(unsigned)];
        Varints.put(bytes, 0, unsigned);
        return bytes;
    }

    static byte[] sized(String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        byte[] length = varint(utf8.length);
        byte[] bytes = Arrays.copyOf(length, length.length + utf8.length);
        System.arraycopy(utf8, 0, bytes, length.length, utf8.length);
        return bytes;
    }
}
