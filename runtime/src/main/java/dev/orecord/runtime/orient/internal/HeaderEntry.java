package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.orient.internal.value.TypeId;

/** One entry of a header that was read. Readers keep these and use them again, so all its parts are numbers. */
final class HeaderEntry {
    int keyAt;

    /** The property id, or -1 for a name entry. */
    int id;

    int nameAt;
    int nameLength;

    /** The index of the V0 pointer or the V1 size. */
    int pointerAt;

    /** The type byte, or -1 if the entry has none. */
    int tag;

    /** The value's type, which may be NULL or UNKNOWN. */
    int type;

    /** The bytes that the value may use. In V0 they reach to the next value, and it need not use them all. */
    int start;

    int end;

    /** The field that this entry feeds, or -1. */
    int slot;

    int rank;

    /** Whether the value has been read or skipped. */
    boolean visited;

    /** Whether the id is one that the reader has no name and type for. */
    boolean unknown;

    HeaderEntry() {}

    boolean isNull() {
        return type == TypeId.NULL;
    }
}
