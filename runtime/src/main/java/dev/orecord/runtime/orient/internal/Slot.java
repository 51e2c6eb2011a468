package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import org.jspecify.annotations.Nullable;

/** One entry of a {@link Template}: where it is in the header, and how its value is stored. */
public final class Slot {
    final int index;
    final EntryKey key;
    final byte[] encodedKey;

    /** The first eight bytes of that, and the mask for those of them that it has. */
    final long keyStart;

    final long keyMask;
    final boolean tagged;
    final ValueCodec codec;
    final int declared;

    /** The position of the V0 pointer, from the start of the class name. */
    final int pointerAt;

    /** The position of the V1 size, from the first entry, while all sizes take one byte. */
    final int sizeAt;

    /** The class that this is a field of, unless the template is a document's. */
    @Nullable
    Layout<?> layout;

    Slot(int index, EntryKey key, byte[] encodedKey, ValueCodec codec, int pointerAt, int sizeAt) {
        this.index = index;
        this.key = key;
        this.encodedKey = encodedKey;
        this.keyStart = Bytes.wordAt(encodedKey, 0);
        this.keyMask = -1L >>> (Math.max(Long.BYTES - encodedKey.length, 0) * Byte.SIZE);
        this.tagged = key.tagged();
        this.codec = codec;
        this.declared = codec.declared;
        this.pointerAt = pointerAt;
        this.sizeAt = sizeAt;
    }
}
