package dev.orecord.runtime.ignite.internal;

import org.jspecify.annotations.Nullable;

/** One field of a class, and how its value is stored. */
public final class Slot {
    final int index;
    final String name;
    final ValueCodec codec;
    final boolean isRaw;

    /** Whether it is a raw primitive, which is stored with no code. */
    final boolean isBare;

    /** Its place among the named fields as they are written, or among the raw ones. */
    int place;

    /** That place for a named field, and for a raw one a number that no place equals. */
    int straightPlace = Integer.MIN_VALUE;

    /** The class that this is a field of, unless it is an extra one. */
    @Nullable
    Layout<?> layout;

    Slot(int index, String name, ValueCodec codec, boolean isRaw, boolean isBare) {
        this.isBare = isBare;
        this.index = index;
        this.name = name;
        this.codec = codec;
        this.isRaw = isRaw;
    }
}
