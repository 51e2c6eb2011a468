package dev.orecord.runtime.schemadriven.internal;

import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import org.jspecify.annotations.Nullable;

/** One field as it is written. */
public final class Slot {
    final int index;
    final String name;
    final ValueCodec codec;
    final boolean compresses;

    /** A fixed-length field's offset in the data, or else -1. */
    final int offset;

    /** A fixed-length field's null bit. */
    final int bit;

    /** Whether its value starts with a type byte, as that of a declared ANY field does. */
    final boolean isTagged;

    /** A declared field is given its cell in the current version. */
    Slot(int index, String name, ValueCodec codec, boolean compresses, @Nullable Cell cell) {
        this.index = index;
        this.name = name;
        this.codec = codec;
        this.compresses = compresses;
        this.offset = cell != null && cell.isFixed() ? cell.offset() : -1;
        this.bit = cell == null ? -1 : cell.bit();
        this.isTagged = cell != null && cell.type() == TypeId.ANY;
    }
}
