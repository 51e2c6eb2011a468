package dev.orecord.runtime.schemadriven.internal;

/** One variable-length field of a header that was read. Readers use these again, so all its parts are numbers. */
final class HeaderEntry {
    /** Where a schemaless field's name id starts, and where its type byte is. */
    int keyAt;

    int keyEnd;
    int nameId;
    int nameAt;
    int nameLength;

    /** Its type, which for a declared ANY field is still to be read from the value. */
    int type;

    boolean isNull;
    boolean isCompressed;
    int start;
    int end;

    /** The field that this entry feeds, or -1. */
    int slot;

    int rank;

    HeaderEntry() {}
}
